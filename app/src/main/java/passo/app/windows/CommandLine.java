package passo.app.windows;

import java.util.ArrayList;
import java.util.List;

/**
 * Splits a Windows command line, which a process receives as one string, into arguments.
 *
 * <p>In the C runtime a backslash always escapes a following quote. That would make {@code "my tests\" a.cm}, which is
 * how a shell completes a directory's name, a single argument. So here {@code \"} is a literal quote only if it is one
 * of a pair, if another quote follows it directly, or if it would open a quotation that nothing closes. Between quotes,
 * {@code ""} is a literal quote too.
 */
final class CommandLine {
    private static final String ESCAPED_QUOTE = "\\\"";

    private final String line;
    private int index;
    private boolean isInsideEscapedPair;

    private CommandLine(String line) {
        this.line = line;
    }

    static List<String> splitArguments(String line) {
        CommandLine parser = new CommandLine(line);
        List<String> arguments = new ArrayList<>();
        while (parser.index < line.length()) {
            if (parser.isSeparator(parser.index)) {
                parser.index++;
            } else {
                arguments.add(parser.readArgument());
            }
        }
        return arguments;
    }

    private String readArgument() {
        StringBuilder argument = new StringBuilder();
        boolean isQuoted = false;
        while (index < line.length() && (isQuoted || !isSeparator(index))) {
            if (acceptEscapedQuote(isQuoted) || (isQuoted && acceptText("\"\""))) {
                argument.append('"');
            } else if (acceptText("\"")) {
                isQuoted = !isQuoted;
            } else {
                argument.append(line.charAt(index++));
            }
        }
        return argument.toString();
    }

    private boolean acceptEscapedQuote(boolean isQuoted) {
        if (!line.startsWith(ESCAPED_QUOTE, index)) {
            return false;
        }
        int end = index + ESCAPED_QUOTE.length();
        int nextQuoteIndex = line.indexOf('"', end);
        boolean opensPair = !isInsideEscapedPair && line.startsWith(ESCAPED_QUOTE, nextQuoteIndex - 1);
        boolean lacksClosingQuote = !isQuoted && (nextQuoteIndex < 0 || isSeparator(nextQuoteIndex - 1));
        boolean isLiteral = opensPair || isInsideEscapedPair || nextQuoteIndex == end || lacksClosingQuote;
        isInsideEscapedPair = opensPair;
        return isLiteral && acceptText(ESCAPED_QUOTE);
    }

    private boolean acceptText(String text) {
        boolean matches = line.startsWith(text, index);
        if (matches) {
            index += text.length();
        }
        return matches;
    }

    private boolean isSeparator(int offset) {
        return " \t\r\n".indexOf(line.charAt(offset)) >= 0;
    }
}
