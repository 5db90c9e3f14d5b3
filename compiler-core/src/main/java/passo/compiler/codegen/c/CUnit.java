package passo.compiler.codegen.c;

import static java.util.stream.Collectors.joining;

import java.util.LinkedHashSet;
import java.util.Set;
import java.util.stream.Stream;
import passo.compiler.ast.BaseType;
import passo.compiler.codegen.Effects;
import passo.compiler.codegen.Limits;
import passo.compiler.codegen.SymbolUses;
import passo.compiler.typed.Semantics;
import passo.compiler.typed.Symbol;
import passo.compiler.typed.Type;
import passo.compiler.typed.TypedProgram;
import passo.vm.bytecode.Program;
import passo.vm.text.Span;

/** What the parts of the C generator share while they translate one program, and what they have asked to be linked. */
final class CUnit {
    final TypedProgram program;
    final Limits limits;
    final SymbolUses uses;
    final Effects effects;
    final CNames names;

    private final Set<String> support = new LinkedHashSet<>();

    CUnit(Limits limits) {
        this.limits = limits;
        this.program = limits.runnablePart();
        this.uses = new SymbolUses(program);
        this.effects = new Effects(program, uses);
        this.names = new CNames(program);
    }

    /** A call of a function of C's library or of the run-time support. */
    String call(String function, Object... arguments) {
        need(function);
        return Stream.of(arguments).map(Object::toString).collect(joining(", ", function + "(", ")"));
    }

    void need(String name) {
        support.add(name);
    }

    Set<String> needed() {
        return support;
    }

    int lineOf(Span span) {
        return program.source().lineOf(span.start());
    }

    String typeName(BaseType base) {
        String name = switch (base) {
            case REAL -> "double";
            case CHAR -> program.semantics().signedChars() ? "signed char" : "unsigned char";
            case BOOL -> "bool";
            case TEXT -> "string";
            case VOID -> "void";
            case INT, INVALID -> "integer";
        };
        need(name);
        return name;
    }

    /** As in {@code integer m[2][3]}. */
    String declarator(Symbol variable) {
        Type type = variable.type();
        StringBuilder declarator = new StringBuilder(typeName(type.base()) + " " + names.of(variable));
        if (uses.variesInLength(variable)) {
            return declarator + "[]";
        }
        // C has no empty arrays. One too large for the VM's memory is never used, and gcc might refuse its true size.
        boolean tooLarge = type.elements() > Program.MAX_CELLS;
        for (int size : type.sizes()) {
            declarator.append("[" + (tooLarge || size == 0 ? 1 : size) + "]");
        }
        return declarator.toString();
    }

    /** How many elements, or rows, an array has. */
    String length(Symbol array, int dimension) {
        return uses.variesInLength(array)
                ? names.lengthOf(array)
                : array.type().sizes().get(dimension).toString();
    }

    /** What a variable of that type starts as. */
    String zero(BaseType base) {
        return switch (base) {
            case REAL -> "0.0";
            case TEXT -> "\"\"";
            case BOOL -> "false";
            case CHAR -> CLiterals.character(program.semantics().firstChar()).text();
            case INT, VOID, INVALID -> "0";
        };
    }

    /** An expression that may hold any value of the type. */
    CFragment any(BaseType base, String text, CFragment.Level level) {
        Semantics semantics = program.semantics();
        return switch (base) {
            case INT -> new CFragment(text, level, semantics.smallestInt(), semantics.largestInt(), true);
            // One range that covers both signed and unsigned chars.
            case CHAR -> new CFragment(text, level, Byte.MIN_VALUE, 0xFF, false);
            case REAL, BOOL, TEXT, VOID, INVALID -> CFragment.of(text, level);
        };
    }
}
