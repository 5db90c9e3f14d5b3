package passo.app.grading;

import java.util.Arrays;
import java.util.List;
import passo.vm.text.Message;
import passo.vm.text.SourceText;

/** The first line on which an output is not what was expected. Lines count from zero. */
public record Difference(int expectedLine, int actualLine, Message message) {
    private static final int LONGEST_SHOWN = 80;

    /** Quotes a line of each. One that is not there is called nothing. */
    static Difference at(List<String> expected, int expectedLine, List<String> actual, int actualLine) {
        int column = expectedLine < expected.size() && actualLine < actual.size()
                ? Arrays.mismatch(
                        expected.get(expectedLine).toCharArray(),
                        actual.get(actualLine).toCharArray())
                : 0;
        // A difference far along a line is shown with a little of what comes before it.
        int from = column < LONGEST_SHOWN - 10 ? 0 : column - 20;
        return new Difference(
                expectedLine,
                actualLine,
                Message.of(
                        "grade.difference",
                        actualLine + 1,
                        shown(expected, expectedLine, from),
                        shown(actual, actualLine, from)));
    }

    private static Message shown(List<String> lines, int line, int from) {
        if (line >= lines.size()) {
            return Message.of("grade.nothing");
        }
        return Message.of(
                "code",
                (from > 0 ? "…" : "")
                        + SourceText.shorten(lines.get(line).substring(from), LONGEST_SHOWN)
                                .replaceAll("\\p{Cntrl}", "·"));
    }
}
