package passo.compiler.lang.fase;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Stream;
import passo.compiler.ast.BaseType;
import passo.compiler.writer.Brief;
import passo.compiler.writer.Dice;
import passo.compiler.writer.ProgramWriter;
import passo.compiler.writer.Routine;
import passo.compiler.writer.Variable;

/** Writes Fase 2 or 3: no parentheses, short circuits, lists, whole arrays printed, and ranges in either direction. */
final class FaseWriter extends ProgramWriter {
    private final boolean phase3;

    FaseWriter(Dice dice, Brief brief, boolean phase3) {
        super(dice, brief, "row2", "Top10");
        this.phase3 = phase3;
    }

    @Override
    protected List<BaseType> types() {
        return List.of(BaseType.INT, BaseType.INT, BaseType.REAL, BaseType.BOOL, BaseType.TEXT);
    }

    @Override
    public String program() {
        String functions = phase3 ? routines(true, this::function) : "";
        List<Variable> locals = new ArrayList<>(declareSome(2 + brief.size() / 2));
        locals.addAll(declareArguments());
        return around(functions, body(locals, mainStatements()));
    }

    private String around(String functions, String main) {
        return "program sample:\n" + (phase3 ? functions + "def main(): void {\n" + main + "return;\n}\n" : main)
                + "end\n";
    }

    @Override
    public String smallest(String value) {
        return around("", "print " + value + ";\n");
    }

    private String function(Routine routine) {
        List<Variable> locals = declareSome(3);
        String statements = routineStatements(routine);
        if (routine.recursive()) {
            statements += "if " + routine.fuel() + " > 0 {\n" + (routine.isVoid() ? "" : "return ") + recursion(routine)
                    + ";\n}\n";
        }
        if (routine.isVoid()) {
            statements += "return;\n";
        } else if (!routine.recursive() || !dares(8)) {
            statements += "return " + expression(routine.result(), detail()) + ";\n";
        }
        String parameters = routine.parameters().stream()
                .map(parameter -> keyword(parameter.type()) + " " + item(parameter))
                .collect(joining(", "));
        return "def " + routine.name() + "(" + parameters + "): " + keyword(routine.result()) + " {\n"
                + body(locals, statements) + "}\n";
    }

    /** The variables of one type share a declaration. */
    private String body(List<Variable> locals, String statements) {
        Map<BaseType, List<String>> items = new EnumMap<>(BaseType.class);
        for (Variable variable :
                Stream.concat(locals.stream(), takeCounters().stream()).toList()) {
            items.computeIfAbsent(variable.type(), type -> new ArrayList<>()).add(item(variable));
        }
        StringBuilder text = new StringBuilder();
        items.forEach((type, ofType) -> text.append(keyword(type) + " " + String.join(", ", ofType) + ";\n"));
        return text + each(locals, this::initialise) + statements;
    }

    private static String keyword(BaseType type) {
        return new FaseRules(true).keywordOf(type);
    }

    private static String item(Variable variable) {
        return variable.name() + variable.brackets();
    }

    @Override
    protected String initialise(Variable variable) {
        return variable.isArray() && !dice.oneIn(4)
                ? list(variable, () -> literal(variable.type())) + "\n"
                : super.initialise(variable);
    }

    private static String list(Variable array, Supplier<String> element) {
        return array.places().stream().map(place -> element.get()).collect(joining(", ", array.name() + " = [", "];"));
    }

    @Override
    protected String literal(BaseType type) {
        return type == BaseType.BOOL ? dice.pick("True", "False") : super.literal(type);
    }

    /** A subscript is a number or a name, and never an expression. */
    @Override
    protected String index(int size, int depth) {
        return super.index(size, 0);
    }

    @Override
    protected String operand(BaseType type, int depth) {
        boolean raised = type.isNumber() && dice.oneIn(8);
        String exponent = type == BaseType.REAL ? " ^ 2.0" : isDaring() ? " ^ 5" : " ^ 2";
        return (type.isNumber() && dice.oneIn(6) ? dice.pick("-", "-", "+") : "")
                + atom(type, depth)
                + (raised ? exponent : "");
    }

    @Override
    protected String operation(BaseType type, int depth) {
        if (type == BaseType.BOOL) {
            return test(depth)
                    + (dice.oneIn(2) ? "" : dice.repeated(2, () -> dice.pick(" and ", " or ") + test(depth)));
        }
        return type == BaseType.TEXT ? atom(type, depth) : chain(type, depth, "+", "-", "*", "/");
    }

    private String test(int depth) {
        BaseType type = anyType();
        return dice.pick("", "", "not ")
                + (type.isNumber() || (type == BaseType.TEXT && isDaring())
                        ? comparison(type, depth, "==", "<>", "<", "<=", ">", ">=")
                        : comparison(type, depth, "==", "<>"));
    }

    @Override
    protected String printable(int depth) {
        return super.printable(depth)
                + (dice.oneIn(3) ? ", ' ', " + freeVariable().name() : "");
    }

    /** Phase 3 ends no line by itself. */
    @Override
    public String print(String value) {
        return "print " + value + (phase3 ? ", '\\n';" : ";");
    }

    @Override
    protected String printAllOf(Variable variable) {
        return print(variable.name()) + "\n";
    }

    /** In C, which the course compiles to, the items of one {@code printf} are evaluated before any is printed. */
    @Override
    protected String invocation(Routine routine) {
        return routine.isVoid() || routine.pure() ? super.invocation(routine) : "print " + call(routine, 1) + ";";
    }

    @Override
    protected String compound(int depth) {
        Variable target = freeVariable();
        return switch (dice.below(6)) {
            case 0 ->
                target.isArray()
                        ? list(target, () -> isDaring() ? atom(target.type(), 1) : literal(target.type()))
                        : simple();
            case 1, 2 -> range(depth);
            case 3 -> {
                String counter = counter(depth);
                yield "%1$s = 0;\nwhile %1$s < 3 {\n%2$s%1$s = %1$s + 1;\n}"
                        .formatted(counter, loopBody(counter, 2, depth));
            }
            default ->
                "if " + expression(BaseType.BOOL, detail()) + " {\n" + statements(2, depth)
                        + (dice.oneIn(2) ? "} else {\n" + statements(2, depth) : "") + "}";
        };
    }

    private String range(int depth) {
        String counter = counter(depth);
        int first = dice.below(3);
        int end = (first + 1 + dice.below(3)) % 4;
        String bound = dares(3) ? counter(depth + 1) : Integer.toString(end);
        return "for %s inrange(%d, %s) {\n%s}"
                .formatted(counter, first, bound, loopBody(counter, Math.max(first, end - 1), depth));
    }

    private String loopBody(String counter, int largest, int depth) {
        return counted(counter, largest, depth) + (dice.oneIn(3) ? "if " + test(1) + " {\nbreak;\n}\n" : "");
    }
}
