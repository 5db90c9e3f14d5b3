package passo.app.cli;

import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import passo.app.files.OutputFile.TextContent;
import passo.vm.text.SourceText;
import passo.vm.text.Span;

/** Writes JSON as a stream, since a tree may be too deep to build in memory first. */
final class Json {
    /** Writes one value. */
    interface Content {
        void writeTo(JsonWriter json) throws IOException;
    }

    private Json() {}

    static String of(Content content) {
        return TextContent.render(toTextContent(content));
    }

    static TextContent toTextContent(Content content) {
        return writer -> {
            content.writeTo(new JsonWriter(writer));
            writer.write('\n');
        };
    }

    static void writeSpan(JsonWriter json, SourceText source, Span span) throws IOException {
        json.name("line").value(source.lineOf(span.start())).name("column").value(source.columnOf(span.start()));
        json.name("endLine").value(source.lineOf(span.end())).name("endColumn").value(source.columnOf(span.end()));
    }
}
