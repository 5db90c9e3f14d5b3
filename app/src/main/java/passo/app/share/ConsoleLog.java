package passo.app.share;

import java.util.ArrayList;
import java.util.List;
import passo.compiler.diagnostic.Wording;
import passo.vm.debug.Transcript;
import passo.vm.machine.DecodingOutput;
import passo.vm.text.Message;
import passo.vm.text.SourceText;

/** The console of a whole run, from which nothing scrolls away. Each step of the page shows some start of it. */
final class ConsoleLog extends DecodingOutput {
    private record Piece(String kind, StringBuilder text) {}

    private final Wording wording;

    private final List<Piece> pieces = new ArrayList<>();
    private int length;

    ConsoleLog(Wording wording) {
        this.wording = wording;
    }

    @Override
    public void print(String text) {
        add("printed", text.replace("\0", ""));
    }

    @Override
    public void echo(String line) {
        add("typed", SourceText.shorten(line, Transcript.LONGEST_LINE) + "\n");
    }

    @Override
    public void reject(Message reason) {
        add("notice", wording.say("console.again", reason).replace("`", "") + "\n");
    }

    private void add(String kind, String text) {
        if (pieces.isEmpty() || !pieces.get(pieces.size() - 1).kind().equals(kind)) {
            pieces.add(new Piece(kind, new StringBuilder()));
        }
        pieces.get(pieces.size() - 1).text().append(text);
        length += text.length();
    }

    int length() {
        return length;
    }

    /** Each as its kind and its text. */
    List<List<String>> pieces() {
        return pieces.stream()
                .map(piece -> List.of(piece.kind(), piece.text().toString()))
                .toList();
    }
}
