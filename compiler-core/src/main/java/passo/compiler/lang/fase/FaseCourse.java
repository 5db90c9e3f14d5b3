package passo.compiler.lang.fase;

import java.util.Optional;
import passo.compiler.diagnostic.Diagnostic;
import passo.compiler.diagnostic.Wording;
import passo.compiler.lang.CourseFormats;
import passo.vm.text.SourceText;

/** The course's report of the first error: the file, the line and the message, which is always in Portuguese. */
final class FaseCourse implements CourseFormats {
    @Override
    public Optional<String> check(Submission submission, Wording wording) {
        Optional<Diagnostic> error = submission.firstError();
        return Optional.of(error.isPresent() ? verdict(submission, error.get()) : "");
    }

    /** The line alone: a compiler that reads standard input has no file name to give. */
    @Override
    public String gradedPartOf(String report) {
        return report.strip().replaceFirst("(?s)^[^\\n]*?, *(\\d+) *,.*", "…, $1, …");
    }

    /** Phase 3, which is the one with functions, also quotes the line. */
    private static String verdict(Submission submission, Diagnostic error) {
        int line = submission.lineOf(error);
        String verdict = submission.fileName() + ", " + line + ", "
                + Wording.portuguese().say(error.message()) + "\n";
        if (!submission.ast().hasFunctions()) {
            return verdict;
        }
        SourceText source = submission.source();
        return verdict + source.text(source.line(line)).strip() + "\n";
    }
}
