package passo.app.window.specifications;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.scene.Node;
import javafx.scene.layout.VBox;
import passo.app.grammars.GrammarTables;
import passo.app.grammars.TableSentences;
import passo.app.window.controls.Command;
import passo.app.window.controls.Controls;
import passo.app.window.controls.Sentence;
import passo.app.window.controls.ViewOpener;
import passo.compiler.diagnostic.Wording;
import passo.compiler.grammar.notation.GrammarResult;
import passo.compiler.grammar.table.LrTable;
import passo.compiler.grammar.table.ParseTable;

/** The method's table. Under it stands why the chosen cell holds what it does, and the items of its state. */
final class ParseTableView extends MethodView<ParseTable> {
    private static final int MOST_ITEMS = 200;

    private final ParseTableGrid grid;
    private final Sentence detail = new Sentence("", "detail");
    private final BooleanProperty isAtConflict = new SimpleBooleanProperty();
    private final Node content;

    ParseTableView(ViewParts parts, GrammarChoice choice, ViewOpener opener) {
        super(parts, choice);
        grid = new ParseTableGrid(controls, "parse-table", choice, this::prepared);
        detail.setId("table-detail");
        Node export = TableExport.button(
                parts, "table", () -> prepared().map(made -> grid.node().table()));
        setTop(head(new MethodBar(controls, choice, export), MethodBar.classLine(controls, choice)));
        Node explain = Controls.styled(
                Controls.row(controls.button(Command.of("explain-conflict", () -> opener.show("conflicts")))),
                "view-bar");
        content = stacked(
                grid.node(),
                new VBox(
                        Controls.growing(scrolling(detail, "table.detail")), Controls.shownWhen(explain, isAtConflict)),
                0.68);
    }

    @Override
    protected BiFunction<GrammarResult.Reading, ParseTable, ParseTable> preparation(Wording wording) {
        return (reading, table) -> table;
    }

    @Override
    protected Node present(ParseTable table) {
        grid.show(table, appearance.wording().get());
        return content;
    }

    @Override
    protected void update(ParseTable table) {
        GrammarChoice.Chosen chosen = choice.chosen().get();
        TableSentences words = new TableSentences(appearance.wording().get());
        grid.markChosen(table, chosen);
        isAtConflict.set(
                chosen.cell().filter(cell -> table.candidates(cell).size() > 1).isPresent());
        List<String> lines = new ArrayList<>();
        chosen.cell().ifPresent(cell -> {
            lines.add(Wording.capitalised(appearance.say(words.place(table, cell))) + ":");
            lines.addAll(words.actions(table, cell));
        });
        if (chosen.row() >= 0 && table instanceof LrTable lr) {
            lines.add(appearance.say("table.items", chosen.row()));
            GrammarTables.itemsOf(lr.automaton(), chosen.row()).stream()
                    .limit(MOST_ITEMS)
                    .forEach(item -> lines.add(appearance.say("code", item)));
        }
        detail.setText(String.join(
                "\n", lines.isEmpty() ? List.of(words.summary(table), appearance.say("table.how")) : lines));
    }
}
