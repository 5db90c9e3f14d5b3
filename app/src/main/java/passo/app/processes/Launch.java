package passo.app.processes;

import java.nio.file.Path;
import java.util.List;

/**
 * What to start, and where. Its three streams are files in a scratch folder, under names that no source has. Unlike a
 * pipe a file needs no thread to feed or drain it, never blocks either side, and can be read to its end while a stray
 * child still has it open.
 *
 * @param command whose first word is the program's absolute path
 */
record Launch(List<String> command, Path directory, Path streams) {
    /** A variable that the process hands down to all that it starts. Its value is {@link #mark}. */
    static final String MARK_VARIABLE = "PASSO_RUN";

    Path input() {
        return streams.resolve("+input");
    }

    Path output() {
        return streams.resolve("+output");
    }

    Path errors() {
        return streams.resolve("+errors");
    }

    /** No other launch on this computer has the same, since no other has this folder. */
    String mark() {
        return streams.toString();
    }
}
