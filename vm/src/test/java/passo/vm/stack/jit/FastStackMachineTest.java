package passo.vm.stack.jit;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Random;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import passo.vm.bytecode.Program;
import passo.vm.machine.Input;
import passo.vm.machine.Status;
import passo.vm.machine.Traps;
import passo.vm.stack.Assembler;
import passo.vm.stack.Cells;
import passo.vm.stack.Engine;
import passo.vm.stack.StackMachine;
import passo.vm.stack.StackState;

/** The quicker engines against the interpreter. */
class FastStackMachineTest {
    private static final int MOST_STOPS = 300;

    private static final class Run {
        final StringBuilder printed = new StringBuilder();
        final StackMachine machine;

        Run(Engine engine, Program program) {
            machine = engine.load(program, new Input(StackMachine.MODEL, printed::append, false), printed::append);
        }

        /** The registers, the open calls, and every cell that the program may read. */
        List<Object> seen() {
            StackState state = machine.state();
            List<Object> seen = new ArrayList<>(List.of(state.steps, state.bulkWork, state.sp, machine.status()));
            seen.addAll(List.of(printed.toString(), String.valueOf(machine.fault())));
            for (int level = 0; level <= state.depth; level++) {
                int pc = state.pcAt(level);
                int frame = state.frameAt(level);
                seen.addAll(List.of(pc, frame, state.entryStepAt(level)));
                // Until a routine's first few instructions have declared its variables, their cells hold leftovers.
                boolean declared = pc >= machine.program().routineAt(pc).entry() + (level == 0 ? 3 : 6);
                int end = level == state.depth ? state.sp : state.frameAt(level + 1);
                for (int address = frame; declared && address < end; address++) {
                    seen.add(comparable(state.cell(address)));
                }
            }
            return seen;
        }

        /** Java does not say which of the many NaNs an operation gives, and no program can tell them apart. */
        private static long comparable(long cell) {
            long quietNaN = Cells.ofReal(Double.NaN);
            return (cell & Long.MAX_VALUE) == quietNaN ? quietNaN : cell;
        }
    }

    static IntStream seeds() {
        return IntStream.range(0, 150);
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void agreesWithTheInterpreterAtEveryStop(int seed) {
        Random random = new Random(seed);
        String assembly = new RandomBytecode(random).program(seed % 10 == 0 ? 60 : 6);
        Program program = Assembler.assemble(assembly, random.nextBoolean() ? 16 : 32);
        int size = program.code().size();
        Traps traps = Traps.at(some(random, size)).or(Traps.upToDepth(some(random, size), random.nextInt(4)));
        Run plain = new Run(Engine.INTERPRETER, program);
        List<Run> quicker = List.of(new Run(Engine.WARM_UP_LOOP, program), new Run(Engine.JVM_CODE, program));
        for (int stop = 0; stop < MOST_STOPS && plain.machine.status() == Status.READY; stop++) {
            long steps = 1 + random.nextInt(12 * size);
            Traps now = random.nextInt(4) == 0 ? Traps.NONE : traps;
            plain.machine.run(steps, now);
            for (Run run : quicker) {
                run.machine.run(steps, now);
                assertThat(run.seen()).as(assembly).isEqualTo(plain.seen());
            }
        }
    }

    private static BitSet some(Random random, int size) {
        BitSet instructions = new BitSet();
        random.ints(random.nextInt(5), 0, size).forEach(instructions::set);
        return instructions;
    }

    @ParameterizedTest
    @CsvSource(delimiter = '→', textBlock = """
            LOAD_GLOBAL i; PUSH 50; EQ                                                 → 50
            LOAD_GLOBAL i; PUSH 9; GT; DUP; JUMP_IF_FALSE end; POP; LOAD_GLOBAL i; end: → 10
            PUSH 0; LOAD_GLOBAL i; PUSH 30; SUB; DIV                                   → 30
            PUSH_TEXT b; PUSH_TEXT a; TLT                                              → 2
            """)
    void aConditionInLineStopsWhereItHoldsFailsOrNeedsTheInterpreter(String condition, long stopsAt) {
        Program program = Assembler.assemble("""
                globals i
                again: LOAD_GLOBAL i; PUSH 1; ADD; STORE_GLOBAL i; JUMP again
                """);
        StackMachine machine = new Run(Engine.JVM_CODE, program).machine;
        machine.run(5, Traps.NONE);
        Program test = machine.adopt(Assembler.expression("i", condition));
        machine.run(10_000, Traps.at(5, new CompiledCondition(test)));
        assertThat(machine.pc()).isEqualTo(5);
        assertThat(machine.state().cell(0)).isEqualTo(stopsAt);
    }

    @Test
    void anInstructionWithTooManyOperandsForAChunkIsInterpreted() {
        String sum = "PUSH 1;".repeat(700) + "CALL one;" + "ADD;".repeat(700);
        Program program =
                Assembler.assemble("globals; " + sum + "PRINT int; HALT; function one 0; PUSH 1; RETURN_VALUE");
        assertThat(Engine.JVM_CODE.run(program, "").output()).isEqualTo("701");
    }

    /** Each call that is waited for makes the routine's JVM frame larger. */
    @ParameterizedTest
    @CsvSource({"0", "10", "40"})
    void deepRecursionFitsHalfTheUsualStack(int otherCalls) throws InterruptedException, ExecutionException {
        Program program = Assembler.assemble("""
                globals
                    PUSH 30000; CALL count; PRINT int; HALT
                function count 1 n
                    LOAD_LOCAL n; JUMP_IF_TRUE more; PUSH 0; RETURN_VALUE
                more: PUSH 1; %s
                    LOAD_LOCAL n; PUSH 1; SUB; CALL count; ADD; RETURN_VALUE
                function zero 0
                    PUSH 0; RETURN_VALUE
                """.formatted("CALL zero; ADD;".repeat(otherCalls)));
        FutureTask<String> run =
                new FutureTask<>(() -> Engine.JVM_CODE.run(program, "").output());
        new Thread(null, run, "small stack", 512 * 1024).start();
        assertThat(run.get()).isEqualTo("30000");
    }
}
