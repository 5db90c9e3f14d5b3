package passo.compiler.codegen.c;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.Locale;
import passo.compiler.typed.TypedExpr;

/** Values as C spells them. */
final class CLiterals {
    private CLiterals() {}

    static CFragment of(TypedExpr.Constant constant) {
        long bits = constant.bits();
        return switch (constant.type().base()) {
            case REAL -> real(Double.longBitsToDouble(bits));
            case BOOL -> CFragment.primary(bits != 0 ? "true" : "false");
            case CHAR -> character(bits);
            case INT -> CFragment.number(bits);
            case TEXT, VOID, INVALID ->
                throw new IllegalArgumentException("no constant has the type " + constant.type());
        };
    }

    static CFragment real(double value) {
        return CFragment.of(Double.toString(value), value < 0 ? CFragment.Level.UNARY : CFragment.Level.PRIMARY);
    }

    static CFragment character(long code) {
        CFragment number = CFragment.number(code);
        return isPlain(code) || code == '\n' || code == '\t'
                ? number.as("'" + escaped((int) code, '\'') + "'", CFragment.Level.PRIMARY)
                : number;
    }

    static String string(String text) {
        StringBuilder literal = new StringBuilder("\"");
        text.codePoints().forEach(character -> {
            // Two question marks in a row could start a trigraph.
            boolean afterMark = literal.charAt(literal.length() - 1) == '?';
            literal.append(character == '?' && afterMark ? "\\?" : escaped(character, '"'));
        });
        return literal.append('"').toString();
    }

    static boolean isPlain(long character) {
        return character >= ' ' && character <= '~';
    }

    private static String escaped(int character, char quote) {
        if (character == quote || character == '\\') {
            return "\\" + (char) character;
        } else if (character == '\n' || character == '\t') {
            return character == '\n' ? "\\n" : "\\t";
        } else if (isPlain(character) || Character.isLetter(character)) {
            return Character.toString(character);
        }
        StringBuilder octal = new StringBuilder();
        for (byte part : Character.toString(character).getBytes(UTF_8)) {
            octal.append(String.format(Locale.ROOT, "\\%03o", part & 0xFF));
        }
        return octal.toString();
    }
}
