package passo.app.window;

import java.util.Locale;
import java.util.stream.Stream;
import javafx.beans.binding.Bindings;
import javafx.beans.value.ObservableValue;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import org.jspecify.annotations.Nullable;
import passo.app.files.FileForm;
import passo.app.window.controls.Appearance;
import passo.app.window.controls.Controls;
import passo.app.window.controls.Prompts;
import passo.app.window.documents.Document;
import passo.app.window.documents.Documents;
import passo.app.window.editor.Editor;
import passo.app.window.run.CurrentRun;
import passo.app.window.run.PausedRun;
import passo.compiler.diagnostic.Wording;
import passo.vm.text.Message;

/** The bottom line: what the run is doing or the latest news, the caret's place, and how the file is stored. */
final class StatusBar extends HBox {
    private final CurrentRun currentRun;
    private final Appearance appearance;

    StatusBar(
            Appearance appearance,
            Prompts prompts,
            Documents documents,
            CurrentRun currentRun,
            ObservableValue<@Nullable Editor> editor) {
        this.currentRun = currentRun;
        this.appearance = appearance;
        getStyleClass().addAll("row", "status-bar");
        Label state = new Label();
        state.setId("status");
        ObservableValue<Number> stepsWhileRunning =
                currentRun.debuggerThread().flatMap(run -> run.busy().flatMap(busy -> busy ? run.steps() : null));
        state.textProperty()
                .bind(Bindings.createStringBinding(
                        () -> state(stepsWhileRunning.getValue()),
                        currentRun.pausedRun(),
                        stepsWhileRunning,
                        appearance.wording()));
        Label notice = Controls.styled(new Label(), "news");
        notice.setId("notice");
        notice.textProperty()
                .bind(Bindings.createStringBinding(
                        () -> worded(prompts.notice().get()), prompts.notice(), appearance.wording()));
        Label place = new Label();
        ObservableValue<Number> caret = documents.front().flatMap(Document::caret);
        place.textProperty()
                .bind(Bindings.createStringBinding(
                        () -> caret.getValue() == null ? "" : placeIn(editor.getValue()),
                        caret,
                        editor,
                        appearance.wording()));
        Label form = new Label();
        form.textProperty()
                .bind(documents
                        .front()
                        .flatMap(document ->
                                document.origin().map(Document.Origin::form).orElse(FileForm.DEFAULT))
                        .map(stored -> stored.charset().name() + (stored.marked() ? " BOM" : "") + "    "
                                + stored.lineEndName()));
        Stream.of(state, place, form).forEach(label -> label.setMinWidth(USE_PREF_SIZE));
        getChildren().addAll(state, notice, Controls.spacer(), place, form);
    }

    private String worded(@Nullable Message notice) {
        return notice == null ? "" : Wording.capitalised(appearance.say(notice)).replace("`", "");
    }

    private String placeIn(@Nullable Editor editor) {
        return editor == null ? "" : appearance.say("status.place", editor.caretLine(), editor.caretColumn());
    }

    private String state(@Nullable Number stepsWhileRunning) {
        PausedRun pausedRun = currentRun.pausedRun().get();
        if (stepsWhileRunning != null) {
            return appearance.say("status.running", grouped(stepsWhileRunning.longValue()));
        }
        return pausedRun == null
                ? ""
                : appearance.say(
                        "status." + pausedRun.snapshot().status(),
                        currentRun.describeLine(pausedRun.snapshot().line()));
    }

    /** Long numbers in groups of three, with a thin space that reads the same in every language. */
    static String grouped(long number) {
        return number < 10_000
                ? Long.toString(number)
                : String.format(Locale.ROOT, "%,d", number).replace(',', '\u202F');
    }
}
