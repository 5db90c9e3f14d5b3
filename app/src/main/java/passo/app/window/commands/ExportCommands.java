package passo.app.window.commands;

import static java.nio.charset.StandardCharsets.UTF_8;
import static passo.app.window.commands.FileCommands.onDocument;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import passo.app.share.RunPage;
import passo.app.toolchain.NativeCompiler;
import passo.app.window.controls.Appearance;
import passo.app.window.controls.Command;
import passo.app.window.documents.Document;
import passo.app.window.documents.Documents;
import passo.app.window.documents.ErrorCheck;
import passo.app.window.documents.Exporter;
import passo.app.window.run.CurrentRun;
import passo.app.window.run.DebuggerThread;
import passo.app.window.run.PausedRun;
import passo.compiler.codegen.GeneratedCode;
import passo.compiler.diagnostic.Wording;
import passo.compiler.highlight.Highlight;
import passo.compiler.pipeline.Analysis;
import passo.compiler.registry.Target;
import passo.vm.debug.Debugger;
import passo.vm.debug.StepSize;
import passo.vm.text.Message;

/**
 * The commands that make a file from the document in front: its coloured text, its run, generated code or an
 * executable.
 */
public final class ExportCommands {
    private final Appearance appearance;
    private final Documents documents;
    private final ErrorCheck errorCheck;
    private final Exporter exporter;
    private final CurrentRun currentRun;

    public ExportCommands(
            Appearance appearance,
            Documents documents,
            ErrorCheck errorCheck,
            Exporter exporter,
            CurrentRun currentRun) {
        this.appearance = appearance;
        this.documents = documents;
        this.errorCheck = errorCheck;
        this.exporter = exporter;
        this.currentRun = currentRun;
    }

    List<Command> colouredText() {
        return Stream.of(Highlight.values())
                .map(format -> onDocument(documents, "export-" + format.id(), document -> export(format, document)))
                .toList();
    }

    Command run() {
        return onDocument(documents, "export-run", document -> exportRun()).when(documents.frontIsProgram());
    }

    /** The page has the whole run, from its start, on the input given so far and in steps of the present size. */
    private void exportRun() {
        PausedRun paused = currentRun.pausedRun().get();
        DebuggerThread run = currentRun.debuggerThread().get();
        if (paused == null || run == null) {
            exporter.refuse(Message.of("page.no-run"));
            return;
        }
        String title = run.document().name().get();

        StepSize stepSize = paused.snapshot().stepSize();
        Wording wording = appearance.wording().get();
        run.ask(
                Debugger::recipe,
                recipe -> exporter.exportSlowly(
                        ".html",
                        writer -> writer.write(RunPage.of(title, run.analysed(), recipe, stepSize, wording)
                                .html())));
    }

    List<Command> generatedCode() {
        List<Command> commands = new ArrayList<>();
        for (Target target : Target.values()) {
            commands.add(onDocument(documents, "generate-" + target.id(), document -> generate(target, document))
                    .when(documents.frontPasses(target::appliesTo)));
        }
        for (NativeCompiler.Product product : NativeCompiler.Product.values()) {
            commands.add(onDocument(documents, "generate-" + product.id(), document -> build(product, document))
                    .when(documents.frontPasses(result -> result.analysis().isPresent())));
        }
        return commands;
    }

    private void export(Highlight format, Document document) {
        String title = document.name().get();
        document.whenAnalysed(result -> exportText(
                format.id(), () -> format.document(title, result.source().text(), result.tokens())));
    }

    private void generate(Target target, Document document) {
        String name = document.name().get();
        Wording wording = appearance.wording().get();
        errorCheck.whenCorrect(
                document,
                result -> exportText(target.extension(), () -> {
                    GeneratedCode code = target.generate(result, name, wording);
                    ErrorCheck.refuseIfAny(code.errors(), result.source());
                    return code.text();
                }));
    }

    private void exportText(String extension, Supplier<String> text) {
        exporter.export("." + extension, () -> text.get().getBytes(UTF_8));
    }

    private void build(NativeCompiler.Product product, Document document) {
        Path source = document.path().orElse(Path.of(document.name().get()));
        String suggestedName = String.valueOf(product.beside(source).getFileName());
        Wording wording = appearance.wording().get();
        errorCheck.whenCorrect(document, result -> {
            Analysis analysis = result.analysis().orElseThrow();
            exporter.build(
                    suggestedName,
                    output -> NativeCompiler.find(product)
                            .build(analysis, String.valueOf(source.getFileName()), wording, output));
        });
    }
}
