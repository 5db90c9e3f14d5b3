package passo.app.window.diagrams;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import passo.app.files.UserException;
import passo.app.window.controls.Controls;
import passo.app.window.documents.Documents;
import passo.app.window.documents.Exporter;
import passo.app.window.documents.SharedSelection;
import passo.compiler.pipeline.Analysis;
import passo.compiler.steps.GeneratorStep;
import passo.compiler.steps.GeneratorStep.Kind;
import passo.compiler.steps.GeneratorWalk;
import passo.vm.bytecode.Program;
import passo.vm.text.Span;

/** The bytecode generator at work: the listing as it grows, with the jumps that still wait for their targets. */
final class GeneratorView extends WalkView<GeneratorWalk> {
    private static final int MOST_LISTED_JUMPS = 20;

    GeneratorView(Controls controls, Documents documents, SharedSelection sharedSelection, Exporter exporter) {
        super(controls, documents, sharedSelection, exporter, "generator");
    }

    @Override
    protected GeneratorWalk record(Analysis analysis) {
        if (analysis.bytecode() == null) {
            throw new UserException("generator.broken");
        }
        return new GeneratorWalk(analysis);
    }

    @Override
    protected Predicate<Span> typed(GeneratorWalk walk, int at) {
        return expression -> true;
    }

    /** Each step so far has left a row, except that a backpatch changes the row of its jump. */
    @Override
    protected void showRows(Walking<GeneratorWalk> walking, int at) {
        GeneratorWalk walk = walking.walk();
        GeneratorStep now = walk.steps().get(at);
        List<GeneratorStep> listed = new ArrayList<>();
        int marked = -1;
        for (GeneratorStep step : walk.steps().subList(0, at + 1)) {
            if (step.kind() != Kind.BACKPATCH && step.kind() != Kind.FINISH) {
                // A heading has the address of the instruction under it, so the last row with an address wins.
                marked = step.pc() == now.pc() ? listed.size() : marked;
                listed.add(step);
            }
        }
        rows.show(listed.size(), index -> row(walk, listed.get(index), at), marked, listed.size() - 1);

        List<Integer> open = walk.openJumps(at);
        String addresses =
                open.stream().limit(MOST_LISTED_JUMPS).map(String::valueOf).collect(joining(", "));
        caption.setText(
                open.isEmpty()
                        ? appearance.say("generator.none-open")
                        : appearance.say("generator.open", addresses + (open.size() > MOST_LISTED_JUMPS ? ", …" : "")));
    }

    private StepRows.Row row(GeneratorWalk walk, GeneratorStep step, int at) {
        Program program = walk.program();
        int pc = step.pc();
        if (step.kind() == Kind.BEGIN_ROUTINE) {
            String name = pc == 0
                    ? appearance.say("bytecode.top-level")
                    : program.routineAt(pc).name() + ":";
            return new StepRows.Row(List.of(name), "routine", step.span());
        }
        if (step.kind() == Kind.BEGIN_STATEMENT) {
            String line = program.lineAt(pc) + ": " + program.source().quote(step.span());
            return new StepRows.Row(List.of(line), "source", step.span());
        }
        List<String> cells =
                List.of(Integer.toString(pc), program.code().get(pc).opcode().name(), walk.operands(pc, at));
        return new StepRows.Row(cells, walk.isOpen(pc, at) ? "open-jump" : "emitted", step.span());
    }
}
