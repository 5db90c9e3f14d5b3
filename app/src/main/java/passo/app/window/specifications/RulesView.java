package passo.app.window.specifications;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import javafx.scene.Node;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.VBox;
import passo.app.grammars.GrammarTables;
import passo.app.window.controls.Command;
import passo.app.window.controls.Controls;
import passo.app.window.controls.Sentence;
import passo.compiler.diagnostic.Wording;
import passo.compiler.grammar.Production;
import passo.compiler.grammar.notation.GrammarSource;
import passo.compiler.pipeline.CompileResult;

/** The plain productions with their numbers, how the text was read, the grammar's classes, and the rewrites. */
final class RulesView extends SpecificationView<GrammarSource> {
    private final GrammarChoice choice;
    private final Sentence reading = new Sentence("", "class-line", "muted");
    private final TableGrid grid;
    private final VBox content;

    RulesView(ViewParts parts, GrammarChoice choice, List<Command> rewrites) {
        super(parts);
        this.choice = choice;
        grid = new TableGrid(controls, "rules");
        grid.onChoose(place -> prepared()
                .ifPresent(source -> choice.choose(new GrammarChoice.Chosen(
                        -1, null, source.grammar().productions().get(place.row())))));
        FlowPane bar = Controls.styled(new FlowPane(), "method-bar", "at-foot");
        rewrites.forEach(rewrite -> bar.getChildren().add(controls.button(rewrite)));
        bar.getChildren()
                .add(TableExport.button(parts, "rules", () -> prepared().map(source -> grid.table())));
        content = new VBox(head(MethodBar.classLine(controls, choice), reading), grid, bar);
        grid.allowWideColumns();
        refreshOn(choice.chosen());
    }

    @Override
    protected Optional<Supplier<GrammarSource>> preparation(CompileResult result, Wording wording) {
        return GrammarChoice.readingOf(result).map(read -> read::source);
    }

    @Override
    protected Node present(GrammarSource source) {
        reading.setText(appearance.say(source.notation().describe()));
        grid.reset();
        grid.show(new GrammarTables(appearance.wording().get()).productions(source.grammar()));
        return content;
    }

    @Override
    protected void update(GrammarSource source) {
        Production production = choice.chosen().get().production();
        int row = production == null ? -1 : production.number() - 1;
        grid.mark(place -> row >= 0 && place.row() == row ? Set.of("related") : Set.of());
        grid.reveal(new TableGrid.Place(row, 0));
    }
}
