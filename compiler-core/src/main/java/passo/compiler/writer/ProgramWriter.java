package passo.compiler.writer;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import passo.compiler.ast.BaseType;

/**
 * Writes one random program that is well typed and ends. Every statement ends its line, and nothing is indented.
 *
 * <p>Unless the brief is daring, it aims at what every course defines: variables are assigned before use, numbers stay
 * small, and only pure functions are called inside expressions. It can still miss, since it does not know the values,
 * so whoever needs to be sure must run the program and see.
 */
public abstract class ProgramWriter extends ExpressionWriter {
    /** The counter of a loop at each depth, for the languages that declare all their variables first. */
    private static final List<String> COUNTERS = List.of("i", "row", "turn", "lap");

    private static final int INPUT_LINES = 60;

    private final Set<String> countersUsed = new TreeSet<>();
    private boolean inPureRoutine;

    /** The names are added to those that every language can have, to try what only this one allows in a name. */
    protected ProgramWriter(Dice dice, Brief brief, String... namesOfThisLanguage) {
        super(dice, brief, List.of(namesOfThisLanguage));
    }

    public abstract String program();

    /** The shortest program that prints an expression with no names in it. */
    public abstract String smallest(String value);

    /** A statement that prints an expression. */
    public abstract String print(String value);

    /** A statement of the language's own: a loop, a choice, a declaration or input. */
    protected abstract String compound(int depth);

    /** The sizes of a new variable or parameter. */
    protected List<Integer> anySizes() {
        return dice.oneIn(4) ? List.of(dice.pick(2, 3, 3, 4)) : List.of();
    }

    protected String printable(int depth) {
        return expression(anyType(), depth);
    }

    /** One number a line, which suits a compiler that reads words and one that reads lines. */
    public final String input() {
        return Dice.times(
                INPUT_LINES,
                () -> (dares(150) ? "x" : Integer.toString(dares(10) ? -largestInt() - 1 : dice.below(50) - 15))
                        + "\n");
    }

    /** How deep the statements of the main program nest. */
    protected final int nesting() {
        return brief.size() < 3 ? 1 : 2;
    }

    /** How deep the expressions of a statement nest. */
    protected final int detail() {
        return brief.size() < 3 || dice.oneIn(2) ? 1 : 2;
    }

    protected final boolean mayPrint() {
        return !inPureRoutine;
    }

    protected final boolean mayRead() {
        return !inPureRoutine && brief.has(Brief.Trait.READS_INPUT);
    }

    protected final List<Variable> declareSome(int most) {
        List<Variable> declared = new ArrayList<>();
        for (int count = 1 + dice.below(most); count > 0; count--) {
            declared.add(names.declare(anyType(), true, anySizes()));
        }
        return declared;
    }

    /** The arrays that the main program lacks to be able to call every routine. */
    protected final List<Variable> declareArguments() {
        List<Variable> declared = new ArrayList<>();
        for (Routine routine : routines) {
            for (Variable parameter : routine.parameters()) {
                if (parameter.isArray()
                        && names.visible(array -> array.canStandFor(parameter)).isEmpty()) {
                    declared.add(names.declare(parameter.type(), true, parameter.sizes()));
                }
            }
        }
        return declared;
    }

    protected static String each(List<Variable> variables, Function<Variable, String> text) {
        return variables.stream().map(text).collect(joining());
    }

    /** Assigns all of a variable. */
    protected String initialise(Variable variable) {
        return dares(2)
                ? ""
                : variable.places().stream()
                        .map(place -> place + " = " + literal(variable.type()) + ";\n")
                        .collect(joining());
    }

    /** The program's routines, fewer in a small one. The function spells one, whose parameters are then in sight. */
    protected final String routines(boolean mayBeVoid, Function<Routine, String> spelling) {
        int count = (brief.size() + dice.below(4)) / 3;
        return Dice.times(count, () -> names.inScope(() -> routine(mayBeVoid, spelling)) + "\n");
    }

    private String routine(boolean mayBeVoid, Function<Routine, String> spelling) {
        BaseType result = mayBeVoid && dice.oneIn(3) ? BaseType.VOID : anyType();
        boolean recursive = dice.oneIn(3);
        inPureRoutine = result != BaseType.VOID && !isDaring() && !dice.oneIn(4);
        if (inPureRoutine) {
            names.forbidAssignments();
        }
        List<Variable> parameters = new ArrayList<>();
        if (recursive) {
            parameters.add(names.declare(BaseType.INT, false));
        }
        // More than four do not fit in the registers that MIPS has for arguments.
        for (int count = dice.pick(0, 1, 1, 2, 2, 2, 3, brief.size() > 5 ? 5 : 2); count > 0; count--) {
            List<Integer> sizes = anySizes();
            parameters.add(names.declare(anyType(), sizes.isEmpty() || !inPureRoutine, sizes));
        }
        Routine routine = new Routine(names.forRoutine(), result, parameters, inPureRoutine, recursive);
        String text = spelling.apply(routine);
        inPureRoutine = false;
        routines.add(routine);
        return text;
    }

    /** The statements of a routine. It stores into the arrays that it may, which its caller should then see. */
    protected final String routineStatements(Routine routine) {
        List<Variable> arrays = routine.parameters().stream()
                .filter(parameter -> parameter.isArray() && parameter.free())
                .toList();
        return statements(2, 1)
                + each(arrays, array -> place(array, 0) + " = " + expression(array.type(), 1) + ";\n")
                + (routine.isVoid() ? print(printable(1)) + "\n" : "");
    }

    /** The main program's statements. It calls every routine, and ends by printing, so that a wrong store shows. */
    protected final String mainStatements() {
        String statements = Dice.times(1 + brief.size() / 2, () -> statements(2, nesting()));
        String calls =
                callable().stream().map(routine -> invocation(routine) + "\n").collect(joining());
        return statements + calls + each(names.visible(Variable::free), this::printAllOf);
    }

    protected String printAllOf(Variable variable) {
        return variable.places().stream().map(place -> print(place) + "\n").collect(joining());
    }

    protected final String statements(int most, int depth) {
        return dice.repeated(most, () -> (depth > 0 && dice.oneIn(2) ? compound(depth - 1) : simple()) + "\n");
    }

    /** A statement of one line, with no statement inside it. */
    protected final String simple() {
        if (mayPrint() && dice.oneIn(6) && !callable().isEmpty()) {
            return invocation(dice.pickFrom(callable()));
        } else if (mayPrint() && dice.oneIn(25)) {
            // A machine may need more than one instruction to load a large number.
            return print(Integer.toString(largestInt() >> dice.pick(0, 1, 7)));
        }
        return mayPrint() && dice.oneIn(2) ? print(printable(detail())) : assignment(detail()) + ";";
    }

    /** A call beside which nothing else is evaluated, so the routine may print and change what it likes. */
    protected String invocation(Routine routine) {
        String call = call(routine, 1);
        return routine.isVoid() ? call + ";" : print(call);
    }

    protected final String counter(int depth) {
        countersUsed.add(COUNTERS.get(depth));
        return COUNTERS.get(depth);
    }

    /** The counters that are yet to be declared, for the statements written since this was last asked. */
    protected final List<Variable> takeCounters() {
        List<Variable> counters = countersUsed.stream()
                .map(name -> new Variable(name, BaseType.INT, List.of(), false))
                .toList();
        countersUsed.clear();
        return counters;
    }

    /** The body of a loop whose counter is never negative, and so may be an index. */
    protected final String counted(String counter, int largest, int depth) {
        return names.inBranch(() -> {
            names.add(new Variable(counter, BaseType.INT, List.of(), false));
            counting.put(counter, largest);
            String body = statements(2, depth);
            counting.remove(counter);
            return body;
        });
    }

    /** Now and then, for a loop that counts upward, a statement that pushes its counter on. */
    protected final String skipping(String counter) {
        return dares(10) ? counter + " = " + counter + " + 1;\n" : "";
    }
}
