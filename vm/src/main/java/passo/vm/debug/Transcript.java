package passo.vm.debug;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.Iterator;
import java.util.List;
import org.jspecify.annotations.Nullable;
import passo.vm.machine.DecodingOutput;
import passo.vm.machine.Output;
import passo.vm.text.Message;
import passo.vm.text.SourceText;

/**
 * The console as part of the machine's state, so that it goes back with everything else. It keeps the last lines only,
 * in immutable pieces that checkpoints share.
 */
public final class Transcript extends DecodingOutput {
    public static final int MAX_LINES = 10_000;
    public static final int LONGEST_LINE = 1_000;
    private static final int PIECE_LENGTH = 4_096;
    private static final int LONGEST_EXCERPT = 200;

    /** A stretch of the console: printed text, a typed line, or, with no text, a notice about rejected input. */
    public record Piece(
            String text, boolean typed, @Nullable Message notice, int lines) {}

    /**
     * The console at one step: its pieces, then its backlog. {@code written} counts every character ever printed, kept
     * or not.
     */
    public record Saved(List<Piece> pieces, int column, String backlog, long written, String waitingBytes) {
        long bytes() {
            long inPieces =
                    pieces.stream().mapToLong(piece -> piece.text().length()).sum();
            return Character.BYTES * (inPieces + backlog.length());
        }
    }

    // The console is the sealed pieces, then the open one, then the backlog.
    private final Deque<Piece> pieces = new ArrayDeque<>();
    private final StringBuilder open = new StringBuilder(2 * PIECE_LENGTH);

    private final Backlog backlog = new Backlog();

    private int openLines;
    private int sealedLines;
    private int column;
    private long written;
    private @Nullable Output mirror;
    private long mirrored;

    /**
     * Also sends output to a stream, which cannot go back: what a replay prints again is not sent again. Null ends
     * that.
     */
    public void mirrorTo(@Nullable Output stream) {
        mirror = stream;
        mirrored = written;
    }

    @Override
    public void print(String text) {
        written += text.length();
        if (mirror != null && written > mirrored) {
            // A replay may print in other portions than the first run did, so the start of this one may be old.
            int fresh = (int) Math.min(text.length(), written - mirrored);
            mirrored = written;
            mirror.print(tail(text, fresh).replace("\0", ""));
        }
        keep(text);
    }

    @Override
    public void printAscii(byte[] characters, int length) {
        String text = new String(characters, 0, length, ISO_8859_1);
        boolean isReplay = written < mirrored;
        if (mirror == null || isReplay) {
            print(text);
            return;
        }
        written += length;
        mirrored = written;
        mirror.printAscii(characters, length);
        keep(text);
    }

    private void keep(String text) {
        backlog.add(text);
        if (backlog.isFull()) {
            absorbBacklog();
        }
    }

    private void absorbBacklog() {
        trimFlood();
        cutBacklogIntoPieces();
    }

    /** If the backlog has more lines than are kept, drops all that came before the kept ones and returns true. */
    private boolean trimFlood() {
        boolean isFlooded = backlog.keepLastLines(MAX_LINES);
        if (isFlooded) {
            clear();
        }
        return isFlooded;
    }

    private void cutBacklogIntoPieces() {
        String text = backlog.text().replace("\0", "");
        backlog.clear();
        int start = 0;
        while (start < text.length()) {
            int end = text.indexOf('\n', start);
            if (end < 0) {
                addToLine(text, start, text.length());
                break;
            }
            addToLine(text, start, end);
            endLine();
            start = end + 1;
        }
    }

    /** An ellipsis stands for all that does not fit in a line. */
    private void addToLine(String text, int start, int end) {
        int fitting = Math.min(end - start, Math.max(0, LONGEST_LINE - column));
        open.append(text, start, start + fitting);
        column += fitting;
        if (fitting < end - start && column == LONGEST_LINE) {
            open.append('…');
            column++;
        }
    }

    private void endLine() {
        open.append('\n');
        openLines++;
        column = 0;
        if (open.length() >= PIECE_LENGTH) {
            seal();
        }
    }

    private void clear() {
        pieces.clear();
        sealedLines = 0;
        open.setLength(0);
        openLines = 0;
        column = 0;
    }

    @Override
    public void echo(String line) {
        absorbBacklog();
        seal();
        add(new Piece(SourceText.shorten(line, LONGEST_LINE) + "\n", true, null, 1));
        column = 0;
    }

    @Override
    public void reject(Message reason) {
        absorbBacklog();
        seal();
        add(new Piece("", false, reason, 1));
    }

    private void seal() {
        if (!open.isEmpty()) {
            add(new Piece(open.toString(), false, null, openLines));
            open.setLength(0);
            openLines = 0;
        }
    }

    private void add(Piece piece) {
        pieces.addLast(piece);
        sealedLines += piece.lines();
        while (sealedLines - pieces.getFirst().lines() > MAX_LINES) {
            sealedLines -= pieces.removeFirst().lines();
        }
    }

    Saved save() {
        // What is left of a flood will soon scroll away too, so it is cut into pieces only if someone looks at it.
        boolean wasFlooded = trimFlood();
        if (!wasFlooded) {
            cutBacklogIntoPieces();
        }
        return new Saved(sealedAndOpen(), column, backlog.text(), written, waitingBytes());
    }

    private List<Piece> sealedAndOpen() {
        List<Piece> all = new ArrayList<>(pieces);
        if (!open.isEmpty()) {
            all.add(new Piece(open.toString(), false, null, openLines));
        }
        return List.copyOf(all);
    }

    void restore(Saved saved) {
        clear();
        backlog.clear();
        saved.pieces().forEach(this::add);
        column = saved.column();
        backlog.add(saved.backlog());
        written = saved.written();
        restoreWaitingBytes(saved.waitingBytes());
    }

    /** The last {@link #MAX_LINES} lines. */
    public List<Piece> pieces() {
        absorbBacklog();
        Deque<Piece> all = new ArrayDeque<>(sealedAndOpen());
        int excess = sealedLines + openLines + (column > 0 ? 1 : 0) - MAX_LINES;
        while (excess > 0) {
            Piece first = all.removeFirst();
            if (first.lines() >= excess && !first.typed() && first.notice() == null) {
                int cut = 0;
                for (int line = 0; line < excess; line++) {
                    cut = first.text().indexOf('\n', cut) + 1;
                }
                all.addFirst(new Piece(first.text().substring(cut), false, null, first.lines() - excess));
            }
            excess -= first.lines();
        }
        return List.copyOf(all);
    }

    long written() {
        return written;
    }

    /** The end of what was printed after {@code written} stood at the mark. */
    String since(long mark) {
        absorbBacklog();
        int wanted = (int) Math.min(written - mark, LONGEST_EXCERPT);
        StringBuilder text = new StringBuilder(tail(open, wanted));
        for (Iterator<Piece> older = pieces.descendingIterator(); text.length() < wanted && older.hasNext(); ) {
            Piece piece = older.next();
            if (!piece.typed()) {
                text.insert(0, tail(piece.text(), wanted - text.length()));
            }
        }
        return text.toString();
    }

    private static String tail(CharSequence text, int longest) {
        return text.subSequence(Math.max(0, text.length() - longest), text.length())
                .toString();
    }
}
