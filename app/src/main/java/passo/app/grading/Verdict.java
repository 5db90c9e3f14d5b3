package passo.app.grading;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.joining;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import passo.app.files.ByteInput;
import passo.app.files.Bytes;
import passo.app.files.DeviceFiles;
import passo.app.files.OutputGuard;
import passo.app.files.TextFile;
import passo.compiler.diagnostic.Diagnostic;
import passo.compiler.diagnostic.Wording;
import passo.compiler.pipeline.CompileResult;
import passo.vm.debug.Executable;
import passo.vm.machine.CapturedRun;
import passo.vm.machine.Devices;
import passo.vm.machine.Machine;
import passo.vm.text.Message;
import passo.vm.text.SourceText;

/**
 * How a program did on one test.
 *
 * @param detail what went wrong, with the first differing line where the output differs
 */
public record Verdict(TestCase test, Kind kind, List<Message> detail) {
    public static final long DEFAULT_MAX_STEPS = 100_000_000;

    /** How much more than the expected output a program may print before it is stopped. */
    public static final int SPARE_OUTPUT = 100_000;

    public enum Kind {
        PASSED,
        WRONG_OUTPUT,
        RUNTIME_ERROR,
        STEP_LIMIT,
        OUTPUT_LIMIT,
        COMPILE_ERROR,
        UNREADABLE;

        /** The word in CSV and JSON, which is never translated. */
        public String id() {
            return name().toLowerCase(Locale.ROOT).replace('_', '-');
        }
    }

    public boolean passed() {
        return kind == Kind.PASSED;
    }

    public String explain(Wording wording) {
        return detail.stream().map(wording::say).collect(joining("; "));
    }

    /**
     * The files are the program's, the main one first. Each test reads the devices listed beside it afresh, and writes
     * to no file.
     */
    public static Verdict of(CompileResult program, List<Path> files, TestSuite suite, TestCase test, long maxSteps) {
        SourceText source = program.source();
        Optional<Diagnostic> error = program.firstError();
        if (error.isPresent()) {
            return new Verdict(
                    test,
                    Kind.COMPILE_ERROR,
                    List.of(Message.of(
                            "grade.at-line",
                            source.describeLine(error.get().span()),
                            error.get().message())));
        }
        int maxOutput = test.expected().length() + SPARE_OUTPUT;
        Devices devices =
                new DeviceFiles().openInMemory(program.machine(), files, new OutputGuard(files), suite.expectedFiles());
        Executable executable = program.executable().withDevices(devices);
        byte[] input = test.inputFile().orElse(Bytes.NONE).toArray();
        CapturedRun run = ByteInput.isBinary(input, program.machine())
                ? CapturedRun.ofBinaryInput(executable, input, maxSteps, maxOutput)
                : CapturedRun.of(executable, test.getInputText(), maxSteps, maxOutput);
        Machine machine = run.machine();
        List<Message> detail = new ArrayList<>();
        Kind kind = howItEnded(run);
        if (kind != Kind.PASSED) {
            Message limit = run.outputCut()
                    ? Message.of("grade.output-limit", maxOutput)
                    : Message.of("runtime.step-limit", maxSteps);
            detail.add(Message.of(
                    "grade.at-line", source.describeLine(machine.span()), requireNonNullElse(machine.fault(), limit)));
        }
        Message fault = machine.fault();
        if (test.inputFile().isEmpty() && fault != null && fault.key().equals("runtime.input-ended")) {
            detail.add(Message.of("grade.no-input-file", test.name()));
        }
        if (!wouldWriteTheExpectedFile(run, test)) {
            Comparison.LINES
                    .firstDifference(test.expected(), run.output())
                    .map(Difference::message)
                    .ifPresent(detail::add);
        }
        return new Verdict(test, kind == Kind.PASSED && !detail.isEmpty() ? Kind.WRONG_OUTPUT : kind, detail);
    }

    private static Kind howItEnded(CapturedRun run) {
        if (run.outputCut()) {
            return Kind.OUTPUT_LIMIT;
        }
        return switch (run.machine().status()) {
            case FAILED -> Kind.RUNTIME_ERROR;
            case READY -> Kind.STEP_LIMIT;
            case FINISHED, WAITING -> Kind.PASSED;
        };
    }

    /**
     * An expected output is often made with {@code passo run > t.out}. A file's encoding is guessed from all of it and
     * a console's as the bytes come, so the bytes are also compared as that file would be read.
     */
    private static boolean wouldWriteTheExpectedFile(CapturedRun run, TestCase test) {
        String asFile = TextFile.decode(run.bytes().getBytes(ISO_8859_1)).text();
        return !run.bytes().isEmpty()
                && Comparison.LINES.firstDifference(test.expected(), asFile).isEmpty();
    }
}
