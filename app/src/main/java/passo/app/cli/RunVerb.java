package passo.app.cli;

import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Optional;
import java.util.function.Consumer;
import passo.app.files.ByteInput;
import passo.app.files.InputLines;
import passo.app.files.OpenDevices;
import passo.app.files.OutputFile;
import passo.app.files.UserException;
import passo.vm.debug.Executable;
import passo.vm.machine.BatchRun;
import passo.vm.machine.Machine;
import passo.vm.machine.MachineModel;
import passo.vm.machine.Status;
import passo.vm.text.Message;

/** Runs a program on standard input and output. */
final class RunVerb implements Verb {
    @Override
    public void declare(Options options) {
        options.modules()
                .value("--start", "HEX")
                .value("--max-steps", "N")
                .value("--dump", "FILE")
                .repeated("--device", "NUMBER=FILE");
    }

    @Override
    public int run(Request request) {
        long maxSteps = request.count("--max-steps", Long.MAX_VALUE);
        Request.Source source = Modules.link(request);
        MachineModel model = source.compileResult().machine();
        if (request.value("--dump").isPresent() && !model.canDump()) {
            throw new UserException("usage.only-for-mvn", "--dump");
        }
        if (!request.values("--device").isEmpty() && !model.hasDevices()) {
            throw new UserException("usage.only-for-mvn", "--device");
        }
        if (!request.report(source)) {
            return Exit.COMPILE_ERROR;
        }
        OpenDevices devices = request.openWritableDevices(source);
        Optional<Consumer<OutputFile.TextContent>> dump =
                request.value("--dump").map(request::openOutput);
        Machine machine =
                execute(source.compileResult().executable().withDevices(devices), request.terminal(), maxSteps);
        OpenDevices.save(devices.writes());
        dump.ifPresent(output -> output.accept(writer -> writer.write(machine.dump())));
        if (machine.getExitStatus() != 0) {
            String note = request.wording().say("machine.exit-status-note", machine.getExitStatus());
            request.terminal().complain(DiagnosticText.printable(source.path()) + ": note: " + note + "\n");
            return Exit.NONZERO_PROGRAM_STATUS;
        }
        if (machine.status() == Status.FINISHED) {
            return Exit.DONE;
        }
        Message reason = requireNonNullElse(machine.fault(), Message.of("runtime.step-limit", maxSteps));
        request.terminal().complain(DiagnosticText.ofFault(source, machine.span(), reason, request.wording()));
        return machine.status() == Status.FAILED ? Exit.RUNTIME_ERROR : Exit.STEP_LIMIT;
    }

    private static Machine execute(Executable program, Terminal terminal, long maxSteps) {
        MachineModel model = program.model();
        StreamOutput output = new StreamOutput(terminal.out(), terminal.interactive());
        BatchRun.LineSource lines = model.readsBytes()
                ? new ByteInput(terminal.in(), model, terminal.interactive())
                : new InputLines(terminal.in());
        try {
            return BatchRun.run(
                    program,
                    () -> {
                        if (terminal.in().available() == 0) {
                            output.flush();
                        }
                        return lines.nextLine();
                    },
                    output,
                    maxSteps);
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        } finally {
            output.flush();
        }
    }
}
