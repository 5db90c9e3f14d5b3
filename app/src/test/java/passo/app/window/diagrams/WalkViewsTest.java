package passo.app.window.diagrams;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class WalkViewsTest extends DrawingTestBase {
    @Test
    void theCheckerAndTheGeneratorStepBothWaysAndShareTheSelection() {
        open("a.cm", "void main(void) { int n; if (n < 3) n = 7; }");
        showView("checker");
        select("n < 3");
        sees("#checker-narration", "`<` on `int` and `int` gives `int`.");
        eventually(() -> assertThat(current("checker")).isEqualTo("< int"));
        push("checker-back", 1);
        assertThat(get(this::selectedText)).isEqualTo("3");
        eventually(() -> assertThat(labels("checker")).contains("<", "3 int", "7"));
        sees("#checker-rows", "In main", "Global scope");

        showView("generator");
        sees("#generator-narration", "`PUSH 3` for `3`");
        push("generator-statement", 1);
        assertThat(get(this::selectedText)).isEqualTo("n = 7;");
        sees("#pane-generator", "Jumps open at: 7", "?");
        push("generator-statement", 1);
        sees("#pane-generator", "Backpatching: the jump at 7", "No open jumps");
        eventually(() -> assertThat(current("generator")).isEqualTo("if"));

        open("b.cm", "void main(void) { m = 1; }");
        sees("#pane-generator", "No code is generated for a program with errors");
        showView("checker");
        sees("#checker-narration", "Error: `m`");
    }
}
