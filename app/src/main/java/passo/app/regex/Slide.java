package passo.app.regex;

import org.jspecify.annotations.Nullable;
import passo.app.diagram.Figure;
import passo.app.tables.Table;
import passo.vm.text.Span;

/**
 * One step of a construction or of a run.
 *
 * @param row the row of the table in hand, or -1
 * @param column the column of the cell in hand, or 0 for the row as a whole
 * @param span the part of the expression in hand, if there is one
 */
public record Slide(
        String sentence,
        Table table,
        int row,
        int column,
        Figure figure,
        @Nullable Span span) {}
