package passo.app.editing;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import passo.compiler.lang.Indentation;
import passo.compiler.lexer.TokenKind;
import passo.compiler.pipeline.Dialect;
import passo.vm.text.Span;

/** Indents as the user types, by the rules of the document's language. */
public final class Indenting {
    private static final int WIDTH = 4;

    private Indenting() {}

    /** What Enter inserts: a line end, the present indentation, and a level more after a line that opens a block. */
    public static TextEdit newLine(String text, Span selection, Dialect dialect) {
        return TextEdit.of(selection, "\n" + indentAfter(text, selection.start(), dialect));
    }

    /** The indentation of a line that would follow the text up to an offset. */
    private static String indentAfter(String text, int end, Dialect dialect) {
        Indentation rules = dialect.indentation();
        int start = Lines.startOf(text, end);
        String line = text.substring(start, end);
        String indent = Lines.indentOf(line, 0);
        if (has(rules.opens(), line, dialect) || has(rules.governs(), line, dialect)) {
            return indent + level(indent);
        }
        // A statement without braces ends whatever governed it.
        while (start > 0) {
            int above = Lines.startOf(text, start - 1);
            if (!has(rules.governs(), text.substring(above, start - 1), dialect)) {
                break;
            }
            indent = Lines.indentOf(text, above);
            start = above;
        }
        return indent;
    }

    /**
     * Moves the caret's line back a level if it closes a block, or opens one under its `if`, and still stands as deep
     * as the block's body.
     */
    public static Optional<TextEdit> closeBlock(String text, int caret, Dialect dialect) {
        int start = Lines.startOf(text, caret);
        String line = text.substring(start, Lines.endOf(text, caret));
        String earlier = text.substring(0, start).stripTrailing();
        String above = earlier.substring(Lines.startOf(earlier, earlier.length()));
        boolean movesBack = dialect.indentation().closes().matcher(line.strip()).matches()
                || (line.strip().equals("{") && has(dialect.indentation().governs(), above, dialect));
        return movesBack
                        && !earlier.isEmpty()
                        && Lines.indentOf(line, 0).equals(indentAfter(text, earlier.length(), dialect))
                ? outdent(text, Span.at(caret)).stream().findFirst()
                : Optional.empty();
    }

    /** What Tab does: spaces up to the next stop, or a level more for each line of a selection. */
    public static List<TextEdit> indent(String text, Span selection) {
        if (selection.length() == 0) {
            int column = selection.start() - Lines.startOf(text, selection.start());
            return List.of(TextEdit.of(selection, " ".repeat(WIDTH - column % WIDTH)));
        }
        return Lines.touched(text, selection).stream()
                .filter(line -> line.length() > 0)
                .map(line -> TextEdit.of(Span.at(line.start()), level(Lines.indentOf(text, line.start()))))
                .toList();
    }

    public static List<TextEdit> outdent(String text, Span selection) {
        List<TextEdit> edits = new ArrayList<>();
        for (Span line : Lines.touched(text, selection)) {
            String indent = Lines.indentOf(text, line.start());
            if (!indent.isEmpty()) {
                int removed = Math.min(indent.length(), level(indent).length());
                edits.add(new TextEdit(line.start(), line.start() + removed, ""));
            }
        }
        return edits;
    }

    private static String level(String indent) {
        return indent.startsWith("\t") ? "\t" : " ".repeat(WIDTH);
    }

    private static boolean has(Pattern pattern, String line, Dialect dialect) {
        String code = dialect.scan(line).stream()
                .filter(lexeme -> lexeme.kind() != TokenKind.COMMENT)
                .map(lexeme -> lexeme.text(line))
                .collect(joining());
        return pattern.matcher(code.strip()).find();
    }
}
