package passo.compiler.generator;

import org.jspecify.annotations.Nullable;
import passo.compiler.registry.Target;

/**
 * What the compiler under test can be asked.
 *
 * @param mayRead whether there is a way to give a program its input
 * @param target the code that the compiler makes, if it makes any
 */
public record Demands(
        boolean mayRead, Mistakes mistakes, @Nullable Target target) {
    /** The mistakes that the compiler is judged on. */
    public enum Mistakes {
        NONE,
        LEXICAL,
        ANY
    }
}
