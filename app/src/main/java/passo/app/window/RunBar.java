package passo.app.window;

import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javafx.beans.value.ObservableValue;
import javafx.css.PseudoClass;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.MenuButton;
import javafx.scene.control.Slider;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import passo.app.window.commands.FileCommands;
import passo.app.window.commands.SteppingCommands;
import passo.app.window.controls.Command;
import passo.app.window.controls.Controls;
import passo.app.window.documents.Document;
import passo.app.window.documents.Documents;
import passo.app.window.run.CurrentRun;
import passo.app.window.run.RunController;
import passo.compiler.lang.Lazy;
import passo.vm.machine.Status;

/** The tool bar: starting, stepping, the timeline and the program's language. It wraps where the window is narrow. */
final class RunBar extends FlowPane {
    /** The widths, in ems, below which the stepping buttons lose their captions, and then the others too. */
    private static final int NARROW = 80;

    private static final int CRAMPED = 62;

    private final Documents documents;

    private final Controls controls;
    private final RunController runController;

    RunBar(
            Controls controls,
            Documents documents,
            CurrentRun currentRun,
            RunController runController,
            SteppingCommands commands,
            Supplier<Node> walkthroughBar) {
        this.documents = documents;
        Node timeline = new TimelineBar(controls, currentRun, runController);
        this.controls = controls;
        this.runController = runController;
        getStyleClass().add("run-bar");
        Function<String, Button> button = id -> Controls.styled(controls.button(commands.get(id)), "flat");
        Button debug = button.apply("debug");
        ObservableValue<String> debugKey = currentRun
                .snapshot()
                .map(now -> now.status() == Status.READY || now.status() == Status.WAITING ? "command.continue" : null)
                .orElse("command.debug");
        debug.textProperty().bind(debugKey.flatMap(key -> controls.appearance().text(key)));
        ObservableValue<Boolean> canPause = commands.get("pause").enabled();
        Node starting = Controls.row(
                button.apply("run"),
                Controls.shownWhen(debug, canPause.map(can -> !can)),
                Controls.shownWhen(button.apply("pause"), canPause),
                button.apply("stop"));
        HBox stepping = Controls.styled(Controls.row(), "stepping");
        for (String id : List.of("back", "over", "into", "out")) {
            stepping.getChildren().add(shortened(button.apply(id)));
        }
        Node playing = Controls.row(controls.iconButton(commands.get("play")), speedSlider());
        Node language = languagePicker();
        List<Node> forPrograms =
                List.of(starting, stepping, stepSizePicker(commands.stepSizes()), playing, timeline, language);
        Supplier<Node> forSpecifications = Lazy.of(walkthroughBar);
        documents
                .frontIsSpecification()
                .subscribe(isSpecification -> getChildren()
                        .setAll(isSpecification ? List.of(forSpecifications.get(), language) : forPrograms));
        Stream.of(widthProperty(), controls.appearance().scale())
                .forEach(source -> source.subscribe((before, now) -> fitCaptions()));
    }

    private void fitCaptions() {
        double ems = getWidth() / controls.appearance().ems(1).get();
        pseudoClassStateChanged(PseudoClass.getPseudoClass("narrow"), ems < NARROW);
        pseudoClassStateChanged(PseudoClass.getPseudoClass("cramped"), ems < CRAMPED);
    }

    private Button shortened(Button button) {
        button.textProperty().bind(controls.appearance().text("command." + button.getId() + ".short"));
        return button;
    }

    private Node stepSizePicker(List<Command> stepSizes) {
        MenuButton picker = Controls.styled(controls.explained(new MenuButton(), "menu.step-size"), "flat");
        picker.setId("step-size");
        picker.textProperty()
                .bind(runController
                        .stepSize()
                        .flatMap(stepSize -> controls.appearance()
                                .text("step-size." + stepSize.name().toLowerCase(Locale.ROOT))));
        picker.getItems().setAll(controls.menu().add(stepSizes).items());
        return picker;
    }

    private Node languagePicker() {
        MenuButton picker = Controls.styled(controls.explained(new MenuButton(), "menu.dialect"), "flat");
        picker.setId("dialect");
        picker.textProperty()
                .bind(documents
                        .front()
                        .flatMap(Document::dialect)
                        .flatMap(dialect -> controls.appearance().text("command.dialect-" + dialect.id())));
        picker.getItems()
                .setAll(controls.menu().add(FileCommands.dialects(documents)).items());
        return Controls.shownWhen(picker, documents.front().isNotNull());
    }

    /** The scale is logarithmic, from one step in two seconds to sixteen a second. */
    private Node speedSlider() {
        Slider speed = controls.explained(
                new Slider(-1, 4, Math.log(runController.speed().get()) / Math.log(2)), "run.speed");
        speed.setBlockIncrement(0.5);
        speed.getStyleClass().addAll("small", "speed");
        speed.valueProperty()
                .subscribe((before, exponent) -> runController.speed().set(Math.pow(2, exponent.doubleValue())));
        return Controls.shownWhen(speed, runController.playing());
    }

    /** The language's picker goes to the end of its row, and the timeline takes the room that is left on its own. */
    @Override
    protected void layoutChildren() {
        super.layoutChildren();

        Region picker = (Region) getChildren().get(getChildren().size() - 1);
        double end = getWidth() - snappedRightInset();
        // Setting layoutX here would undo FlowPane's value and so request another layout pass, on every frame.
        picker.setTranslateX(end - picker.getWidth() - picker.getLayoutX());
        Region stretched = (Region) getChildren().get(getChildren().size() - 2);
        if (picker.getLayoutY() < stretched.getLayoutY() + stretched.getHeight()) {
            end -= picker.getWidth() + getHgap();
        }
        stretched.resize(end - stretched.getLayoutX(), stretched.getHeight());
    }
}
