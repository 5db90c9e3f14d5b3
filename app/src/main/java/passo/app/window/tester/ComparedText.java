package passo.app.window.tester;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import javafx.scene.text.Text;
import org.fxmisc.flowless.VirtualizedScrollPane;
import org.fxmisc.richtext.CodeArea;
import org.fxmisc.richtext.model.ReadOnlyStyledDocument;
import org.fxmisc.richtext.model.StyleSpansBuilder;
import org.jspecify.annotations.Nullable;
import passo.app.window.controls.Controls;
import passo.app.window.editor.Highlighter;
import passo.compiler.lexer.SourceToken;
import passo.compiler.pipeline.Dialect;
import passo.vm.text.SourceText;

/** A text under a heading, with its lines numbered and one of them marked. It can be selected and copied. */
final class ComparedText extends VBox {
    /** An output may have millions of lines, of which those around the marked one are shown. */
    private static final int MOST_LINES = 2_000;

    private static final int LONGEST_LINE = 400;

    private final CodeArea area = new CodeArea();
    private final Label heading = Controls.styled(new Label(), "caption");
    private int firstLine;

    ComparedText(String id) {
        area.setId(id);
        area.setEditable(false);
        area.accessibleTextProperty().bind(heading.textProperty());
        area.setParagraphGraphicFactory(index -> {
            int digits =
                    Integer.toString(firstLine + area.getParagraphs().size()).length();
            Text number = new Text(String.format(Locale.ROOT, "%" + digits + "d ", firstLine + index + 1));
            return Controls.styled(new HBox(Controls.styled(number, "line-number")), "gutter");
        });
        getChildren().addAll(heading, Controls.growing(new VirtualizedScrollPane<>(area)));
        getStyleClass().add("compared");
        setMinSize(0, 0);
    }

    /**
     * Shows another text.
     *
     * @param marked counts from zero, and may be just past the end, where a line is missing; -1 for none
     * @param dialect by which to colour it
     */
    void show(String title, String text, int marked, @Nullable Dialect dialect) {
        heading.setText(title);
        firstLine = Math.max(0, marked - MOST_LINES / 2);
        List<String> lines = new ArrayList<>(text.lines()
                .skip(firstLine)
                .limit(MOST_LINES)
                .map(line -> SourceText.shorten(line, LONGEST_LINE).replaceAll("[\\p{Cntrl}&&[^\t]]", "·"))
                .toList());
        int row = Math.min(marked - firstLine, lines.size());
        if (row == lines.size()) {
            lines.add("");
        }
        String shown = String.join("\n", lines);
        area.replace(
                0, area.getLength(), ReadOnlyStyledDocument.fromString(shown, List.of(), List.of(), area.getSegOps()));
        area.setParagraphStyle(0, List.of());
        if (dialect != null && !shown.isEmpty()) {
            StyleSpansBuilder<Collection<String>> styles = new StyleSpansBuilder<>();
            int styled = 0;
            for (SourceToken token : dialect.scan(shown)) {
                styles.add(List.of(), token.start() - styled);
                styles.add(
                        List.of(Highlighter.styleOf(token.kind())), token.span().length());
                styled = token.end();
            }
            area.setStyleSpans(0, styles.add(List.of(), shown.length() - styled).create());
        }
        if (row >= 0) {
            area.setParagraphStyle(row, List.of("differs"));
        }
        area.moveTo(Math.max(0, row), 0);
        area.showParagraphAtTop(Math.max(0, row - 5));
    }
}
