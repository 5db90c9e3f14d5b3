package passo.compiler.highlight;

import java.util.List;
import java.util.regex.Pattern;

/** Terminal colours. Each line sets and resets its own, so a pager can start anywhere. */
final class Ansi {
    private static final Pattern LINE = Pattern.compile("[^\n]+");

    private static final String RESET = "\033[0m";

    private Ansi() {}

    static String of(List<StyledText> runs) {
        StringBuilder text = new StringBuilder();
        for (StyledText run : runs) {
            if (run.style() == TokenStyle.PLAIN) {
                text.append(run.text());
            } else {
                String set = "\033[" + run.style().terminalCode + "m";
                // In a replacement, $0 is the text that matched.
                text.append(LINE.matcher(run.text()).replaceAll(set + "$0" + RESET));
            }
        }
        return text.toString();
    }
}
