package passo.app.window.diagrams;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import javafx.geometry.Orientation;
import javafx.scene.Node;
import javafx.scene.control.ListView;
import javafx.scene.control.SplitPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import passo.app.diagram.Automata;
import passo.app.diagram.OutlineTree;
import passo.app.diagram.render.Marks;
import passo.app.window.controls.Controls;
import passo.app.window.documents.Documents;
import passo.app.window.documents.Exporter;
import passo.app.window.documents.SharedSelection;
import passo.compiler.diagnostic.Wording;
import passo.compiler.lexer.Lexicon;
import passo.compiler.lexer.SourceToken;
import passo.compiler.outline.Outline;
import passo.compiler.outline.ParseOutline;
import passo.compiler.parser.Grammar;
import passo.compiler.parser.GrammarText;
import passo.compiler.parser.ParserWalk;
import passo.compiler.pipeline.Analysis;
import passo.vm.text.Message;
import passo.vm.text.Span;

/** The submachines at work on the tokens: the active one, the stack of those that called it, and the tree so far. */
final class ParserView extends AnalysisView<ParserView.Parsing> {
    private static final int MOST_FRAMES = 200;
    private static final double ROOM = 400;

    record Parsing(Analysis analysis, Grammar grammar, ParserWalk walk, Outline tree) {}

    private final StepPanel panel;
    private final DrawingPane machine;
    private final TreePane<Outline> tree;
    private final ListView<String> stack = Controls.styled(new ListView<>(), "machine-stack");
    private final VBox content;
    private int position;

    ParserView(Controls controls, Documents documents, SharedSelection sharedSelection, Exporter exporter) {
        super(controls, documents, sharedSelection, "parser");
        panel = new StepPanel(
                controls,
                "parser",
                "token",
                way -> withPrepared(parsing -> goTo(parsing, position + way)),
                way -> withPrepared(parsing -> leap(parsing, way)));
        machine = new DrawingPane(controls, exporter, "submachine");
        tree = new TreePane<>(controls, exporter, "growing-tree", ROOM, node -> select(node.span()));
        stack.setId("parser-stack");
        stack.fixedCellSizeProperty().bind(appearance.ems(1.35));
        stack.setMinHeight(0);
        VBox frames = Controls.styled(
                new VBox(
                        controls.label("parser.stack", "drawing-note"),
                        Controls.growing(controls.named(stack, "parser.stack"))),
                "machine-frames");
        frames.setMinHeight(0);
        SplitPane below = new SplitPane(machine, new HBox(frames, tree.pane()));
        below.setOrientation(Orientation.VERTICAL);
        below.setDividerPositions(0.45);
        below.setMinHeight(0);
        content = new VBox(panel, Controls.growing(below));
    }

    @Override
    protected Parsing prepare(Analysis analysis, Wording wording) {
        requireParsable(analysis);
        Grammar grammar = analysis.language().grammar();
        ParserWalk walk = new ParserWalk(grammar, analysis.source(), analysis.tokens());
        return new Parsing(analysis, grammar, walk, ParseOutline.of(analysis, walk.tree()));
    }

    @Override
    protected Node present(Parsing parsing) {
        return content;
    }

    /** Goes to where the first token of the focus is read. Without one, a broken text shows where it fails. */
    @Override
    protected void follow(Parsing parsing, @Nullable Span focus) {
        ParserWalk walk = parsing.walk();
        if (focus == null) {
            position = walk.isBroken() ? walk.moves().size() - 1 : 0;
        } else {
            position = walk.moveThatReads(1
                    + (int) walk.tokens().stream()
                            .takeWhile(token -> token.end() <= focus.start())
                            .count());
        }
        show(parsing);
    }

    private void leap(Parsing parsing, int way) {
        ParserWalk walk = parsing.walk();
        int read = walk.moves().get(position).read();
        // Going back from the middle of a token's moves first returns to where the last token was read.
        int back = walk.moveThatReads(read) == position ? read - 1 : read;
        goTo(parsing, walk.moveThatReads(way > 0 ? read + 1 : back));
    }

    private void goTo(Parsing parsing, int wanted) {
        position = Math.max(0, Math.min(parsing.walk().moves().size() - 1, wanted));
        show(parsing);
        select(tokenOf(parsing.walk(), parsing.walk().moves().get(position)).span());
    }

    /** The token that the move has read, or else the look-ahead. */
    private static SourceToken tokenOf(ParserWalk walk, ParserWalk.Move move) {
        return walk.tokens().get(reads(move) ? move.read() - 1 : move.read());
    }

    private static boolean reads(ParserWalk.Move move) {
        return move.action() == ParserWalk.Action.READ || move.action() == ParserWalk.Action.ACCEPT;
    }

    private void show(Parsing parsing) {
        ParserWalk walk = parsing.walk();
        ParserWalk.Move move = walk.moves().get(position);
        ParserWalk.Frame top = move.top();
        Span token = tokenOf(walk, move).span();
        panel.allow(position > 0, position < walk.moves().size() - 1);
        panel.showTape(
                parsing.analysis().source(),
                reads(move) ? token : Span.at(token.start()),
                reads(move) ? Span.at(token.end()) : token);
        panel.tell(narration(parsing, move), move.action() == ParserWalk.Action.FAIL);

        long previous = top.before() == null ? Automata.ENTRY : top.before().number();
        machine.show(
                Automata.submachine(parsing.grammar(), top.state().rule()),
                new Marks(
                        Marks.NONE,
                        top.state().number(),
                        move.action() == ParserWalk.Action.FAIL ? Marks.NONE : previous));

        List<String> frames = new ArrayList<>();
        for (ParserWalk.Frame frame = top; frame != null && frames.size() <= MOST_FRAMES; frame = frame.caller()) {
            frames.add(
                    frames.size() == MOST_FRAMES
                            ? "…"
                            : ruleOf(parsing, frame) + " " + frame.state().number());
        }
        stack.getItems().setAll(frames);

        Outline grown = ParseOutline.grown(parsing.tree(), top);
        tree.forgetFolds();
        tree.show(title(), new OutlineTree(grown, false), () -> Optional.of(pathTo(move)), true);
    }

    /** To the leaf that was just read, or else to the node of the active submachine. */
    private static List<Integer> pathTo(ParserWalk.Move move) {
        Deque<Integer> path = new ArrayDeque<>();
        ParserWalk.Frame frame = move.action() == ParserWalk.Action.READ
                ? move.top()
                : move.top().caller();
        for (; frame != null; frame = frame.caller()) {
            path.push(frame.edges() - 1);
        }
        return List.copyOf(path);
    }

    private String narration(Parsing parsing, ParserWalk.Move move) {
        Lexicon lexicon = parsing.grammar().lexicon();
        SourceToken token = tokenOf(parsing.walk(), move);
        Message found = token.type() == SourceToken.END
                ? lexicon.describe(SourceToken.END)
                : Message.of("code", StepPanel.quoted(parsing.analysis().source(), token.span()));
        String rule = ruleOf(parsing, move.top());
        int state = move.top().state().number();
        GrammarText text = new GrammarText(parsing.grammar());
        String expected =
                parsing.walk().expected(move).stream().mapToObj(lexicon::name).collect(Collectors.joining(" "));
        ParserWalk.Frame caller = move.top().caller();
        String done = switch (move.action()) {
            case CALL ->
                caller == null
                        ? appearance.say("parser.starts", rule)
                        : appearance.say("parser.calls", ruleOf(parsing, caller), rule, found);
            case READ -> appearance.say("parser.reads", rule, found, state);
            case RETURN ->
                appearance.say("parser.returns", text.symbol(Objects.requireNonNull(move.edge())), rule, state);
            case ACCEPT -> appearance.say("parser.accepts");
            case FAIL -> appearance.say("parser.fails", rule, state, found);
        };
        return expected.isEmpty() ? done : done + " " + appearance.say("parser.expects", expected);
    }

    private static String ruleOf(Parsing parsing, ParserWalk.Frame frame) {
        return parsing.grammar().submachines().ruleNames().get(frame.state().rule());
    }
}
