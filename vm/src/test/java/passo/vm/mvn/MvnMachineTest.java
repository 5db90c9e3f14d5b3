package passo.vm.mvn;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import passo.vm.debug.Cancellation;
import passo.vm.debug.Debugger;
import passo.vm.debug.Move;
import passo.vm.debug.RegistersAndMemory;
import passo.vm.machine.CapturedRun;
import passo.vm.machine.Device;
import passo.vm.machine.Machine;
import passo.vm.machine.Status;
import passo.vm.text.Message;
import passo.vm.text.SourceText;
import passo.vm.text.Span;

class MvnMachineTest {
    /** Words from address 0 on, parted by commas: an instruction with its operand, or a number, in hexadecimal. */
    private static MvnExecutable assemble(String words) {
        List<MvnImage.Word> image = new ArrayList<>();
        for (String word : words.split(", ", -1)) {
            String[] parts = word.split(" ", -1);
            int number = Integer.parseInt(parts[parts.length - 1], 16);
            int value = parts.length == 1 ? number : MvnOpcode.valueOf(parts[0]).word(number);
            image.add(new MvnImage.Word(2 * image.size(), value, Span.at(0), true));
        }
        return new MvnExecutable(new MvnImage(new SourceText(words), image, Map.of(), List.of()));
    }

    private static CapturedRun run(String words, String input, Map<Integer, Device> devices) {
        return CapturedRun.of(assemble(words).withDevices(devices::get), input, 10_000, 1_000);
    }

    private static Machine run(String words) {
        return run(words, "", Map.of()).machine();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '→', textBlock = """
            LV 7FF, HM 0                                            → 2047
            LV 800, HM 0                                            → -2048
            LV 1, AD 6, HM 0, 7FFF                                  → -32768
            LV 1, SB 6, HM 0, 8000                                  → -32767
            LV 12C, ML 6, HM 0, 012C                                → 24464
            LV FF9, DV 6, HM 0, 0002                                → -3
            LD 6, DV 8, HM 0, 8000, FFFF                            → -32768
            LD 5, HM 0, 1234, 5678                                  → 13398
            JZ 4, HM 0, LV FFF, JZ A, JN C, HM 0, LV 9, JN 0, OS 0, JP A → 9
            LV 4, SC 8, SC 8, HM 0, 0000, ML E, RS 8, 0002          → 16
            LD A, AD C, MM 6, 0000, HM 0, LD 0, 000E, 004D          → 77
            """)
    void computes(String program, int accumulator) {
        Machine machine = run(program);
        assertThat(machine.status()).isEqualTo(Status.FINISHED);
        assertThat(machine.dump()).startsWith("AC=" + MvnOpcode.hex(accumulator));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '→', textBlock = """
            LV 5, DV 4, 0000 → division-by-zero [5]
            LD FFF           → mvn-address [0FFF]
            MM FFF           → mvn-address [0FFF]
            LV FFF, MM FFE, JP FFE → mvn-address [1000]
            PD 201           → mvn-device [201]
            PD 310           → mvn-disk [310, 16]
            GD 100           → mvn-device-way [100]
            GD 0             → input-ended []
            """)
    void fails(String program, String expected) {
        Message fault = requireNonNull(run(program).fault());
        assertThat(fault.key() + " " + fault.arguments()).isEqualTo("runtime." + expected);
    }

    @Test
    void movesTwoBytesAtATimeAndPadsTheLast() {
        CapturedRun run = run("GD 0, PD 100, GD 0, PD 100, LV 41, PD 100, HM 0", "ab", Map.of());
        assertThat(run.output()).isEqualTo("ab\n\0\0A");
    }

    @Test
    void printedBytesAreUtf8WhereTheyCanBeAndOtherwiseWindows1252() {
        CapturedRun run = run("LV C3, PD 100, LV A9, PD 100, LV 80, PD 100, LV E9, PD 100, HM 0", "", Map.of());
        assertThat(run.output().replace("\0", "")).isEqualTo("é€é");
    }

    @Test
    void readsAndWritesAttachedDevices() {
        Device printer = new Device(new byte[0]);
        Map<Integer, Device> devices = Map.of(0x300, new Device(new byte[] {1, 2, -3}), 0x201, printer);
        Machine machine = run("GD 300, PD 201, JP 0", "", devices).machine();
        assertThat(printer.medium().content()).containsExactly(1, 2, -3, 0);
        assertThat(requireNonNull(machine.fault()).key()).isEqualTo("runtime.mvn-device-ended");
    }

    @Test
    void dumpsTheAccumulatorAndTheWordsThatAreNotZero() {
        assertThat(run("LV FFE, MM 11, HM 4").dump())
                .isEqualTo("AC=FFFE\n0000 3FFE\n0002 9011\n0004 C004\n0010 00FF\n0012 FE00\n");
    }

    @Test
    void aSubroutineThatNeverReturnsCostsNoMemory() {
        Machine machine = run("SC 2, 0000, JP 0");
        assertThat(machine.steps()).isEqualTo(10_000);
        assertThat(machine.depth()).isLessThan(5_000);
    }

    @Test
    void steppingBackUndoesARewrittenInstruction() {
        Debugger debugger = new Debugger(assemble("LD 8, MM 4, JP 0, HM 0, LV 7"), false);
        RegistersAndMemory atStart = debugger.registersAndMemory();
        for (int step = 0; step < 3; step++) {
            debugger.stepForward(Move.INTO, Cancellation.never());
        }
        assertThat(debugger.instructionSummary()).isEqualTo("AC=0007");
        for (int step = 0; step < 3; step++) {
            debugger.stepBack(Move.INTO, Cancellation.never());
        }
        assertThat(debugger.registersAndMemory()).isEqualTo(atStart);
    }
}
