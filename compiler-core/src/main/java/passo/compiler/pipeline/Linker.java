package passo.compiler.pipeline;

import java.util.List;
import java.util.OptionalInt;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import passo.vm.text.Message;

/** Makes one program of several texts of a {@link Dialect}. */
public interface Linker {
    /**
     * One file to link.
     *
     * @param unreadable why it has no text, if it could not be read; this becomes an error of the program
     */
    record Input(String name, String text, @Nullable Message unreadable) {
        public Input(String name, String text) {
            this(name, text, null);
        }
    }

    /**
     * Where the program goes.
     *
     * @param base the address of the first relocatable module
     * @param start where execution begins; empty for the machine's own rule
     */
    record Options(int base, OptionalInt start) {
        public static final Options USUAL = new Options(0, OptionalInt.empty());
    }

    /** The address that a user's word names, if the machine has it. */
    OptionalInt address(String written);

    /** Links any texts, however broken, the main one first. The result's source is all of them, joined. */
    CompileResult link(List<Input> modules, Options options);

    /**
     * Checks one module without linking it, given the names that other modules export. The result is not for running.
     */
    CompileResult check(String text, Set<String> exportedElsewhere);
}
