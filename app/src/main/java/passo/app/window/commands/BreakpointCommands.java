package passo.app.window.commands;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;
import static passo.app.window.commands.FileCommands.onDocument;

import java.util.List;
import java.util.function.Consumer;
import java.util.function.ObjIntConsumer;
import javafx.beans.binding.BooleanBinding;
import javafx.beans.value.ObservableValue;
import org.jspecify.annotations.Nullable;
import passo.app.window.controls.Command;
import passo.app.window.controls.Controls;
import passo.app.window.controls.Prompts;
import passo.app.window.documents.BreakpointEditor;
import passo.app.window.documents.Document;
import passo.app.window.documents.Documents;
import passo.app.window.editor.Editor;
import passo.app.window.run.CurrentRun;
import passo.app.window.run.PausedRun;
import passo.vm.debug.WatchValue;
import passo.vm.text.Message;

/** The commands that say where a run stops and what it shows there: breakpoints, watches and "why this value?". */
public final class BreakpointCommands {
    private final Prompts prompts;
    private final Documents documents;
    private final CurrentRun currentRun;
    private final ObservableValue<@Nullable Editor> editor;
    private final Command toggle;
    private final Command edit;
    private final Command watch;
    private final Command watchpoint;
    private final Command why;

    public BreakpointCommands(
            Controls controls,
            Prompts prompts,
            Documents documents,
            CurrentRun currentRun,
            ObservableValue<@Nullable Editor> editor) {
        this.prompts = prompts;
        this.documents = documents;
        this.currentRun = currentRun;
        this.editor = editor;
        BreakpointEditor breakpoints = new BreakpointEditor(controls, prompts);
        BooleanBinding paused =
                currentRun.snapshot().isNotNull().and(currentRun.busy().not());
        toggle = atCaret("breakpoint", breakpoints::toggle).keys("F9");
        edit = atCaret("edit-breakpoint", breakpoints::edit).keys("Shift+F9");
        watch = onExpression("add-watch", this::addWatch).when(documents.frontIsProgram());
        watchpoint = onExpression("add-watchpoint", this::addWatchpoint).when(paused);
        why = onExpression("ask-why", this::askWhy).keys("Shortcut+Shift+Y").when(paused);
    }

    public List<Command> all() {
        return List.of(toggle, edit, watch, watchpoint, why);
    }

    public List<Command> forEditorMenu(Command runToCursor) {
        return List.of(toggle, edit, runToCursor, watch, why);
    }

    private Command atCaret(String id, ObjIntConsumer<Document> action) {
        return onDocument(
                        documents,
                        id,
                        document -> action.accept(document, shownEditor().caretLine()))
                .when(documents.frontIsProgram());
    }

    /** Asks for an expression, and suggests what is selected or else the name at the caret. */
    private Command onExpression(String id, Consumer<String> action) {
        Consumer<String> unlessEmpty = answer -> {
            if (!answer.isEmpty()) {
                action.accept(answer);
            }
        };
        return Command.of(
                id, () -> prompts.askText(Message.of("ask." + id), shownEditor().chosenWord(), unlessEmpty));
    }

    private Editor shownEditor() {
        return requireNonNull(editor.getValue());
    }

    private int chosenLevel() {
        PausedRun paused = currentRun.pausedRun().get();
        return paused == null ? 0 : paused.level();
    }

    private void addWatch(String expression) {
        documents.mainInFront().ifPresent(document -> document.addWatch(expression));
    }

    private void addWatchpoint(String expression) {
        currentRun.debugged().ifPresent(run -> run.addWatchpoint(expression, chosenLevel()));
    }

    private void askWhy(String expression) {
        int level = chosenLevel();
        currentRun.ask(debugger -> debugger.evaluate(expression, level), answer -> goToLastWrite(expression, answer));
    }

    private void goToLastWrite(String expression, WatchValue answer) {
        if (answer.address() >= 0) {
            currentRun.debugged().ifPresent(run -> run.goToLastWrite(answer.address(), expression, answer.value()));
        } else {
            prompts.tell(requireNonNullElse(answer.error(), Message.of("run.not-a-variable", expression)));
        }
    }
}
