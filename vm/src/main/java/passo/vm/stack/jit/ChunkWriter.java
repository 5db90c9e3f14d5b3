package passo.vm.stack.jit;

import static java.lang.classfile.Opcode.ACONST_NULL;
import static java.lang.classfile.Opcode.ATHROW;
import static java.lang.classfile.Opcode.GOTO;
import static java.lang.classfile.Opcode.IADD;
import static java.lang.classfile.Opcode.ICONST_1;
import static java.lang.classfile.Opcode.IFEQ;
import static java.lang.classfile.Opcode.IFNE;
import static java.lang.classfile.Opcode.IFNULL;
import static java.lang.classfile.Opcode.IF_ICMPEQ;
import static java.lang.classfile.Opcode.IF_ICMPLT;
import static java.lang.classfile.Opcode.IRETURN;
import static java.lang.classfile.Opcode.ISUB;
import static java.lang.constant.ConstantDescs.INIT_NAME;
import static java.lang.constant.ConstantDescs.MTD_void;
import static passo.vm.stack.jit.JvmMethod.CODE;
import static passo.vm.stack.jit.JvmMethod.DEPTH;
import static passo.vm.stack.jit.JvmMethod.FP;
import static passo.vm.stack.jit.JvmMethod.FUEL;
import static passo.vm.stack.jit.JvmMethod.MEMORY;
import static passo.vm.stack.jit.JvmMethod.PC;
import static passo.vm.stack.jit.JvmMethod.SCRATCH;

import java.lang.classfile.ClassFile;
import java.lang.classfile.Label;
import java.lang.classfile.instruction.SwitchCase;
import java.lang.constant.ClassDesc;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import passo.vm.bytecode.Instruction;
import passo.vm.bytecode.Opcode;
import passo.vm.bytecode.Program;
import passo.vm.bytecode.Routine;
import passo.vm.bytecode.Scalar;
import passo.vm.machine.Traps;

/**
 * Writes the class of one {@link Chunk}. This class lays out the control flow, and {@link OperationWriter} fills in the
 * arithmetic. In Java with {@code goto}, where {@code s0}, {@code s1}, ... are the operands, the method reads:
 *
 * <pre>
 * int run(CompiledCode code, long[] memory, int fp, int depth, int fuel, int pc) {
 * dispatch:
 *     switch (pc) { case 3: goto at3;   case 9: s0 = memory[fp + 1]; goto at9; }
 *
 * at3:                                         // an entry
 *     if (fuel &lt; the chunk's length) goto stop3;
 *     s0 = memory[fp + 0]; fuel--;             // 3  LOAD_LOCAL 0
 *     ...                                      // and so on, each instruction in turn
 *     memory[fp] = s0; fuel--; return fuel;    // 12 RETURN_VALUE
 *
 * stop3:  code.stop(fp, depth, 3, fuel); goto save0;
 * stop9:  code.stop(fp, depth, 9, fuel); goto save1;
 * save2:  memory[fp + 2] = s1;                 // each falls through to the next
 * save1:  memory[fp + 1] = s0;
 * save0:  return STOPPED;
 * }
 * </pre>
 *
 * The code handles only what goes well. At a trap, before a fault, or when the fuel runs low, it stops and leaves the
 * rest to the interpreter. Every loop passes an entry, and between two entries control only goes forward, so fuel for
 * the chunk's length is enough to reach the next test of it.
 */
final class ChunkWriter {
    private static final ClassDesc GENERATED_CLASS = ClassDesc.of("passo.vm.stack.jit.GeneratedChunk");

    /** So many instructions would hardly ever fit, and are not worth trying. */
    static final int TOO_MANY_INSTRUCTIONS = 800;

    private final JvmMethod jvm;
    private final OperationWriter operations;
    private final ChunkPlan plan;
    private final Program program;
    private final Traps traps;
    private final NavigableSet<Integer> entries;
    private final Label dispatch;

    // Labels by the address of an instruction. All but the first are placed after the instructions, if they were used.
    private final Map<Integer, Label> instructions = new TreeMap<>();
    private final Map<Integer, Label> loopRepeats = new TreeMap<>();
    private final Map<Integer, Label> stops = new TreeMap<>();
    private final Map<Integer, Label> suspensions = new TreeMap<>();

    /** By the number of operands to save. */
    private final TreeMap<Integer, Label> saves = new TreeMap<>();

    private ChunkWriter(JvmMethod jvm, ChunkPlan plan, Traps traps) {
        this.jvm = jvm;
        this.dispatch = jvm.newLabel();
        this.plan = plan;
        this.program = plan.program();
        this.traps = traps;
        this.operations = new OperationWriter(jvm, program.intBits(), plan.busiestSlots(JvmMethod.MOST_COPIES));
        this.entries = plan.entries(traps);
    }

    /** Null if the method would be too long for HotSpot. */
    static byte @Nullable [] classFile(ChunkPlan plan, Traps traps) {
        if (plan.length() >= TOO_MANY_INSTRUCTIONS) {
            return null;
        }
        try {
            return ClassFile.of().build(GENERATED_CLASS, builder -> {
                builder.withFlags(ClassFile.ACC_PUBLIC | ClassFile.ACC_FINAL).withSuperclass(JvmMethod.CHUNK);
                builder.withMethodBody(
                        INIT_NAME,
                        MTD_void,
                        ClassFile.ACC_PUBLIC,
                        code -> code.aload(0)
                                .invokespecial(JvmMethod.CHUNK, INIT_NAME, MTD_void)
                                .return_());
                // The builder may run this handler twice, so each run has a writer of its own.
                builder.withMethodBody(
                        "run",
                        JvmMethod.RUN_TYPE,
                        0,
                        code -> new ChunkWriter(new JvmMethod(code), plan, traps).write());
            });
        } catch (JvmMethod.TooLongException _) {
            return null;
        }
    }

    private void write() {
        operations.makeCopies();
        writeDispatch();
        for (int pc = plan.start(); pc < plan.end(); pc++) {
            arriveAt(pc);
            writeInstruction(pc);
        }
        if (plan.end() < plan.routine().end()) {
            jvm.jump(GOTO, stopBefore(plan.end()));
        } else {
            // Control never runs off the end of a routine, but the JVM's verifier wants to see that it cannot.
            jvm.emit(ACONST_NULL).emit(ATHROW);
        }
        operations.joinPaths();
        writeExits();
    }

    private void writeDispatch() {
        List<SwitchCase> cases = new ArrayList<>();
        for (int entry : entries) {
            cases.add(SwitchCase.of(entry, jvm.newLabel()));
        }
        jvm.place(dispatch).loadInt(PC).choose(cases);
        for (SwitchCase entry : cases) {
            jvm.place(entry.target());
            loadOperands(0, program.heightAt(entry.caseValue()));
            jvm.jump(GOTO, labelIn(instructions, entry.caseValue()));
        }
    }

    /** What comes before an instruction: its label, the test of the fuel, and its traps. */
    private void arriveAt(int pc) {
        // A jump backward leads to an entry, so any label that this instruction needs exists by now.
        if (instructions.containsKey(pc)) {
            jvm.place(labelIn(instructions, pc));
            operations.joinPaths();
        }
        if (entries.contains(pc)) {
            jvm.loadInt(FUEL).pushInt(plan.length()).jump(IF_ICMPLT, stopBefore(pc));
        }
        if (traps.shallow().get(pc)) {
            jvm.loadObject(CODE).loadInt(DEPTH).callCode("isShallow", "(I)Z").jump(IFNE, stopBefore(pc));
        }
        if (traps.guards().get(pc) instanceof CompiledCondition condition) {
            writeCondition(condition.code(), pc);
        } else if (traps.always().get(pc)) {
            jvm.jump(GOTO, stopBefore(pc));
        }
    }

    /**
     * A breakpoint's condition, as {@code if (condition) goto stop}. It counts no steps. Where it would fail, or needs
     * the interpreter, the code stops as well, and the debugger tests the condition for itself.
     */
    private void writeCondition(Program condition, int breakpoint) {
        Label stop = stopBefore(breakpoint);
        Map<Integer, Label> targets = new TreeMap<>();
        for (int pc = 0; pc < condition.code().size(); pc++) {
            Instruction instruction = condition.code().get(pc);
            int height = program.heightAt(breakpoint) + condition.heightAt(pc);
            if (targets.containsKey(pc)) {
                jvm.place(labelIn(targets, pc));
                operations.joinPaths();
            }
            if (instruction.isJump()) {
                writeJump(instruction.opcode(), height, labelIn(targets, instruction.index()));
            } else if (instruction.opcode() == Opcode.HALT) {
                writeJump(Opcode.JUMP_IF_TRUE, height, stop);
            } else if (!operations.write(instruction, height, () -> stop)) {
                jvm.jump(GOTO, stop);
            }
        }
    }

    private void writeInstruction(int pc) {
        Instruction instruction = program.code().get(pc);
        int height = program.heightAt(pc);
        switch (instruction.opcode()) {
            case JUMP, JUMP_IF_FALSE, JUMP_IF_TRUE -> {
                jvm.countStep();
                writeJump(instruction.opcode(), height, wayTo(instruction.index(), pc));
            }
            case CALL -> writeCall(pc);
            case RETURN -> jvm.countStep().loadInt(FUEL).emit(IRETURN);
            case RETURN_VALUE -> {
                operations.store(height - 1, jvm.frameCell(0));
                jvm.countStep().loadInt(FUEL).emit(IRETURN);
            }
            case PRINT, NEWLINE -> writePrint(pc);
            case RESERVE, MISSING_RETURN, HALT -> jvm.jump(GOTO, stopBefore(pc));
            default -> {
                if (operations.write(instruction, height, () -> stopBefore(pc))) {
                    jvm.countStep();
                } else {
                    writeInterpreted(pc);
                }
            }
        }
    }

    private void writeJump(Opcode jump, int height, Label target) {
        switch (jump) {
            case JUMP_IF_FALSE -> operations.integer(height - 1).jump(IFEQ, target);
            case JUMP_IF_TRUE -> operations.integer(height - 1).jump(IFNE, target);
            default -> jvm.jump(GOTO, target);
        }
    }

    /**
     * HotSpot optimises a loop only if it is entered at its top alone. So a loop with an entry inside it does not jump
     * straight back, but goes round through the dispatch switch, which then is the top of one large loop.
     */
    private Label wayTo(int target, int from) {
        if (!plan.contains(target)) {
            return stopBefore(target);
        }
        boolean loopsOverAnEntry =
                target < from && !entries.subSet(target, false, from, true).isEmpty();
        return labelIn(loopsOverAnEntry ? loopRepeats : instructions, target);
    }

    /**
     * A call is a JVM call. It is written into the machine's state only if the callee stops.
     *
     * <pre>
     * Chunk callee = code.callee(its entry, the end of its frame, depth);
     * if (callee == null) goto stop;
     * memory[frame] = s1; ...                  // the arguments
     * int left = callee.run(code, memory, frame, depth + 1, fuel - 1, its entry);
     * if (left == STOPPED) { code.suspend(fp, depth, pc, fuel); goto save1; }
     * fuel = left;
     * s1 = memory[frame];                      // the result
     * </pre>
     */
    private void writeCall(int pc) {
        Routine callee = calleeAt(pc);
        int firstArgument = operandsUnderArguments(pc);
        int frame = slotOf(firstArgument);
        long frameEnd = (long) frame + callee.frameSize() + callee.operandCells();
        if (frameEnd > Program.MAX_CELLS) {
            jvm.jump(GOTO, stopBefore(pc));
            return;
        }
        jvm.loadObject(CODE)
                .pushInt(callee.entry())
                .frameAddress((int) frameEnd)
                .loadInt(DEPTH);
        jvm.callCode("callee", "(III)" + JvmMethod.CHUNK.descriptorString()).storeObject(SCRATCH);
        jvm.loadObject(SCRATCH).jump(IFNULL, stopBefore(pc));
        saveOperands(firstArgument, program.heightAt(pc));

        jvm.loadObject(SCRATCH).loadObject(CODE).loadObject(MEMORY).frameAddress(frame);
        jvm.loadInt(DEPTH).emit(ICONST_1).emit(IADD);
        jvm.loadInt(FUEL)
                .emit(ICONST_1)
                .emit(ISUB)
                .pushInt(callee.entry())
                .callChunk()
                .storeInt(SCRATCH);
        jvm.loadInt(SCRATCH).pushInt(Chunk.STOPPED).jump(IF_ICMPEQ, labelIn(suspensions, pc));
        jvm.loadInt(SCRATCH).storeInt(FUEL);
        loadOperands(firstArgument, program.heightAt(pc + 1));
    }

    private Routine calleeAt(int pc) {
        return program.routines().get(program.code().get(pc).index());
    }

    private int operandsUnderArguments(int pc) {
        return program.heightAt(pc) - calleeAt(pc).parameterCount();
    }

    /** {@code if (!code.print(s0, type)) goto stop;} */
    private void writePrint(int pc) {
        Instruction instruction = program.code().get(pc);
        int top = program.heightAt(pc) - 1;

        jvm.loadObject(CODE);
        if (instruction.opcode() == Opcode.NEWLINE) {
            jvm.callCode("newline", "()Z");
        } else if (instruction.index() == Scalar.INT.code()) {
            operations.integer(top).callCode("printInteger", "(I)Z");
        } else {
            operations.value(top).pushInt(instruction.index()).callCode("print", "(JI)Z");
        }
        jvm.jump(IFEQ, stopBefore(pc)).countStep();
    }

    /**
     * For the instructions on whole arrays and texts, for reading, and for {@code POW} and {@code TO_INT}.
     *
     * <pre>
     * memory[fp + 1] = s0; ...                 // its operands
     * if (!code.interpret(fp, pc, fuel)) goto stop;
     * s0 = memory[fp + 1];                     // its result
     * if (!code.hasWorkLeft()) goto the next instruction's stop;
     * </pre>
     */
    private void writeInterpreted(int pc) {
        Opcode opcode = program.code().get(pc).opcode();
        int first = program.heightAt(pc) - opcode.pops();
        saveOperands(first, first + opcode.pops());
        jvm.loadObject(CODE).loadInt(FP).pushInt(pc).loadInt(FUEL).callCode("interpret", "(III)Z");
        jvm.jump(IFEQ, stopBefore(pc));
        loadOperands(first, first + opcode.pushes());
        if (opcode == Opcode.NEW_ARRAY) {
            operations.refreshCopy(program.code().get(pc).index());
        }
        jvm.countStep().loadObject(CODE).callCode("hasWorkLeft", "()Z").jump(IFEQ, stopBefore(pc + 1));
    }

    private void writeExits() {
        loopRepeats.forEach((top, label) -> {
            jvm.place(label);
            saveOperands(0, program.heightAt(top));
            jvm.pushInt(top).storeInt(PC).jump(GOTO, dispatch);
        });
        stops.forEach((pc, label) -> writeExit(label, "stop", pc, program.heightAt(pc)));
        suspensions.forEach((pc, label) -> writeExit(label, "suspend", pc, operandsUnderArguments(pc)));
        for (int height = saves.lastKey(); height > 0; height--) {
            jvm.place(labelIn(saves, height));
            saveOperands(height - 1, height);
        }
        jvm.place(labelIn(saves, 0)).pushInt(Chunk.STOPPED).emit(IRETURN);
    }

    private void writeExit(Label label, String method, int pc, int operandsToSave) {
        jvm.place(label).loadObject(CODE).loadInt(FP).loadInt(DEPTH).pushInt(pc).loadInt(FUEL);
        jvm.callCode(method, "(IIII)V").jump(GOTO, labelIn(saves, operandsToSave));
    }

    /** Copies operands to the cells in which the interpreter would have them. */
    private void saveOperands(int first, int end) {
        for (int operand = first; operand < end; operand++) {
            operations.store(operand, jvm.frameCell(slotOf(operand)));
        }
    }

    private void loadOperands(int first, int end) {
        for (int operand = first; operand < end; operand++) {
            operations.load(operand, jvm.frameCell(slotOf(operand)));
        }
    }

    private int slotOf(int operand) {
        return plan.routine().frameSize() + operand;
    }

    private Label stopBefore(int pc) {
        return labelIn(stops, pc);
    }

    private Label labelIn(Map<Integer, Label> labels, int key) {
        return labels.computeIfAbsent(key, _ -> jvm.newLabel());
    }
}
