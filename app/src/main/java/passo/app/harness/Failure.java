package passo.app.harness;

import java.math.BigDecimal;
import java.util.Locale;
import java.util.Optional;
import passo.app.processes.Ending;
import passo.app.processes.Limits;
import passo.vm.text.Message;

/**
 * How a case failed.
 *
 * @param cause tells apart failures of one kind, such as two signals. Shrinking keeps both the kind and the cause.
 */
public record Failure(Kind kind, String cause, Message detail) {
    private static final String STARTUP = "startup";

    public enum Kind {
        WRONG_OUTPUT,
        /** A right source gave no code. */
        NO_RESULT,
        /** A source with errors gave code. */
        MISSED_ERROR,
        /** The assembler or the C compiler refused the code. */
        NOT_BUILT,
        RUNTIME_ERROR,
        STEP_LIMIT,
        OUTPUT_LIMIT,
        TIMEOUT,
        CRASHED,
        LEFT_CHILDREN,
        /** No run of the compiler succeeded. */
        NOT_STARTED,
        UNREADABLE;

        /** The word in CSV and JSON, which is never translated. */
        public String id() {
            return name().toLowerCase(Locale.ROOT).replace('_', '-');
        }
    }

    /** The cause is the message itself, whatever its arguments. */
    static Failure of(Kind kind, String key, Object... arguments) {
        return new Failure(kind, key, Message.of(key, arguments));
    }

    static Failure ofStartup(Kind kind, String key) {
        return new Failure(kind, STARTUP, Message.of(key));
    }

    /** Whether the compiler fails whatever the source, so that the failure belongs to no one case. */
    public boolean isAtStartup() {
        return cause.equals(STARTUP);
    }

    static Failure ofCompilerCrash(String name) {
        return new Failure(Kind.CRASHED, name, Message.of("harness.crashed", Message.of("harness.the-compiler"), name));
    }

    /** Empty for a process that exited by itself. The subject is {@code compiler} or {@code program}. */
    static Optional<Failure> of(Ending ending, String subject, Limits limits) {
        Message who = Message.of("harness.the-" + subject);
        String seconds = BigDecimal.valueOf(limits.time().toMillis(), 3)
                .stripTrailingZeros()
                .toPlainString();
        return Optional.ofNullable(
                switch (ending.kind()) {
                    case EXITED -> null;
                    case CRASHED ->
                        new Failure(
                                subject.equals("compiler") ? Kind.CRASHED : Kind.RUNTIME_ERROR,
                                ending.crashName(),
                                Message.of("harness.crashed", who, ending.crashName()));
                    case TIMED_OUT -> new Failure(Kind.TIMEOUT, subject, Message.of("harness.timeout", who, seconds));
                    case FLOODED ->
                        new Failure(
                                Kind.OUTPUT_LIMIT,
                                subject,
                                Message.of("harness.flooded", who, limits.outputBytes() >> 20));
                    case LEFT_CHILDREN ->
                        new Failure(Kind.LEFT_CHILDREN, subject, Message.of("harness.left-children", who));
                });
    }

    /** What two failures share if they are the same failure. */
    String symptom() {
        return kind.id() + " " + cause;
    }
}
