package passo.compiler.outline;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import org.antlr.v4.runtime.ParserRuleContext;
import org.antlr.v4.runtime.Token;
import org.antlr.v4.runtime.tree.TerminalNode;
import passo.compiler.parser.ParseTrees;
import passo.compiler.parser.ParserWalk;
import passo.compiler.pipeline.Analysis;
import passo.compiler.pipeline.DeepStack;
import passo.vm.text.Span;

/** The parse tree: a node for every rule that the parser entered and a leaf for every token. */
public final class ParseOutline {
    private final Analysis analysis;
    private final List<String> ruleNames;

    private ParseOutline(Analysis analysis) {
        this.analysis = analysis;
        this.ruleNames = analysis.language().grammar().submachines().ruleNames();
    }

    public static Outline of(Analysis analysis) {
        return of(analysis, analysis.parse().tree());
    }

    public static Outline of(Analysis analysis, ParserRuleContext tree) {
        return DeepStack.call(() -> new ParseOutline(analysis).rule(tree));
    }

    /** As much of a walk's whole tree as has been built when the stack is {@code top}. */
    public static Outline grown(Outline whole, ParserWalk.Frame top) {
        // Each open rule, from the root down, has as many children so far as its submachine has taken edges.
        List<Integer> counts = new ArrayList<>();
        for (ParserWalk.Frame frame = top; frame != null; frame = frame.caller()) {
            counts.add(frame.edges());
        }
        Collections.reverse(counts);
        List<Outline> open = new ArrayList<>(List.of(whole));
        for (int count : counts.subList(0, counts.size() - 1)) {
            open.add(open.get(open.size() - 1).children().get(count - 1));
        }
        // From the innermost rule up, cut each node's children short and put the grown child last.
        Outline grown = null;
        for (int level = open.size() - 1; level >= 0; level--) {
            Outline node = open.get(level);
            // The end of the text is read, but has no leaf.
            int count = Math.min(counts.get(level), node.children().size());
            List<Outline> children = new ArrayList<>(node.children().subList(0, count));
            if (grown != null) {
                children.set(count - 1, grown);
            }
            grown = new Outline(node.label(), "", node.span(), node.kind(), children);
        }
        return Objects.requireNonNull(grown);
    }

    private Outline rule(ParserRuleContext rule) {
        List<Outline> children = new ArrayList<>();
        for (int i = 0; i < rule.getChildCount(); i++) {
            if (rule.getChild(i) instanceof ParserRuleContext inner) {
                children.add(rule(inner));
            } else if (rule.getChild(i) instanceof TerminalNode leaf
                    && leaf.getSymbol().getType() != Token.EOF) {
                children.add(token(leaf.getSymbol()));
            }
        }
        Span span = ParseTrees.spanOf(rule);
        return new Outline(
                ruleNames.get(rule.getRuleIndex()),
                AstOutline.typeAt(analysis, span),
                span,
                Outline.Kind.CONSTRUCT,
                children);
    }

    private Outline token(Token token) {
        Span span = ParseTrees.spanOf(token);
        if (span.length() == 0) {
            return new Outline(
                    token.getText().isEmpty() ? "?" : token.getText(), "", span, Outline.Kind.MISSING, List.of());
        }
        Outline.Kind kind = switch (analysis.language().grammar().lexicon().kind(token.getType())) {
            case NAME -> Outline.Kind.NAME;
            case NUMBER, TEXT -> Outline.Kind.LITERAL;
            case KEYWORD, SYMBOL, COMMENT, SPACE, ERROR, IMAGINARY -> Outline.Kind.OPERATOR;
        };
        return new Outline(analysis.source().quote(span), "", span, kind, List.of());
    }
}
