package passo.vm.registers;

import passo.vm.bytecode.Scalar;
import passo.vm.text.Span;

/**
 * A place in memory that has a name or a part to play: a global, or a field of an activation record.
 *
 * @param offset a global's address, and otherwise the distance from the frame pointer
 * @param length how many elements an array has, and otherwise 1
 * @param size how many addresses one element takes
 * @param firstPc where its declaration has run
 * @param endPc where its scope ends, excluded
 */
public record Slot(
        String name,
        Role role,
        Span declaration,
        int offset,
        int length,
        int size,
        Scalar type,
        int firstPc,
        int endPc) {
    public enum Role {
        VARIABLE,
        /** In a compiled program, the word before its first element holds its length. */
        ARRAY,
        /** Characters that end at a zero. */
        TEXT,
        PARAMETER,
        /** It holds the address of an array. */
        ARRAY_PARAMETER,
        TEMPORARY,
        RETURN_ADDRESS,
        SAVED_FRAME_POINTER
    }

    /**
     * Data under a label of an assembly program. Bytes and empty room have the type {@code CHAR}: they may hold a text.
     */
    public static Slot labelled(
            String name, Role role, Span declaration, int address, int length, int size, Scalar type) {
        return new Slot(name, role, declaration, address, length, size, type, 0, Integer.MAX_VALUE);
    }

    /** Whether the student's program has a name for it at that instruction. */
    boolean isVisibleAt(int pc) {
        boolean isBookkeeping =
                role == Role.TEMPORARY || role == Role.RETURN_ADDRESS || role == Role.SAVED_FRAME_POINTER;
        return !isBookkeeping && firstPc <= pc && pc < endPc;
    }

    boolean isParameter() {
        return role == Role.PARAMETER || role == Role.ARRAY_PARAMETER;
    }

    boolean isArray() {
        return role == Role.ARRAY || role == Role.ARRAY_PARAMETER;
    }
}
