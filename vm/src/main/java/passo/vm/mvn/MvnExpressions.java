package passo.vm.mvn;

import java.util.List;
import java.util.OptionalInt;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import passo.vm.bytecode.Scalar;

/**
 * Watches and conditions for the MVN. An operand is a variable or one of its elements, a register, a label (the word
 * stored there), an address in brackets, or a number; two may be joined by a comparison.
 */
final class MvnExpressions {
    private static final int LONGEST = 200;
    private static final String OPERATORS = "==|!=|<>|<=|>=|<|>";
    private static final Pattern COMPARISON = Pattern.compile("(.+?)(" + OPERATORS + ")(.+)");

    /** As in {@code /1F}, {@code =31} or {@code 31}. */
    private static final Pattern NUMBER = Pattern.compile("/([0-9A-Fa-f]{1,4})|=?(-?[0-9]{1,5})");

    /** As in {@code a[i]} or {@code m[i][j]}. */
    private static final Pattern ELEMENT = Pattern.compile("([^\\[\\]]+)\\[([^\\[\\]]+)](?:\\[([^\\[\\]]+)])?");

    /**
     * What an expression is worth just now.
     *
     * @param address where that word is, or -1
     * @param array the variable, if the expression is a whole array
     */
    record Value(int word, Scalar type, int address, MvnVariables.@Nullable Located array) {
        static Value of(int word, Scalar type) {
            return new Value(word, type, -1, null);
        }
    }

    private final MvnMachine machine;
    private final MvnImage image;
    private final MvnVariables variables;

    MvnExpressions(MvnMachine machine, MvnImage image, MvnVariables variables) {
        this.machine = machine;
        this.image = image;
        this.variables = variables;
    }

    /** Null if the text is no expression, or names nothing at that level of the calls. */
    @Nullable
    Value evaluate(String text, int level) {
        if (text.length() > LONGEST) {
            return null;
        }
        Matcher comparison = COMPARISON.matcher(text);
        return comparison.matches() ? compare(comparison, level) : operand(text.strip(), level);
    }

    /** Whether the text could have a value somewhere in the program. */
    boolean isWellFormed(String text) {
        List<String> operands = List.of(text.split(OPERATORS, -1));
        return operands.size() <= 2 && operands.stream().map(String::strip).allMatch(this::isOperand);
    }

    private boolean isOperand(String text) {
        Matcher element = ELEMENT.matcher(text);
        String name = element.matches() ? element.group(1).strip() : text;
        return variables.isDeclaredAnywhere(meant(name, 0)) || evaluate(text, 0) != null;
    }

    private @Nullable Value compare(Matcher comparison, int level) {
        Value left = operand(comparison.group(1).strip(), level);
        Value right = operand(comparison.group(3).strip(), level);
        if (left == null || right == null) {
            return null;
        }
        int order = left.type() == Scalar.TEXT && right.type() == Scalar.TEXT
                ? variables.text(left.word()).compareTo(variables.text(right.word()))
                : left.word() - right.word();
        boolean holds = switch (comparison.group(2)) {
            case "==" -> order == 0;
            case "<" -> order < 0;
            case "<=" -> order <= 0;
            case ">" -> order > 0;
            case ">=" -> order >= 0;
            case "!=", "<>" -> order != 0;
            default -> throw new IllegalStateException("the pattern matches no other operator");
        };
        return Value.of(holds ? 1 : 0, image.compiled() == null ? Scalar.INT : Scalar.BOOL);
    }

    private @Nullable Value operand(String written, int level) {
        String text = meant(written, level);
        MvnVariables.Located variable = variables.find(text, level).orElse(null);
        Matcher element = ELEMENT.matcher(text);
        if (variable != null) {
            Scalar type = variable.data().shape().scalar();
            return new Value(
                    (short) machine.word(variable.address()),
                    type,
                    variable.address(),
                    variable.isArray() ? variable : null);
        } else if (element.matches()) {
            return element(element, level);
        } else if (text.startsWith("[") && text.endsWith("]")) {
            return stored(number(text.substring(1, text.length() - 1).strip()).orElse(-1), Scalar.INT);
        } else if (image.labels().containsKey(text)) {
            return stored(image.labels().getOrDefault(text, -1), Scalar.INT);
        } else if (text.equals("true") || text.equals("false")) {
            return Value.of(text.equals("true") ? 1 : 0, Scalar.BOOL);
        } else if (text.equals("AC")) {
            return new Value(machine.accumulator(), Scalar.INT, MvnState.ACCUMULATOR, null);
        }
        Integer register = machine.registers().get(text);
        OptionalInt number = register == null ? number(text) : OptionalInt.of(register);
        return number.isEmpty() ? null : Value.of((short) number.getAsInt(), Scalar.INT);
    }

    private String meant(String name, int level) {
        return image.labelMeant(name, machine.spanAt(machine.pcAt(Math.min(level, machine.depth()))));
    }

    private @Nullable Value element(Matcher element, int level) {
        MvnVariables.Located array =
                variables.find(meant(element.group(1).strip(), level), level).orElse(null);
        boolean twoIndexes = element.group(3) != null;
        Value row = twoIndexes ? operand(element.group(2).strip(), level) : Value.of(0, Scalar.INT);
        Value column = operand(element.group(twoIndexes ? 3 : 2).strip(), level);
        if (array == null
                || row == null
                || column == null
                || twoIndexes != (array.data().shape().columns() > 0)) {
            return null;
        }
        int rowLength =
                twoIndexes ? array.data().shape().columns() : array.data().words();
        int position = row.word() * rowLength + column.word();
        boolean inside = row.word() >= 0
                && column.word() >= 0
                && column.word() < rowLength
                && position < array.data().words();
        return inside
                ? stored(array.address() + 2 * position, array.data().shape().scalar())
                : null;
    }

    private @Nullable Value stored(int address, Scalar type) {
        return address < 0 || !MvnState.hasWordAt(address)
                ? null
                : new Value((short) machine.word(address), type, address, null);
    }

    private static OptionalInt number(String text) {
        Matcher number = NUMBER.matcher(text);
        if (!number.matches()) {
            return OptionalInt.empty();
        }
        return OptionalInt.of(
                number.group(1) != null ? Integer.parseInt(number.group(1), 16) : Integer.parseInt(number.group(2)));
    }
}
