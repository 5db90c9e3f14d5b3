package passo.app.harness;

import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import passo.compiler.diagnostic.Wording;
import passo.compiler.lang.CourseFormats;
import passo.compiler.pipeline.Analysis;
import passo.compiler.pipeline.Dialect;
import passo.compiler.registry.Dialects;
import passo.compiler.registry.Target;

/** What a student's compiler makes of a source. */
public enum Emits {
    /** Anything that can be compared with a file, such as what an interpreter prints. */
    TEXT(null),
    TOKENS(null),
    AST(null),
    ERRORS(null),
    C("c"),
    LLVM("llvm"),
    MIPS("mips"),
    TM("tm"),
    /** Assembly or object code. */
    MVN("mvn-asm");

    private final @Nullable String target;

    Emits(@Nullable String target) {
        this.target = target;
    }

    /** As given to {@code --emits}. */
    public String id() {
        return name().toLowerCase(Locale.ROOT);
    }

    /** Passo's own generator of such code. It is empty for what is not code. */
    public Optional<Target> target() {
        return Optional.ofNullable(target).flatMap(Target::withId);
    }

    /** The assembly language, if Passo has the machine that runs such code. */
    public Optional<Dialect> machine() {
        return Dialects.withId(id());
    }

    /** Whether the source is only read, and never run. */
    boolean isFrontEnd() {
        return this == TOKENS || this == AST || this == ERRORS;
    }

    /** For the file that the compiler writes. */
    String extension() {
        return target().map(Target::extension).orElse("txt");
    }

    /** What the course expects of a front end, if it has a format for that. */
    Optional<String> inCourseFormat(Analysis analysis, String fileName, Wording wording) {
        CourseFormats course = analysis.language().course();
        CourseFormats.Submission submission = analysis.asSubmission(fileName);
        return this == TOKENS
                ? course.tokens(submission)
                : this == AST ? course.ast(submission) : course.check(submission, wording);
    }
}
