package passo.vm.registers;

import java.util.List;
import java.util.Map;

/**
 * The registers of one kind of machine, and the conventions by which programs use them.
 *
 * @param names by number
 * @param numbers of every name by which a watch may call a register
 * @param programCounter {@link #NONE} unless it is one of these registers
 * @param stackPointer {@link #NONE} where programs disagree on it
 * @param arguments those that carry a call's arguments
 * @param preserved those that a function must give back as it got them
 */
public record RegisterSet(
        List<String> names,
        Map<String, Integer> numbers,
        int programCounter,
        int stackPointer,
        List<Integer> arguments,
        int result,
        List<Integer> preserved) {
    public static final int NONE = -1;

    /** The debugger knows every value by an address, so the registers get some at which no machine has memory. */
    private static final int FIRST_ADDRESS = 4096;

    public static int addressOf(int register) {
        return FIRST_ADDRESS + register;
    }

    /** The register that the debugger knows by an address, or {@link #NONE}. */
    public int at(int address) {
        return address >= FIRST_ADDRESS && address < addressOf(names.size()) ? address - FIRST_ADDRESS : NONE;
    }

    public String name(int register) {
        return names.get(register);
    }
}
