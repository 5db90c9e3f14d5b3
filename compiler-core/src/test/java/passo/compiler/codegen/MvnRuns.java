package passo.compiler.codegen;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Optional;
import passo.compiler.assembler.mvn.MvnResult;
import passo.compiler.registry.Target;
import passo.vm.machine.CapturedRun;
import passo.vm.machine.Status;
import passo.vm.text.Message;

/** Runs a sample's object code on the MVN, loaded from its text as the course's simulators would load it. */
final class MvnRuns {
    private static final long MAX_STEPS = 500_000_000;

    private MvnRuns() {}

    /** Empty unless its language goes to the MVN, and it has no reals and fits. */
    static Optional<CapturedRun> run(Sample sample) {
        return Optional.of(sample.code(Target.MVN_OBJECT))
                .filter(code -> code.errors().isEmpty())
                .map(code -> run(code, sample.input()));
    }

    private static CapturedRun run(GeneratedCode objectCode, String input) {
        MvnResult loaded = MvnResult.of(objectCode.text());
        assertThat(loaded.diagnostics()).isEmpty();
        return CapturedRun.of(loaded.executable(), input, MAX_STEPS, 2 * Sample.MAX_OUTPUT);
    }

    static String screen(CapturedRun run) {
        return run.output().replace("\0", "");
    }

    static boolean ranOutOfMemory(CapturedRun run) {
        return screen(run).endsWith(": out of memory\n");
    }

    /** A failed check is a short message on the monitor. Only the machine itself can tell that the input has ended. */
    static void assertSameAsVm(Sample sample, CapturedRun run) {
        Message fault = sample.fault();
        String key = fault == null ? "" : fault.key();
        String reason = switch (key) {
            case "", "runtime.input-ended" -> "";
            case "runtime.index" -> "bad index " + fault.arguments().get(0);
            case "runtime.division-by-zero" -> "division by zero";
            case "runtime.too-deep", "runtime.memory" -> "out of memory";
            default -> "bad input";
        };
        String message = reason.isEmpty() ? "" : "error at line " + sample.faultLine() + ": " + reason + "\n";
        assertThat(screen(run)).as(sample.describe()).isEqualTo(sample.onVm().output() + message);
        assertThat(run.machine().status())
                .as(sample.describe())
                .isEqualTo(key.equals("runtime.input-ended") ? Status.FAILED : Status.FINISHED);
    }
}
