package passo.app.tables;

import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.io.Writer;
import java.util.AbstractList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.IntFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.QuoteMode;
import passo.app.diagram.render.Lettering;
import passo.app.files.OutputFile.TextContent;
import passo.compiler.diagnostic.Wording;

/** Rows of text under a heading, for a spreadsheet or a report. A student's text in a cell stays text in both. */
public record Table(List<String> heading, List<List<String>> rows) {
    private static final Pattern NUMBER = Pattern.compile("-?[0-9]+(\\.[0-9]+)?([eE][-+]?[0-9]+)?");

    /** A character that Markdown interprets, in group 1, or a line break. */
    private static final Pattern MARKDOWN_SPECIAL = Pattern.compile("([\\\\`*_\\[\\]<>|&~$])|\\R");

    private static final String FORMULA_STARTS = "=+-@\t\r";

    /**
     * The byte-order mark makes spreadsheets read UTF-8. Where the comma is decimal they expect semicolons between the
     * cells, and would read 1.875 as 1875.
     */
    public void writeCsv(Writer writer, Wording wording) throws IOException {
        writer.write('\uFEFF');
        CSVFormat format = CSVFormat.RFC4180
                .builder()
                .setDelimiter(wording.say("csv.separator"))
                .setQuoteMode(QuoteMode.ALL)
                .get();
        String decimalSeparator = wording.say("csv.decimal");
        Matcher number = NUMBER.matcher("");
        format.printRecord(writer, heading.stream().map(Table::inert).toArray());
        for (List<String> row : rows) {
            format.printRecord(
                    writer,
                    row.stream()
                            .map(cell ->
                                    number.reset(cell).matches() ? cell.replace(".", decimalSeparator) : inert(cell))
                            .toArray());
        }
    }

    public String toCsv(Wording wording) {
        return TextContent.render(writer -> writeCsv(writer, wording));
    }

    private static String inert(String cell) {
        String start = cell.stripLeading();
        boolean formula = !start.isEmpty()
                && (FORMULA_STARTS.indexOf(cell.charAt(0)) >= 0 || FORMULA_STARTS.indexOf(start.charAt(0)) >= 0);
        return formula && !NUMBER.matcher(cell).matches() ? "'" + cell : cell;
    }

    public String toMarkdown() {
        return TextContent.render(this::writeMarkdown);
    }

    public void writeMarkdown(Writer writer) throws IOException {
        writer.write(markdownRow(heading) + "|---".repeat(heading.size()) + "|\n");
        for (List<String> row : rows) {
            writer.write(markdownRow(row));
        }
    }

    private static String markdownRow(List<String> cells) {
        Matcher special = MARKDOWN_SPECIAL.matcher("");
        return cells.stream()
                .map(cell -> special.reset(cell).replaceAll(match -> match.group(1) == null ? " " : "\\\\$1"))
                .collect(joining(" | ", "| ", " |\n"));
    }

    /** Says what stands in a cell. */
    public interface Cells {
        String at(int row, int column);
    }

    /** A table whose cells are worked out as they are read, since a parse table may have millions. */
    public static Table of(List<String> heading, int rows, Cells cells) {
        return new Table(heading, computed(rows, row -> computed(heading.size(), column -> cells.at(row, column))));
    }

    private static <T> List<T> computed(int size, IntFunction<T> element) {
        return new AbstractList<>() {
            @Override
            public T get(int index) {
                return element.apply(Objects.checkIndex(index, size));
            }

            @Override
            public int size() {
                return size;
            }
        };
    }

    /** For each column, the characters in its heading or its longest cell. Only every so many rows are measured. */
    public int[] widths(int everyRows) {
        int[] widths = heading.stream().mapToInt(Table::widthOf).toArray();
        for (int row = rows.size() - 1; row >= 0; row -= everyRows) {
            List<String> cells = rows.get(row);
            Arrays.setAll(widths, column -> Math.max(widths[column], widthOf(cells.get(column))));
        }
        return widths;
    }

    private static int widthOf(String cell) {
        return cell.codePointCount(0, cell.length());
    }

    /** In columns, for a terminal. */
    void writeText(Writer writer) throws IOException {
        int[] widths = widths(1);
        writer.write(textRow(heading, widths));
        writer.write(textRow(IntStream.of(widths).mapToObj("-"::repeat).toList(), widths));
        for (List<String> row : rows) {
            writer.write(textRow(row, widths));
        }
    }

    private static String textRow(List<String> cells, int[] widths) {
        StringBuilder line = new StringBuilder();
        for (int column = 0; column < widths.length; column++) {
            String cell = cells.get(column);
            line.append(Lettering.printable(cell));
            if (column < widths.length - 1) {
                line.repeat(' ', widths[column] - widthOf(cell) + 2);
            }
        }
        return line.toString().stripTrailing() + "\n";
    }
}
