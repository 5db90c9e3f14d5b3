package passo.compiler.codegen;

import static org.assertj.core.api.Assertions.assertThat;

import org.jspecify.annotations.Nullable;
import passo.compiler.diagnostic.Diagnostic;
import passo.compiler.diagnostic.Wording;
import passo.compiler.pipeline.Analysis;
import passo.compiler.pipeline.Dialect;
import passo.compiler.registry.Dialects;
import passo.compiler.registry.Target;
import passo.compiler.testing.ProgramCase;
import passo.vm.machine.CapturedRun;
import passo.vm.machine.Status;
import passo.vm.text.Message;
import passo.vm.text.SourceText;

/**
 * A program without errors, its input, and what it does on the VM, which every other target must match.
 *
 * @param fault null unless it ends in a run-time error
 */
record Sample(
        String name,
        Analysis analysis,
        String input,
        Behaviour onVm,
        @Nullable Message fault,
        int faultLine,
        boolean ends) {
    private static final long MAX_STEPS = 100_000_000;
    static final int MAX_OUTPUT = 1_000_000;

    static Sample of(String language, String source) {
        return of(language, source, "");
    }

    static Sample of(String language, String source, String input) {
        return of(language, Dialects.withId(language).orElseThrow(), source, input, MAX_STEPS);
    }

    static Sample of(ProgramCase expected) {
        return of(expected.name(), expected.dialect(), expected.source(), expected.input(), MAX_STEPS);
    }

    static Sample of(String name, Dialect dialect, String source, String input, long maxSteps) {
        Analysis analysis = (Analysis) dialect.analyse(source);
        assertThat(analysis.diagnostics())
                .filteredOn(Diagnostic::isError)
                .as(source)
                .isEmpty();
        CapturedRun run = CapturedRun.of(analysis.executable(), input, maxSteps, MAX_OUTPUT);
        Message fault = run.machine().fault();
        int line = analysis.source().lineOf(run.machine().span().start());
        Behaviour behaviour = fault == null
                ? new Behaviour(run.output(), 0, "")
                : Behaviour.failure(run.output(), line, Wording.english().say(fault));
        return new Sample(
                name, analysis, input, behaviour, fault, line, run.machine().status() != Status.READY);
    }

    GeneratedCode code(Target target) {
        return target.generate(analysis, Behaviour.FILE, Wording.english());
    }

    String describe() {
        return name + "\n" + SourceText.shorten(analysis.source().text(), 6_000) + "\ninput: " + input;
    }
}
