package passo.app.window.diagrams;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import javafx.beans.binding.Bindings;
import javafx.geometry.Orientation;
import javafx.geometry.VPos;
import javafx.scene.Node;
import javafx.scene.control.ListCell;
import javafx.scene.control.ListView;
import javafx.scene.control.SplitPane;
import javafx.scene.layout.GridPane;
import javafx.scene.text.Text;
import org.jspecify.annotations.Nullable;
import passo.app.diagram.Automata;
import passo.app.diagram.render.Marks;
import passo.app.window.controls.Command;
import passo.app.window.controls.Controls;
import passo.app.window.documents.Documents;
import passo.app.window.documents.Exporter;
import passo.app.window.documents.SharedSelection;
import passo.compiler.diagnostic.Wording;
import passo.compiler.outline.Outline;
import passo.compiler.outline.ParseOutline;
import passo.compiler.parser.Grammar;
import passo.compiler.parser.GrammarSets;
import passo.compiler.parser.GrammarText;
import passo.compiler.pipeline.Analysis;
import passo.vm.text.Message;
import passo.vm.text.Span;

/**
 * The grammar's rules with their FIRST and FOLLOW sets and their LL(1) conflicts, above the chosen one's submachine.
 */
final class GrammarView extends AnalysisView<GrammarView.Rules> {
    record Rule(int number, String name, String text, String first, String follow, List<String> conflicts) {}

    /** {@code tree} is null for a text too long to parse. */
    record Rules(Grammar grammar, List<Rule> all, @Nullable Outline tree) {}

    private final ListView<Rule> list = Controls.styled(new ListView<>(), "grammar");
    private final DrawingPane machine;
    private final SplitPane content;
    private boolean following;

    GrammarView(
            Controls controls,
            Documents documents,
            SharedSelection sharedSelection,
            Exporter exporter,
            Command openGrammar) {
        super(controls, documents, sharedSelection, "grammar");
        machine = new DrawingPane(controls, exporter, "submachine");
        list.setId("grammar");
        list.setMinHeight(0);
        list.setCellFactory(each -> new ListCell<>() {
            @Override
            protected void updateItem(@Nullable Rule rule, boolean empty) {
                super.updateItem(rule, empty);
                setPrefWidth(0);
                setAccessibleText(rule == null ? null : rule.name() + " → " + rule.text());
                setGraphic(rule == null ? null : card(rule));
            }
        });
        list.getSelectionModel().selectedItemProperty().subscribe((before, rule) -> {
            if (rule != null) {
                withPrepared(rules -> choose(rules, rule));
            }
        });
        content = new SplitPane(controls.named(list, "view.grammar"), machine);
        content.setOrientation(Orientation.VERTICAL);
        content.setDividerPositions(0.65);
        setBottom(Controls.styled(Controls.row(Controls.spacer(), controls.button(openGrammar)), "view-bar"));
    }

    @Override
    protected Rules prepare(Analysis analysis, Wording wording) {
        Grammar grammar = analysis.language().grammar();
        GrammarSets sets = new GrammarSets(grammar.submachines());
        GrammarText text = new GrammarText(grammar);
        Function<BitSet, String> listed =
                tokens -> tokens.stream().mapToObj(grammar.lexicon()::name).collect(Collectors.joining("  "));
        List<Rule> rules = sets.rules().stream()
                .map(rule -> new Rule(
                        rule,
                        grammar.submachines().ruleNames().get(rule),
                        text.rule(rule),
                        listed.apply(sets.first(rule)) + (sets.mayBeEmpty(rule) ? "  ε" : ""),
                        listed.apply(sets.follow(rule)),
                        sets.conflicts(rule).stream()
                                .map(conflict -> wording.say(explain(conflict, text)))
                                .toList()))
                .toList();
        return new Rules(grammar, rules, isTooLongToParse(analysis) ? null : ParseOutline.of(analysis));
    }

    private static Message explain(GrammarSets.Conflict conflict, GrammarText text) {
        List<Object> ways = new ArrayList<>();
        conflict.edges().forEach(edge -> ways.add(text.symbol(edge)));
        if (conflict.mayEnd()) {
            ways.add(Message.of("grammar.end-of-rule"));
        }
        return Message.of("grammar.conflict", conflict.state().number(), text.tokens(conflict.tokens()), ways);
    }

    @Override
    protected Node present(Rules rules) {
        if (!list.getItems().equals(rules.all())) {
            list.getSelectionModel().clearSelection();
            list.getItems().setAll(rules.all());
        }
        return content;
    }

    /** Chooses the innermost rule that read the focus. */
    @Override
    protected void follow(Rules rules, @Nullable Span focus) {
        String name = Grammar.PROGRAM;
        Outline node = rules.tree();
        if (node != null && focus != null) {
            for (int child : node.pathTo(focus)) {
                node = node.children().get(child);
                name = node.kind() == Outline.Kind.CONSTRUCT ? node.label() : name;
            }
        }
        int row = Math.max(0, rules.all().stream().map(Rule::name).toList().indexOf(name));
        if (row != list.getSelectionModel().getSelectedIndex()) {
            following = true;
            list.getSelectionModel().select(row);
            following = false;
            list.scrollTo(row);
        }
    }

    /** Draws the rule, and if the user chose it, selects the first piece of the text that it read. */
    private void choose(Rules rules, Rule rule) {
        machine.show(Automata.submachine(rules.grammar(), rule.number()), Marks.UNMARKED);
        if (!following && rules.tree() != null) {
            rules.tree()
                    .first(node -> node.kind() == Outline.Kind.CONSTRUCT
                            && node.label().equals(rule.name()))
                    .ifPresent(node -> select(node.span()));
        }
    }

    private Node card(Rule rule) {
        GridPane card = Controls.styled(new GridPane(), "rule");
        card.add(wrapping(rule.name() + " → " + rule.text(), 3, "production"), 0, 0, 2, 1);
        card.addRow(1, setName("FIRST"), wrapping(rule.first(), 7.5, "token-set"));
        card.addRow(2, setName("FOLLOW"), wrapping(rule.follow(), 7.5, "token-set"));
        for (String conflict : rule.conflicts()) {
            card.addRow(
                    card.getRowCount(),
                    Controls.styled(setName("LL(1)?"), "conflict"),
                    wrapping(conflict, 7.5, "conflict"));
        }
        return card;
    }

    private static Text setName(String name) {
        Text text = Controls.styled(new Text(name), "set-name");
        GridPane.setValignment(text, VPos.TOP);
        return text;
    }

    /** A cell asks its content's height without giving a width, so the text must already know where it wraps. */
    private Text wrapping(String words, double emsLeft, String style) {
        Text text = Controls.styled(new Text(words), style);
        text.wrappingWidthProperty().bind(Bindings.max(50, list.widthProperty().subtract(appearance.ems(emsLeft))));
        return text;
    }
}
