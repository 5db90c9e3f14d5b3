package passo.app.window.commands;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import passo.app.editing.TextEdit;
import passo.app.window.controls.Command;
import passo.app.window.controls.Prompts;
import passo.app.window.controls.Worker;
import passo.app.window.documents.Document;
import passo.app.window.documents.DocumentOpener;
import passo.app.window.documents.Documents;
import passo.compiler.grammar.notation.GrammarResult;
import passo.compiler.grammar.rewrite.Rewrite;
import passo.compiler.grammar.rewrite.RewriteWarning;
import passo.compiler.pipeline.CompileResult;
import passo.vm.text.Message;

/** The commands that open a language's grammar as a document, and that rewrite the grammar in front. */
public final class GrammarCommands {
    private record RewriteResult(String text, Optional<Message> warning) {}

    private final Prompts prompts;
    private final Documents documents;
    private final DocumentOpener opener;
    private final Worker worker = new Worker("rewrite");

    public GrammarCommands(Prompts prompts, Documents documents, DocumentOpener opener) {
        this.prompts = prompts;
        this.documents = documents;
        this.opener = opener;
    }

    public Command openGrammar() {
        return Command.of(
                        "open-grammar",
                        () -> documents.analysis().ifPresent(analysis -> opener.openGrammarOf(analysis.language())))
                .when(documents.frontPasses(result -> result.analysis().isPresent()));
    }

    public List<Command> rewrites() {
        return Stream.of(Rewrite.values())
                .map(rewrite -> FileCommands.onDocument(
                                documents,
                                "rewrite-" + rewrite.id(),
                                document -> document.whenAnalysed(result -> rewrite(rewrite, document, result)))
                        .when(documents.frontPasses(GrammarResult.class::isInstance)))
                .toList();
    }

    private void rewrite(Rewrite rewrite, Document document, CompileResult result) {
        if (!(result instanceof GrammarResult grammar) || grammar.reading().isEmpty()) {
            prompts.notice().set(Message.of("rewrite.has-errors"));
            return;
        }
        String text = result.source().text();
        GrammarResult.Reading reading = grammar.reading().get();
        worker.latest(
                () -> {
                    String rewritten = rewrite.applyTo(text, reading.source());
                    return new RewriteResult(rewritten, RewriteWarning.find(reading, rewritten));
                },
                output -> {
                    String rewritten = output.text();
                    if (rewritten.equals(text)) {
                        prompts.notice().set(Message.of("rewrite.no-" + rewrite.id()));
                    } else if (document.text().equals(text)) {
                        document.edit(List.of(TextEdit.between(text, rewritten)));
                        prompts.notice()
                                .set(output.warning()
                                        .map(warning -> Message.of("rewrite.done-with-warning", warning))
                                        .orElse(Message.of("rewrite.done")));
                    }
                },
                prompts::tell);
    }
}
