package passo.app.storage;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import java.util.List;
import org.jspecify.annotations.Nullable;
import passo.app.editing.LineBreakpoint;
import passo.app.files.Sha256;

/**
 * An open document as the settings and the recovery files hold it.
 *
 * @param path empty if it has never been saved
 * @param text null where the file has it
 * @param basedOn for unsaved text, the {@link #fingerprint} of the file's text from which it was edited; null if that
 *     is not known, as in version 1 of the recovery files
 * @param input what is prepared for the next run
 * @param tests the folder of its tests, or empty
 * @param link absent, and so none, before version 2 of the settings and version 3 of the recovery files
 */
public record StoredTab(
        String path,
        String name,
        String dialect,
        @Nullable String text,
        @Nullable String basedOn,
        int caret,
        List<LineBreakpoint> breakpoints,
        List<String> watches,
        String input,
        String tests,
        LinkSettings link) {
    public StoredTab {
        path = requireNonNullElse(path, "");
        name = requireNonNullElse(name, "");
        dialect = requireNonNullElse(dialect, "");
        breakpoints = List.copyOf(requireNonNullElse(breakpoints, List.of()));
        watches = List.copyOf(requireNonNullElse(watches, List.of()));
        input = requireNonNullElse(input, "");
        tests = requireNonNullElse(tests, "");
        link = requireNonNullElse(link, LinkSettings.NONE);
    }

    /** Tells one version of a file's text from another, whatever the file's date, encoding and line ends. */
    public static String fingerprint(String text) {
        return Sha256.computeDigest(text.getBytes(UTF_8));
    }

    StoredTab withoutCaret() {
        return new StoredTab(path, name, dialect, text, basedOn, 0, breakpoints, watches, input, tests, link);
    }
}
