package passo.compiler.lang.cminus;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.List;
import passo.compiler.ast.BaseType;
import passo.compiler.writer.Brief;
import passo.compiler.writer.Dice;
import passo.compiler.writer.ProgramWriter;
import passo.compiler.writer.Routine;
import passo.compiler.writer.Variable;

/** Writes C-minus: assignments inside expressions, arrays handed to functions, inner scopes and the dangling else. */
final class CMinusWriter extends ProgramWriter {
    private static final String[] COMPARISONS = {"<", "<=", ">", ">=", "==", "!="};

    /** In Louden's book a name has only letters. */
    CMinusWriter(Dice dice, Brief brief) {
        super(dice, brief, brief.has(Brief.Trait.TEXTBOOK) ? new String[0] : new String[] {"row2", "Top10"});
    }

    @Override
    protected List<BaseType> types() {
        return List.of(BaseType.INT);
    }

    @Override
    public String program() {
        List<Variable> globals = brief.size() > 1 ? declareSome(2) : List.of();
        String functions = routines(true, this::function);
        List<Variable> locals = new ArrayList<>(declareSome(2));
        locals.addAll(declareArguments());
        return each(globals, CMinusWriter::declaration) + (globals.isEmpty() ? "" : "\n") + functions
                + "void main(void) {\n" + body(locals, each(globals, this::initialise) + mainStatements()) + "}\n";
    }

    @Override
    public String smallest(String value) {
        return "void main(void) {\n" + print(value) + "\n}\n";
    }

    private String function(Routine routine) {
        List<Variable> locals = new ArrayList<>(hiding(routine.parameters()));
        locals.addAll(declareSome(2));
        String statements = routineStatements(routine);
        if (routine.isVoid()) {
            String leaving = routine.recursive()
                    ? "if (" + routine.fuel() + " == 0)\nreturn;\n" + recursion(routine) + ";\n"
                    : "if (" + condition() + ")\nreturn;\n";
            statements += leaving + simple() + "\n";
        } else {
            if (routine.recursive()) {
                String before = routine.pure() || isDaring() ? operand(BaseType.INT, 1) : literal(BaseType.INT);
                statements += "if (" + routine.fuel() + " > 0)\nreturn " + before + " - " + recursion(routine) + ";\n";
            }
            statements += (dares(8) ? "if (" + condition() + ")\n" : "") + "return "
                    + expression(BaseType.INT, detail()) + ";\n";
        }
        String parameters = routine.parameters().stream()
                .map(parameter -> "int " + parameter.name() + (parameter.isArray() ? "[]" : ""))
                .collect(joining(", "));
        return (routine.isVoid() ? "void " : "int ") + routine.name() + "("
                + (parameters.isEmpty() ? "void" : parameters) + ") {\n" + body(locals, statements) + "}\n";
    }

    private String body(List<Variable> locals, String statements) {
        return each(locals, CMinusWriter::declaration)
                + each(takeCounters(), CMinusWriter::declaration)
                + each(locals, this::initialise)
                + statements;
    }

    /** Now and then a variable that hides one from outside. It cannot hide a parameter of its own function. */
    private List<Variable> hiding(List<Variable> parameters) {
        List<Variable> outer = names.visible(variable -> variable.free() && !parameters.contains(variable));
        return outer.isEmpty() || dice.oneIn(2) ? List.of() : List.of(dice.pickFrom(outer));
    }

    private static String declaration(Variable variable) {
        return "int " + variable.name() + variable.brackets() + ";\n";
    }

    /** There is no remainder, but a comparison is 0 or 1. */
    @Override
    protected String computedIndex(int size, int depth) {
        return "(" + comparison(BaseType.INT, depth, COMPARISONS) + ") * " + (dares(30) ? size : size - 1);
    }

    @Override
    protected String operation(BaseType type, int depth) {
        if (dares(6)) {
            return assignment(Math.max(0, depth - 1));
        } else if (dares(10) && mayRead()) {
            return "input() - " + operand(type, depth);
        }
        return dice.oneIn(6) ? comparison(type, depth, COMPARISONS) : chain(type, depth, "+", "+", "-", "-", "*", "/");
    }

    private String condition() {
        return dice.oneIn(5) ? expression(BaseType.INT, 1) : comparison(BaseType.INT, 1, COMPARISONS);
    }

    @Override
    public String print(String value) {
        return (brief.has(Brief.Trait.TEXTBOOK) ? "output(" : "println(") + value + ");";
    }

    @Override
    protected String compound(int depth) {
        return switch (dice.below(10)) {
            case 0 -> "if (" + condition() + ")" + dice.pick("\n" + simple(), " " + block(depth));
            case 1 -> "if (" + condition() + ") " + block(depth) + " else " + block(depth);
            case 2 -> "if (%s)\nif (%s)\n%s\nelse\n%s".formatted(condition(), condition(), simple(), simple());
            case 3 ->
                "if (%s)\n%s\nelse if (%s)\n%s\nelse\n%s"
                        .formatted(condition(), simple(), condition(), simple(), simple());
            case 4, 5 -> loop(depth);
            case 6 -> block(depth);
            case 7 -> place(freeVariable(), 0) + " = " + (mayRead() ? "input()" : assignment(0)) + ";";
            case 8 -> assignmentAsValue();
            default -> dice.oneIn(3) ? ";" : expression(BaseType.INT, 1) + ";";
        };
    }

    private String assignmentAsValue() {
        String assignment = assignment(0);
        return mayPrint() && dice.oneIn(2)
                ? print("(" + assignment + ") + " + literal(BaseType.INT))
                : "if (" + assignment + ")\n" + simple();
    }

    private String loop(int depth) {
        String counter = counter(depth);
        int last = 1 + dice.below(3);
        String body = counted(counter, last, depth);
        if (dice.oneIn(3)) {
            return "%1$s = %2$d;\nwhile (%1$s >= 0) {\n%3$s%1$s = %1$s - 1;\n}".formatted(counter, last, body);
        }
        String busy = dares(2) ? "(" + expression(BaseType.INT, 1) + ") * 0 + " : "";
        return "%1$s = 0;\nwhile (%4$s%1$s < %2$d) {\n%3$s%1$s = %1$s + 1;\n}".formatted(counter, last + 1, body, busy);
    }

    private String block(int depth) {
        return names.inScope(() -> {
            List<Variable> locals = new ArrayList<>();
            if (dice.oneIn(2)) {
                locals.addAll(hiding(List.of()));
                locals.addAll(dice.oneIn(3) ? declareSome(1) : List.of());
            }
            return "{\n" + each(locals, CMinusWriter::declaration) + each(locals, this::initialise)
                    + statements(2, depth) + "}";
        });
    }
}
