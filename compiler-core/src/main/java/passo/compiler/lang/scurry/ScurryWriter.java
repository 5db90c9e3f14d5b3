package passo.compiler.lang.scurry;

import java.util.List;
import passo.compiler.ast.BaseType;
import passo.compiler.writer.Brief;
import passo.compiler.writer.Dice;
import passo.compiler.writer.ProgramWriter;
import passo.compiler.writer.Routine;
import passo.compiler.writer.Variable;

/** Writes Scurry: five types that never mix, signed chars, powers, and its many kinds of statement. */
final class ScurryWriter extends ProgramWriter {
    ScurryWriter(Dice dice, Brief brief) {
        super(dice, brief, "row2", "my_total");
    }

    @Override
    protected List<BaseType> types() {
        return List.of(BaseType.INT, BaseType.INT, BaseType.REAL, BaseType.CHAR, BaseType.BOOL, BaseType.TEXT);
    }

    @Override
    protected List<Integer> anySizes() {
        return List.of();
    }

    @Override
    public String program() {
        List<Variable> globals = declareSome(1 + brief.size() / 2);
        return each(globals, global -> "global " + declaration(global) + ";\n") + "\n" + routines(true, this::routine)
                + "main:\n" + each(globals, this::initialise) + local() + "\n" + mainStatements() + "end\n";
    }

    @Override
    public String smallest(String value) {
        return "main:\nprintln(" + value + ");\nend\n";
    }

    private static String keyword(BaseType type) {
        return new ScurryRules().keywordOf(type);
    }

    private static String declaration(Variable variable) {
        return keyword(variable.type()) + " " + variable.name();
    }

    private String routine(Routine routine) {
        String body = local() + "\n" + routineStatements(routine);
        String target = routine.isVoid() ? "" : "result = ";
        if (!routine.isVoid()) {
            body += dares(8) ? "" : target + expression(routine.result(), 1) + ";\n";
        }
        if (routine.recursive()) {
            body += target + recursion(routine) + " unless " + routine.fuel() + " < 1;\n";
        }
        List<String> parameters =
                routine.parameters().stream().map(ScurryWriter::declaration).toList();
        return keyword(routine.result()) + " " + call(routine, parameters) + ":\n" + body + "end\n";
    }

    /** With nothing between them, the parentheses are left out. */
    @Override
    protected String call(Routine routine, List<String> arguments) {
        return arguments.isEmpty() ? routine.name() : super.call(routine, arguments);
    }

    /** A function may be called as a statement too. */
    @Override
    protected String invocation(Routine routine) {
        return dice.oneIn(4) ? call(routine, 1) + ";" : super.invocation(routine);
    }

    private String local() {
        BaseType type = anyType();
        String value = expression(type, 1);
        Variable variable = names.declare(type, true);
        return dice.oneIn(3)
                ? (declaration(variable) + ";\n" + initialise(variable)).strip()
                : declaration(variable) + " = " + value + ";";
    }

    @Override
    protected String literal(BaseType type) {
        if (type == BaseType.TEXT && dice.oneIn(4)) {
            return dares(2) ? "'a\\\\b\\n'" : dice.pick("\"two\\nlines\"", "\"a\\tb\"");
        }
        return type == BaseType.CHAR && dares(3) ? "'é'" : super.literal(type);
    }

    @Override
    protected String operation(BaseType type, int depth) {
        if (type.isNumber() && dice.oneIn(4)) {
            return dice.oneIn(2)
                    ? (type == BaseType.INT && dice.oneIn(3) ? "not " : "-") + operand(type, depth)
                    : operand(type, depth) + " ** " + exponent(type, depth);
        }
        return switch (type) {
            case INT -> chain(type, depth, "+", "+", "-", "-", "*", "/", "mod", "%");
            case REAL -> chain(type, depth, "+", "-", "*", "/", isDaring() ? "mod" : "+");
            case CHAR -> isDaring() ? chain(type, depth, "+", "-", "*") : nearbyCharacter(depth);
            case BOOL -> truth(depth);
            default -> atom(type, depth);
        };
    }

    private String exponent(BaseType type, int depth) {
        if (type == BaseType.REAL) {
            return "2.0";
        }
        if (isDaring()) {
            return dice.oneIn(8) ? operand(type, depth) : literal(type);
        }
        return dice.pick("2", "2", "3", "1 ** 2");
    }

    private String truth(int depth) {
        BaseType compared = anyType();
        return switch (dice.below(5)) {
            case 0 -> chain(BaseType.BOOL, depth, "and", "or");
            case 1 -> dice.pick("not ", "!") + operand(BaseType.BOOL, depth);
            default ->
                compared == BaseType.TEXT || (compared == BaseType.BOOL && !isDaring())
                        ? comparison(compared, depth, "==", "<>")
                        : comparison(compared, depth, "==", "<>", "<", "<=", ">", ">=");
        };
    }

    @Override
    public String print(String value) {
        return dice.pick("print(", "println(", "println(", "println(") + value + ");";
    }

    @Override
    protected String compound(int depth) {
        String test = expression(BaseType.BOOL, detail());
        return switch (dice.below(9)) {
            case 0 -> "(" + test + ") ? " + assignment(1) + (dice.oneIn(3) ? "" : " : " + assignment(1)) + ";";
            case 1 -> assignment(1) + " unless " + test + ";";
            case 2 -> "do:\n" + block(depth) + "unless " + test + ";";
            case 3 -> "if " + test + ":\n" + block(depth) + (dice.oneIn(2) ? "else:\n" + block(depth) : "") + "end";
            case 4 ->
                "if " + test + ":\n" + block(depth) + "else if " + expression(BaseType.BOOL, 1) + ":\n" + block(depth)
                        + "end";
            case 5, 6 -> countingLoop(depth);
            case 7 -> testingLoop(depth);
            default -> local();
        };
    }

    private String countingLoop(int depth) {
        String limit = dares(2) ? operand(BaseType.INT, 1) + " mod 3" : dice.pick("1", "2");
        return names.inScope(() -> "for " + names.declare(BaseType.INT, false).name()
                + dice.pick(" = 0 to ", " = -1 to ", " = 4 downto ") + limit + dice.pick("", "", ", 2") + ":\n"
                + block(depth) + "end");
    }

    private String testingLoop(int depth) {
        String counter = names.declare(BaseType.INT, false).name();
        return dice.pick(
                        "int %1$s = 0;\nwhile %1$s < 3:\n%2$s%1$s = %1$s + 1;\nend",
                        "int %1$s = 0;\ndo:\n%2$s%1$s = %1$s + 1;\nuntil %1$s >= 2;")
                .formatted(counter, block(depth));
    }

    /** A block may begin by hiding a variable from outside it. */
    private String block(int depth) {
        return names.inScope(() -> {
            List<Variable> hidden = dice.oneIn(6) ? List.of(freeVariable()) : List.of();
            return each(hidden, variable -> declaration(variable) + " = " + literal(variable.type()) + ";\n")
                    + statements(2, depth);
        });
    }
}
