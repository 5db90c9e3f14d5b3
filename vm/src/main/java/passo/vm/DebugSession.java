package passo.vm;

import java.util.Map;

/** One run of a program that can be stepped forward and back. It starts before the first statement. Not thread-safe. */
public interface DebugSession {
    /**
     * Stops at the first line with code from this one on, whenever the condition holds; an empty one always does.
     *
     * @throws IllegalArgumentException if there is no such line or the condition is wrong
     */
    void addBreakpoint(int line, String condition);

    /** Runs one statement, entering calls. */
    void step();

    /** Runs one statement, and any calls in it to their end. */
    void stepOver();

    void stepBack();

    /** Runs to a breakpoint, an error or the end. An endless program never returns from this. */
    void resume();

    /** Whether the program has finished or failed. Going back makes this false again. */
    boolean hasEnded();

    /** The line that runs next. */
    int line();

    /** The variables of the innermost call, as the language writes their values; {@code ?} is one not yet assigned. */
    Map<String, String> variables();

    /**
     * The value of an expression in the program's language.
     *
     * @throws IllegalArgumentException if it is wrong or cannot be evaluated
     */
    String evaluate(String expression);

    /** The last 10,000 lines printed up to this step. */
    String output();
}
