package passo.app.window.documents;

import java.util.List;
import java.util.function.Consumer;
import passo.app.files.UserException;
import passo.app.window.controls.Prompts;
import passo.app.window.controls.ViewOpener;
import passo.app.window.controls.Worker;
import passo.compiler.diagnostic.Diagnostic;
import passo.compiler.pipeline.CompileResult;
import passo.compiler.pipeline.Dialect;
import passo.compiler.registry.Detection;
import passo.compiler.registry.Dialects;
import passo.vm.text.Message;
import passo.vm.text.SourceText;

/** Stands before whatever needs a program that compiles: running it, or generating code from it. */
public final class ErrorCheck {
    private final Prompts prompts;
    private final Documents documents;
    private final SourceNavigator navigator;
    private final ViewOpener viewOpener;
    private final Worker variants = new Worker("variants");

    public ErrorCheck(Prompts prompts, Documents documents, SourceNavigator navigator, ViewOpener viewOpener) {
        this.prompts = prompts;
        this.documents = documents;
        this.navigator = navigator;
        this.viewOpener = viewOpener;
    }

    /**
     * Hands over the document's whole program if it has no errors, and otherwise shows the first of them. Where nobody
     * has chosen the dialect, a variant that suits the text better takes its place.
     */
    public void whenCorrect(Document document, Consumer<CompileResult> then) {
        documents
                .programs()
                .whenLinked(
                        document,
                        program -> program.firstError()
                                .ifPresentOrElse(
                                        error -> tryVariant(document, program, error, then),
                                        () -> then.accept(program)));
    }

    private void tryVariant(Document document, CompileResult program, Diagnostic error, Consumer<CompileResult> then) {
        Dialect dialect = document.dialect().get();
        if (!document.isDialectGuessed() || Dialects.variantsOf(dialect).isEmpty()) {
            show(document, program, error);
            return;
        }
        variants.latest(
                () -> Detection.variantThatSuits(dialect, program),
                variant -> {
                    if (variant.isPresent() && document.isDialectGuessed()) {
                        document.takeVariant(variant.get().dialect());
                        whenCorrect(document, then);
                    } else {
                        show(document, program, error);
                    }
                },
                prompts::tell);
    }

    private void show(Document document, CompileResult program, Diagnostic error) {
        viewOpener.show("problems");
        documents
                .programs()
                .inFront()
                .filter(files -> files.indexOf(document) >= 0)
                .ifPresent(files -> navigator.select(files.main(), program.source(), error.span()));
        prompts.notice().set(Message.of("notice.has-errors"));
    }

    /** Throws {@link UserException} if a target has found an error in a program that the checker passed. */
    public static void refuseIfAny(List<Diagnostic> diagnostics, SourceText source) {
        for (Diagnostic diagnostic : diagnostics) {
            if (diagnostic.isError()) {
                int line = source.lineOf(diagnostic.span().start());
                throw new UserException("generated.refused", line, diagnostic.message());
            }
        }
    }
}
