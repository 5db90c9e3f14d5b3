package passo.compiler.codegen;

/** All that can be seen of a run: what it printed, and its run-time error as a native program words it. */
record Behaviour(String output, int status, String error) {
    static final String FILE = "program";
    static final int FAILED = 3;

    static Behaviour failure(String output, int line, String message) {
        return new Behaviour(output, FAILED, FILE + ":" + line + ": runtime error: " + message + "\n");
    }
}
