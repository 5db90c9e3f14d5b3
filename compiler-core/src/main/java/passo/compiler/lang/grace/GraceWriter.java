package passo.compiler.lang.grace;

import static java.util.stream.Collectors.joining;

import java.util.List;
import passo.compiler.ast.BaseType;
import passo.compiler.writer.Brief;
import passo.compiler.writer.Dice;
import passo.compiler.writer.ProgramWriter;
import passo.compiler.writer.Routine;
import passo.compiler.writer.Variable;

/**
 * Writes Grace: matrices, arrays handed down a recursion, and declarations anywhere. Without reals it suits the MVN.
 */
final class GraceWriter extends ProgramWriter {
    GraceWriter(Dice dice, Brief brief) {
        super(dice, brief, "row2", "my_total");
    }

    @Override
    protected List<BaseType> types() {
        return List.of(BaseType.INT, BaseType.INT, BaseType.INT, BaseType.REAL, BaseType.BOOL, BaseType.TEXT);
    }

    @Override
    protected int largestInt() {
        return Short.MAX_VALUE;
    }

    @Override
    protected List<Integer> anySizes() {
        return dice.oneIn(8) ? List.of(2, dice.pick(2, 3)) : super.anySizes();
    }

    @Override
    public String program() {
        String globals = declarations(declareSome(1 + brief.size() / 3));
        String functions = routines(false, this::function);
        return "program\n" + globals + functions + declarations(declareArguments()) + mainStatements() + "end\n";
    }

    @Override
    public String smallest(String value) {
        return "program\n" + print(value) + "\nend\n";
    }

    private String declarations(List<Variable> variables) {
        return each(variables, variable -> declaration(variable) + ";\n" + initialise(variable));
    }

    private static String keyword(BaseType type) {
        return new GraceRules().keywordOf(type);
    }

    private static String declaration(Variable variable) {
        return keyword(variable.type()) + " " + variable.name() + variable.brackets();
    }

    /** It may hide a global, and a daring one does so after it has used that global. */
    private String function(Routine routine) {
        List<Variable> globals = names.visible(
                variable -> variable.free() && !routine.parameters().contains(variable));
        Variable result = names.declare(routine.result(), true);
        String body = declarations(List.of(result)) + (isDaring() ? statements(1, 0) : "");
        if (!globals.isEmpty() && dice.oneIn(3)) {
            body += declarations(List.of(dice.pickFrom(globals)));
        }
        body += routineStatements(routine) + result.name() + " = " + expression(routine.result(), 1) + ";\n";
        if (routine.recursive()) {
            body += "if (" + routine.fuel() + " > 0) then\n" + result.name() + " = " + recursion(routine)
                    + ";\nendif\n";
        }
        String returned = dice.oneIn(2) ? result.name() : expression(routine.result(), 1);
        String parameters =
                routine.parameters().stream().map(GraceWriter::declaration).collect(joining(", "));
        return "function %s %s(%s)\nbeginfunction\n%sreturn %s;\nendfunction\n"
                .formatted(keyword(routine.result()), routine.name(), parameters, body, returned);
    }

    @Override
    protected String operation(BaseType type, int depth) {
        if (type.isNumber() && dares(8)) {
            return (dice.oneIn(2) ? "" : operand(type, depth)) + " - 32768 "
                    + dice.pick("/", "*", type == BaseType.INT ? "%" : "+") + " " + operand(type, depth);
        }
        return switch (type) {
            case INT -> dice.pick("", "", "", "-") + chain(type, depth, "+", "-", "*", "/", "%");
            case REAL -> chain(type, depth, "+", "-", "*", "/") + (dice.oneIn(3) ? " + " + atom(BaseType.INT, 0) : "");
            case BOOL -> truth(depth);
            default -> atom(type, depth);
        };
    }

    private String truth(int depth) {
        BaseType compared = anyType();
        if (dice.oneIn(3)) {
            return dice.pick("", "not ") + chain(BaseType.BOOL, depth, "and", "or", "xor");
        }
        return compared.isNumber()
                ? comparison(compared, depth, "==", "<>", "<", "<=", ">", ">=")
                : comparison(compared, depth, "==", "<>");
    }

    @Override
    public String print(String value) {
        return "output " + value + ";";
    }

    @Override
    protected String compound(int depth) {
        Variable target = freeVariable();
        return switch (dice.below(6)) {
            case 0 ->
                mayRead() && (target.type() != BaseType.BOOL || dares(10))
                        ? "input " + place(target, 1) + ";"
                        : simple();
            case 1 -> declarations(declareSome(1)).strip();
            case 2, 3 -> loop(depth);
            default ->
                "if (" + expression(BaseType.BOOL, detail()) + ") then\n" + branch(depth)
                        + (dice.oneIn(2) ? "else\n" + branch(depth) : "") + "endif";
        };
    }

    /** A daring program goes on to use what a branch declares, whether it ran or not. */
    private String branch(int depth) {
        return isDaring() ? statements(2, depth) : names.inBranch(() -> statements(2, depth));
    }

    /** A variable that a {@code for} declares has no value yet, so only a daring program counts with it. */
    private String loop(int depth) {
        String limit = dares(2) ? "< " + operand(BaseType.INT, 1) + " % 4" : dice.pick("< 2", "<= 1");
        String counter = names.declare(BaseType.INT, false).name();
        String body = skipping(counter) + counted(counter, 1, depth);
        String form = dares(2)
                ? "for (int %1$s; %1$s %2$s; %1$s = %1$s + 1) beginfor\n%3$sendfor"
                : dice.pick(
                        "int %1$s;\nfor (%1$s = 0; %1$s %2$s; %1$s = %1$s + 1) beginfor\n%3$sendfor",
                        "int %1$s;\n%1$s = 0;\nwhile (%1$s %2$s) do\n%3$s%1$s = %1$s + 1;\nendwhile",
                        "int %1$s;\n%1$s = 0;\nfor (int %1$sSpare; %1$s %2$s; %1$s = %1$s + 1) beginfor\n%3$sendfor");
        return form.formatted(counter, limit, body);
    }
}
