package passo.compiler.parser;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.stream.Stream;
import org.antlr.v4.runtime.Token;
import org.antlr.v4.runtime.atn.ATN;
import org.antlr.v4.runtime.atn.ATNState;
import org.antlr.v4.runtime.atn.BasicBlockStartState;
import org.antlr.v4.runtime.atn.BlockStartState;
import org.antlr.v4.runtime.atn.LoopEndState;
import org.antlr.v4.runtime.atn.PlusBlockStartState;
import org.antlr.v4.runtime.atn.RuleTransition;
import org.antlr.v4.runtime.atn.Transition;
import passo.compiler.lexer.Lexicon;
import passo.compiler.lexer.SourceToken;

/**
 * A grammar in Wirth's notation, where braces repeat and square brackets are optional. It is read back from the
 * generated parser's ATN, which keeps the block structure of the grammar file.
 */
public final class GrammarText {
    private final Lexicon lexicon;
    private final List<String> ruleNames;
    private final List<Integer> programRules;
    private final ATN atn;

    public GrammarText(Grammar grammar) {
        this.lexicon = grammar.lexicon();
        this.ruleNames = grammar.submachines().ruleNames();
        this.programRules = grammar.submachines().programRules();
        this.atn = grammar.submachines().atn();
    }

    /** The right side of a rule. */
    public String rule(int rule) {
        return unwrapped(sequence(atn.ruleToStartState[rule], atn.ruleToStopState[rule]));
    }

    /** A keyword or symbol in quotes, and any other token by the name of its rule. */
    public String token(int type) {
        return lexicon.isFixed(type) ? "'" + lexicon.name(type) + "'" : lexicon.name(type);
    }

    public List<String> tokens(BitSet types) {
        return types.stream().mapToObj(this::token).toList();
    }

    /** What an edge reads or calls. */
    public String symbol(Submachines.Edge edge) {
        return edge.isCall() ? ruleNames.get(edge.callee()) : token(edge.token());
    }

    /** The parts of a sequence. A part with alternatives is in parentheses. */
    private List<String> sequence(ATNState from, ATNState to) {
        List<String> parts = new ArrayList<>();
        ATNState state = from;
        while (!state.equals(to)) {
            Transition transition = state.transition(0);
            if (state instanceof BlockStartState block) {
                state = block(block, parts);
            } else if (transition instanceof RuleTransition call) {
                parts.add(ruleNames.get(call.ruleIndex));
                state = call.followState;
            } else {
                if (!transition.isEpsilon()) {
                    parts.add(choice(tokensReadBy(transition)));
                }
                state = transition.target;
            }
        }
        return parts;
    }

    private List<String> tokensReadBy(Transition transition) {
        List<String> tokens = new ArrayList<>();
        for (int type : transition.label().toList()) {
            tokens.add(token(type == Token.EOF ? SourceToken.END : type));
        }
        return tokens;
    }

    /**
     * Adds a block's text, and returns the state after it.
     *
     * <pre>{@code
     * (a | b)?    [ a | b ]
     * (a | b)*    { a | b }
     * (a | b)+    ( a | b ) { a | b }
     * }</pre>
     */
    private ATNState block(BlockStartState block, List<String> parts) {
        List<String> alternatives = Stream.of(block.getTransitions())
                .map(transition -> unwrapped(sequence(transition.target, block.endState)))
                .toList();
        List<String> filled =
                alternatives.stream().filter(text -> !text.isEmpty()).toList();
        String body = String.join(" | ", filled);
        if (block instanceof BasicBlockStartState) {
            parts.add(filled.size() < alternatives.size() ? "[ " + body + " ]" : choice(filled));
            return block.endState;
        }
        // The fork chooses between another pass and the way out. For * it is one state further from the end of the
        // block.
        ATNState fork = block.endState.transition(0).target;
        if (block instanceof PlusBlockStartState) {
            parts.add(choice(filled));
        } else {
            fork = fork.transition(0).target;
        }
        parts.add("{ " + body + " }");
        return Stream.of(fork.getTransitions())
                .map(transition -> transition.target)
                .filter(LoopEndState.class::isInstance)
                .findFirst()
                .orElseThrow();
    }

    private static String choice(List<String> alternatives) {
        boolean plain = alternatives.size() == 1 && !alternatives.get(0).contains(" ");
        return plain ? alternatives.get(0) : alternatives.stream().collect(joining(" | ", "( ", " )"));
    }

    /** A lone choice needs no parentheses. */
    private static String unwrapped(List<String> parts) {
        String text = String.join(" ", parts);
        return parts.size() == 1 && text.startsWith("( ") ? text.substring(2, text.length() - 2) : text;
    }

    /** The whole grammar as a text that Passo reads back. There the end of the input goes without saying. */
    public String whole() {
        StringBuilder text = new StringBuilder();
        for (int rule : programRules) {
            String right = rule(rule).replace(" " + token(SourceToken.END), "");
            text.append(ruleNames.get(rule) + " = " + right + " .\n");
        }
        return text.toString();
    }
}
