package passo.compiler.lang;

import java.util.List;
import java.util.Optional;
import passo.compiler.ast.CompilationUnit;
import passo.compiler.diagnostic.Diagnostic;
import passo.compiler.diagnostic.Wording;
import passo.compiler.lexer.SourceToken;
import passo.vm.text.SourceText;

/** The output formats that a course's grader expects. Each is empty where the course defines none. */
public interface CourseFormats {
    CourseFormats NONE = new CourseFormats() {};

    /** What the formats are made from. */
    record Submission(
            String fileName,
            SourceText source,
            List<SourceToken> tokens,
            CompilationUnit ast,
            List<Diagnostic> diagnostics) {
        public Optional<Diagnostic> firstError() {
            return diagnostics.stream().filter(Diagnostic::isError).findFirst();
        }

        public int lineOf(Diagnostic diagnostic) {
            return source.lineOf(diagnostic.span().start());
        }
    }

    default Optional<String> tokens(Submission submission) {
        return Optional.empty();
    }

    default Optional<String> ast(Submission submission) {
        return Optional.empty();
    }

    default Optional<String> check(Submission submission, Wording wording) {
        return Optional.empty();
    }

    /** What two right compilers' reports of errors must agree on. A course may leave the wording to each student. */
    default String gradedPartOf(String report) {
        return report;
    }
}
