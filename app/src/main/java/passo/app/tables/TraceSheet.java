package passo.app.tables;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import passo.compiler.diagnostic.Wording;
import passo.vm.debug.TraceTable;
import passo.vm.text.SourceText;

/** A trace table as headings and cells of text, for the window and for the files that it exports. */
public record TraceSheet(TraceTable trace, List<Column> columns) {
    /** An array that takes more characters is shown, in the rows that store into it, by the element that was stored. */
    public static final int WIDEST_CELL = 44;

    /**
     * One column.
     *
     * @param variable the trace's name for it; empty unless it shows a variable
     * @param tooWide whether its array does not fit on the screen
     */
    public record Column(String heading, String variable, boolean tooWide, Function<TraceTable.Row, String> cell) {
        Column(String heading, Function<TraceTable.Row, String> cell) {
            this(heading, "", false, cell);
        }
    }

    /** A file keeps the variables in the order in which they appeared, and all that the trace has of an array. */
    public static TraceSheet forFile(TraceTable trace, SourceText source, Wording wording) {
        return of(trace, source, wording, true);
    }

    /** A screen is narrow, so the variables of the newest row come first, with its arrays after its single values. */
    public static TraceSheet forScreen(TraceTable trace, SourceText source, Wording wording) {
        return of(trace, source, wording, false);
    }

    private static TraceSheet of(TraceTable trace, SourceText source, Wording wording, boolean whole) {
        List<Column> columns = new ArrayList<>();
        if (trace.rows().stream().anyMatch(row -> !row.call().isEmpty())) {
            columns.add(new Column(wording.say("trace.call"), TraceTable.Row::call));
        }
        if (source.hasSeveralFiles()) {
            columns.add(new Column(
                    wording.say("trace.file"),
                    row -> source.fileOfLine(row.line()).name()));
        }
        columns.add(new Column(
                wording.say("trace.line"),
                row -> Integer.toString(source.fileOfLine(row.line()).toOwn(row.line()))));
        columns.add(new Column(wording.say("trace.statement"), TraceTable.Row::statement));
        List<String> headings = trace.headings();
        int firstVariable = columns.size();
        for (int i = 0; i < headings.size(); i++) {
            String variable = trace.columns().get(i);
            boolean tooWide = !whole
                    && trace.rows().stream()
                            .anyMatch(row ->
                                    row.values().getOrDefault(variable, "").length() > WIDEST_CELL);
            columns.add(new Column(headings.get(i), variable, tooWide, row -> valueOf(variable, row, tooWide)));
        }
        if (!whole && !trace.rows().isEmpty()) {
            Map<String, String> newest =
                    trace.rows().get(trace.rows().size() - 1).values();
            columns.subList(firstVariable, columns.size())
                    .sort(Comparator.comparing((Column column) -> !newest.containsKey(column.variable()))
                            .thenComparing(column ->
                                    newest.getOrDefault(column.variable(), "").startsWith("[")));
        }
        columns.add(new Column(
                wording.say("trace.output"), row -> row.output().strip().replace("\n", "↵")));
        return new TraceSheet(trace, List.copyOf(columns));
    }

    private static String valueOf(String variable, TraceTable.Row row, boolean tooWide) {
        String value = row.values().getOrDefault(variable, "");
        boolean isCut = value.contains("…") || tooWide;
        return isCut ? row.elementsWritten().getOrDefault(variable, value) : value;
    }

    public Table table() {
        return new Table(
                columns.stream().map(Column::heading).toList(),
                trace.rows().stream()
                        .map(row -> columns.stream()
                                .map(column -> column.cell().apply(row))
                                .toList())
                        .toList());
    }
}
