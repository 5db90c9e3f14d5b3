package passo.app.window;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import javafx.scene.control.Hyperlink;
import javafx.scene.input.KeyCode;
import javafx.scene.text.Text;
import org.junit.jupiter.api.Test;
import passo.vm.machine.Status;

class StudentTest extends WindowTestBase {
    @Test
    void typesEuclidsAlgorithmAndStepsIntoTheRecursion() {
        eventually(() -> assertThat(textOf(".start-page")).contains("Euclid"));
        assertThat(get(() -> textOf(".start-page"))).doesNotContain("The dangling else");
        act(() -> this.<Hyperlink>find("#start-more").fire());
        sees(".start-page", "MIPS", "The dangling else");
        robot.clickOn("#new-cminus");
        eventually(() ->
                assertThat(stage.getScene().getFocusOwner().getStyleClass()).contains("code-area"));
        type("""
                int gcd(int u, int v) {
                if (v == 0) return u;
                else return gcd(v, u - u / v * v);
                }
                void main(void) {
                int a; int b;
                a = input(); b = input();
                println(gcd(a, b));
                }""");
        eventually(() -> assertThat(documents.front().get().text())
                .startsWith("int gcd(int u, int v) {\n    if (v == 0)")
                .endsWith(";\n}"));
        sees(".editor", " 8 ");
        robot.clickOn(get(() -> nodes(find(".editor"))
                .filter(node ->
                        node instanceof Text number && number.getText().strip().equals("8"))
                .findFirst()
                .orElseThrow()));
        eventually(() -> assertThat(documents.front().get().breakpointAt(8)).isPresent());

        robot.push(KeyCode.F5);
        for (String number : List.of("18", "12")) {
            assertThat(paused().status()).isEqualTo(Status.WAITING);
            eventually(
                    () -> assertThat(stage.getScene().getFocusOwner().getId()).isEqualTo("console-input"));
            robot.write(number).push(KeyCode.ENTER);
        }
        sees("#status", "Paused at line 8");
        for (int i = 0; i < 3; i++) {
            robot.push(KeyCode.F11);
            paused();
        }

        sees("#call-3", "gcd(u=12, v=6), line 2", "u 12 v 6");
        sees("#call-2", "gcd(u=18, v=12), line 3", "u 18 v 12");
        sees("#call-1", "a 18 b 12");
        robot.clickOn("#watch-field").write("u / v").push(KeyCode.ENTER);
        sees(".watches", "u / v 2");
        robot.clickOn("gcd(u=18, v=12), line 3");
        sees(".watches", "u / v 1");

        robot.push(KeyCode.F5);
        sees("#status", "Finished");
        eventually(() -> assertThat(textOf("#console-lines")).isEqualTo("18 12 6"));
    }
}
