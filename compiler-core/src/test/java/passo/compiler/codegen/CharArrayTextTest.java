package passo.compiler.codegen;

import static org.assertj.core.api.Assertions.assertThat;

import java.lang.reflect.Proxy;
import java.nio.file.Path;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.CleanupMode;
import org.junit.jupiter.api.io.TempDir;
import passo.compiler.checker.Rules;
import passo.compiler.lang.Language;
import passo.compiler.lang.l.L;
import passo.compiler.pipeline.LanguageDialect;
import passo.compiler.typed.Semantics;
import passo.vm.bytecode.CharArrayText;

/** The end mark and the longest line belong to the language, so no target may assume those of L. */
class CharArrayTextTest {
    @Test
    void everyTargetFollowsAnotherConvention(@TempDir(cleanup = CleanupMode.ON_SUCCESS) Path folder) {
        Language language = changing(
                new L(),
                Language.class,
                "rules",
                rules -> changing(
                        (Rules) rules, Rules.class, "semantics", semantics -> endingInTilde((Semantics) semantics)));
        Sample sample =
                Sample.of("L with another end mark", new LanguageDialect(language), """
                var char s[20];
                readln(s); writeln(s);
                s = "xy"; writeln(s, s[2]);
                readln(s); writeln(s);
                """, "a$cdefgh\nb~c\n", 10_000);
        assertThat(sample.onVm().output()).isEqualTo("a$cd\nxy~\nb\n");
        OutsideTools.assertAgreement(folder, sample);
    }

    private static Semantics endingInTilde(Semantics of) {
        return new Semantics(
                of.intBits(),
                of.signedChars(),
                of.firstChar(),
                of.printsTruthAsDigit(),
                of.mayReturnNothing(),
                new CharArrayText('~', 5),
                of.notation());
    }

    /** The original, except that what the named method returns goes through the change. */
    private static <T> T changing(T original, Class<T> type, String name, UnaryOperator<Object> change) {
        return type.cast(
                Proxy.newProxyInstance(type.getClassLoader(), new Class<?>[] {type}, (proxy, method, arguments) -> {
                    Object result = method.invoke(original, arguments);
                    if (method.getName().equals(name)) {
                        return change.apply(result);
                    }
                    return original.equals(result) ? proxy : result;
                }));
    }
}
