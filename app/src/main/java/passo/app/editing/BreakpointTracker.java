package passo.app.editing;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * Carries the breakpoints of one text through its edits. Each stays with the code that it was set on, and when the text
 * returns to an earlier state, as it does on Undo, those that had gone come back.
 */
public final class BreakpointTracker {
    private static final int STATES_REMEMBERED = 2_000;

    /**
     * The breakpoints of an earlier state of the text.
     *
     * @param lost those that the edit which left that state removed
     * @param choices how many times the user had changed the breakpoints by then
     */
    private record State(List<LineBreakpoint> all, List<LineBreakpoint> lost, int choices) {}

    /** By the fingerprint of the text, the oldest first. */
    private final Map<Long, State> states = new LinkedHashMap<>();

    /** By line, the offset of a breakpoint's code, which is not the line's first once something is typed before it. */
    private Map<Integer, Integer> anchors = new HashMap<>();

    private int choices;

    /** The user has set or removed a breakpoint, which no Undo of the text is to reverse. */
    public void noteChoice() {
        choices++;
    }

    /** The breakpoints after an edit that turns one text into the other. */
    public List<LineBreakpoint> follow(List<LineBreakpoint> breakpoints, String before, TextEdit edit, String after) {
        if (breakpoints.isEmpty() && states.isEmpty()) {
            return breakpoints;
        }
        int linesAdded = Lines.count(edit.inserted(), 0, edit.inserted().length())
                - Lines.count(before, edit.start(), edit.end());
        Map<Integer, LineBreakpoint> followed = new TreeMap<>();
        Map<Integer, Integer> movedAnchors = new HashMap<>();
        List<LineBreakpoint> lost = new ArrayList<>();
        for (LineBreakpoint breakpoint : breakpoints) {
            int anchor = anchors.computeIfAbsent(breakpoint.line(), line -> startOfCode(before, line));
            if (anchor >= edit.end()) {
                int line = breakpoint.line() + linesAdded;
                followed.putIfAbsent(line, breakpoint.at(line));
                movedAnchors.put(line, anchor + after.length() - before.length());
            } else {
                List<LineBreakpoint> kept = LineBreakpoint.follow(List.of(breakpoint), before, edit);
                kept.forEach(each -> followed.putIfAbsent(each.line(), each));
                lost.addAll(kept.isEmpty() ? List.of(breakpoint) : List.of());
            }
        }
        anchors = movedAnchors;
        State earlier = states.get(fingerprint(after));
        remember(before, new State(breakpoints, lost, choices));
        if (earlier == null) {
            return List.copyOf(followed.values());
        }
        anchors.clear();
        earlier.lost().forEach(each -> followed.putIfAbsent(each.line(), each));
        return earlier.choices() == choices ? earlier.all() : List.copyOf(followed.values());
    }

    private void remember(String text, State state) {
        states.put(fingerprint(text), state);
        if (states.size() > STATES_REMEMBERED) {
            states.remove(states.keySet().iterator().next());
        }
    }

    /** Two texts may share one, which at worst brings back a breakpoint. */
    private static long fingerprint(String text) {
        return (long) text.length() << Integer.SIZE | Integer.toUnsignedLong(text.hashCode());
    }

    /** The offset of the line's first character that is not white space, or -1 if it has none. */
    private static int startOfCode(String text, int line) {
        int start = 0;
        for (int passed = 1; passed < line; passed++) {
            start = text.indexOf('\n', start) + 1;
            if (start == 0) {
                return -1;
            }
        }
        int code = Lines.endOfIndent(text, start);
        return code < Lines.endOf(text, start) ? code : -1;
    }
}
