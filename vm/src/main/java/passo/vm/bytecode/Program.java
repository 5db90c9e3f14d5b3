package passo.vm.bytecode;

import java.util.List;
import passo.vm.text.SourceText;

/**
 * Compiled code with its debug information.
 *
 * @param sites one for each instruction
 * @param routines in the order of their code; the first is the top level, whose frame holds the globals
 * @param texts the string constants, without repeats; the first is empty, so that a zeroed cell is the empty string
 * @param intBits the width at which integers wrap
 */
public record Program(
        SourceText source,
        List<Instruction> code,
        List<Site> sites,
        List<Routine> routines,
        List<String> texts,
        int intBits,
        CharArrayText charArrayText,
        Notation notation) {

    /** The most cells that the globals and the frames of all open calls may take. Native code keeps the same limits. */
    public static final int MAX_CELLS = 16_777_216;

    /** The most calls that may be open at once. */
    public static final int MAX_DEPTH = 1_000_000;

    public Routine topLevel() {
        return routines.get(0);
    }

    /** The routine that holds an instruction, by binary search. */
    public Routine routineAt(int pc) {
        int low = 0;
        int high = routines.size() - 1;
        while (low < high) {
            int middle = (low + high + 1) / 2;
            if (routines.get(middle).entry() <= pc) {
                low = middle;
            } else {
                high = middle - 1;
            }
        }
        return routines.get(low);
    }

    /** How many operands are on the stack just before an instruction. It is the same however control gets there. */
    public int heightAt(int pc) {
        return Pending.heightOf(sites.get(pc).stack());
    }

    public int lineAt(int pc) {
        return source.lineOf(sites.get(pc).statement().start());
    }

    public Program withCode(List<Instruction> rewritten) {
        return new Program(source, rewritten, sites, routines, texts, intBits, charArrayText, notation);
    }
}
