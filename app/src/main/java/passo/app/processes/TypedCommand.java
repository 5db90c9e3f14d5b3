package passo.app.processes;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import passo.app.files.UserException;

/** Splits a line into words. Quotes group, and nothing else is special, so {@code C:\tools\} is typed as it is. */
public final class TypedCommand {
    /** An apostrophe after a letter, as in {@code C:\Users\D'Ávila}, opens nothing. */
    private static final Pattern PIECE =
            Pattern.compile("\"([^\"]*+)\"|(?<!\\p{L})'([^']*+)'|([^\\s\"']++|(?<=\\p{L})')");

    private static final Pattern SHELL_OPERATOR = Pattern.compile("(?:\\d?[<>]|&>).*|\\|.*|&&?|;");

    private TypedCommand() {}

    /** Throws a {@link UserException} for an open quote, or for what needs a shell. */
    public static List<String> words(String line) {
        List<String> words = new ArrayList<>();
        Matcher piece = PIECE.matcher(line).useTransparentBounds(true);
        int at = 0;
        while (at < line.length()) {
            if (Character.isWhitespace(line.charAt(at))) {
                at++;
                continue;
            }
            int start = at;
            StringBuilder word = new StringBuilder();
            while (at < line.length() && !Character.isWhitespace(line.charAt(at))) {
                if (!piece.region(at, line.length()).lookingAt()) {
                    throw new UserException("process.open-quote", line.substring(at, at + 1));
                }
                word.append(
                        piece.group(1) != null ? piece.group(1) : requireNonNullElse(piece.group(2), piece.group()));
                at = piece.end();
            }
            if (SHELL_OPERATOR.matcher(line.substring(start, at)).matches()) {
                throw new UserException("process.shell-operator", word.toString());
            }
            words.add(word.toString());
        }
        return words;
    }
}
