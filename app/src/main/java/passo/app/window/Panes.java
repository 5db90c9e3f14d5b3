package passo.app.window;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.beans.binding.BooleanBinding;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.value.ObservableValue;
import javafx.geometry.Dimension2D;
import javafx.geometry.Orientation;
import javafx.scene.Node;
import javafx.scene.control.SplitPane;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.BorderPane;
import javafx.stage.Stage;
import passo.app.storage.Settings;
import passo.app.window.controls.Appearance;
import passo.app.window.controls.Command;
import passo.app.window.documents.Documents;
import passo.app.window.editor.EditorTabs;
import passo.app.window.run.CurrentRun;
import passo.app.window.run.RunningProgram;
import passo.app.window.views.View;
import passo.app.window.views.ViewDeck;

/** How the window is divided: the editor over the console on the left, and one or two views on the right. */
final class Panes extends SplitPane {
    /** Beyond this a pane is as good as closed. Such a share is not kept, and showing a view undoes it. */
    private static final double GREATEST_SHARE = 0.93;

    private static final List<String> USUAL_VIEWS = List.of("stack", "bytecode");

    /** The left side, from the top down. */
    record Left(EditorTabs editors, Node narration, ViewDeck console) {}

    private final Appearance appearance;
    private final Documents documents;
    private final EditorTabs editors;
    private final ViewDeck below;
    private final SplitPane left;
    private final BooleanProperty twoViews = new SimpleBooleanProperty();

    /** Whether a view below the editor, other than the console, has been asked for since the last run began. */
    private final BooleanProperty belowAskedFor = new SimpleBooleanProperty();

    private final List<String> firstViews;
    private final Function<String, ViewDeck> deckMaker;
    private final List<ViewDeck> decks = new ArrayList<>();

    /** A binding that nothing refers to is collected, and stops following its sources. */
    private final BooleanBinding consoleShown;

    private boolean isBesideSpecification;
    private double editorShare;
    private double upperShare;
    private Dimension2D laidOut = new Dimension2D(0, 0);

    /** The maker is given the id of the view that its deck is to show first. */
    Panes(
            Appearance appearance,
            Documents documents,
            CurrentRun currentRun,
            Left parts,
            Function<String, ViewDeck> deckMaker,
            Settings.Layout layout) {
        this.appearance = appearance;
        this.documents = documents;
        this.deckMaker = deckMaker;
        editors = parts.editors();
        below = returningToEditor(parts.console());
        // However large the letters, there is room for a question and the field under it.
        below.minHeightProperty()
                .bind(Command.holds(currentRun.program().flatMap(RunningProgram::takesInput))
                        .flatMap(asking -> appearance.ems(asking ? 6.2 : 0)));
        firstViews = layout.views();
        editorShare = shareOr(layout.editorShare(), 0.52);
        upperShare = shareOr(layout.upperShare(), 0.73);
        twoViews.set(firstViews.size() > 1);
        BorderPane editorPane = new BorderPane(editors);
        editorPane.setBottom(parts.narration());
        editorPane.setMinSize(0, 0);
        left = new SplitPane(editorPane);
        left.setOrientation(Orientation.VERTICAL);
        getItems().add(left);
        consoleShown = consoleIsWanted(currentRun.program());
        consoleShown.subscribe(this::arrangeLeft);
        documents.front().subscribe(document -> arrangeRight());
        twoViews.subscribe((before, now) -> arrangeRight());
        documents.frontIsSpecification().subscribe(now -> {
            measure();
            isBesideSpecification = now;
            placeDividers();
        });
        appearance.presenting().subscribe((before, now) -> arrangeRight());
        appearance.presenting().subscribe((before, now) -> belowAskedFor.set(false));
    }

    /** A presentation shows the console only once a program has a use for it, or has errors to list. */
    private BooleanBinding consoleIsWanted(ObservableValue<RunningProgram> program) {
        ObservableValue<Boolean> printed =
                program.flatMap(RunningProgram::console).map(pieces -> !pieces.isEmpty());
        ObservableValue<Boolean> asking = program.flatMap(RunningProgram::takesInput);
        BooleanBinding isUsed = Command.holds(printed).or(Command.holds(asking));
        return documents
                .front()
                .isNotNull()
                .and(appearance.presenting().not().or(isUsed).or(belowAskedFor));
    }

    private ViewDeck returningToEditor(ViewDeck deck) {
        deck.addEventHandler(KeyEvent.KEY_PRESSED, key -> {
            if (key.getCode() == KeyCode.ESCAPE) {
                editors.focusEditor();
            }
        });
        return deck;
    }

    private static double shareOr(double stored, double usual) {
        return stored > 0.1 && stored < GREATEST_SHARE ? stored : usual;
    }

    BooleanProperty twoViews() {
        return twoViews;
    }

    /** Shows a view where it already is, or else in the pane that has the focus. */
    Optional<View> show(String id) {
        if (id.equals("editor")) {
            editors.focusEditor();
        } else if (below.kind(id).isPresent()) {
            belowAskedFor.set(!id.equals("console"));
        }
        if (Stream.of(this, left)
                .flatMap(pane -> pane.getDividers().stream())
                .anyMatch(divider -> divider.getPosition() > GREATEST_SHARE)) {
            placeDividers();
        }
        Comparator<ViewDeck> bestFirst = Comparator.comparing(
                        (ViewDeck deck) -> deck.shown().get().id().equals(id))
                .thenComparing(ViewDeck::isFocusWithin)
                .reversed();
        Stream<ViewDeck> open = decks.stream().filter(getItems()::contains).sorted(bestFirst);
        return Stream.concat(Stream.of(below), open)
                .filter(deck -> deck.kind(id).isPresent())
                .findFirst()
                .map(deck -> deck.show(deck.kind(id).orElseThrow()));
    }

    /** Whether every view on screen shows all that it is going to. */
    boolean isFilled() {
        return Stream.concat(Stream.of(below), decks.stream())
                .filter(deck -> deck.getScene() != null)
                .allMatch(ViewDeck::isFilled);
    }

    Settings.Layout layout(Stage stage) {
        measure();
        List<String> views = IntStream.range(0, twoViews.get() ? 2 : 1)
                .mapToObj(index ->
                        index < decks.size() ? decks.get(index).shown().get().id() : firstView(index))
                .toList();
        double frameWidth = stage.getWidth() - stage.getScene().getWidth();
        double frameHeight = stage.getHeight() - stage.getScene().getHeight();
        return new Settings.Layout(
                stage.getWidth(),
                stage.getHeight(),
                frameWidth,
                frameHeight,
                stage.isMaximized(),
                editorShare,
                upperShare,
                views);
    }

    private String firstView(int deck) {
        return deck < firstViews.size() ? firstViews.get(deck) : USUAL_VIEWS.get(deck);
    }

    /**
     * With two views the editor has two thirds of the share that it has beside one. Beside a grammar's it has less
     * still.
     */
    private double factor() {
        return (getItems().size() > 2 ? 2.0 / 3 : 1) * (isBesideSpecification ? 0.77 : 1);
    }

    /** A split pane moves its dividers as it pleases when its size changes, so they are put back. */
    @Override
    protected void layoutChildren() {
        Dimension2D size = new Dimension2D(getWidth(), getHeight());
        if (!size.equals(laidOut)) {
            measure();
            laidOut = size;
            super.layoutChildren();
            left.layout();
            placeDividers();
        }
        super.layoutChildren();
    }

    private void placeDividers() {
        double first = editorShare * factor();
        setDividerPositions(
                Arrays.copyOf(new double[] {first, (1 + first) / 2}, getItems().size() - 1));
        left.setDividerPositions(upperShare);
    }

    private void measure() {
        if (getItems().size() > 1 && laidOut.getWidth() > 0) {
            editorShare = shareOr(Math.round(100 * getDividerPositions()[0] / factor()) / 100.0, editorShare);
        }
        if (left.getItems().size() > 1 && laidOut.getHeight() > 0) {
            upperShare = shareOr(Math.round(100 * left.getDividerPositions()[0]) / 100.0, upperShare);
        }
    }

    private void arrangeLeft(boolean withConsole) {
        measure();
        left.getItems().remove(below);
        if (withConsole) {
            left.getItems().add(below);
            left.setDividerPositions(upperShare);
        }
    }

    private int decksWanted() {
        if (documents.inFront().isEmpty()) {
            return 0;
        }
        return twoViews.get() && !appearance.presenting().get() ? 2 : 1;
    }

    private void arrangeRight() {
        int wanted = decksWanted();
        if (getItems().size() != wanted + 1) {
            measure();
            while (decks.size() < wanted) {
                decks.add(returningToEditor(deckMaker.apply(firstView(decks.size()))));
            }
            getItems().remove(1, getItems().size());
            getItems().addAll(decks.subList(0, wanted));
            placeDividers();
        }
    }
}
