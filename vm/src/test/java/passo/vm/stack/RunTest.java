package passo.vm.stack;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Iterator;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import passo.vm.bytecode.Program;
import passo.vm.machine.BatchRun;
import passo.vm.machine.CapturedRun;
import passo.vm.machine.Input;
import passo.vm.machine.Machine;
import passo.vm.machine.Output;
import passo.vm.machine.Status;
import passo.vm.machine.Traps;
import passo.vm.text.Message;

/** When a run returns: at its limits, at traps, and to wait for input. */
class RunTest {
    private static final Program COUNTING = Assembler.assemble("""
            globals i
            again: LOAD_GLOBAL i; PRINT int; NEWLINE
                LOAD_GLOBAL i; PUSH 1; ADD; STORE_GLOBAL i; JUMP again
            """);

    private static final Program DOUBLING = Assembler.assemble("""
            globals
            again: PUSH_TEXT ?; PRINT text; PUSH 2; READ int; MUL; PRINT int; JUMP again
            """);

    private final StringBuilder console = new StringBuilder();

    private final Output output = new Output() {
        @Override
        public void print(String text) {
            console.append(text);
        }

        @Override
        public void echo(String line) {
            console.append("<" + line + ">");
        }

        @Override
        public void reject(Message reason) {
            console.append("!");
        }
    };

    private final Input input = new Input(StackMachine.MODEL, output, true);

    @ParameterizedTest
    @EnumSource
    void aRunTakesExactlyItsStepsAndHoldsNoOutputBack(Engine engine) {
        Machine machine = engine.load(COUNTING, input, output);
        assertThat(machine.run(1 + 8 * 1000 + 2, Traps.NONE)).isEqualTo(Status.READY);
        assertThat(machine.steps()).isEqualTo(8003);
        assertThat(console).startsWith("0\n1\n").endsWith("\n999\n1000");
    }

    @ParameterizedTest
    @EnumSource
    void aDiscardedCopyIsReusedWhenTheOperandStackIsALittleHigher(Engine engine) {
        Machine machine = engine.load(COUNTING, input, output);
        machine.run(1, Traps.NONE);
        Machine.Saved discarded = machine.save(null);
        machine.run(5, Traps.NONE);
        Machine.Saved beforeTheSum = machine.save(discarded);
        assertThat(beforeTheSum).isSameAs(discarded);

        machine.run(100, Traps.NONE);
        machine.restore(beforeTheSum);
        console.setLength(0);
        machine.run(5, Traps.NONE);
        assertThat(console).hasToString("1");
    }

    @ParameterizedTest
    @EnumSource
    void anEndlessLoopReturnsAfterASlice(Engine engine) {
        Machine machine = engine.load(Assembler.assemble("globals; again: JUMP again"), input, output);
        assertThat(machine.run(100_000_000, Traps.NONE)).isEqualTo(Status.READY);
        assertThat(machine.steps()).isEqualTo(StackMachine.SLICE);
    }

    @ParameterizedTest
    @EnumSource
    void fillingLargeArraysShortensTheSlice(Engine engine) {
        Program program = Assembler.assemble("globals a[500000]; again: NEW_ARRAY a; JUMP again");
        Machine machine = engine.load(program, input, output);
        machine.run(1_000, Traps.NONE);
        assertThat(machine.steps()).isEqualTo(10);
        assertThat(machine.effort()).isGreaterThan(100_000);
    }

    @ParameterizedTest
    @EnumSource
    void tooMuchOutputEndsTheRunAtThatPrint(Engine engine) {
        CapturedRun run = CapturedRun.of(engine.loader(COUNTING), "", 1_000_000, 21);
        assertThat(run.outputCut()).isTrue();
        assertThat(run.output()).endsWith("9\n1");
        assertThat(run.machine().steps()).isEqualTo(1 + 8 * 10 + 1);
        assertThat(COUNTING.source().text(run.machine().span())).isEqualTo("PRINT int");
    }

    @ParameterizedTest
    @EnumSource
    void aTrapStopsEachPassButNotTheRunThatStartsOnIt(Engine engine) {
        Machine machine = engine.load(COUNTING, input, output);
        Traps atAdd = Traps.at(6, null);
        for (int pass = 0; pass < 3; pass++) {
            machine.run(1_000, atAdd);
            assertThat(machine.steps()).isEqualTo(6 + 8L * pass);
        }
    }

    @ParameterizedTest
    @EnumSource
    void aShallowTrapIsPassedInDeeperCalls(Engine engine) {
        Program program = Assembler.assemble("""
                globals
                    PUSH 5; CALL down; HALT
                procedure down 1 n
                    LOAD_LOCAL n; JUMP_IF_FALSE end; LOAD_LOCAL n; PUSH 1; SUB; CALL down
                end: RETURN
                """);
        BitSet atReturn = new BitSet();
        atReturn.set(program.code().size() - 1);
        Machine machine = engine.load(program, input, output);
        List<Integer> depths = new ArrayList<>();
        for (int stop = 0; stop < 3; stop++) {
            machine.run(1_000, Traps.upToDepth(atReturn, 2));
            depths.add(machine.depth());
        }
        assertThat(depths).containsExactly(2, 1, 0);
        assertThat(machine.status()).isEqualTo(Status.FINISHED);
    }

    @ParameterizedTest
    @EnumSource
    void readingWaitsAndAsksAgainWithTheConsoleInOrder(Engine engine) {
        Machine machine = engine.load(DOUBLING, input, output);
        assertThat(machine.run(1_000, Traps.NONE)).isEqualTo(Status.WAITING);
        input.add("4 5\nsix 7");
        assertThat(machine.run(1_000, Traps.NONE)).isEqualTo(Status.WAITING);
        input.add("6");
        input.close();
        assertThat(machine.run(1_000, Traps.NONE)).isEqualTo(Status.FAILED);
        assertThat(console).hasToString("?<4 5>8?10?<six 7>!<6>12?");
    }

    @ParameterizedTest
    @EnumSource
    void aBatchRunAsksForALineOnlyAfterItsPrompt(Engine engine) throws IOException {
        Iterator<String> lines = List.of("1", "2").iterator();
        BatchRun.LineSource source = () -> {
            assertThat(console).endsWith("?");
            return lines.hasNext() ? lines.next() : null;
        };
        Machine machine = BatchRun.run(engine.loader(DOUBLING), source, output, 1_000);
        assertThat(machine.fault()).isEqualTo(Message.of("runtime.input-ended"));
        assertThat(console).hasToString("?<1>2?<2>4?");
    }
}
