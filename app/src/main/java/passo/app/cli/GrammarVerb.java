package passo.app.cli;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import passo.app.files.UserException;
import passo.compiler.grammar.notation.GrammarDialect;
import passo.compiler.grammar.notation.GrammarResult;
import passo.compiler.grammar.rewrite.Rewrite;
import passo.compiler.grammar.rewrite.RewriteWarning;
import passo.compiler.grammar.table.ParsingMethod;
import passo.compiler.lang.Language;
import passo.compiler.parser.GrammarText;
import passo.compiler.pipeline.Dialect;
import passo.compiler.registry.Detection;
import passo.compiler.registry.Dialects;

/** Gives the sets, the tables, the conflicts or a parse of a grammar, or rewrites it. */
final class GrammarVerb implements Verb {
    @Override
    public void declare(Options options) {
        options.arguments("GRAMMAR", "0..1")
                .choice(
                        "--method",
                        Stream.of(ParsingMethod.values()).map(ParsingMethod::id).toArray(String[]::new))
                .value("--parse", "TOKENS")
                .choice("--format", "text", "json", "markdown", "latex", "csv", "dot", "svg")
                .value("--state", "N")
                .choice(
                        "--rewrite",
                        Stream.of(Rewrite.values()).map(Rewrite::id).toArray(String[]::new))
                .value("-o", "OUT");
    }

    @Override
    public int run(Request request) {
        String format = request.choice("--format");
        Optional<ParsingMethod> method = request.optionalChoice("--method", ParsingMethod.values());
        Optional<Rewrite> rewrite = request.optionalChoice("--rewrite", Rewrite.values());
        for (String other : List.of("--method", "--parse", "--format", "--state")) {
            if (rewrite.isPresent() && request.value(other).isPresent()) {
                throw new UserException("usage.not-together", "--rewrite", other);
            }
        }
        Request.Source source = sourceOf(request);
        if (!request.report(source)) {
            return Exit.COMPILE_ERROR;
        }
        GrammarResult result = (GrammarResult) source.compileResult();
        GrammarResult.Reading reading = result.reading().orElseThrow();
        if (rewrite.isPresent()) {
            String rewritten = rewrite.get().applyTo(result.source().text(), reading.source());
            request.deliver(rewritten);
            RewriteWarning.find(reading, rewritten)
                    .ifPresent(warning -> request.terminal().complain(Cli.explain(warning, request.wording())));
        } else {
            request.writeResult(new GrammarOutput(request, reading, method).createContent(format));
        }
        return Exit.DONE;
    }

    /** The file, or else the grammar of the language that {@code --lang} names. */
    private static Request.Source sourceOf(Request request) {
        Optional<Dialect> chosen = request.chosenDialect();
        if (request.arguments().isEmpty()) {
            Language language = chosen.flatMap(Dialect::language)
                    .orElseThrow(() -> new UserException("grammar.which", Dialects.languageIds()));
            return new Request.Source(
                    List.of(language.id()),
                    GrammarDialect.ANY,
                    GrammarDialect.ANY.analyse(new GrammarText(language.grammar()).whole()));
        }
        if (chosen.isPresent() && !(chosen.get() instanceof GrammarDialect)) {
            throw new UserException(
                    "usage.not-together", "GRAMMAR", "--lang " + chosen.get().id());
        }
        String path = request.arguments().get(0);
        Dialect dialect = chosen.or(() -> Detection.byExtension(path).filter(GrammarDialect.class::isInstance))
                .orElse(GrammarDialect.ANY);
        return new Request.Source(List.of(path), dialect, dialect.analyse(request.readInput(Wildcards.pathOf(path))));
    }
}
