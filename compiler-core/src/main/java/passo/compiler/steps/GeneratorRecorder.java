package passo.compiler.steps;

import java.util.ArrayList;
import java.util.List;
import passo.compiler.codegen.bytecode.GeneratorListener;
import passo.compiler.steps.GeneratorStep.Kind;
import passo.vm.bytecode.Instruction;
import passo.vm.bytecode.Site;
import passo.vm.text.Span;

/** Writes down each action of the generator. */
final class GeneratorRecorder implements GeneratorListener {
    private final List<GeneratorStep> steps = new ArrayList<>();

    /** One for each instruction so far. */
    private final List<Site> sites = new ArrayList<>();

    @Override
    public void routineBegun(Span span) {
        steps.add(new GeneratorStep(Kind.BEGIN_ROUTINE, sites.size(), span, span));
    }

    @Override
    public void statementBegun(Span span) {
        steps.add(new GeneratorStep(Kind.BEGIN_STATEMENT, sites.size(), span, span));
    }

    @Override
    public void emitted(int pc, Instruction instruction, Site site) {
        boolean isOpen = instruction.isJump() && instruction.index() == UNKNOWN_TARGET;
        sites.add(site);
        steps.add(new GeneratorStep(isOpen ? Kind.OPEN_JUMP : Kind.EMIT, pc, site.span(), site.statement()));
    }

    /** The construct that left the jump open is in hand again. */
    @Override
    public void backpatched(int jump) {
        Site site = sites.get(jump);
        steps.add(new GeneratorStep(Kind.BACKPATCH, jump, site.span(), site.statement()));
    }

    List<GeneratorStep> finish(Span end) {
        steps.add(new GeneratorStep(Kind.FINISH, sites.size(), end, end));
        return List.copyOf(steps);
    }
}
