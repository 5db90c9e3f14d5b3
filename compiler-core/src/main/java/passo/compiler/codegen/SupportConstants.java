package passo.compiler.codegen;

import java.util.Locale;
import org.jspecify.annotations.Nullable;
import passo.compiler.typed.Semantics;
import passo.vm.bytecode.CharArrayText;
import passo.vm.bytecode.Program;

/** What the run-time support of C and of LLVM IR takes from the language and from the VM. */
public final class SupportConstants {
    private SupportConstants() {}

    /** The text for a blank such as <code>${INT_BITS}</code>, or null if the blank stands for something else. */
    public static @Nullable String fill(String blank, Semantics semantics) {
        CharArrayText chars = semantics.charArrayText();
        return switch (blank) {
            case "INT_BITS" -> Integer.toString(semantics.intBits());
            case "LARGEST" -> Integer.toString(semantics.largestInt());
            case "SMALLEST" -> Integer.toString(semantics.smallestInt());
            case "END_MARK" -> Integer.toString(chars.endMark());
            case "END_MARK_NAME" -> semantics.keepsTextInCharArrays() ? nameOf(chars.endMark()) : "mark";
            case "LONGEST_LINE" -> Integer.toString(chars.longestLine());
            case "LONGEST_TEXT" -> Integer.toString(chars.longestLine() - 1); // The end mark is not part of the text.
            case "MAX_DEPTH" -> Integer.toString(Program.MAX_DEPTH);
            case "MAX_CELLS" -> Integer.toString(Program.MAX_CELLS);
            default -> null;
        };
    }

    /** For a comment in the support: Unicode calls {@code $} a "dollar sign". */
    private static String nameOf(int character) {
        return Character.getName(character).toLowerCase(Locale.ROOT);
    }
}
