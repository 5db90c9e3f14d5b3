package passo.app.harness.planted;

/** The first mistake in a source, at which the compiler gives up. */
final class CompileError extends RuntimeException {
    private static final long serialVersionUID = 1L;

    CompileError(Token at, String problem) {
        super("line " + at.line() + ", at '" + at.text() + "': " + problem);
    }
}
