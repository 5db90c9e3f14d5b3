package passo.app.tables;

import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import passo.app.diagram.render.Lettering;
import passo.app.files.OutputFile.TextContent;

/** Headings, sentences and tables, written one after another in some format. Tables are streamed row by row. */
public final class Report implements TextContent {
    public enum Format {
        TEXT,
        MARKDOWN,
        LATEX;

        /** As given to {@code --format}. */
        public static Format withId(String id) {
            return valueOf(id.toUpperCase(Locale.ROOT));
        }
    }

    private final Format format;
    private final List<TextContent> blocks = new ArrayList<>();

    public Report(Format format) {
        this.format = format;
    }

    /** As in a message, a student's symbols must stand between backquotes. */
    public Report heading(String said) {
        String line = Lettering.printable(said);
        return addText(
                switch (format) {
                    case TEXT -> "== " + line + "\n";
                    case MARKDOWN -> "## " + line + "\n";
                    case LATEX -> "\\subsection*{" + Latex.sentence(line) + "}\n";
                });
    }

    /** One paragraph. The same holds for its symbols. */
    public Report sentences(List<String> said) {
        Stream<String> lines = said.stream().map(Lettering::printable);
        return addText(
                switch (format) {
                    case TEXT -> lines.collect(joining("\n", "", "\n"));
                    case MARKDOWN -> lines.collect(joining("  \n", "", "\n"));
                    case LATEX -> lines.map(Latex::sentence).collect(joining("\\newline\n", "", "\n"));
                });
    }

    private Report addText(String text) {
        blocks.add(writer -> writer.write(text));
        return this;
    }

    public Report sentence(String said) {
        return sentences(List.of(said));
    }

    public Report table(Table table) {
        blocks.add(
                switch (format) {
                    case TEXT -> table::writeText;
                    case MARKDOWN -> table::writeMarkdown;
                    case LATEX -> writer -> Latex.writeTable(table, writer);
                });
        return this;
    }

    /** In LaTeX it is a whole document. */
    @Override
    public void writeTo(Writer writer) throws IOException {
        writer.write(format == Format.LATEX ? Latex.PREAMBLE : "");
        for (int index = 0; index < blocks.size(); index++) {
            writer.write(index == 0 ? "" : "\n");
            blocks.get(index).writeTo(writer);
        }
        writer.write(format == Format.LATEX ? "\\end{document}\n" : "");
    }
}
