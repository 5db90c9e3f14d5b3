package passo.app.harness.planted;

import java.util.List;

/** What a name stands for. */
sealed interface Symbol {
    enum Storage {
        GLOBAL,
        LOCAL,
        PARAMETER
    }

    /**
     * A global is found by its name, and any other variable at {@code offset} bytes from the frame pointer. An array
     * parameter takes one word, which holds the array's address.
     */
    record Variable(String name, Type type, Storage storage, int words, int offset) implements Symbol {}

    record Function(String label, Type result, List<Type> parameters) implements Symbol {}
}
