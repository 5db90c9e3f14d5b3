package passo.app.window.diagrams;

import java.util.List;
import java.util.stream.IntStream;
import javafx.beans.property.SimpleStringProperty;
import javafx.css.PseudoClass;
import javafx.scene.Node;
import javafx.scene.control.TreeItem;
import javafx.scene.control.TreeTableColumn;
import javafx.scene.control.TreeTableRow;
import javafx.scene.control.TreeTableView;
import org.jspecify.annotations.Nullable;
import passo.app.files.UserException;
import passo.app.window.controls.Controls;
import passo.app.window.documents.Documents;
import passo.app.window.documents.SharedSelection;
import passo.compiler.diagnostic.Wording;
import passo.compiler.pipeline.Analysis;
import passo.vm.text.Span;

/** The symbol table: the scopes as a tree, and in each its names. A name unfolds into its uses. */
final class SymbolsView extends AnalysisView<SymbolRows> {
    private static final PseudoClass SCOPE = PseudoClass.getPseudoClass("scope");

    /** In ems, for each of the columns. */
    private static final List<Double> WIDTHS = List.of(10.5, 6.0, 7.0, 3.6, 3.4, 3.2);

    private final TreeTableView<SymbolRows.Row> table = Controls.styled(new TreeTableView<>(), "symbols");
    private boolean following;

    SymbolsView(Controls controls, Documents documents, SharedSelection sharedSelection) {
        super(controls, documents, sharedSelection, "symbols");
        table.setId("symbols");
        controls.named(table, "view.symbols");
        table.fixedCellSizeProperty().bind(appearance.ems(1.7));
        table.setColumnResizePolicy(TreeTableView.CONSTRAINED_RESIZE_POLICY_ALL_COLUMNS);
        IntStream.range(0, WIDTHS.size()).forEach(this::addColumn);
        table.setRowFactory(each -> new TreeTableRow<>() {
            @Override
            protected void updateItem(SymbolRows.@Nullable Row row, boolean empty) {
                super.updateItem(row, empty);
                pseudoClassStateChanged(SCOPE, row != null && row.isScope());
            }
        });
        table.getSelectionModel().selectedItemProperty().subscribe((before, item) -> choose());
        table.setOnMouseClicked(click -> choose());
    }

    private void addColumn(int index) {
        TreeTableColumn<SymbolRows.Row, String> column = new TreeTableColumn<>();
        column.textProperty().bind(appearance.text("symbols." + SymbolRows.COLUMNS.get(index)));
        column.setSortable(false);
        column.setReorderable(false);
        column.setPrefWidth(appearance.ems(WIDTHS.get(index)).get());
        column.setCellValueFactory(cell ->
                new SimpleStringProperty(cell.getValue().getValue().cells().get(index)));
        table.getColumns().add(column);
    }

    private void choose() {
        TreeItem<SymbolRows.Row> item = table.getSelectionModel().getSelectedItem();
        if (!following && item != null && item.getValue().span().length() > 0) {
            select(item.getValue().span());
        }
    }

    @Override
    protected SymbolRows prepare(Analysis analysis, Wording wording) {
        SymbolRows rows = new SymbolRows(analysis, wording);
        if (rows.isEmpty()) {
            throw new UserException("symbols.empty");
        }
        return rows;
    }

    @Override
    protected Node present(SymbolRows rows) {
        table.getSelectionModel().clearSelection();
        table.setRoot(rows.root());
        return table;
    }

    @Override
    protected void follow(SymbolRows rows, @Nullable Span focus) {
        following = true;
        if (focus == null) {
            table.getSelectionModel().clearSelection();
        } else if (!rows.at(focus).equals(table.getSelectionModel().getSelectedItem())) {
            table.getSelectionModel().select(rows.at(focus));
            table.scrollTo(Math.max(0, table.getSelectionModel().getSelectedIndex() - 3));
        }
        following = false;
    }
}
