package passo.app.cli;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Optional;
import passo.app.files.OpenDevices;
import passo.vm.debug.Debugger;
import passo.vm.debug.Executable;

/** The debugger in a terminal. */
final class DebugVerb implements Verb {
    @Override
    public void declare(Options options) {
        options.modules().value("--start", "HEX").value("--input", "FILE").repeated("--device", "NUMBER=FILE");
    }

    @Override
    public int run(Request request) {
        Request.Source source = Modules.link(request);
        Optional<String> input = request.inputText();
        if (!request.report(source)) {
            return Exit.COMPILE_ERROR;
        }
        OpenDevices devices = request.openWritableDevices(source);
        Executable program = source.compileResult().executable().withDevices(devices);
        Debugger debugger =
                new Debugger(program, input.isEmpty() && request.terminal().interactive());
        input.ifPresent(debugger::addWholeInput);
        TerminalDebugger conversation = new TerminalDebugger(debugger, source, request.terminal(), request.wording());
        if (request.terminal().interactive()) {
            Interrupts.onControlC(conversation::interrupt);
        }
        try {
            conversation.converse();
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
        OpenDevices.save(devices.writes());
        return Exit.DONE;
    }
}
