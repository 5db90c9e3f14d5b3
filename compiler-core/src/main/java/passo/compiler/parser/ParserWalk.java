package passo.compiler.parser;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import org.antlr.v4.runtime.ParserRuleContext;
import org.antlr.v4.runtime.Token;
import org.antlr.v4.runtime.tree.ParseTree;
import org.jspecify.annotations.Nullable;
import passo.compiler.lexer.SourceToken;
import passo.compiler.lexer.TokenKind;
import passo.vm.text.SourceText;

/**
 * The moves of the submachines over a text, up to its end or its first syntax error. Where one token does not decide
 * between two edges, the walk takes the one that the generated parser took.
 */
public final class ParserWalk {
    public enum Action {
        CALL,
        READ,
        RETURN,
        /** The last move on a correct text. */
        ACCEPT,
        /** The last move on a broken text: no edge reads the next token. */
        FAIL
    }

    /**
     * An active submachine. A caller already stands in the state that it will resume in.
     *
     * @param before the state that its latest edge left, or null at its start
     * @param edges how many edges it has taken, which is how many children its node of the parse tree has so far
     */
    public record Frame(
            Submachines.State state,
            Submachines.@Nullable State before,
            int edges,
            @Nullable Frame caller) {}

    /**
     * The stack after a move.
     *
     * @param edge the edge that was read, called or returned along; null at the very start and end
     * @param read how many tokens have been read
     */
    public record Move(Action action, Frame top, Submachines.@Nullable Edge edge, int read) {}

    private final Submachines machines;
    private final List<SourceToken> tokens;
    private final List<Move> moves = new ArrayList<>();
    private final ParserRuleContext tree;
    private final BitSet expectedAtError;

    /** How many tokens fit the grammar. */
    private final int fitting;

    private int read;

    /** Needs a stack as deep as the text's parse tree. */
    public ParserWalk(Grammar grammar, SourceText source, List<SourceToken> scanned) {
        this.machines = grammar.submachines();
        this.tokens = List.copyOf(ParseTrees.inputOf(scanned, source));
        ParserState state = ParserState.atStart(machines, Grammar.PROGRAM);
        int count = 0;
        for (SourceToken token : tokens) {
            ParserState next = state.after(token.type());
            if (next == null) {
                break;
            }
            state = next;
            count++;
        }
        this.fitting = count;
        this.expectedAtError = state.expected();
        List<SourceToken> program = isBroken() ? completed(state) : tokens;
        this.tree = ParseTrees.parse(grammar, Grammar.PROGRAM, source, program);
        walk(tree, null, null);
    }

    /** The tokens that fit and the shortest ending for them. Error recovery might change some that fit. */
    private List<SourceToken> completed(ParserState stuck) {
        List<SourceToken> program = new ArrayList<>(tokens.subList(0, fitting));
        int offset = tokens.get(fitting).start();
        ParserState state = stuck;
        while (state.after(SourceToken.END) == null) {
            int needed = state.needed();
            program.add(new SourceToken(needed, TokenKind.IMAGINARY, offset, offset));
            state = requireNonNull(state.after(needed));
        }
        program.add(tokens.get(tokens.size() - 1));
        return program;
    }

    /** Returns false once the walk has ended. */
    private boolean walk(ParserRuleContext node, Submachines.@Nullable Edge call, @Nullable Frame caller) {
        Frame frame = new Frame(machines.start(node.getRuleIndex()), null, 0, caller);
        if (!record(Action.CALL, frame, call)) {
            return false;
        }
        for (int i = 0; i < node.getChildCount(); i++) {
            Submachines.Edge edge = edgeFor(frame.state(), node.getChild(i));
            frame = new Frame(edge.target(), frame.state(), i + 1, caller);
            if (node.getChild(i) instanceof ParserRuleContext inner) {
                if (!walk(inner, edge, frame) || !record(Action.RETURN, frame, edge)) {
                    return false;
                }
            } else {
                read++;
                if (!record(edge.token() == SourceToken.END ? Action.ACCEPT : Action.READ, frame, edge)) {
                    return false;
                }
            }
        }
        return true;
    }

    /** Returns false if the walk ends with this move. */
    private boolean record(Action action, Frame top, Submachines.@Nullable Edge edge) {
        moves.add(new Move(action, top, edge, read));
        if (isBroken() && read == fitting && !mustReturn(top.state())) {
            moves.add(new Move(Action.FAIL, top, null, read));
            return false;
        }
        return action != Action.ACCEPT;
    }

    /** A submachine with nothing left to read returns whatever comes next, so the error is not its own. */
    private static boolean mustReturn(Submachines.State state) {
        return state.edges().isEmpty();
    }

    private static Submachines.Edge edgeFor(Submachines.State state, ParseTree child) {
        for (Submachines.Edge edge : state.edges()) {
            if (leadsOver(edge, child)) {
                return edge;
            }
        }
        throw new IllegalStateException("the submachine has no edge for " + child.getText());
    }

    private static boolean leadsOver(Submachines.Edge edge, ParseTree child) {
        if (child instanceof ParserRuleContext rule) {
            return edge.callee() == rule.getRuleIndex();
        }
        int type = ((Token) child.getPayload()).getType();
        return edge.token() == (type == Token.EOF ? SourceToken.END : type);
    }

    public boolean isBroken() {
        return fitting < tokens.size();
    }

    public List<Move> moves() {
        return Collections.unmodifiableList(moves);
    }

    /** The tokens that the parser sees, the end of the text included. */
    public List<SourceToken> tokens() {
        return tokens;
    }

    /** The tree that the walk follows. After an error it goes on with tokens that the text does not have. */
    public ParserRuleContext tree() {
        return tree;
    }

    /** The tokens that could come next. */
    public BitSet expected(Move move) {
        if (move.action() == Action.FAIL) {
            return (BitSet) expectedAtError.clone();
        }
        BitSet expected = new BitSet();
        for (Frame frame = move.top(); frame != null; frame = frame.caller()) {
            expected.or(frame.state().first());
            if (!frame.state().canFinish()) {
                break;
            }
        }
        return expected;
    }

    /** The first move after which that many tokens have been read, or else the last move. */
    public int moveThatReads(int count) {
        int low = 0;
        int high = moves.size() - 1;
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (moves.get(middle).read() < count) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low;
    }
}
