package passo.compiler;

/**
 * An error or a warning, in words. Lines and columns count from 1.
 *
 * @param hint how to mend it, or empty
 */
public record Problem(boolean isError, int line, int column, String message, String hint) {}
