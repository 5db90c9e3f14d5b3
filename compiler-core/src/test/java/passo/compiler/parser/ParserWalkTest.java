package passo.compiler.parser;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.antlr.v4.runtime.ParserRuleContext;
import org.antlr.v4.runtime.Token;
import org.antlr.v4.runtime.tree.ParseTree;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import passo.compiler.diagnostic.Diagnostics;
import passo.compiler.lang.Language;
import passo.compiler.lexer.SourceToken;
import passo.compiler.lexer.TokenKind;
import passo.compiler.outline.ParseOutline;
import passo.compiler.parser.recovery.Parse;
import passo.compiler.pipeline.Analysis;
import passo.compiler.registry.Dialects;
import passo.vm.text.SourceText;

class ParserWalkTest {
    private static final String LANGUAGES = "passo.compiler.lexer.LexerAutomatonTest#languages";

    private static Language language(String id) {
        return Dialects.withId(id).orElseThrow().language().orElseThrow();
    }

    /** A random way through the submachines, which takes the shortest way out once it is long enough. */
    private static void derive(Submachines machines, int rule, Random random, int depth, List<Integer> tokens) {
        Submachines.State state = machines.start(rule);
        while (true) {
            boolean hurry = tokens.size() > 60 || depth > 20;
            if (state.accepts() && (hurry || random.nextInt(state.edges().size() + 1) == 0)) {
                return;
            }
            Submachines.Edge edge = hurry
                    ? state.shortest()
                    : state.edges().get(random.nextInt(state.edges().size()));
            if (edge.isCall()) {
                derive(machines, edge.callee(), random, depth + 1, tokens);
            } else if (edge.token() != SourceToken.END) {
                tokens.add(edge.token());
            }
            state = edge.target();
        }
    }

    private static List<Integer> sentence(Grammar grammar, Random random) {
        List<Integer> tokens = new ArrayList<>();
        derive(grammar.submachines(), 0, random, 0, tokens);
        return tokens;
    }

    private static List<SourceToken> tokens(List<Integer> types) {
        return IntStream.range(0, types.size())
                .mapToObj(at -> new SourceToken(types.get(at), TokenKind.NAME, at, at + 1))
                .toList();
    }

    private static void flatten(ParseTree node, List<String> events) {
        if (node instanceof ParserRuleContext rule) {
            events.add("enter " + rule.getRuleIndex());
            IntStream.range(0, rule.getChildCount()).forEach(child -> flatten(rule.getChild(child), events));
            events.add("leave");
        } else {
            events.add("read " + Math.max(SourceToken.END, ((Token) node.getPayload()).getType()));
        }
    }

    /** Runs the moves on a stack of its own, and fails at any that the submachines do not allow. */
    private static List<String> replay(Submachines machines, ParserWalk walk) {
        List<String> events = new ArrayList<>();
        Deque<Submachines.State> stack = new ArrayDeque<>();
        for (ParserWalk.Move move : walk.moves()) {
            if (move.action() == ParserWalk.Action.RETURN) {
                assertThat(stack.pop().accepts()).isTrue();
                events.add("leave");
            } else if (move.edge() != null) {
                assertThat(stack.pop().edges().contains(move.edge())).isTrue();
                stack.push(move.edge().target());
            }
            if (move.action() == ParserWalk.Action.CALL) {
                stack.push(machines.start(move.edge() == null ? 0 : move.edge().callee()));
                events.add("enter " + stack.getFirst().rule());
            } else if (move.edge() != null && !move.edge().isCall()) {
                assertThat(move.edge().token())
                        .isEqualTo(walk.tokens().get(move.read() - 1).type());
                events.add("read " + move.edge().token());
            }
            assertThat(move.top().state()).isSameAs(stack.getFirst());
        }
        return events;
    }

    @ParameterizedTest
    @MethodSource(LANGUAGES)
    void followsTheRealParsersTree(String id) {
        Grammar grammar = language(id).grammar();
        Random random = new Random(2);
        for (int round = 0; round < 80; round++) {
            List<SourceToken> allTokens = tokens(sentence(grammar, random));
            SourceText source = new SourceText("x".repeat(allTokens.size()));
            Parse parse = Parse.of(grammar, Grammar.PROGRAM, source, allTokens, new Diagnostics());
            List<String> expected = new ArrayList<>();
            flatten(parse.tree(), expected);

            assertThat(parse.firstError()).isEqualTo(-1);
            assertThat(replay(grammar.submachines(), new ParserWalk(grammar, source, allTokens)))
                    .isEqualTo(expected.subList(0, expected.size() - 1));
        }
    }

    @ParameterizedTest
    @MethodSource(LANGUAGES)
    void failsAtATokenThatItDidNotExpect(String id) {
        Grammar grammar = language(id).grammar();
        Random random = new Random(3);
        int broken = 0;
        for (int round = 0; round < 80; round++) {
            List<Integer> types = sentence(grammar, random);
            int place = random.nextInt(types.size() + 1);
            types.add(place, 1 + random.nextInt(grammar.lexicon().size() - 1));
            ParserWalk walk = new ParserWalk(grammar, new SourceText("x".repeat(types.size())), tokens(types));
            ParserWalk.Move last = walk.moves().get(walk.moves().size() - 1);
            replay(grammar.submachines(), walk);
            if (walk.isBroken()) {
                broken++;
                assertThat(last.action()).isEqualTo(ParserWalk.Action.FAIL);
                assertThat(last.read()).isGreaterThanOrEqualTo(place);
                assertThat(walk.expected(last)
                                .get(walk.tokens().get(last.read()).type()))
                        .isFalse();
            }
        }
        assertThat(broken).isGreaterThan(40);
    }

    @Test
    void aSyntaxErrorKeepsTheTreeSoFarAndTellsWhatCouldCome() {
        Analysis analysis = Analysis.of(language("cminus"), "int x 5");
        Grammar grammar = analysis.language().grammar();
        ParserWalk walk = new ParserWalk(grammar, analysis.source(), analysis.tokens());
        ParserWalk.Move last = walk.moves().get(walk.moves().size() - 1);
        List<String> labels = new ArrayList<>();
        ParseOutline.grown(ParseOutline.of(analysis, walk.tree()), last.top())
                .visit((node, depth) -> labels.add(depth + node.label()));

        assertThat(new GrammarText(grammar).tokens(walk.expected(last))).containsExactlyInAnyOrder("';'", "'('", "'['");
        assertThat(labels).containsExactly("0program", "1declaration", "2varDeclaration", "3type", "4int", "3x");
    }
}
