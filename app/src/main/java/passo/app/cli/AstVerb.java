package passo.app.cli;

import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import java.util.List;
import passo.app.diagram.FoldedTree;
import passo.app.diagram.OutlineTree;
import passo.app.files.OutputFile.TextContent;
import passo.compiler.lang.CourseFormats;
import passo.compiler.outline.AstOutline;
import passo.compiler.outline.Outline;
import passo.compiler.pipeline.Analysis;
import passo.vm.text.SourceText;

/** Prints the tree, also that of a broken program. */
final class AstVerb implements Verb {
    /** Deeper nodes give their depth as a number, so that the listing of a long sum stays linear in size. */
    private static final int DEEPEST_INDENT = 60;

    @Override
    public void declare(Options options) {
        options.file().choice("--format", "text", "json", "course", "dot", "svg");
    }

    @Override
    public int run(Request request) {
        String format = request.choice("--format");
        Request.Source source = request.source();
        Analysis analysis = source.analysis("ast");
        if (format.equals("course")) {
            request.deliver(source.inCourseFormat("ast", CourseFormats::ast));
        } else {
            Outline tree = AstOutline.of(analysis);
            request.writeResult(
                    switch (format) {
                        case "json" -> Json.toTextContent(json -> write(tree, analysis.source(), json));
                        case "dot", "svg" -> drawn(tree, source.fileName(), format);
                        default -> writer -> writer.write(indented(tree));
                    });
        }
        return request.report(source) ? Exit.DONE : Exit.COMPILE_ERROR;
    }

    private static TextContent drawn(Outline tree, String title, String format) {
        return DiagramVerb.createContent(format, title, List.of(FoldedTree.whole(title, new OutlineTree(tree, true))));
    }

    private static String indented(Outline tree) {
        StringBuilder text = new StringBuilder();
        tree.visit((node, depth) -> text.append("  ".repeat(Math.min(depth, DEEPEST_INDENT)))
                .append(depth > DEEPEST_INDENT ? "(" + depth + ") " : "")
                .append(DiagnosticText.printable(node.label()))
                .append(node.type().isEmpty() ? "" : " : " + node.type())
                .append('\n'));
        return text.toString();
    }

    private static void write(Outline node, SourceText source, JsonWriter json) throws IOException {
        json.beginObject().name("label").value(node.label()).name("type").value(node.type());
        Json.writeSpan(json, source, node.span());
        json.name("children").beginArray();
        for (Outline child : node.children()) {
            write(child, source, json);
        }
        json.endArray().endObject();
    }
}
