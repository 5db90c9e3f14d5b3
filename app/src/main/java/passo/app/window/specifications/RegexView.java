package passo.app.window.specifications;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import javafx.beans.property.IntegerProperty;
import javafx.beans.property.SimpleIntegerProperty;
import javafx.scene.Node;
import javafx.scene.control.TextField;
import javafx.scene.control.ToggleButton;
import javafx.scene.layout.VBox;
import passo.app.regex.AutomatonChart;
import passo.app.regex.Slide;
import passo.app.regex.Slides;
import passo.app.regex.WordSlides;
import passo.app.window.controls.Controls;
import passo.app.window.controls.Sentence;
import passo.app.window.diagrams.DrawingPane;
import passo.compiler.diagnostic.Wording;
import passo.compiler.pipeline.CompileResult;
import passo.compiler.regex.RegexAutomata;
import passo.compiler.regex.RegexResult;

/**
 * One automaton of a regular expression with its table. Either its construction or its run on a word can be stepped.
 */
final class RegexView extends SpecificationView<RegexView.Shown> {
    record Shown(AutomatonChart chart, Slides slides, boolean runsWord) {}

    private final RegexAutomata.Stage stage;
    private final Sentence narration;
    private final DrawingPane pane;
    private final TableGrid grid;
    private final ToggleButton runsWord = new ToggleButton();
    private final IntegerProperty chosen = new SimpleIntegerProperty(-1);
    private final VBox content;

    RegexView(ViewParts parts, RegexAutomata.Stage stage) {
        super(parts);
        this.stage = stage;
        allowStepping();
        narration = narration(stage.id());
        pane = drawingPane(stage.id());
        pane.onChoose(state -> chosen.set((int) state));
        grid = new TableGrid(controls, stage.id() + "-table");
        grid.onChoose(place -> chosen.set(place.row()));
        TextField word = inputField("regex.word");
        word.textProperty().subscribe((before, now) -> {
            if (word.isFocused()) {
                runsWord.setSelected(true);
            }
            walkthrough.showResult();
        });
        word.setOnAction(event -> runsWord.setSelected(true));
        runsWord.setId("run-word");
        runsWord.setMinWidth(USE_PREF_SIZE);
        runsWord.textProperty().bind(appearance.text("regex.run-word"));
        runsWord.selectedProperty().subscribe((before, now) -> walkthrough.showResult());
        Node export = TableExport.button(
                parts, stage.id(), () -> prepared().map(shown -> shown.chart().table()));
        setTop(head(Controls.row(word, controls.explained(runsWord, "regex.run-word.hint"), export)));
        content = new VBox(head(narration), stacked(pane, grid, 0.55));
        refreshOn(input(), runsWord.selectedProperty(), chosen);
    }

    @Override
    protected List<Object> settings() {
        return runsWord.isSelected() ? List.of(input().getValue()) : List.of();
    }

    @Override
    protected Optional<Supplier<Shown>> preparation(CompileResult result, Wording wording) {
        boolean runs = runsWord.isSelected();
        String word = RegexAutomata.wordOf(input().getValue());
        Optional<RegexAutomata> automata = result instanceof RegexResult regex ? regex.automata() : Optional.empty();
        return automata.map(all -> () -> {
            AutomatonChart chart = new AutomatonChart(all, stage, wording);
            return new Shown(chart, runs ? new WordSlides(chart, word) : Slides.building(chart, result.source()), runs);
        });
    }

    @Override
    protected Node present(Shown shown) {
        walkthrough.setSteps(shown.slides().count(), shown.slides().unit(), shown.slides()::chapterOf);
        chosen.set(-1);
        grid.reset();
        grid.show(shown.chart().table());
        return content;
    }

    @Override
    protected void update(Shown shown) {
        boolean isFinished = !walkthrough.isStepping() && !shown.runsWord();
        Slide slide = isFinished
                ? shown.chart().finished(chosen.get() < shown.chart().size() ? chosen.get() : -1)
                : shown.slides().at(walkthrough.shownStep());
        narration.setText(slide.sentence());
        pane.show(slide::figure);
        grid.show(slide.table());
        grid.mark(place -> {
            boolean isLit = slide.row() >= 0
                    && place.row() == slide.row()
                    && (place.column() == 0 || place.column() == slide.column() || isFinished);
            return isLit ? Set.of(isFinished ? "related" : "current") : Set.of();
        });
        grid.reveal(new TableGrid.Place(slide.row(), slide.column()));
        if (walkthrough.isStepping()) {
            parts.selection().span().set(slide.span());
        }
    }
}
