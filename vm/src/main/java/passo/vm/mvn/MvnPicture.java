package passo.vm.mvn;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import passo.vm.debug.RegistersAndMemory;
import passo.vm.debug.RegistersAndMemory.Mark;

/** Lays out the MVN's registers and memory for the view that draws them: in hexadecimal, eight words to a row. */
final class MvnPicture {
    private static final int ROW_BYTES = 16;

    private MvnPicture() {}

    static RegistersAndMemory of(MvnMachine machine) {
        List<RegistersAndMemory.Register> registers = new ArrayList<>();
        machine.registers().forEach((name, value) -> {
            String hex = MvnOpcode.hex(value);
            registers.add(
                    name.equals("AC")
                            ? new RegistersAndMemory.Register(name, hex + " = " + value, MvnState.ACCUMULATOR, Set.of())
                            : new RegistersAndMemory.Register(name, hex));
        });
        List<RegistersAndMemory.Row> rows = new ArrayList<>();
        for (int start = 0; start < MvnImage.BYTES; start += ROW_BYTES) {
            List<RegistersAndMemory.Word> words = new ArrayList<>();
            for (int address = start; address < start + ROW_BYTES; address += 2) {
                words.add(word(machine.state(), address));
            }
            if (!words.stream().allMatch(word -> word.marks().equals(Set.of(Mark.ZERO)))) {
                rows.add(new RegistersAndMemory.Row(MvnOpcode.hex(start), words));
            }
        }
        return new RegistersAndMemory(registers, rows, List.of(), List.of());
    }

    private static RegistersAndMemory.Word word(MvnState state, int address) {
        Set<Mark> marks = EnumSet.noneOf(Mark.class);
        if (state.word(address) == 0) {
            marks.add(Mark.ZERO);
        }
        if (address == state.ic) {
            marks.add(Mark.NEXT);
        }
        if (address == state.lastRead) {
            marks.add(Mark.READ);
        }
        if (address == state.lastWritten) {
            marks.add(Mark.WRITTEN);
        }
        if (state.written[address]) {
            boolean isCode = state.executed[address] || address == state.ic;
            marks.add(isCode ? Mark.SELF_MODIFIED : Mark.TOUCHED);
        }
        String expression = "[/" + MvnOpcode.hex(address) + "]";
        return new RegistersAndMemory.Word(address, expression, MvnOpcode.hex(state.word(address)), marks);
    }
}
