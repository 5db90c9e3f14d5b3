package passo.app.cli;

import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import java.util.List;
import java.util.Locale;
import passo.compiler.diagnostic.Diagnostic;
import passo.compiler.lang.CourseFormats;
import passo.compiler.lexer.SourceToken;
import passo.compiler.lexer.TokenKind;
import passo.compiler.pipeline.CompileResult;
import passo.vm.text.SourceText;

/** Lists the tokens. Only a lexical error counts against it. */
final class TokensVerb implements Verb {
    @Override
    public void declare(Options options) {
        options.file().choice("--format", "text", "json", "course");
    }

    @Override
    public int run(Request request) {
        String format = request.choice("--format");
        Request.Source source = request.source();
        CompileResult compiled = source.compileResult();
        List<SourceToken> tokens = compiled.tokens().stream()
                .filter(token -> token.kind().isSignificant())
                .toList();
        switch (format) {
            case "course" -> request.deliver(source.inCourseFormat("tokens", CourseFormats::tokens));
            case "json" -> request.writeResult(Json.toTextContent(json -> write(compiled, tokens, json)));
            default ->
                request.writeResult(writer -> {
                    for (SourceToken token : tokens) {
                        writer.write(row(compiled, token));
                    }
                });
        }
        List<Diagnostic> lexical = compiled.diagnostics().stream()
                .filter(found -> found.phase() == Diagnostic.Phase.LEXICAL)
                .toList();
        if (format.equals("text")) {
            request.terminal().complain(DiagnosticText.of(source, lexical, request.wording()));
        }
        return lexical.isEmpty() && tokens.stream().noneMatch(token -> token.kind() == TokenKind.ERROR)
                ? Exit.DONE
                : Exit.COMPILE_ERROR;
    }

    private static String row(CompileResult compiled, SourceToken token) {
        SourceText source = compiled.source();
        String place = source.lineOf(token.start()) + ":" + source.columnOf(token.start());
        return place + " ".repeat(Math.max(1, 9 - place.length())) + kindOf(token)
                + " ".repeat(9 - kindOf(token).length()) + DiagnosticText.printable(source.text(token.span())) + "\n";
    }

    private static void write(CompileResult compiled, List<SourceToken> tokens, JsonWriter json) throws IOException {
        json.beginObject().name("tokens").beginArray();
        for (SourceToken token : tokens) {
            json.beginObject()
                    .name("kind")
                    .value(kindOf(token))
                    .name("text")
                    .value(compiled.source().text(token.span()));
            Json.writeSpan(json, compiled.source(), token.span());
            json.endObject();
        }
        json.endArray().endObject();
    }

    private static String kindOf(SourceToken token) {
        return token.kind().name().toLowerCase(Locale.ROOT);
    }
}
