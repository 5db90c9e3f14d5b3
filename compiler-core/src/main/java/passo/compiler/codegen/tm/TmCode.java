package passo.compiler.codegen.tm;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import passo.compiler.codegen.frames.MachineListing;
import passo.compiler.diagnostic.Wording;
import passo.vm.text.SourceText;
import passo.vm.tm.TmOpcode;
import passo.vm.tm.TmProgram;

/** Writes TM instructions at consecutive addresses, and backpatches the jumps whose targets come later. */
final class TmCode {
    /** The accumulator, and the second one that holds a right operand. */
    static final int AC = 0;

    static final int AC1 = 1;

    /** Where a support routine finds its way back. */
    static final int LINK = 2;

    /** Free for a template's own use. A support routine leaves it alone. */
    static final int SPARE = 3;

    /** Free for a support routine. */
    static final int SCRATCH = 4;

    static final int FP = 5;

    /** The globals start at address 0, so this one stays zero. */
    static final int GP = 6;

    static final int PC = TmProgram.PC;

    /** Louden's simulator reads at most 120 characters of a line. */
    private static final int LONGEST_COMMENT = 80;

    private record OpenJump(int pc, TmOpcode opcode, int register, String comment) {}

    private final MachineListing listing;
    private final Wording wording;
    private final Map<Object, Integer> addresses = new HashMap<>();
    private final Map<Object, List<OpenJump>> openJumps = new HashMap<>();
    private String comment = "";

    TmCode(MachineListing listing, Wording wording) {
        this.listing = listing;
        this.wording = wording;
    }

    MachineListing listing() {
        return listing;
    }

    /** The comment of the next instruction. */
    TmCode noting(String text) {
        comment = SourceText.shorten(text, LONGEST_COMMENT);
        return this;
    }

    /** The same, in the reader's language. */
    TmCode saying(String key, Object... arguments) {
        return noting(wording.say(key, arguments));
    }

    /** Lines of comment above what follows. */
    void explain(String key) {
        wording.say(key).lines().forEach(listing::comment);
    }

    /** The operands are {@code r,s,t} or {@code r,d(s)}, in the order in which they are written. */
    void emit(TmOpcode opcode, int first, long second, int third) {
        listing.instruction(line(listing.pc(), opcode, first, second, third, comment));
        comment = "";
    }

    private static String line(int address, TmOpcode opcode, int first, long second, int third, String note) {
        String operands = first + "," + second + (opcode.takesThreeRegisters() ? "," + third : "(" + third + ")");
        return String.format(Locale.ROOT, "%3d: %-4s %-10s %s", address, opcode, operands, note);
    }

    /** Goes to a label, a function or a support routine. With {@code LDA} and the program counter, it always does. */
    void jump(TmOpcode opcode, int register, Object target) {
        Integer address = addresses.get(target);
        if (address == null) {
            openJumps
                    .computeIfAbsent(target, unseen -> new ArrayList<>())
                    .add(new OpenJump(listing.pc(), opcode, register, comment));
        }
        emit(opcode, register, address == null ? 0 : distance(listing.pc(), address), PC);
    }

    /** A jump counts from the instruction after it. */
    private static int distance(int jump, int target) {
        return target - (jump + 1);
    }

    /** Jumps, with the address of the instruction after the jump in a register. */
    void call(int link, Object target) {
        emit(TmOpcode.LDA, link, 1, PC);
        if (target instanceof TmSupport routine) {
            noting(routine.title());
        }
        jump(TmOpcode.LDA, PC, target);
    }

    void place(Object target) {
        addresses.put(target, listing.pc());
        for (OpenJump jump : openJumps.getOrDefault(target, List.of())) {
            listing.rewrite(
                    jump.pc(),
                    line(
                            jump.pc(),
                            jump.opcode(),
                            jump.register(),
                            distance(jump.pc(), listing.pc()),
                            PC,
                            jump.comment()));
        }
    }

    boolean isJumpedTo(Object target) {
        return openJumps.containsKey(target);
    }

    /** The TM has no instruction that fails on purpose, so the code reads below the memory. */
    void fail(String key, Integer... registers) {
        listing.failureOfNext(key, registers);
        emit(TmOpcode.LD, AC, -1, GP);
    }
}
