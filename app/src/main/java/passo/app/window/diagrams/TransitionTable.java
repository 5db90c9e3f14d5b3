package passo.app.window.diagrams;

import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.css.PseudoClass;
import javafx.scene.control.TableCell;
import javafx.scene.control.TableColumn;
import javafx.scene.control.TableView;
import org.jspecify.annotations.Nullable;
import passo.app.window.controls.Appearance;
import passo.app.window.controls.Controls;
import passo.compiler.lexer.LexerAutomaton;
import passo.compiler.lexer.LexerChart;

/** A lexer's automaton as a table: a row a state, a column a class of characters. */
final class TransitionTable extends TableView<Integer> {
    private static final PseudoClass CURRENT = PseudoClass.getPseudoClass("current");

    private final Appearance appearance;

    /** The row and the column that are lit, the column of the states being 0. */
    private final ObjectProperty<List<Integer>> lit = new SimpleObjectProperty<>(List.of());

    private @Nullable LexerChart shown;

    TransitionTable(Controls controls) {
        this.appearance = controls.appearance();
        getStyleClass().addAll("transitions", "bordered");
        controls.named(this, "lexer.table.hint");
        fixedCellSizeProperty().bind(appearance.ems(1.7));
        setMinHeight(0);
        Controls.growing(this);
    }

    /** Lights the entry for a character that was read in a state; if the character is -1, the state itself. */
    void show(LexerChart chart, int state, int character) {
        if (!chart.equals(shown)) {
            shown = chart;
            fill(chart);
        }
        int row = chart.states().stream().map(LexerChart.State::number).toList().indexOf(state);
        int column = 1
                + IntStream.range(0, chart.columns().size())
                        .filter(each -> chart.columns().get(each).characters().test(character))
                        .findFirst()
                        .orElse(-1);
        lit.set(List.of(row, column));
        scrollTo(Math.max(0, row - 3));
        scrollToColumnIndex(column);
    }

    private void fill(LexerChart chart) {
        getItems().clear();
        getColumns().clear();
        addColumn(appearance.say("lexer.state"), 15, row -> {
            LexerChart.State state = chart.states().get(row);
            return state.number() + " " + state.token();
        });
        for (LexerChart.Column column : chart.columns()) {
            addColumn(column.heading(), 4, row -> {
                int target = column.targets().get(row);
                return target == LexerAutomaton.NONE ? "" : Integer.toString(target);
            });
        }
        getItems().setAll(IntStream.range(0, chart.states().size()).boxed().toList());
    }

    private void addColumn(String heading, int leastCharacters, IntFunction<String> textAt) {
        int index = getColumns().size();
        TableColumn<Integer, Integer> column = new TableColumn<>(heading);
        column.getStyleClass().add(index == 0 ? "state" : "target");
        column.setSortable(false);
        column.setReorderable(false);
        column.setPrefWidth(appearance
                .ems(0.6 * Math.max(leastCharacters, heading.length() + 2))
                .get());
        column.setCellValueFactory(row -> new SimpleObjectProperty<>(row.getValue()));
        column.setCellFactory(each -> new TableCell<>() {
            {
                lit.when(sceneProperty().isNotNull()).subscribe((before, now) -> light());
            }

            @Override
            protected void updateItem(@Nullable Integer row, boolean empty) {
                super.updateItem(row, empty);
                setText(row == null ? null : textAt.apply(row));
                light();
            }

            private void light() {
                pseudoClassStateChanged(CURRENT, getItem() != null && lit.get().equals(List.of(getItem(), index)));
            }
        });
        getColumns().add(column);
    }
}
