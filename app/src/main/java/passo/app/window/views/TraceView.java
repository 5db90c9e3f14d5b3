package passo.app.window.views;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import javafx.beans.property.SimpleObjectProperty;
import javafx.css.PseudoClass;
import javafx.geometry.Orientation;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollBar;
import javafx.scene.control.TableCell;
import javafx.scene.control.TableColumn;
import javafx.scene.control.TableView;
import javafx.scene.control.skin.VirtualFlow;
import javafx.scene.input.KeyCode;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.codicons.Codicons;
import passo.app.tables.Table;
import passo.app.tables.TraceSheet;
import passo.app.window.controls.Command;
import passo.app.window.controls.Controls;
import passo.app.window.documents.Exporter;
import passo.app.window.run.CurrentRun;
import passo.vm.debug.TraceTable;
import passo.vm.text.SourceText;

/** The trace table that is filled in by hand in class: a row a statement, a column a variable. */
final class TraceView extends View {
    private static final int SHOWN_ROWS = 300;
    private static final int EXPORTED_ROWS = 10_000;
    private static final int WIDEST_CUT = 20;
    private static final double EMS_A_CHARACTER = 0.61;
    private static final PseudoClass CHANGED = PseudoClass.getPseudoClass("changed");

    private final CurrentRun currentRun;
    private final Exporter exporter;
    private final TableView<TraceTable.Row> table = Controls.styled(new TableView<>(), "trace", "bordered");
    private final Label extent = Controls.styled(new Label(), "muted");
    private final VBox content;
    private List<String> columnsShown = List.of();
    private @Nullable SourceText sourceShown;

    TraceView(Controls controls, CurrentRun currentRun, Exporter exporter) {
        super(controls);
        this.currentRun = currentRun;
        this.exporter = exporter;
        controls.named(table, "view.trace");
        table.fixedCellSizeProperty().bind(appearance.ems(1.7));
        table.setOnMouseClicked(click -> goToChosen());
        table.setOnKeyPressed(key -> {
            if (key.getCode() == KeyCode.ENTER) {
                goToChosen();
            }
        });
        Command csv =
                Command.of("export-csv", () -> export(".csv", this::toCsv)).icon(Codicons.EXPORT);
        Command markdown = Command.of("export-markdown", () -> export(".md", Table::toMarkdown))
                .icon(Codicons.EXPORT);
        HBox bar = Controls.row(extent, Controls.spacer(), controls.button(csv), controls.button(markdown));
        content = new VBox(Controls.growing(table), Controls.styled(bar, "view-bar"));
        refreshOn(
                currentRun.pausedRun().map(pausedRun -> pausedRun.snapshot().clock()),
                currentRun.debuggerThread(),
                appearance.scale());
    }

    @Override
    protected void refresh() {
        if (currentRun.pausedRun().get() == null) {
            showEmpty("trace.empty");
        } else {
            currentRun.ask(debugger -> debugger.traceTable(SHOWN_ROWS), this::show);
        }
    }

    private void show(TraceTable trace) {
        if (trace.rows().isEmpty()) {
            showEmpty("trace.empty");
            return;
        }
        List<TraceSheet.Column> columns = TraceSheet.forScreen(
                        trace, source(), appearance.wording().get())
                .columns();
        List<String> names = columns.stream()
                .map(column -> column.heading() + " " + column.variable() + " " + column.tooWide())
                .toList();
        if (!names.equals(columnsShown) || !source().equals(sourceShown)) {
            sourceShown = source();
            columnsShown = names;
            table.getColumns().setAll(columns.stream().map(TraceView::column).toList());
        }
        for (int i = 0; i < columns.size(); i++) {
            table.getColumns().get(i).setPrefWidth(widthOf(columns.get(i), trace));
        }
        table.getSelectionModel().clearSelection();
        table.getItems().setAll(trace.rows());

        extent.setText(
                trace.complete()
                        ? appearance.say("trace.hint")
                        : appearance.say("trace.last-rows", trace.rows().size()));
        setCenter(content);
        revealNewest(trace, columns);
    }

    /**
     * A table scrolls right only once it has its size and knows whether it has scroll bars, so it is laid out first.
     */
    private void revealNewest(TraceTable trace, List<TraceSheet.Column> columns) {
        if (getScene() == null) {
            return;
        }
        TraceTable.Row newest = trace.rows().get(trace.rows().size() - 1);
        applyCss();
        layout();
        // The table's own scrollTo forgets the horizontal bar, which then covers the last row.
        ((VirtualFlow<?>) table.lookup(".virtual-flow")).setPosition(1);
        IntStream.range(0, columns.size())
                .filter(index -> newest.changed().contains(columns.get(index).variable()))
                .findFirst()
                .ifPresent(this::revealColumn);
        table.layout();
    }

    /** Scrolls no further sideways than it must, so that the line and the statement stay in view if they can. */
    private void revealColumn(int index) {
        double right = table.getColumns().stream()
                .limit(index + 1L)
                .mapToDouble(TableColumn::getWidth)
                .sum();
        for (Node node : table.lookupAll(".scroll-bar")) {
            if (node instanceof ScrollBar bar && bar.getOrientation() == Orientation.HORIZONTAL) {
                bar.setValue(Math.max(
                        0, Math.min(bar.getMax(), right + appearance.ems(1.5).get() - table.getWidth())));
            }
        }
    }

    private double widthOf(TraceSheet.Column column, TraceTable trace) {
        int longest = trace.rows().stream()
                .map(column.cell())
                .mapToInt(String::length)
                .max()
                .orElse(0);
        // An array is given room only if all of it will fit. Otherwise a row that stores into it names the element.
        int widest =
                column.variable().isEmpty() || longest > TraceSheet.WIDEST_CELL ? WIDEST_CUT : TraceSheet.WIDEST_CELL;
        return appearance
                .ems(EMS_A_CHARACTER * Math.max(column.heading().length(), Math.min(widest, longest)) + 1.3)
                .get();
    }

    private static TableColumn<TraceTable.Row, TraceTable.Row> column(TraceSheet.Column shown) {
        TableColumn<TraceTable.Row, TraceTable.Row> column = new TableColumn<>(shown.heading());
        column.setSortable(false);
        column.setReorderable(false);
        column.setCellValueFactory(row -> new SimpleObjectProperty<>(row.getValue()));
        column.setCellFactory(each -> new TableCell<>() {
            @Override
            protected void updateItem(TraceTable.@Nullable Row row, boolean empty) {
                super.updateItem(row, empty);
                setText(row == null ? null : shown.cell().apply(row));
                pseudoClassStateChanged(CHANGED, row != null && row.changed().contains(shown.variable()));
            }
        });
        return column;
    }

    private String toCsv(Table rows) {
        return rows.toCsv(appearance.wording().get());
    }

    /** An answer comes only from the run that is under way. */
    private SourceText source() {
        return currentRun.debugged().orElseThrow().program().source();
    }

    private void goToChosen() {
        TraceTable.Row row = table.getSelectionModel().getSelectedItem();
        if (row != null) {
            currentRun.debugged().ifPresent(run -> run.goTo(row.step()));
        }
    }

    private void export(String suffix, Function<Table, String> format) {
        currentRun.ask(debugger -> debugger.traceTable(EXPORTED_ROWS), trace -> {
            TraceSheet sheet =
                    TraceSheet.forFile(trace, source(), appearance.wording().get());
            exporter.export(suffix, () -> format.apply(sheet.table()).getBytes(UTF_8));
        });
    }
}
