package passo.app.window.views;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import javafx.scene.control.Label;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import passo.app.window.controls.Controls;
import passo.app.window.controls.Sentence;
import passo.app.window.documents.Documents;
import passo.app.window.documents.SharedSelection;
import passo.app.window.run.CurrentRun;
import passo.compiler.pipeline.Analysis;
import passo.compiler.pipeline.CompileResult;
import passo.vm.bytecode.Listing;
import passo.vm.bytecode.Opcode;
import passo.vm.bytecode.Program;
import passo.vm.bytecode.Routine;
import passo.vm.bytecode.Site;
import passo.vm.debug.Snapshot;
import passo.vm.text.SourceText;
import passo.vm.text.Span;

/** The bytecode under the source lines that it came from, beside the operand stack. */
final class BytecodeView extends ListingView {
    private static final int MOST_OPERANDS = 12;

    private enum Kind {
        ROUTINE,
        SOURCE,
        INSTRUCTION
    }

    private record Entry(Kind kind, int pc) {}

    private final VBox operands = Controls.styled(new VBox(), "operand-stack");
    private int[] rowOfPc = {};

    BytecodeView(Controls controls, Documents documents, CurrentRun currentRun, SharedSelection sharedSelection) {
        super(controls, documents, currentRun, sharedSelection, "bytecode");
        operands.setMinHeight(0);
    }

    @Override
    protected void fill(@Nullable CompileResult compiled) {
        Program program = Optional.ofNullable(compiled)
                .flatMap(CompileResult::analysis)
                .map(Analysis::bytecode)
                .orElse(null);
        setRight(program == null ? null : operands);
        if (program == null) {
            showEmpty("bytecode.empty");
            return;
        }
        List<Entry> entries = new ArrayList<>();
        rowOfPc = new int[program.code().size()];
        for (Routine routine : program.routines()) {
            entries.add(new Entry(Kind.ROUTINE, routine.entry()));
            int shownLine = 0;
            for (int pc = routine.entry(); pc < routine.end(); pc++) {
                if (program.sites().get(pc).startsStatement() && program.lineAt(pc) != shownLine) {
                    shownLine = program.lineAt(pc);
                    entries.add(new Entry(Kind.SOURCE, pc));
                }
                rowOfPc[pc] = entries.size();
                entries.add(new Entry(Kind.INSTRUCTION, pc));
            }
        }
        list.setRows(
                entries.size(),
                index -> row(program, entries.get(index)),
                index -> spanOf(program, entries.get(index)));
        setCenter(list);
    }

    private static @Nullable Span spanOf(Program program, Entry entry) {
        Site site = program.sites().get(entry.pc());
        return switch (entry.kind()) {
            case ROUTINE -> null;
            case SOURCE -> site.statement();
            case INSTRUCTION -> site.span();
        };
    }

    private SpanList.Row row(Program program, Entry entry) {
        int pc = entry.pc();
        Opcode opcode = program.code().get(pc).opcode();
        return switch (entry.kind()) {
            case ROUTINE ->
                new SpanList.Row(
                        List.of(
                                pc == 0
                                        ? appearance.say("bytecode.top-level")
                                        : program.routineAt(pc).name() + ":"),
                        "routine",
                        "");
            case SOURCE -> sourceRow(program.source(), program.lineAt(pc));
            case INSTRUCTION ->
                new SpanList.Row(
                        List.of(
                                Integer.toString(pc),
                                opcode.name(),
                                SourceText.shorten(Listing.operands(program, pc), 60)),
                        "instruction",
                        appearance.say(opcode.description()) + "\n( " + opcode.effect() + " )");
        };
    }

    private static SpanList.Row sourceRow(SourceText source, int line) {
        return new SpanList.Row(List.of(source.quoteWithNumber(line)), "source", "");
    }

    @Override
    protected int runningRow(Snapshot snapshot) {
        return currentRun.runsOwnCode(snapshot) && snapshot.pc() < rowOfPc.length ? rowOfPc[snapshot.pc()] : -1;
    }

    @Override
    protected void refresh() {
        super.refresh();
        Snapshot snapshot = currentRun.snapshot().get();
        List<Snapshot.Operand> stack = snapshot == null ? List.of() : snapshot.operands();
        operands.getChildren().setAll(controls.label("bytecode.operands", "caption"));
        if (stack.isEmpty()) {
            operands.getChildren()
                    .add(new Sentence(
                            appearance.say(snapshot == null ? "bytecode.no-run" : "bytecode.no-operands"), "muted"));
        }
        for (int i = stack.size() - 1; i >= Math.max(0, stack.size() - MOST_OPERANDS); i--) {
            Snapshot.Operand operand = stack.get(i);
            String from = currentRun
                    .debugged()
                    .map(run -> run.program().source().quote(operand.span()))
                    .orElse("");
            VBox cell = Controls.styled(
                    new VBox(Controls.styled(new Label((operand.isValue() ? "" : "→ ") + operand.text()), "value")),
                    "operand");
            if (!from.equals(operand.text())) {
                cell.getChildren().add(Controls.styled(new Label(from), "origin"));
            }
            operands.getChildren().add(cell);
        }
        if (stack.size() > MOST_OPERANDS) {
            operands.getChildren()
                    .add(Controls.styled(
                            new Label(appearance.say("stack.more", stack.size() - MOST_OPERANDS)), "muted"));
        }
    }
}
