package passo.compiler.lang.l;

import static java.util.Objects.requireNonNull;

import java.util.List;
import passo.compiler.ast.BaseType;
import passo.compiler.writer.Brief;
import passo.compiler.writer.Dice;
import passo.compiler.writer.ProgramWriter;
import passo.compiler.writer.Variable;

/** Writes L: sixteen bits, unsigned chars, texts in char arrays and input by lines. */
final class LWriter extends ProgramWriter {
    private static final String SHORT_TEXT = "word";
    private static final String LONG_TEXT = "phrase";

    private final boolean hasTexts = brief.size() > 1 && !dice.oneIn(3);

    LWriter(Dice dice, Brief brief) {
        super(dice, brief, "row2", "my.total", "_tmp");
    }

    @Override
    protected List<BaseType> types() {
        return List.of(BaseType.INT, BaseType.INT, BaseType.CHAR);
    }

    @Override
    protected int largestInt() {
        return Short.MAX_VALUE;
    }

    @Override
    public String program() {
        StringBuilder declarations = new StringBuilder();
        if (dice.oneIn(2)) {
            BaseType type = anyType();
            declarations.append("const " + names.declare(type, false).name() + " = " + value(type) + ";\n");
        }
        BaseType type = anyType();
        declarations.append("var %s %s = %s, %s = %s;\n"
                .formatted(
                        keyword(type),
                        names.declare(type, true).name(),
                        value(type),
                        names.declare(type, true).name(),
                        value(type)));
        List<Variable> variables = declareSome(1 + brief.size() / 2);
        String start = each(variables, this::initialise);
        if (hasTexts) {
            declarations.append("char " + SHORT_TEXT + "[6], " + LONG_TEXT + "[9];\n");
            start += dares(3) ? "" : SHORT_TEXT + " = \"abc\";\n" + LONG_TEXT + " = \"if x, 2\";\n";
            if (isDaring()) {
                names.add(new Variable(LONG_TEXT, BaseType.CHAR, List.of(9), true));
            }
        }
        String statements = statements(brief.size(), nesting() + 1) + mainStatements();
        return declarations + each(variables, this::declaration) + each(takeCounters(), this::declaration) + "\n"
                + start + statements;
    }

    @Override
    public String smallest(String value) {
        return "writeln(" + value + ");\n";
    }

    private String declaration(Variable variable) {
        return (dice.oneIn(2) ? "var " : "") + keyword(variable.type()) + " " + variable.name() + variable.brackets()
                + ";\n";
    }

    private static String keyword(BaseType type) {
        return requireNonNull(new LRules().keywordOf(type));
    }

    private String value(BaseType type) {
        if (type == BaseType.INT) {
            return dares(3) ? "-32768" : dice.pick("", "", "-", "+") + literal(type);
        }
        return literal(type);
    }

    @Override
    protected String literal(BaseType type) {
        if (type == BaseType.CHAR && dice.oneIn(3)) {
            return isDaring() ? dice.pick("0xE9", "0xFF", "0x80", "'''") : dice.pick("0x41", "0x6B");
        }
        return super.literal(type);
    }

    @Override
    protected String operation(BaseType type, int depth) {
        if (type == BaseType.CHAR) {
            return isDaring() ? chain(type, depth, "+", "-", "*", "/", "%") : nearbyCharacter(depth);
        } else if (dares(8)) {
            return (dice.oneIn(2) ? "" : operand(type, depth)) + " - 32768 " + dice.pick("/", "%", "*") + " "
                    + operand(type, depth);
        }
        return (dice.oneIn(5) ? dice.pick("-", "-", "+") : "") + chain(type, depth, "+", "-", "*", "/", "%");
    }

    private String condition(int depth) {
        return switch (dice.below(depth > 0 ? 6 : 3)) {
            case 0 -> hasTexts ? dice.pick(SHORT_TEXT, LONG_TEXT) + " = " + text() : condition(depth);
            case 1, 2 -> comparison(anyType(), 1, "=", "<>", "<", "<=", ">", ">=");
            case 3 -> "not (" + condition(depth - 1) + ")";
            default -> "(" + condition(depth - 1) + ") " + dice.pick("and", "or") + " (" + condition(depth - 1) + ")";
        };
    }

    private String text() {
        return hasTexts && dice.oneIn(2) ? dice.pick(SHORT_TEXT, LONG_TEXT) : textLiteral();
    }

    private String textLiteral() {
        return dares(2) ? dice.pick("\"a%s\"", "\"\"", "\"??/\"") : dice.pick("\"abc\"", "\"ab\"", "\" is \"");
    }

    @Override
    protected String printable(int depth) {
        return super.printable(depth) + (dice.oneIn(3) ? ", " + text() + ", " + super.printable(depth) : "");
    }

    /** Keywords ignore case. */
    @Override
    public String print(String value) {
        return dice.pick("writeln(", "writeln(", "writeln(", "write(", "WriteLn(") + value + ");";
    }

    @Override
    protected String compound(int depth) {
        return switch (dice.below(8)) {
            case 0 -> mayRead() ? read() : ";";
            case 1 -> hasTexts ? LONG_TEXT + " = " + dice.pick(SHORT_TEXT, textLiteral()) + ";" : ";";
            case 2, 3 -> loop(depth);
            case 4 -> "if %s then\nif %s then\n%s\nelse\n%s".formatted(condition(0), condition(0), simple(), simple());
            case 5 -> "if " + condition(1) + " then\n" + simple();
            default -> "if " + condition(2) + " then " + block(depth) + (dice.oneIn(2) ? " else " + block(depth) : "");
        };
    }

    /** The course's grammar reads into no element. */
    private String read() {
        Variable target =
                dice.pickFrom(names.visible(variable -> variable.free() && (!variable.isArray() || isDaring())));
        return "readln(" + (hasTexts && dice.oneIn(3) ? SHORT_TEXT : place(target, 1)) + ");";
    }

    private String loop(int depth) {
        String counter = counter(depth);
        int last = 1 + dice.below(3);
        String limit = dares(3) ? operand(BaseType.INT, 1) + " % 4" : Integer.toString(last);
        return "for " + counter + dice.pick(" = 0", " = 1") + " to " + limit + dice.pick("", "", " step 1", " step 2")
                + " do {\n" + skipping(counter) + counted(counter, last, depth) + "}";
    }

    private String block(int depth) {
        return "{\n" + statements(2, depth) + "}";
    }
}
