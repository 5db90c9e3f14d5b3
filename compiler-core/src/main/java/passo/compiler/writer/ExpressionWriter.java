package passo.compiler.writer;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import passo.compiler.ast.BaseType;

/** The half of a {@link ProgramWriter} that writes expressions. A depth is how many more levels they may nest. */
public abstract class ExpressionWriter {
    protected final Dice dice;
    protected final Brief brief;
    protected final Names names;

    /** Those that are written to their end, and so can be called. */
    protected final List<Routine> routines = new ArrayList<>();

    /** The counters of the loops around the present point, each with the largest value that it takes. */
    final Map<String, Integer> counting = new LinkedHashMap<>();

    ExpressionWriter(Dice dice, Brief brief, List<String> namesOfThisLanguage) {
        this.dice = dice;
        this.brief = brief;
        this.names = new Names(dice, brief, namesOfThisLanguage);
    }

    /** The types of its values. One that is listed twice is chosen twice as often. */
    protected abstract List<BaseType> types();

    /** An expression with an operator at its top. */
    protected abstract String operation(BaseType type, int depth);

    protected int largestInt() {
        return Integer.MAX_VALUE;
    }

    /** An expression that can stand as any operator's operand. */
    protected String operand(BaseType type, int depth) {
        return depth > 0 && dice.oneIn(3) ? "(" + operation(type, depth - 1) + ")" : atom(type, depth);
    }

    protected String index(int size, int depth) {
        List<String> counters = counting.keySet().stream()
                .filter(counter -> isDaring() || counting.getOrDefault(counter, size) < size)
                .toList();
        if (!counters.isEmpty() && !dice.oneIn(3)) {
            return dice.pickFrom(counters) + (depth > 0 && dares(3) ? dice.pick(" + 1", " - 1") : "");
        }
        return depth > 0 && dice.oneIn(4) ? computedIndex(size, depth - 1) : Integer.toString(dice.below(size));
    }

    protected String computedIndex(int size, int depth) {
        return "(%s %% %d + %d) %% %d".formatted(operand(BaseType.INT, depth), size, dares(25) ? 0 : size, size);
    }

    protected String call(Routine routine, List<String> arguments) {
        return routine.name() + "(" + String.join(", ", arguments) + ")";
    }

    /** Reals are quarters, which a {@code float} holds as exactly as a {@code double} does. */
    protected String literal(BaseType type) {
        return switch (type) {
            case REAL -> dares(3) ? dice.pick("0.0", "0.1", "1000000.7") : dice.pick("0.5", "1.5", "2.25", "3.0");
            case BOOL -> dice.pick("true", "false");
            case CHAR -> dares(3) ? dice.pick("'%'", "'?'") : dice.pick("'a'", "'m'", "'Z'", "'0'");
            case TEXT ->
                dares(2)
                        ? dice.pick("''", "'100%d'", "'a??/b'", "'olá'", "'say \"x\"'")
                        : dice.pick("'ab'", "'abc'", "'if x'", "'ok, 2'");
            default -> Integer.toString(dares(5) ? largestInt() >> dice.pick(0, 0, 1, 7) : dice.below(13));
        };
    }

    protected final boolean isDaring() {
        return brief.has(Brief.Trait.DARING);
    }

    /** Never true unless the program may do what only Passo defines. */
    protected final boolean dares(int odds) {
        return isDaring() && dice.oneIn(odds);
    }

    protected final BaseType anyType() {
        BaseType type = dice.pickFrom(types());
        return type == BaseType.REAL && !brief.has(Brief.Trait.USES_REALS) ? BaseType.INT : type;
    }

    /** Operands of one type joined by operators. Most factors and divisors are literals, or values would run wild. */
    protected final String chain(BaseType type, int depth, String... operators) {
        return operand(type, depth)
                + dice.repeated(depth > 1 ? 3 : 2, () -> {
                    String operator = dice.pick(operators);
                    boolean divides = List.of("/", "%", "mod").contains(operator);
                    boolean isTamed = divides
                            ? !dice.oneIn(isDaring() ? 12 : 30)
                            : operator.equals("*") && !isDaring() && !dice.oneIn(3);
                    // A compiler can see that a divisor such as (x - x) is zero, even where it never runs.
                    int inner = divides && !isDaring() ? 0 : depth;
                    return " " + operator + " " + (isTamed ? factor(type) : operand(type, inner));
                });
    }

    private String factor(BaseType type) {
        if (type == BaseType.INT) {
            return dares(8) ? literal(type) : Integer.toString(2 + dice.below(4));
        }
        return type == BaseType.REAL && !isDaring() ? dice.pick("2.0", "0.5") : literal(type);
    }

    /** Now and then the two sides are the same, which tells {@code <} from {@code <=}. */
    protected final String comparison(BaseType type, int depth, String... operators) {
        String left = operand(type, depth);
        return left + " " + dice.pick(operators) + " " + (dice.oneIn(6) ? left : operand(type, depth));
    }

    /** A letter moved along by at most one, so that it can still be printed. */
    protected final String nearbyCharacter(int depth) {
        return atom(BaseType.CHAR, depth) + " - ' ' + " + dice.pick("' '", "'!'");
    }

    protected final String expression(BaseType type, int depth) {
        return dice.oneIn(4) ? atom(type, depth) : operation(type, depth);
    }

    protected final String atom(BaseType type, int depth) {
        List<Routine> functions = callable().stream()
                .filter(routine -> routine.result() == type && (routine.pure() || isDaring()))
                .toList();
        if (depth > 0 && !functions.isEmpty() && dice.oneIn(4)) {
            return call(dice.pickFrom(functions), depth - 1);
        }
        List<Variable> candidates = names.visible(variable -> variable.type() == type);
        return candidates.isEmpty() || dice.oneIn(4) ? literal(type) : place(dice.pickFrom(candidates), depth);
    }

    /** The routines for whose array parameters there are arrays in sight. */
    protected final List<Routine> callable() {
        return routines.stream().filter(this::isCallable).toList();
    }

    protected final boolean isCallable(Routine routine) {
        return routine.parameters().stream()
                .noneMatch(
                        parameter -> parameter.isArray() && arraysFor(parameter).isEmpty());
    }

    private List<Variable> arraysFor(Variable parameter) {
        return names.visible(array -> array.canStandFor(parameter));
    }

    protected final String call(Routine routine, int depth) {
        return call(routine, Integer.toString(dice.below(4)), depth);
    }

    /** A routine's call of itself, which must be made only while it has fuel. */
    protected final String recursion(Routine routine) {
        return call(routine, routine.fuel() + " - 1", 1);
    }

    protected final String call(Routine routine, String fuel, int depth) {
        List<String> arguments = new ArrayList<>();
        for (Variable parameter : routine.parameters()) {
            if (routine.recursive() && arguments.isEmpty()) {
                arguments.add(fuel);
            } else if (parameter.isArray()) {
                arguments.add(dice.pickFrom(arraysFor(parameter)).name());
            } else {
                arguments.add(dice.oneIn(2) ? atom(parameter.type(), depth) : expression(parameter.type(), depth));
            }
        }
        return call(routine, arguments);
    }

    protected final String place(Variable variable, int depth) {
        return variable.name()
                + variable.sizes().stream()
                        .map(size -> "[" + index(size, depth) + "]")
                        .collect(joining());
    }

    /** Each routine and each program declares a free variable before its first statement, so there is always one. */
    protected final Variable freeVariable() {
        return dice.pickFrom(names.visible(Variable::free));
    }

    protected final String assignment(int depth) {
        Variable target = freeVariable();
        return place(target, depth) + " = " + expression(target.type(), depth);
    }
}
