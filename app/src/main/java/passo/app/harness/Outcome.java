package passo.app.harness;

import static java.util.stream.Collectors.joining;

import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import passo.app.files.Bytes;
import passo.app.grading.Difference;
import passo.compiler.diagnostic.Wording;
import passo.compiler.pipeline.Dialect;
import passo.vm.text.Message;

/**
 * What came of one case.
 *
 * @param failure null if it passed
 * @param difference the first between the two outputs, if they were compared and differ
 * @param actual the compiler's result or, if that is code which was run, what it printed
 * @param code empty unless the compiler makes code
 * @param messages what the compiler and the tools wrote beside their results
 */
public record Outcome(
        CompilerCase test,
        @Nullable Failure failure,
        @Nullable Difference difference,
        Bytes expected,
        Bytes actual,
        String code,
        String messages) {
    /** It keeps no more than the name, since there may be a great many. */
    static Outcome passed(CompilerCase test) {
        CompilerCase named =
                new CompilerCase(test.name(), test.fileName(), Bytes.NONE, Bytes.NONE, null, test.dialect());
        return new Outcome(named, null, null, Bytes.NONE, Bytes.NONE, "", "");
    }

    /** A case that passed has no messages of its own, and gets {@code defaultMessages}. */
    Outcome withStartupFailure(Failure startupFailure, String defaultMessages) {
        return new Outcome(test, startupFailure, null, expected, Bytes.NONE, "", passed() ? defaultMessages : messages);
    }

    public boolean passed() {
        return failure == null;
    }

    /** The word in CSV and JSON. */
    public String result() {
        return failure == null ? "passed" : failure.kind().id();
    }

    /** Whether the compiler made code that was built and started. */
    public boolean codeRan() {
        return !code.isBlank()
                && failure != null
                && failure.kind() != Failure.Kind.NOT_BUILT
                && failure.kind() != Failure.Kind.MISSED_ERROR;
    }

    public String codeFileName(Dialect machine) {
        return test.name() + "." + machine.extensions().get(0);
    }

    /** Empty if it passed. */
    String symptom() {
        return failure == null ? "" : failure.symptom();
    }

    /** One line, with the first difference if there is one. It is empty if the case passed. */
    public String explain(Wording wording) {
        // When nothing came out, what was said beside it is the only clue.
        boolean isSilent = actual.length() == 0 && code.isBlank() && !messages.isBlank();
        return Stream.of(
                        failure == null ? null : failure.detail(),
                        difference == null ? null : difference.message(),
                        isSilent ? Message.of("harness.it-said", Complaints.gistOf(messages)) : null)
                .filter(Objects::nonNull)
                .distinct()
                .map(wording::say)
                .collect(joining("; "));
    }
}
