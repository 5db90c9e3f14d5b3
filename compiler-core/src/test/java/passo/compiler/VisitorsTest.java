package passo.compiler;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import passo.compiler.ast.Expr;
import passo.compiler.ast.Stmt;
import passo.compiler.typed.TypedExpr;
import passo.compiler.typed.TypedStmt;

/** A new kind of node must fail to compile until every walk handles it. These are the ways to lose that. */
class VisitorsTest {
    private static final List<Class<?>> VISITORS =
            List.of(Expr.Visitor.class, Stmt.Visitor.class, TypedExpr.Visitor.class, TypedStmt.Visitor.class);

    @ParameterizedTest
    @ValueSource(classes = {Expr.Visitor.class, Stmt.Visitor.class, TypedExpr.Visitor.class, TypedStmt.Visitor.class})
    void aVisitorHasOneAbstractMethodForEachKindOfNode(Class<?> visitor) {
        Class<?> tree = visitor.getEnclosingClass();
        assertThat(tree.isSealed()).isTrue();
        List<Class<?>> visited = new ArrayList<>();
        for (Method method : visitor.getMethods()) {
            assertThat(method.isDefault()).as("%s has a default", method).isFalse();
            visited.addAll(List.of(method.getParameterTypes()));
        }
        assertThat(visited).containsExactlyInAnyOrderElementsOf(kindsOf(tree));
    }

    /** A walk that could be extended would lend its methods to others, just as defaults do. */
    @Test
    void everyWalkIsFinal() throws Exception {
        Path sources = Path.of("src/main/java");
        List<Class<?>> walks = new ArrayList<>();
        try (Stream<Path> files = Files.walk(sources)) {
            for (Path file : files.filter(VisitorsTest::declaresAClass).toList()) {
                String name =
                        sources.relativize(file).toString().replace(".java", "").replace(File.separatorChar, '.');
                for (Class<?> type :
                        Class.forName(name, false, getClass().getClassLoader()).getNestMembers()) {
                    if (VISITORS.stream().anyMatch(visitor -> visitor != type && visitor.isAssignableFrom(type))) {
                        walks.add(type);
                    }
                }
            }
        }
        assertThat(walks).isNotEmpty().allMatch(walk -> Modifier.isFinal(walk.getModifiers()), "is final");
    }

    private static boolean declaresAClass(Path file) {
        return file.toString().endsWith(".java") && !file.toString().endsWith("-info.java");
    }

    private static List<Class<?>> kindsOf(Class<?> node) {
        if (!node.isSealed()) {
            return List.of(node);
        }
        List<Class<?>> kinds = new ArrayList<>();
        for (Class<?> permitted : node.getPermittedSubclasses()) {
            kinds.addAll(kindsOf(permitted));
        }
        return kinds;
    }
}
