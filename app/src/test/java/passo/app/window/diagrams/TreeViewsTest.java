package passo.app.window.diagrams;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Path;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;
import javafx.scene.control.TreeItem;
import javafx.scene.control.TreeTableView;
import javafx.scene.paint.Paint;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import passo.app.diagram.render.Ink;
import passo.app.window.controls.Theme;
import passo.vm.text.Span;

class TreeViewsTest extends DrawingTestBase {
    @Test
    void theAstJoinsTheSelectionFoldsAndExports() throws IOException {
        open("a.cm", "void main(void) { int x; x = 1 + 2 * 3; }");
        showView("ast");
        click("ast", "* int");
        eventually(() -> assertThat(selectedText()).isEqualTo("2 * 3"));

        key("Space");
        eventually(() -> assertThat(labels("ast")).contains("* int").doesNotContain("3 int"));
        key("Left");
        key("Enter");
        eventually(() -> assertThat(selectedText()).isEqualTo("1"));
        assertThat(get(() -> canvas("ast").getAccessibleText())).endsWith("1 int");
        select("3");
        eventually(() -> assertThat(selected("ast")).isEqualTo("3 int"));

        for (int format = 0; format < 3; format++) {
            Path file = folder.resolve("drawing" + format);
            MenuItem item = get(() -> this.<MenuButton>find("#drawing-export"))
                    .getItems()
                    .get(format);
            picks.add(file);
            act(item::fire);
            eventually(() -> assertThat(file).exists());
        }
        assertThat(folder.resolve("drawing0")).content().contains("<svg", ">void main()</text>");
        assertThat(folder.resolve("drawing2")).content().contains("digraph", "label=\"void main()\"");
        BufferedImage png = ImageIO.read(folder.resolve("drawing1").toFile());
        assertThat(png.getWidth())
                .isEqualTo(get(() -> (int) (2 * canvas("ast").drawing().width())));
        assertThat(png.getRGB(0, 0, png.getWidth(), png.getHeight(), null, 0, png.getWidth()))
                .contains(0xFFFFFFFF, 0xFF1F2328);

        Paint paper = get(() -> canvas("ast").paintOf(Ink.PAPER));
        act(() -> appearance.theme().set(Theme.DARK));
        eventually(() -> assertThat(canvas("ast").paintOf(Ink.PAPER)).isNotEqualTo(paper));
    }

    @Test
    void aTreeOfAHundredThousandNodesOpensAtWhatIsSelected() {
        open("a.cm", "void main(void) { int x;\n" + ("x = x + 1;".repeat(10) + "\n").repeat(2_000) + "x = 77; }");
        showView("ast");
        select("77");

        eventually(() -> assertThat(selected("ast")).isEqualTo("77 int"));
        assertThat(get(() -> labels("ast"))).hasSizeLessThan(200);
    }

    @Test
    void choosingACallGoesBackToIt() {
        open("a.cm", """
                int fib(int n) { int unused; if (n < 2) return n; return fib(n - 1) + fib(n - 2); }
                void main(void) { fib(3); input(); }""");
        showView("calls");
        sees(".root", "each call appears here");
        step("debug");
        step("debug");
        eventually(() -> assertThat(labels("calls")).contains("fib(3) → 2", "fib(2) → 1", "fib(0) → 0"));

        click("calls", "fib(2) → 1");
        eventually(() -> assertThat(current("calls")).isEqualTo("fib(2) …"));
        assertThat(paused().innermost().heading()).isEqualTo("fib(n=2)");
    }

    @Test
    void theSymbolsShowTheScopeOfEachUse() {
        open("a.cm", "int v[3];\nvoid main(void) {\n int k;\n v[k] = k; oops }");
        showView("symbols");
        sees("#symbols", "Global scope", "v variable int[3] 0 1 1", "In main", "k variable int 0 3 2");

        act(() -> sharedSelection
                .span()
                .set(Span.at(documents.front().get().text().indexOf("k]"))));
        TreeTableView<SymbolRows.Row> table = get(() -> find("#symbols"));
        eventually(() -> assertThat(
                        table.getSelectionModel().getSelectedItem().getValue().cells())
                .startsWith("k"));
        act(() -> {
            TreeItem<SymbolRows.Row> symbol = table.getSelectionModel().getSelectedItem();
            symbol.setExpanded(true);
            table.getSelectionModel().select(symbol.getChildren().get(1));
        });
        assertThat(get(() -> sharedSelection.span().get().start()))
                .isEqualTo(get(() -> documents.front().get().text().lastIndexOf('k')));
    }
}
