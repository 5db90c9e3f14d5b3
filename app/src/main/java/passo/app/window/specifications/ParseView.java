package passo.app.window.specifications;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import javafx.beans.binding.Bindings;
import javafx.css.PseudoClass;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.SplitPane;
import javafx.scene.control.TextField;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.codicons.Codicons;
import org.kordamp.ikonli.javafx.FontIcon;
import passo.app.files.UserException;
import passo.app.grammars.GrammarTables;
import passo.app.grammars.ParseSentences;
import passo.app.grammars.TreeFigure;
import passo.app.window.controls.Controls;
import passo.app.window.controls.Sentence;
import passo.app.window.diagrams.DrawingPane;
import passo.compiler.diagnostic.Wording;
import passo.compiler.grammar.GrammarSymbol;
import passo.compiler.grammar.notation.GrammarResult;
import passo.compiler.grammar.notation.TypedSentence;
import passo.compiler.grammar.table.ParseAction;
import passo.compiler.grammar.table.ParseTable;
import passo.compiler.grammar.table.ParseTrace;

/**
 * A parse of a typed sentence: its moves so far, the growing tree and the cell in use. At a conflict the user chooses.
 */
final class ParseView extends MethodView<ParseTrace> {
    private final Sentence narration = narration("parse");
    private final FlowPane options = Controls.styled(new FlowPane(), "method-bar");
    private final TableGrid moves;
    private final ParseTableGrid table;
    private final DrawingPane tree;
    private final VBox content;

    /** What the user chose at the conflicts of a parse. It holds only for that parse's table and input. */
    private record Choices(ParseTrace madeIn, List<ParseAction> actions) {
        boolean holdFor(ParseTable table, List<GrammarSymbol> input) {
            return madeIn.table().equals(table) && madeIn.input().equals(input);
        }
    }

    private Optional<Choices> choices = Optional.empty();

    /** Whether to go one step on when the trace with a new choice arrives. */
    private boolean hasJustChosen;

    ParseView(ViewParts parts, GrammarChoice choice) {
        super(parts, choice);
        allowStepping();
        moves = new TableGrid(controls, "moves");
        moves.squeezeColumns();
        moves.onChoose(place -> walkthrough.goTo(place.row()));
        table = new ParseTableGrid(
                controls, "table-in-use", choice, () -> prepared().map(ParseTrace::table));
        tree = drawingPane("parse");
        options.setId("parse-options");
        TextField sentence = inputField("parse.sentence");
        sentence.setOnAction(event -> walkthrough.goTo(0));
        Node export = TableExport.button(
                parts,
                "parse",
                () -> prepared()
                        .map(trace -> new GrammarTables(appearance.wording().get())
                                .trace(trace, trace.steps().size())));
        setTop(head(new MethodBar(controls, choice, export), Controls.row(sentence)));
        SplitPane below = new SplitPane(tree, table.node());
        VBox head = head(narration, Controls.shownWhen(options, Bindings.isNotEmpty(options.getChildren())));
        content = new VBox(head, stacked(moves, below, 0.33));
        input().subscribe((before, now) -> {
            walkthrough.showResult();
            invalidate();
        });
    }

    @Override
    protected List<Object> settings() {
        return List.of(input().getValue(), choices);
    }

    @Override
    protected BiFunction<GrammarResult.Reading, ParseTable, ParseTrace> preparation(Wording wording) {
        String typed = input().getValue();
        Optional<Choices> chosen = choices;
        return (reading, parseTable) -> {
            if (typed.isBlank()) {
                throw new UserException("parse.blank");
            }
            List<GrammarSymbol> input = TypedSentence.read(typed, reading);
            return ParseTrace.choosing(
                    parseTable,
                    input,
                    chosen.filter(made -> made.holdFor(parseTable, input))
                            .map(Choices::actions)
                            .orElse(List.of()));
        };
    }

    @Override
    protected Node present(ParseTrace trace) {
        walkthrough.setSteps(
                trace.steps().size(), "token", step -> trace.steps().get(step).read());
        if (hasJustChosen && walkthrough.isStepping()) {
            walkthrough.forward();
        }
        hasJustChosen = false;
        moves.reset();
        // The columns are measured for the whole parse, so that they stay as they are while it is stepped.
        moves.show(new GrammarTables(appearance.wording().get())
                .trace(trace, trace.steps().size()));
        table.show(trace.table(), appearance.wording().get());
        return content;
    }

    @Override
    protected void update(ParseTrace trace) {
        Wording wording = appearance.wording().get();
        int position = walkthrough.shownStep();
        ParseTrace.Step step = trace.steps().get(position);
        narration.setText(new ParseSentences(wording).of(trace, position));
        narration.pseudoClassStateChanged(
                PseudoClass.getPseudoClass("failed"), step.options().isEmpty());
        offerChoices(trace, position);
        moves.show(new GrammarTables(wording).trace(trace, position + 1));
        moves.mark(place -> looksOf(place, position));
        moves.reveal(new TableGrid.Place(position, 0));
        table.markInUse(trace.table(), step.parser().cell(step.lookahead()));
        tree.show(() -> TreeFigure.ofStep(
                trace, step, trace.table().method().title() + ": " + GrammarSymbol.spell(trace.input())));
        if (walkthrough.isStepping()) {
            choice.markInEditor(Optional.ofNullable(step.taken())
                    .flatMap(ParseAction::applied)
                    .orElse(null));
        }
    }

    /**
     * A stack that is too long keeps its top. As in a textbook, the rest of the input is set against the right edge of
     * its column.
     */
    private static Set<String> looksOf(TableGrid.Place place, int position) {
        Set<String> looks = new HashSet<>(place.row() == position ? Set.of("current") : Set.of());
        if (place.column() == 1) {
            looks.add("cut-at-start");
        } else if (place.column() == 2) {
            looks.add("to-right");
        }
        return looks;
    }

    /** Going back to a conflict offers its actions again. Another choice there drops the later ones. */
    private void offerChoices(ParseTrace trace, int position) {
        ParseTrace.Step step = trace.steps().get(position);
        boolean hadFocus = options.isFocusWithin();
        options.getChildren().clear();
        for (ParseAction action : step.isConflict() ? step.options() : List.<ParseAction>of()) {
            Button button = Controls.styled(
                    new Button(new GrammarTables(appearance.wording().get()).briefly(action, step.lookahead())),
                    "parse-option");
            button.setGraphic(action.equals(step.taken()) ? new FontIcon(Codicons.CHECK) : null);
            button.setMnemonicParsing(false);
            Controls.withTooltip(button, appearance.text("parse.choose"));
            button.setOnAction(event -> choose(trace, position, action));
            options.getChildren().add(button);
        }
        if (hadFocus) {
            (options.getChildren().isEmpty() ? moves : options.getChildren().get(0)).requestFocus();
        }
    }

    private void choose(ParseTrace trace, int position, ParseAction action) {
        if (action.equals(trace.steps().get(position).taken())) {
            walkthrough.forward();
        } else {
            choices = Optional.of(new Choices(
                    trace,
                    Stream.concat(trace.choicesBefore(position).stream(), Stream.of(action))
                            .toList()));
            hasJustChosen = true;
            invalidate();
        }
    }
}
