package passo.app.editing;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

class BreakpointTrackerTest {
    private final BreakpointTracker tracker = new BreakpointTracker();
    private String text = "a;\n  b;\nc;\n";
    private List<LineBreakpoint> breakpoints = List.of(new LineBreakpoint(2, "x > 1", 0));

    private List<Integer> edit(int start, int end, String inserted) {
        TextEdit edit = new TextEdit(start, end, inserted);
        breakpoints = tracker.follow(breakpoints, text, edit, edit.applyTo(text));
        text = edit.applyTo(text);
        return breakpoints.stream().map(LineBreakpoint::line).toList();
    }

    @Test
    void undoingACutBringsItBackWithItsCondition() {
        assertThat(edit(3, 8, "")).isEmpty();
        edit(3, 3, "  b;\n");
        assertThat(breakpoints).containsExactly(new LineBreakpoint(2, "x > 1", 0));
        assertThat(edit(3, 8, "")).isEmpty();
    }

    @Test
    void undoingACommentBringsItBackFromWhereARunMovedIt() {
        edit(5, 7, "/* b; */");
        breakpoints = List.of(breakpoints.get(0).at(3));
        assertThat(edit(5, 13, "b;")).containsExactly(2);
    }

    @Test
    void whatTheUserChoseMeanwhileStays() {
        edit(3, 8, "");
        tracker.noteChoice();
        breakpoints = List.of(new LineBreakpoint(2, "", 0));
        assertThat(edit(3, 3, "  b;\n")).containsExactly(2, 3);
    }

    @Test
    void aLineTypedBeforeItPushesItDownAndOneTypedAfterDoesNot() {
        edit(5, 5, "x");
        edit(6, 6, ";");
        assertThat(edit(7, 7, "\n  ")).containsExactly(3);
        assertThat(edit(12, 12, "\n  y;")).containsExactly(3);
    }
}
