package passo.app.tables;

import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;

/** Writes text and tables for pdfLaTeX. A student's symbols are set as they were typed, and never run as commands. */
final class Latex {
    static final String PREAMBLE = """
            \\documentclass{article}
            \\usepackage[T1]{fontenc}
            \\usepackage[utf8]{inputenc}
            \\usepackage[a4paper,margin=2cm]{geometry}
            \\usepackage{amssymb,array,longtable}
            \\setlength{\\parindent}{0pt}
            \\setlength{\\parskip}{1ex}
            \\raggedright
            \\begin{document}
            """;

    /** How many characters of the tables' font fit across the page, and how many a column's rules and margins take. */
    private static final int PAGE_WIDTH = 84;

    private static final int COLUMN_MARGIN = 3;

    /** A wider column is wrapped. */
    private static final int WIDEST_COLUMN = 36;

    /** Each of these means something to TeX, joins its neighbour in a ligature, or is read as an option after a row. */
    private static final String SPECIAL = "\\{}$&#^_%~<>|\"`'-,[]*";

    private Latex() {}

    /** Returns text-mode LaTeX that typesets {@code text} literally. */
    static String escaped(String text) {
        StringBuilder latex = new StringBuilder();
        text.codePoints().forEach(character -> {
            if (SPECIAL.indexOf(character) >= 0) {
                latex.append(special((char) character));
            } else if ((character >= ' ' && character <= '~') || (character >= '¡' && character <= 'ÿ')) {
                latex.append((char) character);
            } else {
                latex.append(LatexSymbols.toLatex(character));
            }
        });
        return latex.toString();
    }

    private static String special(char character) {
        return switch (character) {
            case '\\' -> "\\textbackslash{}";
            case '^' -> "\\textasciicircum{}";
            case '~' -> "\\textasciitilde{}";
            case '`' -> "\\textasciigrave{}";
            case '\'' -> "\\textquotesingle{}";
            case '{', '}', '$', '&', '#', '_', '%' -> "\\" + character;
            default -> "{}" + character;
        };
    }

    /** What stands between backquotes is set as code. */
    static String sentence(String said) {
        String[] parts = said.split("`", -1);
        return IntStream.range(0, parts.length)
                .mapToObj(part -> part % 2 == 0 ? escaped(parts[part]) : "\\texttt{" + escaped(parts[part]) + "}")
                .collect(joining());
    }

    /** A table too wide for the page is cut into several, each with the first column. */
    static void writeTable(Table table, Writer writer) throws IOException {
        int[] widths = table.widths(1);
        int next = 1;
        do {
            List<Integer> columns = new ArrayList<>(List.of(0));
            int taken = roomFor(widths[0]);
            while (next < widths.length && taken + roomFor(widths[next]) <= PAGE_WIDTH) {
                taken += roomFor(widths[next]);
                columns.add(next++);
            }
            writeColumns(table, columns, widths, writer);
        } while (next < widths.length);
    }

    private static int roomFor(int width) {
        return Math.min(width, WIDEST_COLUMN) + COLUMN_MARGIN;
    }

    private static void writeColumns(Table table, List<Integer> columns, int[] widths, Writer writer)
            throws IOException {
        String wrapped = ">{\\raggedright\\arraybackslash}p{" + WIDEST_COLUMN / 2 + "em}";
        String layout = columns.stream()
                .map(column -> widths[column] > WIDEST_COLUMN ? wrapped : "l")
                .collect(joining("|", "|", "|"));
        Function<List<String>, String> line = cells -> columns.stream()
                .map(column -> escaped(cells.get(column)))
                .collect(joining(" & ", "", " \\\\ \\hline\n"));
        writer.write("{\\small\\ttfamily\n\\begin{longtable}[l]{" + layout + "}\n\\hline\n"
                + line.apply(table.heading()) + "\\hline\n\\endhead\n");
        for (List<String> row : table.rows()) {
            writer.write(line.apply(row));
        }
        writer.write("\\end{longtable}}\n");
    }
}
