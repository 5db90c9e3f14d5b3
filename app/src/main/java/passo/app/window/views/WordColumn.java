package passo.app.window.views;

import java.util.List;
import java.util.Locale;
import java.util.Set;
import javafx.application.Platform;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.ListCell;
import javafx.scene.control.ListView;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import passo.app.window.controls.Appearance;
import passo.app.window.controls.Controls;
import passo.app.window.run.CurrentRun;
import passo.vm.debug.RegistersAndMemory;
import passo.vm.debug.RegistersAndMemory.Line;
import passo.vm.debug.RegistersAndMemory.Mark;
import passo.vm.debug.Snapshot;

/**
 * The data or the stack, a word to a line: its address, its value, the registers that point at it, and what it is for.
 */
final class WordColumn extends VBox {
    /** The width of a character of the code font, in ems of this column. */
    private static final double CHARACTER = 0.53;

    private final Controls controls;
    private final CurrentRun currentRun;
    private final ListView<Line> lines = Controls.styled(new ListView<>(), "rows");
    private int widestAddress;
    private int widestValue;

    /** {@code id} is {@code data} or {@code stack}. */
    WordColumn(Controls controls, CurrentRun currentRun, String id) {
        this.controls = controls;
        this.currentRun = currentRun;
        getStyleClass().add("word-column");
        lines.setId("words-" + id);
        controls.named(lines, "memory." + id);
        lines.fixedCellSizeProperty().bind(controls.appearance().ems(1.5));
        lines.setMinHeight(0);
        lines.setCellFactory(list -> new ListCell<>() {
            @Override
            protected void updateItem(@Nullable Line line, boolean empty) {
                super.updateItem(line, empty);
                setGraphic(line == null ? null : nodeOf(line));
            }
        });
        lines.heightProperty().subscribe((before, now) -> Platform.runLater(this::revealWhatMatters));
        setMinSize(0, 0);
        getChildren().setAll(controls.label("memory." + id, "caption"), Controls.growing(lines));
    }

    void show(List<Line> shown) {
        widestAddress = 0;
        widestValue = 0;
        for (Line line : shown) {
            if (line instanceof RegistersAndMemory.Entry entry) {
                widestAddress = Math.max(widestAddress, entry.address().length());
                widestValue = Math.max(widestValue, entry.word().value().length());
            }
        }
        replaceItems(lines, shown);
        revealWhatMatters();
    }

    /** The innermost record, and then a word that the last step used, if it is elsewhere. */
    private void revealWhatMatters() {
        List<Line> shown = lines.getItems();
        int used = -1;
        for (int index = 0; index < shown.size(); index++) {
            if (shown.get(index) instanceof RegistersAndMemory.Entry entry
                    && (entry.word().marks().contains(Mark.WRITTEN)
                            || (used < 0 && entry.word().marks().contains(Mark.READ)))) {
                used = index;
            }
        }
        boolean hasRecords = shown.stream().anyMatch(RegistersAndMemory.RecordStart.class::isInstance);
        boolean usedAboveTheEnd = used >= 0 && used < shown.size() - linesInSight();
        Controls.reveal(lines, hasRecords && !usedAboveTheEnd ? shown.size() - 1 : used);
    }

    private int linesInSight() {
        return (int) (lines.getHeight() / lines.getFixedCellSize()) - 1;
    }

    /** Replacing the items one by one keeps the list where the user has scrolled it. */
    static <T> void replaceItems(ListView<T> list, List<T> wanted) {
        List<T> items = list.getItems();
        int common = Math.min(items.size(), wanted.size());
        for (int index = 0; index < common; index++) {
            items.set(index, wanted.get(index));
        }
        items.subList(common, items.size()).clear();
        items.addAll(wanted.subList(common, wanted.size()));
    }

    private Node nodeOf(Line line) {
        if (line instanceof RegistersAndMemory.Entry entry) {
            return nodeOf(entry);
        } else if (line instanceof RegistersAndMemory.RecordStart start) {
            Label heading = Controls.styled(new Label(start.call()), "record-start");
            heading.setPrefWidth(
                    lines.getWidth() + controls.appearance().ems(40).get());
            return heading;
        }
        int words = ((RegistersAndMemory.Gap) line).words();
        return Controls.styled(new Label(controls.appearance().say("memory.gap", words)), "address", "meaning");
    }

    private Node nodeOf(RegistersAndMemory.Entry entry) {
        Appearance appearance = controls.appearance();
        Label address = Controls.styled(
                new Label(" ".repeat(Math.max(0, widestAddress - entry.address().length())) + entry.address()),
                "address");
        address.setMinWidth(USE_PREF_SIZE);
        ValueCell value = boxOf(entry.word(), controls, currentRun);
        value.setPrefWidth(
                appearance.ems(CHARACTER * Math.max(4, widestValue) + 1).get());
        value.setMaxWidth(USE_PREF_SIZE);
        HBox box = Controls.styled(new HBox(address, value), "entry");
        if (!entry.pointers().isEmpty()) {
            Label pointers = Controls.styled(new Label("←" + String.join(" ", entry.pointers())), "pointers");
            pointers.setMinWidth(USE_PREF_SIZE);
            box.getChildren().add(pointers);
        }
        if (entry.meaning() != null) {
            String meaning = appearance.say(entry.meaning()).replace("`", "");
            Label label = Controls.styled(new Label(meaning), "meaning");
            label.setTooltip(Controls.createTooltip(meaning));
            box.getChildren().add(label);
        }
        return box;
    }

    /** A word's box, which offers "why this value?" as a variable's does. */
    static ValueCell boxOf(RegistersAndMemory.Word word, Controls controls, CurrentRun currentRun) {
        ValueCell box = new ValueCell(
                controls, currentRun, word.expression(), 0, cellOf(word.address(), word.value(), word.marks()));
        box.getStyleClass().setAll("word");
        word.marks().forEach(mark -> box.getStyleClass().add(styleOf(mark)));
        return box;
    }

    static Snapshot.Cell cellOf(int address, String value, Set<Mark> marks) {
        Snapshot.Mark ifNotWritten = marks.contains(Mark.READ) ? Snapshot.Mark.READ : Snapshot.Mark.NONE;
        return new Snapshot.Cell(
                address, value, true, Double.NaN, marks.contains(Mark.WRITTEN) ? Snapshot.Mark.WRITTEN : ifNotWritten);
    }

    static String styleOf(Mark mark) {
        return mark.name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
