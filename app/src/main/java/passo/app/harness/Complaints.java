package passo.app.harness;

import java.util.List;
import java.util.regex.Pattern;
import passo.vm.text.SourceText;

/** Picks from all that a compiler or a tool has said the one line that is worth quoting. */
final class Complaints {
    private static final int LONGEST = 160;

    /** Python ends with its reason, and gcc may begin with the function that it is in. "Erro" covers both languages. */
    private static final Pattern REASON = Pattern.compile("(?i)erro|exception|undefined");

    private Complaints() {}

    static boolean mentionsError(String text) {
        return REASON.matcher(text).find();
    }

    /** Empty if nothing was said. */
    static String gistOf(String said) {
        List<String> lines = said.strip().lines().toList();
        String gist = lines.stream()
                .filter(line -> !line.startsWith(" ") && REASON.matcher(line).find())
                .findFirst()
                .orElse(lines.isEmpty() ? "" : lines.get(0));
        return SourceText.shorten(gist, LONGEST).replaceAll("\\p{Cntrl}", "·");
    }
}
