package passo.app.window;

import static org.assertj.core.api.Assertions.assertThat;

import com.sun.glass.ui.Application;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import passo.app.storage.Mailbox;
import passo.app.window.documents.Document;

class HandedFilesTest extends WindowTestBase {
    @Test
    void aLetterOpensItsFilesAsItAsksAndKeepsWhatWasTyped() throws IOException {
        Document typed = open("a.cm", "void main(");
        Path file = Files.writeString(folder.resolve("b.txt"), "");
        act(() -> window.receive(new Mailbox.Letter(List.of(file.toString()), "grace", "pt")));
        eventually(() -> assertThat(documents.front().get().path()).contains(file));
        assertThat(get(() -> documents.front().get().dialect().get().id())).isEqualTo("grace");
        assertThat(get(() -> appearance.wording().get().language())).isEqualTo("pt");
        assertThat(get(() -> List.copyOf(documents.all()))).hasSize(2).contains(typed);
    }

    @Test
    void aFileFromTheFinderWaitsForTheWindow() throws IOException {
        Path file = Files.writeString(folder.resolve("a.l"), "writeln(1);");
        HandedFiles handed = new HandedFiles();
        act(() -> {
            Application glass = Application.GetApplication();
            Application.EventHandler usual = glass.getEventHandler();
            handed.listenToFinder();
            glass.getEventHandler().handleOpenFilesAction(glass, 0, new String[] {"passo.app.Main", file.toString()});
            glass.setEventHandler(usual);
        });
        handed.openIn(window, new Mailbox(folder.resolve("home")));
        eventually(() -> assertThat(documents.all())
                .extracting(document -> document.name().get())
                .containsExactly("a.l"));
        assertThat(get(prompts::isVisible)).isFalse();
    }
}
