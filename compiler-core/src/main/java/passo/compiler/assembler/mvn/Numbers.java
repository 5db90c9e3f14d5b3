package passo.compiler.assembler.mvn;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The numbers of MVN assembly. Each starts with a mark, since {@code 10} could be a label. */
final class Numbers {
    /** Hexadecimal, decimal, octal, binary, and the codes of characters. */
    private static final String MARKS = "/=@#'";

    private static final Pattern DECIMAL = Pattern.compile("-?[0-9]{1,5}");

    /** As in {@code 0x1F}, {@code 1Fh} or {@code 001F}. Letters alone, as in {@code FACE}, are more likely a label. */
    private static final Pattern HEXADECIMAL = Pattern.compile("(?:0[xX]|(?=.*[0-9]))([0-9A-Fa-f]{1,4})[hH]?");

    private Numbers() {}

    static boolean isNumber(String operand) {
        return MARKS.indexOf(operand.charAt(0)) >= 0;
    }

    /** The ways to write an operand that looks like a number without its mark; none if it does not. */
    static List<String> withMarks(String operand) {
        List<String> spellings = new ArrayList<>();
        Matcher hexadecimal = HEXADECIMAL.matcher(operand);
        if (hexadecimal.matches()) {
            spellings.add("/" + hexadecimal.group(1));
        }
        if (DECIMAL.matcher(operand).matches()) {
            spellings.add("=" + Integer.parseInt(operand));
        }
        return spellings;
    }

    /** Throws {@link NumberFormatException} if the digits do not suit the mark. */
    static long valueOf(String text) {
        String digits = text.substring(1);
        return switch (text.charAt(0)) {
            case '/' -> Long.parseLong(digits, 16);
            case '=' -> Long.parseLong(digits, 10);
            case '@' -> Long.parseLong(digits, 8);
            case '#' -> Long.parseLong(digits, 2);
            default -> codesOf(digits);
        };
    }

    /** One or two characters, a byte each: {@code 'AB} is {@code /4142}. */
    private static int codesOf(String characters) {
        if (characters.isEmpty() || characters.length() > 2) {
            throw new NumberFormatException();
        }
        int word = 0;
        for (int i = 0; i < characters.length(); i++) {
            char character = characters.charAt(i);
            if (character > 0xFF) {
                throw new NumberFormatException();
            }
            word = word << Byte.SIZE | character;
        }
        return word;
    }
}
