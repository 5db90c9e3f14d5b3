package passo.compiler.codegen.c;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import passo.compiler.codegen.Mentions;
import passo.compiler.codegen.RuntimeLibrary;
import passo.compiler.codegen.Trees;
import passo.compiler.typed.Symbol;
import passo.compiler.typed.TypedProgram;
import passo.compiler.typed.TypedStmt;

/** Gives each symbol its name in C: the student's own, with a mark added only where C has another use for it. */
final class CNames {
    /** Keywords, macros and what the generated statements mention: no name in any scope may be one of these. */
    private static final Set<String> ALWAYS_TAKEN = listed("reserved-words.txt");

    /** The functions and types of the headers, which a local may hide but a global may not. */
    private static final Set<String> LIBRARY = listed("library-names.txt");

    private static final Pattern RESERVED_PREFIX = Pattern.compile(
            "_.*|(rt|RT|pthread|PTHREAD|sched|SCHED|FP|M|CLOCK|SEEK|EXIT|FD|HUGE|MATH|TIME|TIMER|L|P|WIN)_.*");

    private final Map<Symbol, String> names = new HashMap<>();
    private final Map<Symbol, String> lengths = new HashMap<>();
    private final Set<String> globals = new HashSet<>();

    /** Every name that the student declared, in any scope. */
    private final Set<String> written = new HashSet<>();

    private final Set<String> visible = new HashSet<>();
    private final Deque<List<String>> scopes = new ArrayDeque<>();
    private int temporaries;

    CNames(TypedProgram program) {
        noteDeclarations(program.topLevel());
        for (TypedProgram.Function function : program.functions()) {
            written.add(function.symbol().name());
            function.symbol().parameters().forEach(parameter -> written.add(parameter.name()));
            noteDeclarations(function.body());
        }
    }

    private void noteDeclarations(TypedStmt.Block body) {
        for (TypedStmt.Declare declaration : Trees.declarationsIn(body)) {
            if (declaration.symbol().kind() != Symbol.Kind.TEMPORARY) {
                written.add(declaration.symbol().name());
            }
        }
    }

    private static Set<String> listed(String resource) {
        return Set.copyOf(RuntimeLibrary.words(RuntimeLibrary.read(CNames.class, resource)));
    }

    String of(Symbol symbol) {
        return requireNonNull(names.get(symbol));
    }

    /** The parameter that carries the length of an array parameter. */
    String lengthOf(Symbol array) {
        return lengths.computeIfAbsent(array, unnamed -> invent(of(array) + "_length"));
    }

    String declareGlobal(Symbol symbol) {
        String name = choose(
                symbol.name(),
                true,
                taken -> globals.contains(taken) || LIBRARY.contains(taken) || taken.endsWith("_t"));
        globals.add(name);
        names.put(symbol, name);
        return name;
    }

    /**
     * A local may keep the name of a global only if the function never uses that global. In C a local hides it even in
     * its own initial value, and a hoisted one hides it from the start of the scope.
     */
    void beginFunction(TypedStmt body) {
        visible.clear();
        scopes.clear();
        temporaries = 0;
        for (Symbol symbol : Mentions.in(body).all()) {
            if (symbol.isGlobal() && names.containsKey(symbol)) {
                visible.add(of(symbol));
            }
        }
        openScope();
    }

    void openScope() {
        scopes.push(new ArrayList<>());
    }

    void closeScope() {
        scopes.pop().forEach(visible::remove);
    }

    String declareLocal(Symbol symbol) {
        String name = choose(symbol.name(), symbol.kind() != Symbol.Kind.TEMPORARY, visible::contains);
        visible.add(name);
        scopes.getFirst().add(name);
        names.put(symbol, name);
        return name;
    }

    String temporary() {
        temporaries++;
        return invent("t" + temporaries);
    }

    private String invent(String wanted) {
        String name = choose(wanted, false, visible::contains);
        visible.add(name);
        return name;
    }

    /** Tries {@code x}, {@code x_}, {@code x_2} and so on. A made-up name never takes one that the student wrote. */
    private String choose(String wanted, boolean studentsOwn, Predicate<String> taken) {
        String legal = wanted.replaceAll("\\W", "_");
        String stem = RESERVED_PREFIX.matcher(legal).matches() ? "my_" + legal : legal;
        String name = stem;
        Predicate<String> anothersName = other -> written.contains(other) && !(studentsOwn && other.equals(wanted));
        for (int attempt = 1; ALWAYS_TAKEN.contains(name) || taken.test(name) || anothersName.test(name); attempt++) {
            name = attempt == 1 ? stem + "_" : stem + "_" + attempt;
        }
        return name;
    }

    static boolean isReserved(String name) {
        return ALWAYS_TAKEN.contains(name) || LIBRARY.contains(name);
    }
}
