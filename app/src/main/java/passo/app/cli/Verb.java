package passo.app.cli;

/** One thing that the command does. Its help is under the keys {@code help.NAME} and {@code help.NAME.OPTION}. */
interface Verb {
    /** Declares the verb's arguments and options. */
    void declare(Options options);

    /** Returns the exit status. */
    int run(Request request);
}
