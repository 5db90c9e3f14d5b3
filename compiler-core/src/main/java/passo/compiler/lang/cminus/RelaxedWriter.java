package passo.compiler.lang.cminus;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import passo.compiler.ast.BaseType;
import passo.compiler.writer.Brief;
import passo.compiler.writer.Dice;
import passo.compiler.writer.ProgramWriter;
import passo.compiler.writer.Routine;
import passo.compiler.writer.Variable;

/**
 * Writes relaxed C-minus that is also C, and does nothing that C leaves undefined or unspecified. An expression has at
 * most one side effect, on a variable that the rest of it leaves alone; divisors are positive, indexes are in range,
 * and reals are small when they become integers. A daring program's integers may overflow, which gcc's {@code -fwrapv}
 * defines as Passo does.
 */
final class RelaxedWriter extends ProgramWriter {
    private static final List<Integer> SIZES = List.of(3);

    /** The functions print and change globals, so they are called only where nothing else is evaluated. */
    private final List<Routine> functions = new ArrayList<>();

    private int openLoops;

    /** The names are never awkward, since C must be able to compile the text as it is. */
    RelaxedWriter(Dice dice, Brief brief) {
        super(dice, brief, "row_2", "my_total");
        names.forgetAwkwardOnes();
    }

    @Override
    protected List<BaseType> types() {
        return List.of(BaseType.INT, BaseType.INT, BaseType.REAL, BaseType.BOOL);
    }

    /** The functions stand below {@code main} and call one another in any order, so all need prototypes. */
    @Override
    public String program() {
        StringBuilder text = new StringBuilder();
        List<Variable> arrays = new ArrayList<>();
        for (int count = 1 + brief.size() / 4; count > 0; count--) {
            BaseType type = anyType();
            arrays.add(names.declare(type, true, SIZES));
            text.append("%s %s[3], %s = %s;\n"
                    .formatted(
                            keyword(type),
                            arrays.get(arrays.size() - 1).name(),
                            names.declare(type, true).name(),
                            dice.pick("", "-", "2 * ") + literal(type)));
        }
        for (int count = (brief.size() + dice.below(3)) / 3; count > 0; count--) {
            text.append(names.inBranch(() -> prototype(dice.pickFrom(arrays).type())));
        }
        String main = names.inScope(() -> each(arrays, this::initialise)
                + functions.stream()
                        .map(function -> callStatement(function, "2"))
                        .collect(joining())
                + mainStatements());
        text.append("\nint main(" + dice.pick("", "void") + ") {\n" + main + "return 0;\n}\n");
        functions.forEach(function -> text.append(names.inScope(() -> definition(function))));
        return text.toString();
    }

    @Override
    public String smallest(String value) {
        return "int main(void) {\n" + print(value) + "\nreturn 0;\n}\n";
    }

    private String prototype(BaseType ofArray) {
        List<Variable> parameters = List.of(
                names.declare(BaseType.INT, false),
                names.declare(anyType(), true),
                names.declare(ofArray, true, SIZES));
        Routine function = new Routine(names.forRoutine(), anyType(), parameters, false, true);
        functions.add(function);
        return heading(function, dice.oneIn(2)) + ";\n";
    }

    private static String heading(Routine function, boolean named) {
        return function.parameters().stream()
                .map(parameter -> keyword(parameter.type())
                        + (named ? " " + parameter.name() : "")
                        + (parameter.isArray() ? "[]" : ""))
                .collect(joining(", ", keyword(function.result()) + " " + function.name() + "(", ")"));
    }

    private String definition(Routine function) {
        function.parameters().forEach(names::add);
        return "\n" + heading(function, true) + " {\n" + statements(3, 1) + "if (" + function.fuel() + " > 0) {\n"
                + names.inScope(() -> callStatement(dice.pickFrom(functions), function.fuel() + " - 1")) + "}\nreturn "
                + fitting(function.result(), 1) + ";\n}\n";
    }

    /** The result goes to a new variable first, since C may read the target of {@code +=} before or after a call. */
    private String callStatement(Routine callee, String fuel) {
        String call = call(callee, fuel, 1);
        return dice.oneIn(2)
                ? print(call) + "\n"
                : keyword(callee.result()) + " "
                        + names.declare(callee.result(), true).name() + " = " + call + ";\n";
    }

    private static String keyword(BaseType type) {
        return type == BaseType.REAL ? "float" : type.name().toLowerCase(Locale.ROOT);
    }

    @Override
    protected String initialise(Variable array) {
        return isDaring() ? "" : super.initialise(array);
    }

    @Override
    protected String literal(BaseType type) {
        if (type == BaseType.REAL) {
            return dares(3) ? dice.pick("1e3", "0.1") : dice.pick("1.", ".5", "2.25", "25E-1");
        }
        return type == BaseType.INT && dice.oneIn(8)
                ? dice.pick("'a'", "'\\n'", "'\\''", "'\\0'")
                : super.literal(type);
    }

    @Override
    protected String computedIndex(int size, int depth) {
        return "(%s %% %d + %2$d) %% %2$d".formatted(whole(depth), size);
    }

    /** A value of any type that converts safely to that one. */
    private String fitting(BaseType type, int depth) {
        BaseType given = anyType();
        return type == BaseType.INT && given == BaseType.REAL
                ? "(" + operand(BaseType.INT, depth) + " % 1000) / 0.5"
                : expression(given, depth);
    }

    /** Reals never multiply or divide by a variable, which keeps them finite. */
    @Override
    protected String operation(BaseType type, int depth) {
        if (type == BaseType.REAL) {
            return dice.pick("", "-", "+")
                    + operand(type, depth)
                    + dice.pick(" + ", " - ")
                    + anyOperand(depth)
                    + dice.pick("", " * 0.5", " / 2");
        }
        return switch (dice.below(type == BaseType.BOOL ? 3 : 7)) {
            case 0 -> anyOperand(depth) + dice.pick(" < ", " <= ", " > ", " >= ", " == ", " != ") + anyOperand(depth);
            case 1 -> anyOperand(depth) + dice.repeated(2, () -> dice.pick(" && ", " || ") + anyOperand(depth));
            case 2 -> dice.pick("!", "!!") + anyOperand(depth);
            case 3 -> dice.pick("-", "+", "- -") + whole(depth);
            case 4 -> whole(depth) + dice.pick(" / ", " % ") + (1 + dice.below(9));
            default -> whole(depth) + dice.repeated(3, () -> dice.pick(" + ", " - ", " * ") + whole(depth));
        };
    }

    private String anyOperand(int depth) {
        return operand(anyType(), depth);
    }

    private String whole(int depth) {
        return operand(dice.oneIn(5) ? BaseType.BOOL : BaseType.INT, depth);
    }

    /** Each course has one word for it, so only a daring program mixes them. */
    @Override
    public String print(String value) {
        String usual = brief.has(Brief.Trait.TEXTBOOK) ? "output" : "println";
        return (dares(2) ? dice.pick("output", "write", "print", "writeinteger", "outputFloat") : usual) + "(" + value
                + ");";
    }

    @Override
    protected String compound(int depth) {
        return switch (dice.below(12)) {
            case 0 ->
                "if (" + fitting(BaseType.BOOL, 2) + ") " + block(depth)
                        + (dice.oneIn(2) ? " else " + block(depth) : "");
            case 1, 2, 3 -> loop(depth);
            case 4 -> declaration();
            case 5 -> isDaring() ? printText() : ";";
            case 6 -> mayRead() ? read() : simple();
            case 7, 8, 9 -> update(freeVariable()) + ";";
            default -> effectInside();
        };
    }

    /** Few courses have texts or {@code putchar}, so only a daring program does. */
    private String printText() {
        return dice.oneIn(2) ? print("\"100%d\\t\\\"done\\\"\"") : "putchar('k' + " + whole(1) + " % 10);";
    }

    private String read() {
        return place(freeVariable(), 0) + " = " + (dares(2) ? "readinteger()" : "input()") + ";";
    }

    private String declaration() {
        BaseType type = anyType();
        String first = fitting(type, 1);
        String name = names.declare(type, true).name();
        String second = fitting(type, 1);
        return keyword(type) + " " + name + " = " + first + ", "
                + names.declare(type, true).name() + " = " + second + ";";
    }

    private String update(Variable target) {
        String place = place(target, 0);
        boolean isReal = target.type() == BaseType.REAL;
        return switch (dice.below(5)) {
            case 0 -> place + dice.pick("++", "--");
            case 1 -> dice.pick("++", "--") + place;
            case 2 -> place + (isReal ? " /= 2" : dice.pick(" /= ", " %= ") + (1 + dice.below(9)));
            case 3 -> place + " *= " + (isReal ? "1.5" : whole(1));
            default ->
                place
                        + dice.pick(" += ", " -= ", " = ")
                        + (target.type() == BaseType.INT ? expression(BaseType.INT, 1) : fitting(target.type(), 1));
        };
    }

    /** An update whose value is used, or that a short circuit may skip, or that is an index. */
    private String effectInside() {
        if (dice.oneIn(2)) {
            return print(
                    dice.pick("", anyOperand(1) + " && ", anyOperand(1) + " || ") + "(" + update(freeVariable()) + ")");
        }
        String array = dice.pickFrom(names.visible(Variable::isArray)).name();
        return names.inScope(() -> {
            String index = names.declare(BaseType.INT, false).name();
            String element = array + "[" + dice.pick(index + "++", "--" + index, index + " += 1") + "]";
            return "{\nint %s = 1;\n%s\n%s\n}"
                    .formatted(index, print(element + dice.pick("", "++", " += 2", " = 7")), print(index));
        });
    }

    private String loop(int depth) {
        return names.inScope(() -> {
            String counter = names.declare(BaseType.INT, false).name();
            openLoops++;
            String body = block(depth);
            openLoops--;
            return dice.pick(
                            "for (int %1$s = 0; %1$s < 3; %1$s++) %2$s",
                            "for (int %1$s = 3; %1$s; --%1$s) %2$s",
                            "for (int %1$s = 0; %1$s++ < 2; %3$s) %2$s",
                            "{\nint %1$s = 0;\ndo %2$s while (++%1$s < 3);\n}",
                            "{\nint %1$s = 3;\nwhile (%1$s-- > 0) %2$s\n}",
                            "{\nint %1$s;\nfor (%1$s = 0; ; ) {\nif ((%1$s += 1) > 2)\nbreak;\n%2$s\n}\n}")
                    .formatted(counter, body, print(counter).replace(";", ""));
        });
    }

    private String block(int depth) {
        return names.inScope(() -> {
            String leaving = openLoops > 0 && dice.oneIn(3)
                    ? "if (" + fitting(BaseType.BOOL, 1) + ")\n" + dice.pick("break;\n", "continue;\n")
                    : "";
            return "{\n" + leaving + statements(2, depth) + "}";
        });
    }
}
