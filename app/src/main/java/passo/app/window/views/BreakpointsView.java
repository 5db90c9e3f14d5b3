package passo.app.window.views;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.kordamp.ikonli.codicons.Codicons;
import passo.app.editing.LineBreakpoint;
import passo.app.window.controls.Command;
import passo.app.window.controls.Controls;
import passo.app.window.controls.Prompts;
import passo.app.window.documents.BreakpointEditor;
import passo.app.window.documents.Document;
import passo.app.window.documents.Documents;
import passo.app.window.documents.SharedSelection;
import passo.app.window.run.CurrentRun;
import passo.app.window.run.PausedRun;
import passo.compiler.pipeline.CompileResult;
import passo.vm.text.SourceText;

/** The breakpoints of the document in front and the watchpoints of its run, with how often each was reached. */
final class BreakpointsView extends ItemsView {
    private final Documents documents;
    private final CurrentRun currentRun;
    private final BreakpointEditor editor;

    BreakpointsView(
            Controls controls,
            Prompts prompts,
            Documents documents,
            CurrentRun currentRun,
            SharedSelection sharedSelection) {
        super(controls, sharedSelection, "breakpoints");
        this.documents = documents;
        this.currentRun = currentRun;
        editor = new BreakpointEditor(controls, prompts);
        refreshOn(
                documents.front().flatMap(Document::breakpoints),
                currentRun.pausedRun().map(PausedRun::stops),
                documents.compileResult());
    }

    @Override
    protected void refresh() {
        PausedRun pausedRun = currentRun.pausedRun().get();
        List<PausedRun.Stop> stops = pausedRun == null ? List.of() : pausedRun.stops();
        Stream<Item> lines = documents.inFront().stream()
                .flatMap(document -> document.breakpoints().get().stream().map(each -> item(document, each, stops)));
        show(
                Stream.concat(
                                lines,
                                stops.stream().filter(stop -> stop.line() == 0).map(this::item))
                        .toList(),
                "breakpoints.empty");
    }

    private Item item(Document document, LineBreakpoint breakpoint, List<PausedRun.Stop> stops) {
        int line = breakpoint.line();
        Optional<SourceText> source =
                document.freshCompileResult().map(CompileResult::source).filter(text -> line <= text.lineCount());
        List<String> parts = new ArrayList<>();
        source.ifPresent(text -> parts.add("`" + text.quote(text.line(line)).strip() + "`"));
        if (!breakpoint.condition().isEmpty()) {
            parts.add(appearance.say("breakpoints.if", breakpoint.condition()));
        }
        if (breakpoint.skip() > 0) {
            parts.add(appearance.say("breakpoints.skips", breakpoint.skip()));
        }
        stops.stream()
                .filter(stop -> stop.line()
                        == currentRun
                                .fileInFront()
                                .map(file -> file.toProgram(line))
                                .orElse(-1))
                .forEach(stop -> parts.add(appearance.say("breakpoints.hits", stop.hits())));
        return new Item(
                breakpoint.isPlain() ? Codicons.CIRCLE_FILLED : Codicons.DEBUG_BREAKPOINT_CONDITIONAL,
                "error",
                appearance.say("problems.line", line),
                String.join("  ·  ", parts),
                source.map(text -> text.line(line)).orElse(null),
                List.of(
                        Command.of("edit-stop", () -> editor.edit(document, line)),
                        Command.of("remove-stop", () -> document.removeBreakpoint(line))));
    }

    private Item item(PausedRun.Stop watchpoint) {
        return new Item(
                Codicons.DEBUG_BREAKPOINT_DATA,
                "error",
                "",
                appearance.say("breakpoints.watchpoint", watchpoint.expression()) + "  ·  "
                        + appearance.say("breakpoints.hits", watchpoint.hits()),
                null,
                List.of(Command.of(
                        "remove-stop",
                        () -> currentRun.debugged().ifPresent(run -> run.removeWatchpoint(watchpoint.number())))));
    }
}
