package passo.app.window.tester;

import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javafx.beans.binding.Bindings;
import javafx.beans.binding.BooleanBinding;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import javafx.collections.FXCollections;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Control;
import javafx.scene.control.Label;
import javafx.scene.control.ListCell;
import javafx.scene.control.OverrunStyle;
import javafx.scene.control.TextField;
import javafx.scene.control.TextFormatter;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.codicons.Codicons;
import passo.app.files.UserException;
import passo.app.grading.Comparison;
import passo.app.harness.Emits;
import passo.app.harness.Plan;
import passo.app.processes.TypedCommand;
import passo.app.window.controls.Appearance;
import passo.app.window.controls.Command;
import passo.app.window.controls.Controls;
import passo.compiler.pipeline.Dialect;
import passo.compiler.registry.Dialects;
import passo.vm.text.Message;

/**
 * What to run, and on what. The command lives only in its field: it is never read from a file, a folder or the
 * settings, so nothing can run that the user has not typed.
 */
final class TestForm extends VBox {
    private static final int USUAL_COUNT = 200;

    private enum Source {
        GENERATED,
        FOLDER
    }

    private final Controls controls;
    private final Appearance appearance;
    private final TextField command;
    private final ObjectProperty<Path> workingFolder = new SimpleObjectProperty<>();
    private final ObjectProperty<@Nullable Path> testFolder = new SimpleObjectProperty<>();
    private final ComboBox<Emits> emits;
    private final ComboBox<Source> source;
    private final ComboBox<Optional<Dialect>> language;
    private final ComboBox<Comparison> comparison;
    private final TextField count = number("tester-count", USUAL_COUNT);
    private final TextField seed = number("tester-seed", 1);
    private final TextField seconds = number("tester-seconds", Plan.USUAL_TIMEOUT.toSeconds());

    /** The function asks the user for a folder, under a title. */
    TestForm(
            Controls controls,
            Path folder,
            Dialect dialect,
            Function<Message, Optional<Path>> chooser,
            Command start,
            Node buttons) {
        this.controls = controls;
        this.appearance = controls.appearance();
        workingFolder.set(folder);
        command = Controls.styled(Controls.growing(controls.field("tester.command.prompt")), "code");
        command.setId("tester-command");
        command.setOnAction(entered -> start.run());
        emits = choice("tester-emits", List.of(Emits.values()), each -> appearance.say("tester.emits." + each.id()));
        emits.setValue(Emits.MIPS);
        source = choice(
                "tester-source",
                List.of(Source.values()),
                each -> appearance.say(each == Source.FOLDER ? "tester.folder" : "tester.generated"));
        language = choice(
                "tester-language",
                languages(),
                each -> appearance.say(
                        each.map(known -> "command.dialect-" + known.id()).orElse("tester.any-language")));
        language.setValue(Optional.of(dialect));
        comparison = choice(
                "tester-comparison",
                List.of(Comparison.values()),
                each -> appearance.say("tester.compare." + each.id()));

        Button where = folderButton(
                "tester-working-folder",
                workingFolder,
                () -> chooser.apply(Message.of("picker.working")).ifPresent(workingFolder::set));
        Button tests = folderButton(
                "tester-tests-folder",
                testFolder,
                () -> chooser.apply(Message.of("picker.tests")).ifPresent(testFolder::set));
        BooleanBinding generates = source.valueProperty().isEqualTo(Source.GENERATED);
        // A folder's files tell their own language, but there is no generating without one.
        generates.subscribe((before, now) -> language.setValue(now ? Optional.of(dialect) : Optional.empty()));
        FlowPane choices = new FlowPane(
                labelled("tester.emits", emits),
                labelled("tester.cases", source),
                Controls.shownWhen(labelled("tester.count", count), generates),
                Controls.shownWhen(labelled("tester.seed", seed), generates),
                Controls.shownWhen(tests, generates.not()),
                labelled("tester.language", language),
                labelled("tester.compare", comparison),
                labelled("tester.seconds", seconds));
        HBox first = Controls.row(label("tester.command"), command, label("tester.in-folder"), where, buttons);
        getChildren().addAll(first, Controls.styled(choices, "choices"));
        getStyleClass().add("test-form");
    }

    private static List<Optional<Dialect>> languages() {
        return Stream.concat(
                        Dialects.languageIds().stream().map(Dialects::withId), Stream.of(Optional.<Dialect>empty()))
                .toList();
    }

    private static TextField number(String id, long value) {
        TextField field = new TextField(Long.toString(value));
        field.setId(id);
        field.setPrefColumnCount(3);
        field.setTextFormatter(
                new TextFormatter<>(change -> change.getControlNewText().matches("[0-9]{0,9}") ? change : null));
        return field;
    }

    private <T> ComboBox<T> choice(String id, List<T> values, Function<T, String> caption) {
        ComboBox<T> box = new ComboBox<>(FXCollections.observableArrayList(values));
        box.setId(id);
        box.setValue(values.get(0));
        Supplier<ListCell<T>> cells = () -> {
            ListCell<T> cell = new ListCell<>();
            cell.textProperty()
                    .bind(Bindings.createStringBinding(
                            () -> cell.getItem() == null ? "" : caption.apply(cell.getItem()),
                            cell.itemProperty(),
                            appearance.wording()));
            return cell;
        };
        box.setCellFactory(list -> cells.get());
        box.setButtonCell(cells.get());
        return box;
    }

    private Button folderButton(String id, ObservableValue<? extends @Nullable Path> folder, Runnable choose) {
        Button button = controls.button(Command.of(id, choose).icon(Codicons.FOLDER_OPENED));
        button.setMnemonicParsing(false);
        button.setMinWidth(USE_COMPUTED_SIZE);
        button.setTextOverrun(OverrunStyle.LEADING_ELLIPSIS);
        button.textProperty()
                .bind(Bindings.createStringBinding(
                        () -> Objects.toString(folder.getValue(), appearance.say("command." + id)),
                        folder,
                        appearance.wording()));
        return Controls.styled(button, "folder");
    }

    private Label label(String key) {
        Label label = controls.label(key, "muted");
        label.setMinWidth(USE_PREF_SIZE);
        return label;
    }

    private HBox labelled(String key, Control control) {
        return Controls.row(label(key), controls.named(control, key));
    }

    void focusCommand() {
        command.requestFocus();
    }

    Path workingFolder() {
        return workingFolder.get();
    }

    /** Throws a {@link UserException} for what only a shell would understand. */
    List<String> words() {
        return TypedCommand.words(command.getText());
    }

    /** Throws a {@link UserException} that says what is yet to be filled in. */
    Plan plan() {
        Path tests = testFolder.get();
        Plan.Cases cases;
        if (source.getValue() == Source.GENERATED) {
            if (language.getValue().isEmpty()) {
                throw new UserException("tester.needs-language");
            }
            cases = new Plan.Generated(
                    valueOf(count, "tester.count", Plan.MOST_PROGRAMS), Long.parseLong("0" + seed.getText()));
        } else if (tests == null) {
            throw new UserException("tester.needs-folder");
        } else {
            cases = new Plan.InFolder(tests);
        }
        Duration timeout = Duration.ofSeconds(
                valueOf(seconds, "tester.seconds", (int) Duration.ofHours(1).toSeconds()));
        return new Plan(
                cases, language.getValue().orElse(null), emits.getValue(), comparison.getValue(), timeout, 1, true);
    }

    private static int valueOf(TextField field, String key, int most) {
        int value = Integer.parseInt("0" + field.getText());
        if (value < 1 || value > most) {
            throw new UserException("harness.range", Message.of("code", Message.of(key)), most, value);
        }
        return value;
    }
}
