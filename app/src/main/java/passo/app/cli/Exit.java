package passo.app.cli;

/** The exit statuses. */
final class Exit {
    static final int DONE = 0;
    static final int COMPILE_ERROR = 1;

    /** Passo could not do what was asked: a wrong option, say, or a file that cannot be read. */
    static final int BAD_REQUEST = 2;

    static final int RUNTIME_ERROR = 3;
    static final int STEP_LIMIT = 4;

    /** The program exited with a non-zero status, which is not passed on because it could equal one of the above. */
    static final int NONZERO_PROGRAM_STATUS = 5;

    private Exit() {}
}
