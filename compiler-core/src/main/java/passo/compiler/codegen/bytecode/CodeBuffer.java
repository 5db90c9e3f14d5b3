package passo.compiler.codegen.bytecode;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import passo.compiler.typed.Semantics;
import passo.vm.bytecode.Instruction;
import passo.vm.bytecode.Opcode;
import passo.vm.bytecode.Pending;
import passo.vm.bytecode.Program;
import passo.vm.bytecode.Routine;
import passo.vm.bytecode.Shape;
import passo.vm.bytecode.Site;
import passo.vm.text.SourceText;
import passo.vm.text.Span;

/** Collects instructions, and for each the source it came from and the operand stack that it will find. */
final class CodeBuffer {
    /** A place in the code that jumps may name before it is known. */
    static final class Label {
        private final List<Integer> waitingJumps = new ArrayList<>();

        /** Negative until the label is placed. */
        private int pc = GeneratorListener.UNKNOWN_TARGET;

        /** The operands that a jump to it leaves on the stack. */
        private @Nullable Pending stack;
    }

    private static final Set<Opcode> NEVER_FALL_THROUGH = EnumSet.of(Opcode.JUMP, Opcode.RETURN, Opcode.RETURN_VALUE);

    private final GeneratorListener listener;
    private final List<Instruction> code = new ArrayList<>();
    private final List<Site> sites = new ArrayList<>();
    private final Map<String, Integer> texts = new LinkedHashMap<>(Map.of("", 0));
    private @Nullable Pending stack;
    private int greatestHeight;
    private Span statement = Span.at(0);
    private boolean startsStatement;
    private boolean fallsThrough = true;

    CodeBuffer(GeneratorListener listener) {
        this.listener = listener;
    }

    int pc() {
        return code.size();
    }

    /** Whether the last instruction goes on to the next, or a jump lands there. If not, a jump here would be idle. */
    boolean fallsThrough() {
        return fallsThrough;
    }

    /** The next instruction begins a statement, where the debugger stops. */
    void beginStatement(Span span) {
        statement = span;
        startsStatement = true;
        listener.statementBegun(span);
    }

    /** What follows belongs to a piece of source that is not worth a stop. */
    void attributeTo(Span span) {
        statement = span;
        startsStatement = false;
    }

    /** Emits an instruction that has no part in the debugger's narration of a statement. */
    void emit(Opcode opcode, long operand, Span span) {
        emit(new Instruction(opcode, operand), span, Site.Role.NONE, "");
    }

    /**
     * Emits an instruction and drops its operands from the compile-time picture of the stack. The caller describes the
     * result with {@link #push}, and drops the arguments of a call itself.
     */
    void emit(Instruction instruction, Span span, Site.Role role, String label) {
        Site site = new Site(span, statement, startsStatement, role, label, stack);
        listener.emitted(pc(), instruction, site);
        code.add(instruction);
        sites.add(site);
        startsStatement = false;
        fallsThrough = !NEVER_FALL_THROUGH.contains(instruction.opcode());
        if (instruction.opcode() != Opcode.CALL) {
            drop(instruction.opcode().pops());
        }
    }

    /** Notes that the code so far leaves one more operand, and which source it is the value of. */
    void push(Shape shape, Span span, String name) {
        stack = new Pending(shape, span, name, stack, Pending.heightOf(stack) + 1);
        greatestHeight = Math.max(greatestHeight, stack.height());
    }

    void drop(int operands) {
        for (int i = 0; i < operands; i++) {
            stack = requireNonNull(stack).below();
        }
    }

    void jump(Label target, Span span) {
        jump(Opcode.JUMP, target, span, Site.Role.NONE, "");
    }

    void jump(Opcode opcode, Label target, Span span, Site.Role role, String label) {
        if (target.pc < 0) {
            target.waitingJumps.add(pc());
        }
        emit(new Instruction(opcode, target.pc), span, role, label);
        target.stack = stack;
    }

    /** Puts the label at the next instruction, and backpatches the jumps that were waiting for it. */
    void place(Label label) {
        label.pc = pc();
        for (int jump : label.waitingJumps) {
            code.set(jump, new Instruction(code.get(jump).opcode(), label.pc));
            listener.backpatched(jump);
            stack = label.stack;
            fallsThrough = true;
        }
    }

    /** The text's number in the program's table of texts. */
    int numberOf(String text) {
        return texts.computeIfAbsent(text, added -> texts.size());
    }

    /** Returns the greatest height that the routine's operand stack reaches. */
    int endRoutine() {
        int height = greatestHeight;
        greatestHeight = 0;
        stack = null;
        fallsThrough = true;
        return height;
    }

    Program toProgram(SourceText source, List<Routine> routines, Semantics semantics) {
        return new Program(
                source,
                List.copyOf(code),
                List.copyOf(sites),
                List.copyOf(routines),
                List.copyOf(texts.keySet()),
                semantics.intBits(),
                semantics.charArrayText(),
                semantics.notation());
    }
}
