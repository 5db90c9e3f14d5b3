package passo.vm.stack;

import java.util.Arrays;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import passo.vm.bytecode.CharArrayText;
import passo.vm.bytecode.Opcode;
import passo.vm.bytecode.Program;
import passo.vm.bytecode.Scalar;
import passo.vm.machine.Input;
import passo.vm.machine.Output;
import passo.vm.machine.TypedIntegers;

/** The instructions that turn values into text and back: printing, reading, and strings kept in char arrays. */
final class TextInstructions {

    private static final Pattern REAL = Pattern.compile("[+-]?([0-9]++\\.?[0-9]*+|\\.[0-9]++)([eE][+-]?[0-9]+)?");

    /** A cell that is turned into text takes about as long as filling this many. */
    private static final int TEXT_WORK = 32;

    /** What copying a text costs besides its characters, in the same unit. */
    private static final int COPY_WORK = 256;

    private final StackState state;
    private final Input input;
    private final Output output;
    private final Texts texts;
    private final CharArrayText charArrayText;
    private final long largestInt;

    TextInstructions(Program program, StackState state, Texts texts, Input input, Output output) {
        this.state = state;
        this.input = input;
        this.output = output;
        this.texts = texts;
        this.charArrayText = program.charArrayText();
        this.largestInt = (1L << (program.intBits() - 1)) - 1;
    }

    void print(long value, Scalar type) {
        String text = printed(value, type);
        state.bulkWork += text.length();
        output.print(text);
    }

    void newline() {
        output.print("\n");
    }

    void printArray(long array, Scalar type) {
        state.bulkWork += (long) TEXT_WORK * Cells.length(array);
        for (int i = 0; i < Cells.length(array); i++) {
            output.print(printed(Cells.value(state.cell(Cells.address(array) + i)), type) + " ");
        }
    }

    String printed(long value, Scalar type) {
        return switch (type) {
            case INT -> Long.toString(value);
            case REAL -> Reals.print(Cells.real(value));
            case CHAR -> String.valueOf(Cells.character(value));
            case BOOL -> value != 0 ? "true" : "false";
            case TEXT -> text(value);
        };
    }

    /** A text operand is a string's number or a char array; only the array has a length. */
    private static boolean isString(long operand) {
        return Cells.length(operand) == 0;
    }

    private String text(long operand) {
        if (isString(operand)) {
            return texts.get(operand);
        }
        StringBuilder text = new StringBuilder();
        int end = Cells.address(operand) + Cells.length(operand);
        for (int at = Cells.address(operand); at < end && state.cell(at) != charArrayText.endMark(); at++) {
            text.append(Cells.character(state.cell(at)));
        }
        return text.toString();
    }

    /** Strings are ordered by code point, as C orders their UTF-8 bytes. */
    boolean isOrdered(Opcode comparison, long first, long second) {
        int order = Arrays.compare(
                texts.get(first).codePoints().toArray(),
                texts.get(second).codePoints().toArray());
        return switch (comparison) {
            case TLT -> order < 0;
            case TLE -> order <= 0;
            case TGT -> order > 0;
            case TGE -> order >= 0;
            default -> throw new IllegalArgumentException(comparison + " does not compare strings");
        };
    }

    boolean sameChars(long left, long right) {
        String first = text(left);
        String second = text(right);
        state.bulkWork += (long) TEXT_WORK * (first.length() + second.length());
        return first.equals(second);
    }

    void copyChars(long array, long source) {
        state.bulkWork += COPY_WORK + Cells.length(source);
        if (isString(source)) {
            store(array, texts.get(source));
        } else {
            long[] memory = state.memory;
            System.arraycopy(memory, Cells.address(source), memory, Cells.address(array), Cells.length(source));
        }
    }

    /** Returns false if the line has yet to be typed. */
    boolean readChars(long array) {
        int room = Math.min(Cells.length(array), charArrayText.longestLine()) - 1;
        String line = input.read(true, typed -> chars(typed.substring(0, Math.min(room, typed.length()))));
        if (line != null) {
            store(array, line);
        }
        return line != null;
    }

    private void store(long array, String text) {
        for (int i = 0; i < text.length(); i++) {
            state.memory[Cells.address(array) + i] = text.charAt(i);
        }
        state.memory[Cells.address(array) + text.length()] = charArrayText.endMark();
    }

    /** Returns null if the item has yet to be typed. */
    @Nullable
    Long read(Scalar type, boolean wholeLine) {
        return input.read(wholeLine, item -> parse(item, type));
    }

    private long parse(String item, Scalar type) {
        return switch (type) {
            case INT -> TypedIntegers.parse(item.strip(), largestInt);
            case REAL -> real(item);
            case CHAR -> character(item);
            case BOOL -> truth(item);
            case TEXT -> texts.numberOf(item);
        };
    }

    /** An empty line gives the Enter key's own character. */
    private static char character(String item) {
        return item.isEmpty()
                ? '\r'
                : chars(Character.toString(item.codePointAt(0))).charAt(0);
    }

    private static long real(String item) {
        if (!REAL.matcher(item).matches()) {
            throw TypedIntegers.malformed(
                    REAL.matcher(item.replace(',', '.')).matches() ? "decimal-comma" : "not-a-real", item);
        }
        return Cells.ofReal(Double.parseDouble(item));
    }

    private static long truth(String item) {
        if (!item.equals("true") && !item.equals("false")) {
            throw TypedIntegers.malformed("not-a-boolean", item);
        }
        return Cells.ofTruth(item.equals("true"));
    }

    private static String chars(String item) {
        if (item.chars().anyMatch(character -> character > 0xFF)) {
            throw TypedIntegers.malformed("not-a-char", item);
        }
        return item;
    }
}
