package passo.app.window.specifications;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javafx.beans.binding.Bindings;
import javafx.beans.binding.DoubleBinding;
import javafx.beans.binding.NumberBinding;
import javafx.beans.property.DoubleProperty;
import javafx.beans.property.SimpleDoubleProperty;
import javafx.css.PseudoClass;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.ListCell;
import javafx.scene.control.ListView;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import javafx.scene.text.TextFlow;
import org.jspecify.annotations.Nullable;
import passo.app.diagram.render.Lettering;
import passo.app.grammars.GrammarTables;
import passo.app.grammars.SetSteps;
import passo.app.window.controls.Controls;
import passo.app.window.controls.Sentence;
import passo.compiler.diagnostic.Wording;
import passo.compiler.grammar.ContextFreeGrammar;
import passo.compiler.grammar.GrammarSymbol;
import passo.compiler.grammar.SetStep;
import passo.compiler.pipeline.CompileResult;

/**
 * Nullable, FIRST and FOLLOW of each nonterminal. They can be stepped pass by pass, and each member says why it is
 * there.
 */
final class SetsView extends SpecificationView<SetSteps> {
    private static final int MOST_REASONS = 60;
    private static final double NULLABLE_EMS = 5;

    private final GrammarChoice choice;
    private final ListView<SetSteps.Row> list = Controls.styled(new ListView<>(), "grammar", "sets");
    private final Sentence narration = narration("sets");
    private final Sentence reasons = new Sentence("", "detail");
    private final DoubleProperty nameEms = new SimpleDoubleProperty();
    private final VBox content;
    private @Nullable SetSteps shown;
    private @Nullable SetStep justAdded;

    SetsView(ViewParts parts, GrammarChoice choice) {
        super(parts);
        this.choice = choice;
        allowStepping();
        list.setId("sets");
        reasons.setId("sets-reasons");
        list.setCellFactory(each -> new ListCell<>() {
            @Override
            protected void updateItem(SetSteps.@Nullable Row row, boolean empty) {
                super.updateItem(row, empty);
                setPrefWidth(0);
                setAccessibleText(row == null ? null : row.nonterminal().label());
                setGraphic(row == null || shown == null ? null : rowOf(row, shown));
            }
        });
        list.getSelectionModel().selectedItemProperty().subscribe((before, row) -> {
            if (row != null) {
                prepared().ifPresent(steps -> explain(steps, row.nonterminal()));
            }
        });
        HBox heading = columns(Stream.of("symbol", "nullable", "first", "follow")
                .map(column -> (Region) controls.label("column." + column, "caption"))
                .toList());
        Node export = TableExport.button(
                parts,
                "sets",
                () -> prepared()
                        .map(steps -> new GrammarTables(appearance.wording().get()).sets(steps.sets())));
        HBox head = Controls.styled(Controls.row(Controls.growing(narration), export), "specification-head");
        Controls.shrinkOnlySentence(head);
        VBox table =
                new VBox(Controls.styled(heading, "sets-heading"), Controls.growing(controls.named(list, "view.sets")));
        list.setMinHeight(0);
        content = new VBox(head, stacked(table, scrolling(reasons, "sets.reasons"), 0.72));
    }

    @Override
    protected Optional<Supplier<SetSteps>> preparation(CompileResult result, Wording wording) {
        return GrammarChoice.readingOf(result)
                .map(reading -> () -> new SetSteps(reading.analysis().sets(), wording));
    }

    @Override
    protected Node present(SetSteps steps) {
        shown = steps;
        List<SetSteps.Frame> frames = steps.frames();
        walkthrough.setSteps(
                frames.size(),
                "pass",
                step -> List.of(frames.get(step).kind(), frames.get(step).pass()));
        int longest = steps.sets().grammar().nonterminals().stream()
                .mapToInt(symbol -> symbol.label().length())
                .max()
                .orElse(0);
        nameEms.set(Math.max(4.5, 0.6 * Math.min(20, longest) + 0.5));
        return content;
    }

    @Override
    protected void update(SetSteps steps) {
        SetSteps.Frame frame = steps.frames().get(walkthrough.shownStep());
        SetStep step = frame.addition();
        justAdded = step;
        list.getSelectionModel().clearSelection();
        list.getItems().setAll(steps.rowsAt(frame));
        list.refresh();
        reasons.setText(appearance.say("sets.ask-why"));
        narration.setText(walkthrough.isStepping() ? steps.sentenceAt(frame) : appearance.say("sets.how"));
        if (walkthrough.isStepping()) {
            choice.markInEditor(step == null ? null : step.production());
        }
        if (step != null) {
            Controls.reveal(list, steps.sets().grammar().nonterminals().indexOf(step.nonterminal()));
        }
    }

    private void explain(SetSteps steps, GrammarSymbol nonterminal) {
        reasons.setText(steps.additionsTo(nonterminal).stream()
                .limit(MOST_REASONS)
                .map(steps::say)
                .collect(joining("\n")));
    }

    private void explain(SetSteps steps, SetStep.Kind kind, GrammarSymbol nonterminal, GrammarSymbol terminal) {
        List<SetStep> chain = steps.sets().why(kind, nonterminal, terminal);
        reasons.setText(chain.stream()
                .limit(MOST_REASONS)
                .map(step -> steps.say(step, terminal.label()))
                .collect(joining("\n")));
        choice.markInEditor(chain.get(0).production());
    }

    private HBox rowOf(SetSteps.Row row, SetSteps steps) {
        Label nullable = new Label(row.isNullable() ? appearance.say("sets.yes") : "");
        markIf(nullable, addedTo(row, SetStep.Kind.NULLABLE).isPresent());
        TextFlow first = members(row, SetStep.Kind.FIRST, steps);
        if (row.isNullable()) {
            first.getChildren().add(Controls.styled(new Label("ε"), "member", "empty-word"));
        }
        return columns(List.of(
                Controls.styled(new Label(row.nonterminal().label()), "nonterminal"),
                nullable,
                first,
                members(row, SetStep.Kind.FOLLOW, steps)));
    }

    private TextFlow members(SetSteps.Row row, SetStep.Kind kind, SetSteps steps) {
        ContextFreeGrammar grammar = steps.sets().grammar();
        TextFlow members = new TextFlow();
        for (GrammarSymbol terminal : grammar.terminalsIn(kind == SetStep.Kind.FIRST ? row.first() : row.follow())) {
            Label member = Controls.styled(new Label(Lettering.printable(terminal.label())), "member");
            markIf(
                    member,
                    addedTo(row, kind)
                            .filter(step -> step.added().get(grammar.positionOf(terminal)))
                            .isPresent());
            member.setOnMouseClicked(click -> explain(steps, kind, row.nonterminal(), terminal));
            members.getChildren().add(member);
        }
        return members;
    }

    private Optional<SetStep> addedTo(SetSteps.Row row, SetStep.Kind kind) {
        return Optional.ofNullable(justAdded)
                .filter(step -> step.kind() == kind && step.nonterminal().equals(row.nonterminal()));
    }

    private static void markIf(Node node, boolean isNew) {
        node.pseudoClassStateChanged(PseudoClass.getPseudoClass("current"), isNew);
    }

    /**
     * A cell asks its content's height without giving a width, so each of the four columns must already know its own.
     */
    private HBox columns(List<Region> cells) {
        DoubleBinding name = appearance.ems(1).multiply(nameEms);
        DoubleBinding nullable = appearance.ems(NULLABLE_EMS);
        NumberBinding set = Bindings.max(
                appearance.ems(4),
                list.widthProperty()
                        .subtract(name)
                        .subtract(nullable)
                        .subtract(appearance.ems(2.5))
                        .divide(2));
        List<NumberBinding> widths = List.of(name, nullable, set, set);
        cells.get(3).getStyleClass().add("follow");
        for (int column = 0; column < cells.size(); column++) {
            cells.get(column).prefWidthProperty().bind(widths.get(column));
            cells.get(column).setMinWidth(USE_PREF_SIZE);
            cells.get(column).setMaxWidth(USE_PREF_SIZE);
        }
        return new HBox(cells.toArray(Node[]::new));
    }
}
