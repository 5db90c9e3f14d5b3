package passo.compiler.steps;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import passo.compiler.codegen.bytecode.BytecodeGenerator;
import passo.compiler.pipeline.Analysis;
import passo.compiler.pipeline.DeepStack;
import passo.vm.bytecode.Instruction;
import passo.vm.bytecode.Listing;
import passo.vm.bytecode.Program;
import passo.vm.text.Message;
import passo.vm.text.SourceText;
import passo.vm.text.Span;

/** The bytecode generator's steps through a program without errors. */
public final class GeneratorWalk implements Walk {
    private static final int LONGEST_OPERANDS = 40;

    private final Program program;
    private final List<GeneratorStep> steps;

    /** For the address of each jump forward, the position at which it is backpatched. */
    private final Map<Integer, Integer> backpatchedAt = new HashMap<>();

    public GeneratorWalk(Analysis analysis) {
        GeneratorRecorder recorder = new GeneratorRecorder();
        program = DeepStack.call(
                () -> BytecodeGenerator.generate(analysis.checked().program(), recorder));
        steps = recorder.finish(Span.at(analysis.ast().end().end()));
        for (int position = 0; position < steps.size(); position++) {
            if (steps.get(position).kind() == GeneratorStep.Kind.BACKPATCH) {
                backpatchedAt.put(steps.get(position).pc(), position);
            }
        }
    }

    /** The finished code. */
    public Program program() {
        return program;
    }

    @Override
    public List<GeneratorStep> steps() {
        return steps;
    }

    /** Whether the instruction is a jump that still lacks its target then. */
    public boolean isOpen(int pc, int position) {
        return backpatchedAt.getOrDefault(pc, -1) > position;
    }

    /** The addresses of the jumps that have been emitted and wait for their targets, the oldest first. */
    public List<Integer> openJumps(int position) {
        return steps.subList(0, position + 1).stream()
                .filter(step -> step.kind() == GeneratorStep.Kind.OPEN_JUMP && isOpen(step.pc(), position))
                .map(GeneratorStep::pc)
                .toList();
    }

    /** An instruction's operands as they stand then: {@code ?} for an open jump. */
    public String operands(int pc, int position) {
        return isOpen(pc, position) ? "?" : SourceText.shorten(Listing.operands(program, pc), LONGEST_OPERANDS);
    }

    @Override
    public Message sentence(int position) {
        GeneratorStep step = steps.get(position);
        int pc = step.pc();
        String source = program.source().quote(step.span());
        return switch (step.kind()) {
            case BEGIN_ROUTINE ->
                pc == 0
                        ? Message.of("generator.starts")
                        : Message.of(
                                "generator.function",
                                Phrases.name(program.routineAt(pc).name()),
                                pc);
            case BEGIN_STATEMENT -> Message.of("generator.statement", source, pc);
            case EMIT -> emission(pc, source, position);
            case OPEN_JUMP -> Message.of("generator.opens", written(pc, position), source);
            case BACKPATCH ->
                Message.of("generator.backpatches", pc, program.code().get(pc).index(), source);
            case FINISH -> Message.of("generator.ends", pc);
        };
    }

    private Message emission(int pc, String source, int position) {
        Instruction instruction = program.code().get(pc);
        String written = written(pc, position);
        if (instruction.isJump()) {
            return Message.of("generator.jumps-back", written, source);
        }
        Message effect = instruction.opcode().description();
        return source.isEmpty()
                ? Message.of("generator.emits", written, effect)
                : Message.of("generator.emits-for", written, source, effect);
    }

    private String written(int pc, int position) {
        return (program.code().get(pc).opcode() + " " + operands(pc, position)).strip();
    }
}
