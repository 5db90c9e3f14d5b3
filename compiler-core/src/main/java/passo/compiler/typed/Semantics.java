package passo.compiler.typed;

import passo.compiler.ast.BaseType;
import passo.vm.bytecode.CharArrayText;
import passo.vm.bytecode.Notation;

/**
 * The few ways in which the languages differ when they run.
 *
 * @param signedChars whether a char goes from -128 to 127 rather than from 0 to 255
 * @param firstChar what a char variable starts as
 * @param printsTruthAsDigit whether a truth value is printed as 1 or 0 rather than as a word
 * @param mayReturnNothing whether running off the end of a function fails only if the missing value is used
 * @param charArrayText how a char array holds a text, or {@link CharArrayText#NONE}
 * @param notation how the debugger writes values
 */
public record Semantics(
        int intBits,
        boolean signedChars,
        char firstChar,
        boolean printsTruthAsDigit,
        boolean mayReturnNothing,
        CharArrayText charArrayText,
        Notation notation) {
    /** Whether texts are kept in char arrays, ended by a mark, rather than being values. */
    public boolean keepsTextInCharArrays() {
        return charArrayText.endMark() != CharArrayText.NONE.endMark();
    }

    /** A text as a char array holds it: in L, {@code ab$} for {@code ab}. */
    public String withEndMark(String text) {
        return text + Character.toString(charArrayText.endMark());
    }

    /** For 16 bits, 32767. */
    public int largestInt() {
        return (1 << (intBits - 1)) - 1;
    }

    /** For 16 bits, -32768. */
    public int smallestInt() {
        return -largestInt() - 1;
    }

    /** What a variable of a type other than real or text starts as. */
    public int initialValue(BaseType base) {
        return base == BaseType.CHAR ? firstChar : 0;
    }
}
