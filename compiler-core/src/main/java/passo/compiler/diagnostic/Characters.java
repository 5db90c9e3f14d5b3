package passo.compiler.diagnostic;

import java.util.Locale;
import passo.vm.text.Message;

/** Names a character in a message. Most are simply shown, but some cannot be seen, or not between backquotes. */
public final class Characters {
    private Characters() {}

    public static Message named(int character) {
        if (character == '`') {
            return Message.of("character.backquote");
        }
        int type = Character.getType(character);
        boolean invisible = Character.isISOControl(character)
                || Character.isSpaceChar(character)
                || type == Character.FORMAT
                || type == Character.NON_SPACING_MARK;
        return invisible
                ? Message.of("character.invisible", String.format(Locale.ROOT, "U+%04X", character))
                : Message.of("code", Character.toString(character));
    }
}
