package passo.compiler.codegen.mvn;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import passo.vm.mvn.MvnOpcode;
import passo.vm.text.SourceText;
import passo.vm.text.Span;

/** Collects lines of MVN assembly, and for each the source that it came from. */
final class Assembly {
    /** A place in the code. A line has room for one label, so a second at the same place takes the first one's name. */
    static final class Label {
        private String name;

        Label(String name) {
            this.name = name;
        }

        @Override
        public String toString() {
            return name;
        }
    }

    /** With no operation it is a line of comment, or an empty one. The operand is a label or a text. */
    private record Row(
            String label,
            String operation,
            Object operand,
            String comment,
            @Nullable Span span,
            MvnProgram.Stop stop) {}

    private static final int LABEL_WIDTH = 16;
    private static final int OPERAND_COLUMN = 20;
    private static final int LONGEST_QUOTED_TEXT = 60;
    private static final int COMMENT_COLUMN = 36;

    private final List<Row> rows = new ArrayList<>();
    private String waitingLabel = "";
    private @Nullable Span source;
    private MvnProgram.Stop stop = MvnProgram.Stop.NONE;

    /** What follows comes from this source, and its first word is that kind of stop. */
    void from(@Nullable Span span, MvnProgram.Stop kind) {
        source = span;
        stop = kind;
    }

    void place(Label label) {
        if (waitingLabel.isEmpty()) {
            waitingLabel = label.name;
        }
        label.name = waitingLabel;
    }

    void add(MvnOpcode opcode, Object operand) {
        add(opcode.symbol(), operand, "");
    }

    void add(String operation, Object operand, String comment) {
        rows.add(new Row(waitingLabel, operation, operand, comment, source, stop));
        waitingLabel = "";
        stop = MvnProgram.Stop.NONE;
    }

    void data(String label, String value, String comment) {
        rows.add(new Row(label, "K", value, comment, source, MvnProgram.Stop.NONE));
    }

    /** A word that holds its own address, then two bytes a word, then a zero word. */
    void text(String label, String text) {
        data(label, label, "'" + SourceText.shorten(text, LONGEST_QUOTED_TEXT) + "'");
        byte[] bytes = text.getBytes(UTF_8);
        for (int i = 0; i < bytes.length; i += 2) {
            int high = Byte.toUnsignedInt(bytes[i]);
            int low = i + 1 < bytes.length ? Byte.toUnsignedInt(bytes[i + 1]) : 0;
            data("", "/" + MvnOpcode.hex(high << Byte.SIZE | low), "");
        }
        data("", "/0", "");
    }

    void comment(String text) {
        rows.add(new Row("", "", "", text, source, MvnProgram.Stop.NONE));
    }

    void heading(String text) {
        from(null, MvnProgram.Stop.NONE);
        comment("");
        comment("---------- " + text + " ----------");
    }

    void addAll(Assembly more) {
        rows.addAll(more.rows);
    }

    List<MvnProgram.Line> lines() {
        return rows.stream()
                .map(row -> new MvnProgram.Line(render(row), row.span(), row.stop()))
                .toList();
    }

    private static String render(Row row) {
        // The course's tools read any encoding but treat a few more characters than CR and LF as line ends.
        String comment = row.comment().isEmpty() ? "" : "; " + row.comment().replaceAll("[\\p{Cc}\\p{Zl}\\p{Zp}]", " ");
        if (row.operation().isEmpty()) {
            return comment;
        }
        String code = padded(padded(row.label(), LABEL_WIDTH) + row.operation(), OPERAND_COLUMN) + row.operand();
        return comment.isEmpty() ? code : padded(code, COMMENT_COLUMN) + comment;
    }

    private static String padded(String text, int width) {
        return text + " ".repeat(Math.max(1, width - text.length()));
    }
}
