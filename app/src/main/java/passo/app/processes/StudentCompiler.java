package passo.app.processes;

import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import passo.app.files.Bytes;
import passo.vm.text.Message;

/** A compiler to be tested. Any number of threads may call {@link #run}, which may make them wait. */
public interface StudentCompiler {
    /**
     * One source to compile.
     *
     * @param resultName a name for the file that the compiler writes, with the extension that its tools expect
     * @param input for a compiler that also runs the program; it is given only if the source does not take its place
     */
    record Job(String sourceName, Bytes source, String resultName, Bytes input) {}

    /** The ending's output is the compiler's result. Interrupting the thread stops the compiler. */
    Ending run(Job job, Limits limits) throws InterruptedException;

    boolean takesSourceOnStandardInput();

    /** Declares the test suite's own {@code files}, which are never the compiler's output. */
    default void declareCaseFiles(Collection<Path> files) {}

    /** Whether runs may overlap in one working directory, and so interfere with each other. */
    default boolean isParallel() {
        return false;
    }

    /** While {@code serial} is true, no runs overlap. */
    default void setSerial(boolean serial) {}

    /** Returns the warnings about the runs so far. */
    default List<Message> getNotices() {
        return List.of();
    }
}
