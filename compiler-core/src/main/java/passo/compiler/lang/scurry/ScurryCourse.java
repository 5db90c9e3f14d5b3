package passo.compiler.lang.scurry;

import java.util.Optional;
import passo.compiler.diagnostic.Diagnostic;
import passo.compiler.diagnostic.Wording;
import passo.compiler.lang.CourseFormats;

/** The course's report: a line for each error or warning, headed by the phase that found it. */
final class ScurryCourse implements CourseFormats {
    @Override
    public Optional<String> check(Submission submission, Wording wording) {
        StringBuilder report = new StringBuilder();
        for (Diagnostic diagnostic : submission.diagnostics()) {
            report.append(heading(submission, diagnostic) + ": " + wording.say(diagnostic.message()) + "\n");
        }
        return Optional.of(report.toString());
    }

    /** The phase and the line of the first error. What follows one depends on how a compiler recovers. */
    @Override
    public String gradedPartOf(String report) {
        return report.lines()
                .filter(line -> !line.isBlank() && !line.startsWith("Warning"))
                .findFirst()
                .map(line -> line.replaceFirst("(\\[line \\d+).*", "$1]"))
                .orElse("");
    }

    private static String heading(Submission submission, Diagnostic diagnostic) {
        if (!diagnostic.isError()) {
            return "Warning";
        }
        int line = submission.lineOf(diagnostic);
        int column = submission.source().columnOf(diagnostic.span().start());
        return switch (diagnostic.phase()) {
            case LEXICAL -> "Lexical error [line " + line + ", column " + column + "]";
            case SYNTAX -> "Syntax error [line " + line + "]";
            case SEMANTIC -> "Semantic error [line " + line + "]";
        };
    }
}
