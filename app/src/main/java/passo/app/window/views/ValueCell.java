package passo.app.window.views;

import javafx.geometry.Side;
import javafx.scene.control.Button;
import javafx.scene.control.ContextMenu;
import passo.app.window.controls.Appearance;
import passo.app.window.controls.Command;
import passo.app.window.controls.Controls;
import passo.app.window.controls.MenuBuilder;
import passo.app.window.run.CurrentRun;
import passo.vm.debug.Snapshot;

/** A box with a value in it. Choosing it offers what one may ask about that value. */
final class ValueCell extends Button {

    private final Appearance appearance;
    private final String name;
    private Snapshot.Cell cell;

    /**
     * Makes the box.
     *
     * @param name the value as the student would write it
     * @param level the call in which that name means it
     */
    ValueCell(Controls controls, CurrentRun currentRun, String name, int level, Snapshot.Cell cell) {
        this.appearance = controls.appearance();
        this.name = name;
        this.cell = cell;
        setMnemonicParsing(false);
        setMinWidth(USE_PREF_SIZE);
        setMaxWidth(Double.MAX_VALUE);
        draw();
        setOnMouseEntered(
                event -> setTooltip(Controls.createTooltip(getAccessibleText() + "\n" + appearance.say("cell.hint"))));
        setOnAction(event -> offerMenu(controls, currentRun, level));
        setOnContextMenuRequested(event -> fire());
    }

    /** Shows the same cell at another step. */
    void show(Snapshot.Cell present) {
        if (!present.equals(cell)) {
            cell = present;
            draw();
        }
    }

    private void draw() {
        setText(cell.label());
        getStyleClass().setAll("value-cell", cell.assigned() ? "assigned" : "unassigned", styleOf(cell));
        setAccessibleText(appearance.say(descriptionOf(cell), name, cell.text()));
    }

    static String styleOf(Snapshot.Cell cell) {
        return switch (cell.mark()) {
            case WRITTEN -> "changed";
            case READ -> "read";
            case NONE -> "steady";
        };
    }

    private static String descriptionOf(Snapshot.Cell cell) {
        if (!cell.assigned()) {
            return "cell.unassigned";
        }
        return switch (cell.mark()) {
            case WRITTEN -> "cell.changed";
            case READ -> "cell.read";
            case NONE -> "cell.value";
        };
    }

    private void offerMenu(Controls controls, CurrentRun currentRun, int level) {
        currentRun.debugged().ifPresent(run -> {
            MenuBuilder questions = controls.menu()
                    .add(Command.of("why", () -> run.goToLastWrite(cell.address(), name, cell.text())))
                    .add(Command.of("watchpoint", () -> run.addWatchpoint(name, level)))
                    .add(Command.of("watch", () -> run.document().addWatch(name)));
            ContextMenu menu = new ContextMenu();
            menu.getItems().setAll(questions.items());
            menu.show(this, Side.BOTTOM, 0, 0);
        });
    }
}
