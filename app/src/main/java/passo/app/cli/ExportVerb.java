package passo.app.cli;

import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import passo.app.share.RunPage;
import passo.compiler.highlight.Highlight;
import passo.compiler.pipeline.CompileResult;
import passo.vm.debug.Debugger;
import passo.vm.debug.StepSize;

/**
 * Writes the highlighted source, or its run as a page. Colours need only the tokens, so a program with errors has them
 * too.
 */
final class ExportVerb implements Verb {
    @Override
    public void declare(Options options) {
        options.file()
                .choice(
                        "--format",
                        Stream.concat(Stream.of(Highlight.values()).map(Highlight::id), Stream.of("run"))
                                .toArray(String[]::new))
                .value("--input", "FILE")
                .repeated("--device", "NUMBER=FILE")
                .value("-o", "OUT");
    }

    @Override
    public int run(Request request) {
        request.required("--format");
        if (request.choice("--format").equals("run")) {
            return exportRun(request);
        }
        Highlight format = Highlight.valueOf(request.choice("--format").toUpperCase(Locale.ROOT));
        Request.Source source = request.source();
        CompileResult program = source.compileResult();
        request.deliver(format.document(source.fileName(), program.source().text(), program.tokens()));
        return Exit.DONE;
    }

    /**
     * A run-time error is part of the run, and is shown in the page. Without {@code --input} it ends at the first read.
     */
    private static int exportRun(Request request) {
        Request.Source source = request.source();
        Optional<String> input = request.inputText();
        if (!request.report(source)) {
            return Exit.COMPILE_ERROR;
        }
        CompileResult program = source.compileResult();
        Debugger debugger = new Debugger(program.executable().withDevices(request.openDevices(source)), false);
        input.ifPresent(debugger::addWholeInput);
        RunPage page = RunPage.of(source.fileName(), program, debugger.recipe(), StepSize.STATEMENT, request.wording());
        request.deliver(page.html());
        if (page.cut() != null) {
            request.terminal()
                    .complain((request.wording().say(page.cut()) + " "
                                            + request.wording().hint(page.cut()))
                                    .strip() + "\n");
        }
        return Exit.DONE;
    }
}
