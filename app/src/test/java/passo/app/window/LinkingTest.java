package passo.app.window;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import javafx.scene.control.Button;
import javafx.scene.control.MenuBar;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;
import javafx.scene.control.TextField;
import org.junit.jupiter.api.Test;
import passo.app.editing.LineBreakpoint;
import passo.app.editing.TextEdit;
import passo.app.window.documents.Document;

/** A program of two modules, of which the library starts as a file with no tab. */
class LinkingTest extends WindowTestBase {
    private static final String MAIN = "INC <\n & /0\ngo LV =64\n SC INC\n PD /100\n HM go\n";
    private static final String LIBRARY = "INC >\n & /0\nINC K /0\n + one\n RS INC\none K =1\n";

    private Document openLinked(String text) throws IOException {
        Path file = Files.writeString(folder.resolve("main.asm"), text);
        picks.add(Files.writeString(folder.resolve("lib.asm"), LIBRARY));
        act(() -> window.open(file));
        showView("problems");
        press("Modules…");
        eventually(() -> assertThat(stage.getScene().lookup("#add-module")).isNotNull());
        act(() -> this.<MenuButton>find("#add-module").getItems().get(0).fire());
        sees("#pane-problems", "No problems");
        return get(() -> documents.front().get());
    }

    private Document inFront(String name) {
        eventually(() -> assertThat(documents.front().get().name().get()).isEqualTo(name));
        return get(() -> documents.front().get());
    }

    private void replace(Document document, String before, String after) {
        act(() -> document.edit(
                List.of(TextEdit.between(document.text(), document.text().replace(before, after)))));
    }

    @Test
    void showsThePlacesAndStepsFromOneFileIntoTheOtherAndBack() throws IOException {
        Document main = openLinked(MAIN);
        act(() -> this.<TextField>find("#link-base").setText("100"));
        sees(
                "#pane-modules",
                "0100–0107",
                "Imports INC `0108`, from line 3 of lib.asm",
                "0108–010F relocated by `0108`");

        act(() -> main.addWatch("one"));
        step("debug");
        step("into");
        step("into");
        Document library = inFront("lib.asm");
        sees("#status", "line 4 of lib.asm");
        assertThat(get(() -> sharedSelection.focus().get().start())).isEqualTo(LIBRARY.indexOf("+ one"));
        showView("stack");
        sees("#pane-stack", "INC(), line 4 of lib.asm", "one 1 (/0001)");
        showView("trace");
        sees("#pane-trace", "File Line", "main.asm 4 SC INC");
        step("back");
        inFront("main.asm");

        act(() -> library.addBreakpoint(new LineBreakpoint(5, "AC == 65", 0)));
        step("debug");
        inFront("lib.asm");
        sees("#status", "line 5 of lib.asm");

        // The edit is not saved, and the run is applied and finished from the library's tab.
        replace(library, "=1", "=2");
        sees("#narration", get(() -> appearance.say("run.outdated")));
        choose("apply-edit");
        sees("#narration", "pass 1 of line 5 of lib.asm");
        step("debug");
        sees("#pane-console", "B");
        assertThat(folder.resolve("lib.asm")).content().isEqualTo(LIBRARY);
    }

    @Test
    void aRunReadsClosedModulesAgainAndTurnsToTheirErrors() throws IOException {
        Document main = openLinked(MAIN);
        Files.writeString(folder.resolve("lib.asm"), LIBRARY.replace("+ one", "+ none"));
        choose("run");
        Document library = inFront("lib.asm");
        sees("#pane-problems", "Line 4 The label `none`");
        act(() -> documents.show(main));
        sees("#pane-problems", "Line 4 `lib.asm`: The label `none`");

        replace(library, "none", "one");
        sees("#pane-problems", "No problems");
        Path moved = folder.resolve("moved.asm");
        picks.add(moved);
        act(() -> documents.show(library));
        choose("save-as");
        eventually(() -> assertThat(main.toStored(false).link().modules()).containsExactly(moved.toString()));
        sees("#module-1", "moved.asm");
        act(() -> this.<Button>find("#remove-module").fire());
        eventually(() -> assertThat(main.link().get().modules()).isEmpty());
    }

    @Test
    void aModuleThatIsGoneIsAProblemAndTheDiskListIsUsed() throws IOException {
        Files.writeString(folder.resolve("disp.lst"), "3 0 mvn.dispositivo.Disco out.txt e");
        openLinked(MAIN.replace("/100", "/300"));
        step("run");
        step("back");
        step("debug");
        eventually(() -> assertThat(folder.resolve("out.txt")).hasContent("\0A"));
        Files.delete(folder.resolve("lib.asm"));
        choose("run");
        sees("#pane-problems", "`lib.asm`: Cannot read", "it does not exist");
    }

    @Test
    void otherLanguagesShowNothingAboutLinking() {
        open("a.cm", "void main(void) { }");
        assertThat(get(() -> textOf(".frame"))).doesNotContain("Modules");
        assertThat(get(() -> this.<MenuBar>find(".menu-bar").getMenus().stream()
                        .flatMap(WindowTestBase::items)
                        .filter(MenuItem::isVisible)
                        .map(MenuItem::getId)
                        .toList()))
                .contains("menu-run")
                .doesNotContain("menu-link-modules");
    }
}
