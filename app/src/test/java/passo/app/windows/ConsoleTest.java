package passo.app.windows;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import passo.app.files.InputLines;

class ConsoleTest {
    private static ConsoleInput typing(String... pieces) {
        return new ConsoleInput(List.of(pieces).iterator()::next);
    }

    @Test
    void aCharacterIsShownWholeHoweverItsBytesArrive() throws IOException {
        List<String> shown = new ArrayList<>();
        ConsoleOutput output = new ConsoleOutput(shown::add);
        for (byte octet : "ã€😀".getBytes(UTF_8)) {
            output.write(octet);
        }
        assertThat(shown).filteredOn(piece -> !piece.isEmpty()).containsExactly("ã", "€", "😀");
    }

    @Test
    void aLongTextIsShownInPiecesThatAConsoleTakes() throws IOException {
        List<String> shown = new ArrayList<>();
        String text = "ação😀".repeat(5000);
        new ConsoleOutput(shown::add).write(text.getBytes(UTF_8));
        assertThat(String.join("", shown)).isEqualTo(text);
        assertThat(shown).allMatch(piece -> piece.length() <= ConsoleOutput.LONGEST_PIECE);
    }

    @Test
    void bytesThatAreNoTextDoNotHoldUpTheRest() throws IOException {
        StringBuilder shown = new StringBuilder();
        new ConsoleOutput(shown::append).write(new byte[] {'a', (byte) 0xE3, 'b', (byte) 0xFF, 'c'});
        assertThat(shown).hasToString("a\uFFFDb\uFFFDc");
    }

    @Test
    void aTypedLineComesInUtf8AndCtrlZEndsTheInput() throws IOException {
        ConsoleInput input = typing("Jo", "", "ão \uD83D", "\uDE00\r", "\n", "\r\n", "\u001A\r\n");
        assertThat(input.readAllBytes()).isEqualTo("João 😀\n\n".getBytes(UTF_8));
    }

    @Test
    void readingALineDoesNotWaitForTheNext() throws IOException {
        assertThat(new InputLines(typing("Conceição\r\n")).nextLine()).isEqualTo("Conceição");
    }
}
