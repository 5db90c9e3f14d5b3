package passo.app.editing;

import static java.util.Objects.requireNonNullElse;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * A breakpoint as the editor keeps it, between runs too.
 *
 * @param condition empty to stop always
 * @param skip how many times a run passes it before stopping
 */
public record LineBreakpoint(int line, String condition, int skip) {
    public LineBreakpoint {
        condition = requireNonNullElse(condition, "");
    }

    public boolean isPlain() {
        return condition.isEmpty() && skip == 0;
    }

    public LineBreakpoint at(int other) {
        return new LineBreakpoint(other, condition, skip);
    }

    /** Each breakpoint follows the code of its line through an edit of the text, and goes when that code goes. */
    public static List<LineBreakpoint> follow(List<LineBreakpoint> breakpoints, String text, TextEdit edit) {
        int removed = Lines.count(text, edit.start(), edit.end());
        int added = Lines.count(edit.inserted(), 0, edit.inserted().length());
        if (removed == added || breakpoints.isEmpty()) {
            return breakpoints;
        }
        int first = 1 + Lines.count(text, 0, edit.start());
        int last = first + removed;
        boolean firstKeepsCode = edit.start() > Lines.endOfIndent(text, edit.start());
        boolean lastKeepsCode = edit.end() <= Lines.endOfIndent(text, edit.end())
                || (removed > 0 && edit.end() < Lines.endOf(text, edit.end()));
        Map<Integer, LineBreakpoint> followed = new TreeMap<>();
        for (LineBreakpoint breakpoint : breakpoints) {
            int line = breakpoint.line;
            if (line > last || (line == last && lastKeepsCode)) {
                followed.putIfAbsent(line + added - removed, breakpoint.at(line + added - removed));
            } else if (line < first + added || (line == first && firstKeepsCode)) {
                followed.putIfAbsent(line, breakpoint);
            }
        }
        return List.copyOf(followed.values());
    }
}
