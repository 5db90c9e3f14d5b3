package passo.app.window.specifications;

import java.util.List;
import java.util.Set;
import java.util.function.BiFunction;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.scene.Node;
import javafx.scene.control.TextField;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import passo.app.diagram.Figure;
import passo.app.diagram.render.Marks;
import passo.app.files.UserException;
import passo.app.grammars.LrFigure;
import passo.app.grammars.TableSentences;
import passo.app.window.controls.Controls;
import passo.app.window.controls.Sentence;
import passo.app.window.diagrams.DrawingPane;
import passo.compiler.diagnostic.Wording;
import passo.compiler.grammar.Production;
import passo.compiler.grammar.notation.GrammarResult;
import passo.compiler.grammar.table.LrStep;
import passo.compiler.grammar.table.LrTable;
import passo.compiler.grammar.table.ParseTable;

/** The LR automaton with its items. It can be stepped as it is built, closure by closure and goto by goto. */
final class LrAutomatonView extends MethodView<LrAutomatonView.Built> {
    record Built(LrTable table, LrFigure figure, List<LrStep> steps) {}

    private final DrawingPane pane;
    private final Sentence narration = narration("automaton");
    private final BooleanProperty isLarge = new SimpleBooleanProperty();
    private final VBox content;

    /** The state around which a large automaton is drawn. */
    private int centre;

    LrAutomatonView(ViewParts parts, GrammarChoice choice) {
        super(parts, choice);
        allowStepping();
        pane = drawingPane("automaton");
        pane.onChoose(key -> prepared()
                .filter(made -> key < made.table().rows())
                .ifPresent(made -> choice.chooseRow(made.table(), made.figure().stateOf(key))));
        TextField wanted = controls.field("automaton.go-to");
        wanted.setId("go-to-state");
        wanted.setPrefColumnCount(8);
        wanted.setOnAction(event -> prepared().ifPresent(made -> goTo(made.table(), wanted.getText())));
        setTop(head(new MethodBar(controls, choice, Controls.shownWhen(wanted, isLarge))));
        content = new VBox(head(narration), pane);
    }

    /** The state is typed as the table names it, or as the drawing does: {@code 12} or {@code I12}. */
    private void goTo(LrTable table, String typed) {
        String number = typed.strip().replaceFirst("^[Ii]", "");
        if (number.matches("[0-9]{1,9}") && Integer.parseInt(number) < table.rows()) {
            walkthrough.showResult();
            choice.chooseRow(table, Integer.parseInt(number));
        } else {
            narration.setText(appearance.say("automaton.states-run", table.rows() - 1));
        }
    }

    @Override
    protected BiFunction<GrammarResult.Reading, ParseTable, Built> preparation(Wording wording) {
        return (reading, table) -> {
            if (table instanceof LrTable lr) {
                return new Built(lr, new LrFigure(lr, wording), LrStep.of(lr.automaton()));
            }
            throw new UserException("automaton.none-for-ll1");
        };
    }

    @Override
    protected Node present(Built made) {
        List<LrStep> steps = made.steps();
        // One step more shows the finished automaton.
        walkthrough.setSteps(
                steps.size() + 1,
                "state",
                step -> step < steps.size()
                        ? List.of(steps.get(step).from(), steps.get(step).transitions() == 0)
                        : step);
        isLarge.set(made.figure().isLarge());
        pane.preferWhole(!isLarge.get());
        centre = Math.min(centre, made.table().rows() - 1);
        return content;
    }

    @Override
    protected void update(Built made) {
        LrFigure figure = made.figure();
        GrammarChoice.Chosen chosen = choice.chosen().get();
        if (walkthrough.shownStep() < made.steps().size()) {
            LrStep step = made.steps().get(walkthrough.shownStep());
            int around = step.kind() == LrStep.Kind.CLOSURE ? step.state() : step.from();
            narration.setText(figure.sentenceAt(step));
            pane.show(() -> new Figure(figure.around(around, null), figure.around(around, step), figure.marksAt(step)));
            return;
        }
        List<Long> related = chosen.row() >= 0 ? List.of() : statesWith(made.table(), chosen.production());
        if (chosen.row() >= 0) {
            centre = chosen.row();
        } else if (!related.isEmpty() && !related.contains((long) centre)) {
            centre = related.get(0).intValue();
        }
        String summary = new TableSentences(appearance.wording().get()).summary(made.table());
        narration.setText(
                walkthrough.isStepping()
                        ? figure.lastSentence()
                        : summary + " " + appearance.say(figure.isLarge() ? "automaton.large" : "automaton.how"));
        int around = centre;
        Marks marks = new Marks(
                chosen.row() >= 0 || figure.isLarge() ? centre : Marks.NONE,
                Marks.NONE,
                Marks.NONE,
                Set.copyOf(related),
                Set.of());
        pane.show(() -> Figure.of(figure.around(around, null), marks));
    }

    /** The states in which some of the production has been read, or all of it. */
    private static List<Long> statesWith(LrTable table, @Nullable Production production) {
        return production == null
                ? List.of()
                : table.automaton().states().stream()
                        .filter(state -> state.reductions().containsKey(production)
                                || state.kernel().keySet().stream()
                                        .anyMatch(item -> item.production().equals(production)))
                        .map(state -> (long) state.number())
                        .toList();
    }
}
