package passo.app.window.views;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import javafx.css.PseudoClass;
import javafx.scene.control.SplitPane;
import org.jspecify.annotations.Nullable;
import passo.app.window.controls.Controls;
import passo.app.window.controls.Worker;
import passo.app.window.documents.Documents;
import passo.app.window.documents.SharedSelection;
import passo.app.window.run.CurrentRun;
import passo.compiler.codegen.GeneratedCode;
import passo.compiler.diagnostic.Diagnostic;
import passo.compiler.diagnostic.Wording;
import passo.compiler.pipeline.CompileResult;
import passo.compiler.registry.Target;
import passo.vm.debug.Debugger;
import passo.vm.debug.RegistersAndMemory;
import passo.vm.debug.Snapshot;
import passo.vm.text.SourceText;
import passo.vm.text.Span;

/**
 * The code that a target makes of the program, linked to the source line by line. While the program is debugged on the
 * target's machine, the stack stands beside it.
 */
final class GeneratedView extends ListingView {
    private final Target target;
    private final Worker generator = new Worker("code generator");
    private final SplitPane content = new SplitPane();
    private final WordColumn stack;
    private List<GeneratedCode.Line> lines = List.of();

    GeneratedView(
            Controls controls,
            Documents documents,
            CurrentRun currentRun,
            SharedSelection sharedSelection,
            Target target) {
        super(controls, documents, currentRun, sharedSelection, target.id());
        this.target = target;
        list.getStyleClass().add("generated");
        list.pseudoClassStateChanged(PseudoClass.getPseudoClass("self-explained"), target.quotesItsSource());
        stack = new WordColumn(controls, currentRun, "stack");
        content.getItems().add(list);
        content.setMinSize(0, 0);
    }

    @Override
    protected void refresh() {
        super.refresh();
        Snapshot snapshot = currentRun.snapshot().get();
        if (snapshot != null && runsHere(snapshot)) {
            currentRun.ask(Debugger::registersAndMemory, machine -> showStack(machine.stack()));
        } else if (!currentRun.busy().get()) {
            showStack(List.of());
        }
    }

    private void showStack(List<RegistersAndMemory.Line> words) {
        stack.show(words);
        if (words.isEmpty()) {
            content.getItems().remove(stack);
        } else if (!content.getItems().contains(stack)) {
            content.getItems().add(stack);
            content.setDividerPositions(0.46);
        }
    }

    private boolean runsHere(Snapshot snapshot) {
        return target.debuggedOn().equals(Optional.of(snapshot.model()));
    }

    @Override
    protected void fill(@Nullable CompileResult compiled) {
        generator.cancel();
        if (compiled == null || !target.appliesTo(compiled) || compiled.hasErrors()) {
            showEmpty("generated.empty");
            return;
        }
        String name = documents.inFront().map(document -> document.name().get()).orElse("");
        Wording wording = appearance.wording().get();
        generator.latest(
                () -> target.generate(compiled, name, wording), code -> show(compiled.source(), code), this::showEmpty);
    }

    private void show(SourceText source, GeneratedCode code) {
        if (!code.errors().isEmpty()) {
            Diagnostic first = code.errors().get(0);
            showEmpty("generated.refused", source.lineOf(first.span().start()), first.message());
            return;
        }
        lines = code.lines();
        list.setRows(
                lines.size(),
                index -> row(source, code.lines().get(index)),
                index -> code.lines().get(index).span());
        setCenter(content);
        invalidate();
    }

    private SpanList.Row row(SourceText source, GeneratedCode.Line line) {
        Span span = line.span();

        return new SpanList.Row(
                List.of(margin(source, line), SourceText.shorten(line.text(), 400)),
                span == null ? "support" : "own",
                "");
    }

    /** The address of code that Passo can run, and otherwise the line that it came from, unless the text says that. */
    private String margin(SourceText source, GeneratedCode.Line line) {
        if (target.quotesItsSource()) {
            return "";
        } else if (line.address() >= 0 && target.debuggedOn().isPresent()) {
            return target.debuggedOn().get().address(line.address());
        }
        return line.span() == null
                ? ""
                : Integer.toString(source.lineOf(line.span().start()));
    }

    @Override
    protected int runningRow(Snapshot snapshot) {
        return !runsHere(snapshot)
                ? -1
                : IntStream.range(0, lines.size())
                        .filter(index -> lines.get(index).address() == snapshot.pc())
                        .findFirst()
                        .orElse(-1);
    }
}
