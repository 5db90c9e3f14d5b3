package passo.app.harness;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import passo.app.files.Bytes;
import passo.app.grading.Verdict;
import passo.app.processes.Ending;
import passo.app.processes.Limits;
import passo.app.toolchain.NativeCode;
import passo.compiler.diagnostic.Diagnostic;
import passo.compiler.pipeline.CompileResult;
import passo.compiler.pipeline.Dialect;
import passo.compiler.pipeline.SimulatorError;
import passo.vm.machine.CapturedRun;
import passo.vm.machine.Machine;
import passo.vm.machine.Status;
import passo.vm.text.Message;
import passo.vm.text.Span;

/** Builds and runs the code that a student's compiler has made. Any number of threads may use one at once. */
interface CodeRunner {
    /**
     * What the code did.
     *
     * @param failure null if it was built and ran to its end
     * @param messages what a tool said
     */
    record Run(Bytes printed, @Nullable Failure failure, String messages) {}

    /** Code may take this many times the VM's steps, which is far more than the clumsiest compiler needs. */
    long SLOWDOWN = 1_000;

    long FEWEST_STEPS = 1_000_000;

    Run run(Bytes code, Bytes input, Expectation expectation, Limits limits) throws InterruptedException;

    /** Throws a {@link UserException} that says what to install if a tool is missing. */
    static CodeRunner of(Emits emits) {
        Optional<Dialect> machine = emits.machine();
        if (machine.isPresent()) {
            return (code, input, expectation, limits) -> onMachine(machine.get(), code, input, expectation);
        }
        NativeCode tools = NativeCode.of(emits.target().orElseThrow());
        return (code, input, expectation, limits) -> natively(tools, code, input, limits);
    }

    private static Run onMachine(Dialect assembly, Bytes code, Bytes input, Expectation expectation) {
        CompileResult program = assembly.analyse(code.text());
        Diagnostic error = program.firstError().orElse(null);
        if (error != null) {
            return new Run(Bytes.NONE, at(Failure.Kind.NOT_BUILT, program, error.span(), error.message()), "");
        }
        SimulatorError rejection = assembly.findSimulatorError(code.toArray()).orElse(null);
        if (rejection != null) {
            Message detail = Message.of("harness.in-code", rejection.line(), rejection.reason());
            return new Run(
                    Bytes.NONE,
                    new Failure(Failure.Kind.NOT_BUILT, rejection.reason().key(), detail),
                    "");
        }
        long maxSteps = expectation.steps() == 0
                ? Verdict.DEFAULT_MAX_STEPS
                : Math.max(FEWEST_STEPS, Math.min(SLOWDOWN * expectation.steps(), SLOWDOWN * FEWEST_STEPS));
        int maxOutput = expectation.output().length() + Verdict.SPARE_OUTPUT;
        CapturedRun run = CapturedRun.of(program.executable(), input.text(), maxSteps, maxOutput);
        Machine machine = run.machine();
        Message fault = machine.fault();
        Failure failure = null;
        if (run.outputCut()) {
            failure =
                    at(Failure.Kind.OUTPUT_LIMIT, program, machine.span(), Message.of("grade.output-limit", maxOutput));
        } else if (fault != null) {
            failure = at(Failure.Kind.RUNTIME_ERROR, program, machine.span(), fault);
        } else if (machine.status() == Status.READY) {
            failure = at(Failure.Kind.STEP_LIMIT, program, machine.span(), Message.of("runtime.step-limit", maxSteps));
        }
        // The MVN prints two bytes at a time, so a single character comes with a NUL that no console shows.
        return new Run(Bytes.of(run.output().replace("\0", "")), failure, "");
    }

    private static Failure at(Failure.Kind kind, CompileResult code, Span span, Message what) {
        return new Failure(
                kind, what.key(), Message.of("harness.in-code", code.source().lineOf(span.start()), what));
    }

    private static Run natively(NativeCode tools, Bytes code, Bytes input, Limits limits) throws InterruptedException {
        NativeCode.Run run = tools.run(code, input, limits);
        Ending ending = run.ending();
        if (run.built()) {
            return new Run(
                    ending.output(), Failure.of(ending, "program", limits).orElse(null), ending.errors());
        }
        Failure refused = Failure.of(Failure.Kind.NOT_BUILT, "harness.not-built", Complaints.gistOf(ending.errors()));
        return new Run(Bytes.NONE, refused, ending.errors());
    }
}
