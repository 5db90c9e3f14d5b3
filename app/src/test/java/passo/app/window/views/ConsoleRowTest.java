package passo.app.window.views;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

class ConsoleRowTest {
    @Test
    void aLineWrapsAtSpacesAndIsCopiedWhole() {
        List<ConsoleRow> rows = new ConsoleRow("How many of them: ", "123456789012", false).wrapped(10);
        assertThat(rows)
                .extracting(row -> row.printed() + "|" + row.typed())
                .containsExactly("How many |", "of them: |", "|1234567890", "|12");
        assertThat(rows.stream().map(ConsoleRow::text).collect(joining()))
                .isEqualTo("How many of them: 123456789012\n");
    }
}
