package passo.compiler.debugging;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import passo.compiler.pipeline.Analysis;
import passo.compiler.testing.RandomSeeds;
import passo.vm.bytecode.Program;
import passo.vm.bytecode.Routine;
import passo.vm.bytecode.Shape;
import passo.vm.bytecode.Variable;
import passo.vm.debug.Move;
import passo.vm.machine.Input;
import passo.vm.machine.Status;
import passo.vm.machine.Traps;
import passo.vm.stack.Cells;
import passo.vm.stack.StackMachine;
import passo.vm.stack.StackState;
import passo.vm.stack.jit.FastStackMachine;

/** The quicker engines against the interpreter, on the code that the compiler really makes. */
class JitTest {
    private static final class Run {
        final StringBuilder printed = new StringBuilder();
        final Program program;
        final StackMachine machine;

        Run(Program program, long stepsBeforeCompiling) {
            this.program = program;
            this.machine = new FastStackMachine(
                    program,
                    new Input(StackMachine.MODEL, printed::append, false),
                    printed::append,
                    stepsBeforeCompiling);
        }

        /** The registers, and every cell but those of variables whose declaration has not run. */
        List<Object> seen() {
            StackState state = machine.state();
            List<Object> seen = new ArrayList<>(List.of(state.steps, machine.status(), printed.length(), state.sp));
            for (int level = 0; level <= state.depth; level++) {
                int pc = state.pcAt(level);
                int frame = state.frameAt(level);
                Routine routine = program.routineAt(pc);
                seen.addAll(List.of(pc, frame, state.entryStepAt(level)));
                for (Variable variable : routine.variables()) {
                    int address = frame + variable.slot();
                    boolean ownsElements = variable.shape().form() == Shape.Form.ARRAY && !variable.parameter();
                    if (variable.isLiveAt(pc)) {
                        cells(address, address + 1 + (ownsElements ? Cells.length(state.cell(address)) : 0), seen);
                    }
                }
                cells(frame + routine.frameSize(), level == state.depth ? state.sp : state.frameAt(level + 1), seen);
            }
            return seen;
        }

        /** Java does not say which of the many NaNs an operation gives, and no program can tell them apart. */
        private void cells(int from, int to, List<Object> seen) {
            long quietNaN = Double.doubleToLongBits(Double.NaN);
            IntStream.range(from, to)
                    .mapToLong(machine.state()::cell)
                    .forEach(cell -> seen.add((cell & Long.MAX_VALUE) == quietNaN ? quietNaN : cell));
        }
    }

    @ParameterizedTest
    @RandomSeeds(count = 120, from = 5)
    void warmUpLoopAndPlainAgreeAtEveryStop(long seed) {
        compare(new Random(seed), Long.MAX_VALUE);
    }

    @ParameterizedTest
    @RandomSeeds(count = 120, from = 6)
    void compiledAndPlainAgreeAtEveryStop(long seed) {
        compare(new Random(seed), 0);
    }

    /** An equal pair of conditions is not put in line, so it is tested the slow way. */
    @ParameterizedTest
    @RandomSeeds(count = 40, from = 7)
    void aConditionInLineStopsWhereTheSlowOneDoes(long seed) {
        Random random = new Random(seed);
        RandomPrograms programs = new RandomPrograms(random);
        ScriptedRun quick = programs.next();
        ScriptedRun slow = new ScriptedRun(quick.program, true);
        int line = quick.program.source().lineCount() - 1 - random.nextInt(3);
        String condition = programs.condition();
        Stream.of(quick, slow, slow)
                .forEach(session -> session.debugger.breakpoints().addLine(line, condition));
        for (int i = 0; i < 12; i++) {
            Move move = random.nextInt(4) == 0 ? Move.OVER : Move.CONTINUE;
            boolean forward = random.nextInt(3) > 0;
            assertThat((forward ? quick.forward(move) : quick.back(move)).everything())
                    .isEqualTo((forward ? slow.forward(move) : slow.back(move)).everything());
        }
    }

    private static void compare(Random random, long stepsBeforeCompiling) {
        Program program = requireNonNull(((Analysis) new RandomPrograms(random).next().program).bytecode());
        int size = program.code().size();
        Traps traps = Traps.at(some(random, size)).or(Traps.upToDepth(some(random, size), random.nextInt(4)));
        Run quick = new Run(program, stepsBeforeCompiling);
        Run plain = new Run(program, Long.MAX_VALUE);
        while (quick.machine.status() == Status.READY) {
            long steps = 1 + random.nextInt(12 * size);
            quick.machine.run(steps, traps);
            StackState state = plain.machine.state();
            long end = state.steps + steps;
            while (plain.machine.step() == Status.READY && state.steps < end && !traps.catches(state.pc, state.depth)) {
                // The condition does the work.
            }
            assertThat(quick.seen()).as(program.source().text()).isEqualTo(plain.seen());
        }
        assertThat(quick.printed.toString()).isEqualTo(plain.printed.toString());
        assertThat(quick.machine.fault()).isEqualTo(plain.machine.fault());
    }

    private static BitSet some(Random random, int size) {
        BitSet instructions = new BitSet();
        random.ints(random.nextInt(5), 0, size).forEach(instructions::set);
        return instructions;
    }
}
