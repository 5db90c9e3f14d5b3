package passo.app.window.diagrams;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.control.ComboBox;
import javafx.scene.control.ToggleButton;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import passo.app.diagram.Automata;
import passo.app.diagram.render.Marks;
import passo.app.editing.TokenLookup;
import passo.app.window.controls.Controls;
import passo.app.window.documents.Documents;
import passo.app.window.documents.Exporter;
import passo.app.window.documents.SharedSelection;
import passo.compiler.diagnostic.Wording;
import passo.compiler.lexer.LexerAutomaton;
import passo.compiler.lexer.LexerChart;
import passo.compiler.lexer.SourceToken;
import passo.compiler.lexer.TokenFamily;
import passo.compiler.lexer.TokenKind;
import passo.compiler.lexer.TokenWalk;
import passo.compiler.pipeline.Analysis;
import passo.vm.text.SourceText;
import passo.vm.text.Span;

/** The lexer's automaton at work on the text, a character at a time. */
final class LexerView extends AnalysisView<LexerView.Lexing> {
    /** The choice of showing the family of whichever token is being read. */
    private static final String FOLLOWING = "following";

    record Lexing(Analysis analysis, LexerAutomaton automaton, Map<TokenFamily, LexerChart> charts) {}

    private final ComboBox<String> families = new ComboBox<>();
    private final ToggleButton asTable = new ToggleButton();
    private final StepPanel panel;
    private final DrawingPane pane;
    private final TransitionTable table;
    private final VBox content;

    /** The position among the analysis's tokens of the one being read, and the walk through it. */
    private int token;

    private @Nullable TokenWalk walk;
    private int step;

    LexerView(Controls controls, Documents documents, SharedSelection sharedSelection, Exporter exporter) {
        super(controls, documents, sharedSelection, "lexer");
        pane = new DrawingPane(controls, exporter, "lexer");
        table = new TransitionTable(controls);
        families.setId("lexer-family");
        families.getItems().add(FOLLOWING);
        Stream.of(TokenFamily.values()).map(TokenFamily::id).forEach(families.getItems()::add);
        families.setValue(FOLLOWING);
        families.converterProperty()
                .bind(appearance.wording().map(wording -> new ItemLabels<>(id -> wording.say("lexer.family." + id))));
        families.valueProperty().subscribe((before, now) -> withPrepared(this::changeFamily));
        asTable.setId("lexer-table");
        asTable.textProperty().bind(appearance.text("lexer.table"));
        panel = new StepPanel(
                controls,
                "lexer",
                "token",
                way -> withPrepared(lexing -> step(lexing, way)),
                way -> withPrepared(lexing -> leap(lexing, way)),
                controls.explained(families, "lexer.family"),
                controls.explained(asTable, "lexer.table.hint"));
        content = new VBox(panel, pane);
        asTable.setOnAction(event -> {
            content.getChildren().set(1, asTable.isSelected() ? table : pane);
            withPrepared(this::show);
        });
    }

    @Override
    protected Lexing prepare(Analysis analysis, Wording wording) {
        LexerAutomaton automaton =
                LexerAutomaton.of(analysis.language().grammar().lexicon());
        Map<TokenFamily, LexerChart> charts = new EnumMap<>(TokenFamily.class);
        Stream.of(TokenFamily.values())
                .forEach(family -> charts.put(family, LexerChart.of(automaton, family, wording)));
        return new Lexing(analysis, automaton, charts);
    }

    @Override
    protected Node present(Lexing lexing) {
        walk = null;
        token = 0;
        step = 0;
        return content;
    }

    @Override
    protected void follow(Lexing lexing, @Nullable Span focus) {
        List<SourceToken> tokens = lexing.analysis().tokens();
        if (!tokens.isEmpty()) {
            enter(lexing, TokenLookup.indexAt(tokens, focus == null ? 0 : focus.start()), false);
        }
        show(lexing);
    }

    private void enter(Lexing lexing, int position, boolean atItsEnd) {
        Analysis analysis = lexing.analysis();
        if (walk == null || position != token) {
            walk = new TokenWalk(
                    lexing.automaton(),
                    analysis.source().text(),
                    analysis.tokens().get(position).start());
        }
        token = position;
        step = atItsEnd ? walk.lastStep() : 0;
    }

    private void step(Lexing lexing, int way) {
        if (walk != null && step + way >= 0 && step + way <= walk.lastStep()) {
            step += way;
        } else if (nextToken(lexing, way) >= 0) {
            enter(lexing, nextToken(lexing, way), way < 0);
        }
        showAndSelect(lexing);
    }

    /** Goes to where a token is emitted. */
    private void leap(Lexing lexing, int way) {
        if (walk != null && way > 0 && step < walk.lastStep()) {
            step = walk.lastStep();
        } else if (nextToken(lexing, way) >= 0) {
            enter(lexing, nextToken(lexing, way), true);
        } else {
            step = 0;
        }
        showAndSelect(lexing);
    }

    /** The nearest token of the chosen family that way, or -1. */
    private int nextToken(Lexing lexing, int way) {
        List<SourceToken> tokens = lexing.analysis().tokens();
        TokenFamily family = chosenFamily().orElse(TokenFamily.ALL);
        for (int at = token + way; at >= 0 && at < tokens.size(); at += way) {
            if (family.includes(tokens.get(at).kind())) {
                return at;
            }
        }
        return -1;
    }

    private void changeFamily(Lexing lexing) {
        int nearest = nextToken(lexing, 1) >= 0 ? nextToken(lexing, 1) : nextToken(lexing, -1);
        if (walk != null
                && nearest >= 0
                && !chosenFamily().orElse(TokenFamily.ALL).includes(walk.token().kind())) {
            enter(lexing, nearest, false);
        }
        show(lexing);
    }

    private Optional<TokenFamily> chosenFamily() {
        return Stream.of(TokenFamily.values())
                .filter(family -> family.id().equals(families.getValue()))
                .findFirst();
    }

    /** The family of the token; for a mistake, the first that has the state in which it stops. */
    private TokenFamily familyToShow(Lexing lexing) {
        TokenWalk reading = walk;
        if (reading == null || chosenFamily().isPresent()) {
            return chosenFamily().orElse(TokenFamily.ALL);
        }
        int furthest = reading.step(reading.lastStep() - 1).state();
        return lexing.charts().entrySet().stream()
                .filter(chart -> chart.getKey() != TokenFamily.ALL)
                .filter(chart -> reading.token().kind() == TokenKind.ERROR
                        || chart.getKey().includes(reading.token().kind()))
                .filter(chart -> chart.getValue().states().stream().anyMatch(state -> state.number() == furthest))
                .map(Map.Entry::getKey)
                .findFirst()
                .orElse(TokenFamily.ALL);
    }

    private void showAndSelect(Lexing lexing) {
        show(lexing);
        if (walk != null) {
            select(walk.step(step).lexeme());
        }
    }

    private void show(Lexing lexing) {
        SourceText source = lexing.analysis().source();
        TokenWalk.Step now =
                walk == null ? new TokenWalk.Step(LexerAutomaton.NONE, 0, Span.at(0), Span.at(0)) : walk.step(step);
        boolean emits = walk != null && step == walk.lastStep();
        panel.allow(step > 0 || nextToken(lexing, -1) >= 0, walk != null && (!emits || nextToken(lexing, 1) >= 0));
        int read = now.lexeme().end();
        Span next = read < source.text().length()
                ? new Span(read, source.text().offsetByCodePoints(read, 1))
                : Span.at(read);
        panel.showTape(source, now.lexeme(), emits ? now.givenBack() : next);
        if (emits) {
            tellToken(lexing, now);
        } else if (step > 0) {
            String character = StepPanel.quoted(source, new Span(source.text().offsetByCodePoints(read, -1), read));
            panel.tell(
                    appearance.say(
                            "lexer.reads",
                            character,
                            now.before(),
                            now.state(),
                            StepPanel.quoted(source, now.lexeme())),
                    false);
        } else {
            panel.tell(appearance.say(walk == null ? "lexer.empty" : "lexer.starts"), false);
        }
        TokenFamily family = familyToShow(lexing);
        LexerChart chart = Objects.requireNonNull(lexing.charts().get(family));
        boolean reads = now.before() != LexerAutomaton.NONE;
        if (asTable.isSelected()) {
            table.show(
                    chart,
                    reads ? now.before() : now.state(),
                    reads ? source.text().codePointBefore(read) : -1);
        } else {
            String title = appearance.say(
                    "drawing.title",
                    appearance.say("lexer.family." + family.id()),
                    lexing.analysis().language().title());
            pane.show(Automata.lexer(chart, title), new Marks(Marks.NONE, now.state(), cameFrom(now, emits)));
        }
    }

    /** The node whose edge into the present state is lit. Emitting a token follows no edge. */
    private static long cameFrom(TokenWalk.Step now, boolean emits) {
        if (now.before() != LexerAutomaton.NONE) {
            return now.before();
        }
        return emits ? Marks.NONE : Automata.ENTRY;
    }

    private void tellToken(Lexing lexing, TokenWalk.Step last) {
        Analysis analysis = lexing.analysis();
        SourceToken emitted = analysis.tokens().get(token);
        String key = switch (emitted.kind()) {
            case ERROR -> "lexer.fails";
            case SPACE, COMMENT -> "lexer.drops";
            case KEYWORD -> "lexer.emits-keyword";
            case SYMBOL -> "lexer.emits-symbol";
            case NAME -> "lexer.emits-name";
            default -> "lexer.emits";
        };
        String sentence = appearance.say(
                key, last.state(), StepPanel.quoted(analysis.source(), last.lexeme()), analysis.tokenName(emitted));
        if (last.givenBack().length() > 0) {
            sentence += " " + appearance.say("lexer.gives-back", StepPanel.quoted(analysis.source(), last.givenBack()));
        }
        panel.tell(sentence, emitted.kind() == TokenKind.ERROR);
    }
}
