package passo.app.harness;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Recognizes on standard error the failures that an exit status does not distinguish from a rejected source. */
final class CrashMessages {
    /** Only the exceptions that the runtime throws: a compiler may throw others to report an error in the source. */
    private static final Pattern JAVA_CRASH = Pattern.compile("(?m)^Exception in thread \"main\" java\\.lang\\."
            + "((?:NullPointer|\\w*IndexOutOfBounds|ClassCast)Exception|(?:StackOverflow|OutOfMemory)Error)");

    /** Matches the last traceback, unless it ends at a {@code raise} statement. */
    private static final Pattern PYTHON_CRASH = Pattern.compile("(?m)^Traceback \\(most recent call last\\):\\R"
            + "(?:(?! +raise ) .*+\\R)++((?:Attribute|Index|Key|Recursion|UnboundLocal)Error)\\b"
            + "(?!(?s:.*)^Traceback )");

    /** What a shell prints when a command of a script is killed. The script's own status may still be 0. */
    private static final Pattern SHELL_CRASH = Pattern.compile("(?m)^(?:.*: (?:line|linha) \\d+: +\\d+ )?"
            + "(Segmentation fault|Falha de segmentação|Aborted|Floating point exception|Bus error"
            + "|Illegal instruction|Bad system call|Killed)(?:$| +\\(| {2})");

    /** The launchers of Java, Python and Node.js, and the dynamic loader. */
    private static final Pattern LAUNCH_FAILURE =
            Pattern.compile("Could not find or load main class|Unable to access jarfile|no main manifest attribute"
                    + "|Invalid or corrupt jarfile|NoClassDefFoundError|UnsupportedClassVersionError"
                    + "|can't open file|No module named|Cannot find module|error while loading shared libraries"
                    + "|command not found|(?m:^.*: \\d+: .*: not found$)");

    private CrashMessages() {}

    /** Returns the name of the exception or the signal. */
    static Optional<String> findCrash(String messages) {
        return Stream.of(JAVA_CRASH, PYTHON_CRASH, SHELL_CRASH)
                .map(pattern -> pattern.matcher(messages))
                .filter(Matcher::find)
                .map(matcher -> matcher.group(1))
                .findFirst();
    }

    static boolean hasLaunchFailure(String messages) {
        return LAUNCH_FAILURE.matcher(messages).find();
    }
}
