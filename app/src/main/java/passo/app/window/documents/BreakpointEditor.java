package passo.app.window.documents;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.IntConsumer;
import javafx.scene.control.TextField;
import javafx.scene.control.TextFormatter;
import passo.app.editing.LineBreakpoint;
import passo.app.window.controls.Controls;
import passo.app.window.controls.Prompts;
import passo.app.window.controls.Worker;
import passo.compiler.pipeline.CompileResult;
import passo.compiler.registry.Dialects;
import passo.vm.debug.Debugger;
import passo.vm.text.Message;

/** Sets, removes and edits a document's breakpoints. One on a line without code moves to the next that has some. */
public final class BreakpointEditor {
    private final Controls controls;
    private final Prompts prompts;

    public BreakpointEditor(Controls controls, Prompts prompts) {
        this.controls = controls;
        this.prompts = prompts;
    }

    public void toggle(Document document, int line) {
        if (document.breakpointAt(line).isPresent()) {
            document.removeBreakpoint(line);
        } else {
            withLineOfCode(
                    document,
                    line,
                    found -> document.addBreakpoint(
                            document.breakpointAt(found).orElse(new LineBreakpoint(found, "", 0))));
        }
    }

    /** Asks for a condition and a count. */
    public void edit(Document document, int line) {
        withLineOfCode(
                document,
                line,
                found -> ask(
                        document,
                        document.breakpointAt(found).orElse(new LineBreakpoint(found, "", 0)),
                        Message.of("breakpoint.title", found)));
    }

    private void ask(Document document, LineBreakpoint present, Message title) {
        TextField condition =
                Controls.styled(controls.named(new TextField(present.condition()), "breakpoint.condition"), "code");
        TextField skip = controls.named(new TextField(Integer.toString(present.skip())), "breakpoint.skip");
        skip.setTextFormatter(
                new TextFormatter<>(change -> change.getControlNewText().matches("[0-9]{0,9}") ? change : null));
        Runnable set = () -> setIfCorrect(
                document,
                new LineBreakpoint(
                        present.line(), condition.getText().strip(), Integer.parseInt("0" + skip.getText())));
        prompts.ask(
                title,
                List.of(controls.label("breakpoint.condition"), condition, controls.label("breakpoint.skip"), skip),
                List.of(Prompts.Choice.of("prompt.ok", set), Prompts.CANCEL));
    }

    /** A condition can be judged only against a program that compiles; otherwise the run will report it. */
    private void setIfCorrect(Document document, LineBreakpoint wanted) {
        CompileResult program = document.freshCompileResult().orElse(null);
        if (program == null || program.hasErrors() || wanted.condition().isEmpty()) {
            document.addBreakpoint(wanted);
            return;
        }
        new Worker("condition")
                .latest(
                        () -> Optional.ofNullable(new Debugger(program.executable(), false)
                                .breakpoints()
                                .addLine(program.file().toProgram(wanted.line()), wanted.condition())
                                .error()),
                        error -> error.ifPresentOrElse(
                                reason -> ask(document, wanted, Message.of("breakpoint.wrong", reason)),
                                () -> document.addBreakpoint(wanted)),
                        prompts::tell);
    }

    private void withLineOfCode(Document document, int line, IntConsumer action) {
        if (Dialects.SPECIFICATIONS.contains(document.dialect().get())) {
            return;
        }
        document.whenAnalysed(compiled -> (compiled.hasErrors()
                        ? OptionalInt.of(line)
                        : compiled.executable().stops().lineWithCode(compiled.file(), line))
                .ifPresentOrElse(action, () -> prompts.notice().set(Message.of("debug.no-code", line))));
    }
}
