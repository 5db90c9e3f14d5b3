package passo.app.window.views;

import java.util.List;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.ListCell;
import javafx.scene.control.ListView;
import javafx.scene.control.SplitPane;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import passo.app.window.controls.Controls;
import passo.app.window.run.CurrentRun;
import passo.vm.debug.Debugger;
import passo.vm.debug.RegistersAndMemory;
import passo.vm.debug.RegistersAndMemory.Mark;
import passo.vm.debug.Snapshot;

/** The registers and memory of any machine that shows them: as one grid, or as the data beside the stack. */
final class MemoryView extends View {
    private final CurrentRun currentRun;
    private final FlowPane registers = Controls.styled(new FlowPane(), "variables", "registers");
    private final ListView<RegistersAndMemory.Row> rows = Controls.styled(new ListView<>(), "rows", "memory");
    private final WordColumn data;
    private final WordColumn stack;
    private final SplitPane columns = new SplitPane();
    private final FlowPane legend = Controls.styled(new FlowPane(), "variables", "legend");
    private final VBox content = new VBox();

    MemoryView(Controls controls, CurrentRun currentRun) {
        super(controls);
        this.currentRun = currentRun;
        data = new WordColumn(controls, currentRun, "data");
        stack = new WordColumn(controls, currentRun, "stack");
        columns.setMinHeight(0);
        controls.named(rows, "view.memory");
        rows.fixedCellSizeProperty().bind(appearance.ems(1.9));
        rows.setCellFactory(list -> new ListCell<>() {
            @Override
            protected void updateItem(RegistersAndMemory.@Nullable Row row, boolean empty) {
                super.updateItem(row, empty);
                setGraphic(row == null ? null : row(row));
            }
        });
        refreshOn(currentRun.snapshot());
    }

    @Override
    protected void refresh() {
        Snapshot snapshot = currentRun.snapshot().get();
        if (snapshot == null || !snapshot.model().showsRegistersAndMemory()) {
            showEmpty("memory.empty");
        } else {
            currentRun.ask(Debugger::registersAndMemory, this::show);
        }
    }

    private void show(RegistersAndMemory machine) {
        registers
                .getChildren()
                .setAll(machine.registers().stream().map(this::register).toList());
        boolean isGrid = !machine.rows().isEmpty();
        Node memory = isGrid ? showGrid(machine.rows()) : showColumns(machine);
        if (!content.getChildren().contains(memory)) {
            legend.getChildren().clear();
            for (Mark mark : isGrid
                    ? List.of(Mark.NEXT, Mark.READ, Mark.WRITTEN, Mark.SELF_MODIFIED)
                    : List.of(Mark.READ, Mark.WRITTEN)) {
                String style = WordColumn.styleOf(mark);
                legend.getChildren().add(controls.label("memory." + style, "word", style));
            }
            content.getChildren().setAll(registers, Controls.growing(memory), legend);
        }
        setCenter(content);
    }

    private Node showGrid(List<RegistersAndMemory.Row> grid) {
        WordColumn.replaceItems(rows, grid);
        for (int index = 0; index < grid.size(); index++) {
            if (grid.get(index).words().stream().anyMatch(word -> word.marks().contains(Mark.NEXT))) {
                Controls.reveal(rows, index);
            }
        }
        return rows;
    }

    private Node showColumns(RegistersAndMemory machine) {
        data.show(machine.data());
        stack.show(machine.stack());
        List<Node> wanted = machine.data().isEmpty() ? List.of(stack) : List.of(data, stack);
        if (!wanted.equals(columns.getItems())) {
            columns.getItems().setAll(wanted);
            columns.setDividerPositions(0.45);
        }
        return columns;
    }

    private Node register(RegistersAndMemory.Register register) {
        Label name = Controls.styled(new Label(register.name()), "name");
        Node value = Controls.styled(new Label(register.value()), "value-cell");
        if (register.address() >= 0) {
            Snapshot.Cell cell = WordColumn.cellOf(register.address(), register.value(), register.marks());
            value = new ValueCell(controls, currentRun, register.name(), 0, cell);
        }
        return Controls.styled(new HBox(name, value), "variable");
    }

    private Node row(RegistersAndMemory.Row row) {
        HBox box = new HBox(Controls.styled(new Label(row.heading()), "address"));
        row.words().forEach(word -> box.getChildren().add(WordColumn.boxOf(word, controls, currentRun)));
        return box;
    }
}
