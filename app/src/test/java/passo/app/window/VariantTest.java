package passo.app.window;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import org.junit.jupiter.api.Test;
import passo.app.editing.TextEdit;
import passo.app.window.documents.Document;
import passo.vm.text.Span;

/** A file that needs the relaxed dialect gets it, with a way back. */
class VariantTest extends WindowTestBase {
    private static final String RELAXED = "int main() { output(7 % 4); }\n";

    private Document openFile(String text) throws IOException {
        picks.add(Files.writeString(folder.resolve("a.cm"), text));
        choose("open");
        eventually(() -> assertThat(documents.inFront().flatMap(Document::freshCompileResult))
                .isPresent());
        return get(() -> documents.inFront().orElseThrow());
    }

    @Test
    void itOpensRelaxedAndStaysStrictOnceThatIsChosen() throws IOException {
        Document document = openFile(RELAXED);
        sees("#variant-note", "needs the relaxed dialect");
        assertThat(get(() -> document.dialect().get().id())).isEqualTo("cminus-relaxed");

        press("Back to strict");
        choose("run");
        sees("#problems", "outside the relaxed dialect", "it compiles as C-minus, relaxed");
        assertThat(get(() -> document.dialect().get().id())).isEqualTo("cminus");
        assertThat(get(() -> textOf("#variant-note"))).isEmpty();
    }

    @Test
    void aFileThatIsEditedIntoTheDialectRunsInIt() throws IOException {
        Document document = openFile("void main(void) { }\n");
        assertThat(get(() -> textOf("#variant-note"))).isEmpty();

        act(() -> document.edit(List.of(TextEdit.of(new Span(0, document.text().length()), RELAXED))));
        choose("run");
        eventually(() -> assertThat(textOf(".root")).contains("The program has ended"));
        sees("#variant-note", "Back to strict");
    }

    @Test
    void aNewFileIsStrict() throws IOException {
        openFile(RELAXED);
        choose("new");
        Document fresh = get(() -> documents.inFront().orElseThrow());
        act(() -> fresh.edit(List.of(TextEdit.of(Span.at(0), RELAXED))));
        choose("run");
        sees("#notice", "has errors");
        assertThat(get(() -> fresh.dialect().get().id())).isEqualTo("cminus");
    }
}
