package passo.app.harness;

import java.util.Optional;
import passo.app.files.Bytes;
import passo.app.files.UserException;
import passo.app.grading.Comparison;
import passo.app.grading.Verdict;
import passo.app.harness.Expectation.Kind;
import passo.compiler.diagnostic.Wording;
import passo.compiler.pipeline.Analysis;
import passo.vm.machine.CapturedRun;
import passo.vm.machine.Status;

/** Says what should come of a case: what its file says, and otherwise what Passo's own compiler does. */
record Reference(Emits emits, Wording wording) {
    private static final int MOST_OUTPUT = 8 << 20;

    /** Throws a {@link UserException} that says why if nothing can be expected. */
    Expectation of(CompilerCase test) {
        Bytes file = test.expected();
        if (file == null) {
            return own(test);
        } else if (emits == Emits.ERRORS) {
            // A folder that `--keep` wrote holds Passo's own reports, and is judged as it was then.
            return ownIfAny(test).filter(own -> own.output().equals(file)).orElse(new Expectation(Kind.OUTPUT, file));
        } else if (emits.target().isEmpty()) {
            return new Expectation(Kind.OUTPUT, file);
        }
        boolean isEmpty = file.text().isBlank();
        Expectation own = ownIfAny(test).orElse(null);
        if (own == null) {
            return new Expectation(isEmpty ? Kind.OUTPUT_OR_NO_RESULT : Kind.OUTPUT, file);
        }
        if (own.kind() == Kind.OUTPUT_THEN_FAULT) {
            return Comparison.LINES.firstDifference(file, own.output()).isEmpty()
                    ? own
                    : new Expectation(Kind.FULL_OUTPUT_THEN_FAULT, file, own.steps());
        }
        return new Expectation(
                own.kind() == Kind.NO_RESULT && !isEmpty ? Kind.OUTPUT_OR_NO_RESULT : own.kind(), file, own.steps());
    }

    Optional<Expectation> ownIfAny(CompilerCase test) {
        try {
            return Optional.of(own(test));
        } catch (UserException none) {
            return Optional.empty();
        }
    }

    private Expectation own(CompilerCase test) {
        Analysis analysis = test.analyse().orElseThrow(() -> new UserException("harness.no-expectation", test.name()));
        if (emits.isFrontEnd()) {
            String text = emits.inCourseFormat(analysis, test.fileName(), wording)
                    .orElseThrow(() -> new UserException(
                            "harness.no-format", analysis.language().title(), emits.id()));
            return new Expectation(emits == Emits.ERRORS ? Kind.REPORT : Kind.OUTPUT, Bytes.of(text));
        } else if (analysis.hasErrors()) {
            return new Expectation(Kind.NO_RESULT, Bytes.NONE);
        }
        CapturedRun run =
                CapturedRun.of(analysis.executable(), test.input().text(), Verdict.DEFAULT_MAX_STEPS, MOST_OUTPUT);
        Status status = run.machine().status();
        if (run.outputCut() || status == Status.READY) {
            throw new UserException("harness.endless", test.name());
        }
        return new Expectation(
                status == Status.FAILED ? Kind.OUTPUT_THEN_FAULT : Kind.OUTPUT,
                Bytes.of(run.output()),
                run.machine().steps());
    }
}
