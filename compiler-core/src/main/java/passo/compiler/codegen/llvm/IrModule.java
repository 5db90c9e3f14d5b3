package passo.compiler.codegen.llvm;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.HashSet;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import passo.compiler.ast.BaseType;
import passo.compiler.codegen.Limits;
import passo.compiler.codegen.SymbolUses;
import passo.compiler.typed.Symbol;
import passo.compiler.typed.Type;
import passo.compiler.typed.TypedProgram;
import passo.vm.text.Span;

/** What the functions of one LLVM module share: types, string constants, and the support that they call. */
final class IrModule {
    final TypedProgram program;
    final Limits limits;
    final SymbolUses uses;

    private final Map<String, String> strings = new LinkedHashMap<>();
    private final Set<String> support = new HashSet<>();
    private final Map<Symbol, Integer> frameCells = new HashMap<>();

    IrModule(Limits limits) {
        this.limits = limits;
        this.program = limits.runnablePart();
        this.uses = new SymbolUses(program);
        program.functions().forEach(function -> frameCells.put(function.symbol(), function.frameCells()));
    }

    String typeOf(BaseType base) {
        return switch (base) {
            case REAL -> "double";
            case CHAR -> "i8";
            case BOOL -> "i1";
            case TEXT -> "i8*";
            case VOID -> "void";
            case INT, INVALID -> "i" + program.semantics().intBits();
        };
    }

    /** The type of the memory that holds a variable. A matrix is kept row after row. */
    String memoryTypeOf(Type type) {
        return type.isArray() ? "[" + type.elements() + " x " + typeOf(type.base()) + "]" : typeOf(type.base());
    }

    /** A function that may give nothing has a wider result, with room for the mark of that. */
    String resultOf(Symbol function) {
        return uses.mayGiveNothing(function) ? "i64" : typeOf(function.type().base());
    }

    int frameCellsOf(Symbol function) {
        return requireNonNull(frameCells.get(function));
    }

    /** The prefix keeps a student's {@code printf} or {@code main} apart from the system's. */
    static String globalName(Symbol symbol) {
        String prefix = switch (symbol.kind()) {
            case FUNCTION, BUILTIN -> "@fn.";
            case TEMPORARY -> "@tmp.";
            case VARIABLE, CONSTANT, PARAMETER -> "@var.";
        };
        return prefix + symbol.name();
    }

    IrValue zero(BaseType base) {
        return base == BaseType.TEXT
                ? string("")
                : constant(base, program.semantics().initialValue(base));
    }

    IrValue constant(BaseType base, long bits) {
        String text = switch (base) {
            case REAL -> Double.toString(Double.longBitsToDouble(bits));
            case BOOL -> Boolean.toString(bits != 0);
            case INT, CHAR -> Long.toString(bits);
            case TEXT, VOID, INVALID -> throw new IllegalArgumentException("no constant has the type " + base);
        };
        return new IrValue(typeOf(base), text);
    }

    IrValue string(String text) {
        String name = strings.computeIfAbsent(text, added -> "@text." + strings.size());
        return new IrValue("i8*", "bitcast ([" + (text.getBytes(UTF_8).length + 1) + " x i8]* " + name + " to i8*)");
    }

    IrValue lineOf(Span span) {
        return IrValue.of("i32", program.source().lineOf(span.start()));
    }

    void need(String name) {
        support.add(name);
    }

    Set<String> needed() {
        return support;
    }

    String stringDefinitions() {
        StringBuilder definitions = new StringBuilder();
        strings.forEach((text, name) -> {
            byte[] bytes = text.getBytes(UTF_8);
            definitions.append(name + " = private constant [" + (bytes.length + 1) + " x i8] c\"");
            for (byte part : bytes) {
                boolean plain = part >= ' ' && part <= '~' && part != '"' && part != '\\';
                definitions.append(
                        plain
                                ? Character.toString(part)
                                : "\\" + HexFormat.of().withUpperCase().toHexDigits(part));
            }
            definitions.append("\\00\"\n");
        });
        return definitions.toString();
    }
}
