package passo.app.window.run;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import passo.app.diagram.IndexMarkers;
import passo.app.editing.LineBreakpoint;
import passo.compiler.lang.Lazy;
import passo.compiler.pipeline.CompileResult;
import passo.vm.debug.Breakpoint;
import passo.vm.debug.Breakpoints;
import passo.vm.debug.Debugger;
import passo.vm.debug.Snapshot;
import passo.vm.debug.SnapshotDetail;
import passo.vm.text.Message;
import passo.vm.text.SourceText;
import passo.vm.text.Span;

/**
 * What the user has asked to see of a run, and where to stop it: the watches, the chosen call, the pages of arrays and
 * the breakpoints. Only the debugger's thread uses it.
 */
final class Inspection {
    private static final int INNERMOST = Integer.MAX_VALUE;

    private final Map<LineBreakpoint, Breakpoint> installed = new HashMap<>();
    private SnapshotDetail detail = SnapshotDetail.PICTURE;
    private boolean showsValues;
    private List<String> watches = List.of();
    private int chosenLevel = INNERMOST;
    private @Nullable Message notice;
    private final Supplier<IndexMarkers> markers;
    private final SourceText source;

    /** The analysis is that of the text, whichever machine it has been compiled for. */
    Inspection(CompileResult analysed) {
        markers = Lazy.of(() -> new IndexMarkers(analysed));
        source = analysed.source();
    }

    void setShowsValues(boolean shown) {
        showsValues = shown;
    }

    void forgetLastStop() {
        chosenLevel = INNERMOST;
        notice = null;
    }

    /** A breakpoint on a line explains itself. A watchpoint does not, nor does a condition that failed. */
    void explainStop(@Nullable Breakpoint reached) {
        if (notice != null || reached == null) {
            return;
        }
        if (reached.problem() != null) {
            tell(Message.of("run.bad-condition", source.describeLine(reached.line()), reached.problem()));
        } else if (reached.isWatchpoint()) {
            tell(Message.of("run.watchpoint", reached.expression()));
        }
    }

    /** Said in place of the narration, until the next move. */
    void tell(Message message) {
        notice = message;
    }

    /** Says which statement, if any, gave the value that the user asked about. */
    void explainWrite(Optional<Span> statement, String name, String value) {
        tell(statement
                .map(span -> Message.of(
                        "run.last-write",
                        name,
                        SourceText.shorten(value, 40),
                        source.describeLine(span),
                        source.quote(span)))
                .orElse(Message.of("run.never-written", name)));
    }

    void chooseLevel(int level) {
        chosenLevel = level;
    }

    void changeDetail(UnaryOperator<SnapshotDetail> change) {
        detail = change.apply(detail);
    }

    void setWatches(List<String> expressions) {
        watches = expressions;
    }

    /**
     * Those that stay keep their counts. One whose condition does not compile stops always.
     *
     * @return what is wrong with such conditions
     */
    List<Message> setBreakpoints(Debugger debugger, List<LineBreakpoint> wanted) {
        Breakpoints breakpoints = debugger.breakpoints();
        installed.keySet().retainAll(wanted);
        breakpoints.removeIf(breakpoint -> !breakpoint.isWatchpoint() && !installed.containsValue(breakpoint));
        List<Message> refusals = new ArrayList<>();
        for (LineBreakpoint each : wanted) {
            if (installed.containsKey(each)) {
                continue;
            }
            Breakpoints.Added added = breakpoints.addLine(each.line(), each.condition());
            if (added.error() != null && !each.condition().isEmpty()) {
                refusals.add(Message.of("run.bad-condition", source.describeLine(each.line()), added.error()));
                added = breakpoints.addLine(each.line(), "");
            }
            if (added.breakpoint() != null) {
                added.breakpoint().ignore(each.skip());
                installed.put(each, added.breakpoint());
            }
        }
        return refusals;
    }

    void addWatchpoint(Debugger debugger, String expression, int level) {
        Breakpoints.Added added = debugger.breakpoints().addWatchpoint(expression, Math.min(level, debugger.depth()));
        tell(requireNonNullElse(added.error(), Message.of("run.watchpoint-set", expression)));
    }

    void dropUnreadInput(Debugger debugger) {
        debugger.dropUnreadInput();
        tell(Message.of("run.input-dropped"));
    }

    PausedRun pausedRun(Debugger debugger) {
        int level = Math.min(chosenLevel, debugger.depth());
        Snapshot snapshot = debugger.snapshot(showsValues ? detail.withValuesAt(level) : detail);
        return new PausedRun(
                snapshot,
                level,
                markers.get().in(snapshot, level),
                watches.stream().map(watch -> debugger.evaluate(watch, level)).toList(),
                debugger.breakpoints().all().stream()
                        .map(each -> new PausedRun.Stop(each.number(), each.line(), each.expression(), each.hits()))
                        .toList(),
                debugger.warnings(),
                debugger.reached() != null,
                notice);
    }
}
