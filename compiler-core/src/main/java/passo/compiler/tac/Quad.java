package passo.compiler.tac;

import static passo.compiler.tac.Address.Unused.NONE;

import java.util.Locale;
import org.jspecify.annotations.Nullable;
import passo.compiler.ast.Operator;
import passo.vm.text.Span;

/**
 * One instruction of three-address code, kept as a quadruple: an operation, two arguments and a result.
 *
 * @param operator the operation of a {@code BINARY} or a {@code UNARY}, or the comparison of a jump that has one
 * @param span the source that it carries out
 * @param statement the statement, or the header of the compound statement, that it belongs to
 */
public record Quad(
        Op op,
        @Nullable Operator operator,
        Address arg1,
        Address arg2,
        Address result,
        Span span,
        Span statement,
        Stop stop) {

    /** Each is shown with x for the first argument, y for the second and z for the result. */
    public enum Op {
        /** {@code z:} */
        LABEL,
        /** {@code declare z}: the variable, or every element of the array, starts afresh. */
        DECLARE,
        /** {@code z = x} */
        COPY,
        /** {@code z = x + y} */
        BINARY,
        /** {@code z = minus x} */
        UNARY,
        /** {@code z = x[y]}. An index counts elements, and one outside the array is a run-time error. */
        LOAD,
        /** {@code z[y] = x} */
        STORE,
        /** {@code check 0 <= x < y}, where y is a number, or an array that stands for its length. */
        CHECK,
        /** {@code goto z} */
        GOTO,
        /** {@code if x goto z}, or {@code if x < y goto z} */
        IF,
        /** {@code ifFalse x goto z}, or {@code ifFalse x < y goto z} */
        IF_FALSE,
        /** {@code param x}. Those of one call come together, just before it. */
        PARAM,
        /** {@code z = call x, y}, where y counts the arguments. There is no z if the result is not used. */
        CALL,
        /** {@code return x}, or a plain {@code return} */
        RETURN,
        /** {@code read z}: the next word of the input. */
        READ,
        /** {@code readline z}: the next line, as one value or into a char array. */
        READ_LINE,
        /** {@code print x} */
        PRINT,
        NEWLINE,
        /** {@code copy x to z}: a text or a char array, into a char array. */
        COPY_CHARS,
        HALT
    }

    /** Whether stepping by statement pauses before it. */
    public enum Stop {
        NONE,
        STATEMENT,
        /** The statement that a breakpoint on a loop's line is meant for. */
        LOOP_TEST
    }

    public boolean isJump() {
        return op == Op.GOTO || op == Op.IF || op == Op.IF_FALSE;
    }

    /** Whether the next instruction may run after it. */
    public boolean fallsThrough() {
        return op != Op.GOTO && op != Op.RETURN && op != Op.HALT;
    }

    /** As a textbook writes it. */
    public String text() {
        String x = arg1.text();
        String y = arg2.text();
        String z = result.text();
        String test = operator == null ? x : x + " " + sign() + " " + y;
        return switch (op) {
            case LABEL -> z + ":";
            case COPY -> z + " = " + x;
            case BINARY -> z + " = " + test;
            case UNARY -> z + " = " + sign() + " " + x;
            case LOAD -> z + " = " + x + "[" + y + "]";
            case STORE -> z + "[" + y + "] = " + x;
            case CHECK -> "check 0 <= " + x + " < " + (arg2.type().isArray() ? "length " : "") + y;
            case IF, IF_FALSE -> keyword() + " " + test + " goto " + z;
            case CALL -> (result.equals(NONE) ? "" : z + " = ") + "call " + x + ", " + y;
            case COPY_CHARS -> "copy " + x + " to " + z;
            case DECLARE -> "declare " + z + result.type().brackets();
            case GOTO, READ, READ_LINE -> keyword() + " " + z;
            case PARAM, PRINT, RETURN, NEWLINE, HALT -> keyword() + (arg1.equals(NONE) ? "" : " " + x);
        };
    }

    /** As {@code (op, arg1, arg2, result)}. */
    public String quadruple() {
        return "(" + String.join(", ", keyword() + sign(), arg1.text(), arg2.text(), result.text()) + ")";
    }

    private String keyword() {
        return switch (op) {
            case BINARY, UNARY -> "";
            case COPY -> "=";
            case LOAD -> "=[]";
            case STORE -> "[]=";
            case IF_FALSE -> "ifFalse";
            case READ_LINE -> "readline";
            case COPY_CHARS -> "copy";
            default -> op.name().toLowerCase(Locale.ROOT);
        };
    }

    /** The operator in one spelling for all languages, or nothing. */
    private String sign() {
        if (operator == null) {
            return "";
        }
        return switch (operator) {
            case ADD -> "+";
            case SUBTRACT -> "-";
            case MULTIPLY -> "*";
            case DIVIDE -> "/";
            case REMAINDER -> "%";
            case POWER -> "**";
            case EQUAL, SAME_CHARS -> "==";
            case UNEQUAL -> "!=";
            case LESS -> "<";
            case AT_MOST -> "<=";
            case GREATER -> ">";
            case AT_LEAST -> ">=";
            case AND -> "and";
            case OR -> "or";
            case XOR -> "xor";
            case NEGATE -> "minus";
            case NOT -> "not";
            case COMPLEMENT -> "~";
            case TO_REAL -> "(real)";
            case TO_INT -> "(int)";
            case TO_CHAR -> "(char)";
            case AND_THEN, OR_ELSE, KEEP_SIGN -> throw new IllegalStateException(operator + " is never an instruction");
        };
    }
}
