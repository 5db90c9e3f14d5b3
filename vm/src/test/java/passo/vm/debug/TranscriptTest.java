package passo.vm.debug;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class TranscriptTest {
    private final Transcript console = new Transcript();

    private String text() {
        return console.pieces().stream().map(Transcript.Piece::text).collect(joining());
    }

    @Test
    void aFloodLeavesOnlyItsLastLines() {
        console.print("an unfinished line");
        console.echo("typed");
        console.print("old\n".repeat(600_000));
        console.print("new\n".repeat(Transcript.MAX_LINES - 2) + "end");
        assertThat(text()).isEqualTo("old\n" + "new\n".repeat(Transcript.MAX_LINES - 2) + "end");
    }

    @Test
    void aFloodThatIsSavedComesBackAndGoesOn() {
        console.echo("typed");
        console.print("old\n".repeat(2 * Transcript.MAX_LINES) + "x".repeat(600));
        Transcript.Saved flooded = console.save();
        String expected = "old\n".repeat(Transcript.MAX_LINES - 2) + "x".repeat(Transcript.LONGEST_LINE) + "…\nnext";

        console.print("x".repeat(600) + "\nnext");
        assertThat(text()).isEqualTo(expected);
        console.restore(flooded);
        console.print("x".repeat(600) + "\nnext");
        assertThat(text()).isEqualTo(expected);
        assertThat(flooded.bytes()).isEqualTo(2L * (4 * Transcript.MAX_LINES + 600));
    }

    @Test
    void aLongLineIsCutHoweverItArrives() {
        console.print("x".repeat(600));
        Transcript.Saved halfway = console.save();
        console.print("forgotten");
        console.restore(halfway);
        console.print("\0" + "x".repeat(2_000_000) + "\nnext");
        assertThat(text()).isEqualTo("x".repeat(Transcript.LONGEST_LINE) + "…\nnext");
    }

    @Test
    void aReplayIsNotMirroredAgainHoweverItIsDivided() {
        StringBuilder stream = new StringBuilder();
        console.mirrorTo(stream::append);
        Transcript.Saved start = console.save();
        console.printAscii("one two".getBytes(US_ASCII), 4);
        console.restore(start);
        console.printAscii("one two".getBytes(US_ASCII), 7);
        console.print("\0 três");
        assertThat(stream).hasToString("one two três");
        assertThat(text()).isEqualTo("one two três");
    }

    @Test
    void aFloodOfSingleCharactersLeavesItsLastLinesToo() {
        "ab\n".repeat(60_000).chars().forEach(character -> console.print(Character.toString(character)));
        assertThat(text()).isEqualTo("ab\n".repeat(Transcript.MAX_LINES));
    }

    @Test
    void anExcerptLeavesOutWhatWasTyped() {
        console.print("before");
        long mark = console.written();
        console.print("one ");
        console.echo("typed");
        console.print("two");
        assertThat(console.since(mark)).isEqualTo("one two");
    }
}
