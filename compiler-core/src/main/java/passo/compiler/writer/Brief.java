package passo.compiler.writer;

import java.util.Set;

/**
 * What kind of program to write.
 *
 * @param size from 1, a handful of lines, to about 10, which gives a hundred or more
 */
public record Brief(int size, Set<Trait> traits) {
    public enum Trait {
        /**
         * It may do what only Passo defines: overflow, read what was never assigned, leave an array, use a name of C's
         * or depend on the order of evaluation. That tests Passo's own targets, and would be unfair to a student's.
         */
        DARING,
        READS_INPUT,
        USES_REALS,
        /** It keeps to the words of the textbook, where the language's course has others. */
        TEXTBOOK
    }

    public boolean has(Trait trait) {
        return traits.contains(trait);
    }
}
