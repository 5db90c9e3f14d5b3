package passo.compiler.lang;

import java.util.ArrayList;
import java.util.List;
import org.antlr.v4.runtime.ParserRuleContext;
import org.antlr.v4.runtime.tree.ParseTree;
import org.antlr.v4.runtime.tree.TerminalNode;

/**
 * Finds the parts of a parse tree by the names of their rules. ANTLR generates other classes for each grammar, so this
 * is how one builder serves two grammars that have most of their rules in common.
 */
public final class RulesByName {
    private final List<String> names;

    /** Takes the {@code ruleNames} of the generated parser. */
    public RulesByName(String... names) {
        this.names = List.of(names);
    }

    /** The name of a rule's node, or the text of a token. */
    public String nameOf(ParseTree node) {
        return node instanceof ParserRuleContext rule ? names.get(rule.getRuleIndex()) : node.getText();
    }

    /** The children that are nodes of that rule. */
    public List<ParserRuleContext> all(ParserRuleContext parent, String rule) {
        List<ParserRuleContext> found = new ArrayList<>(2);
        for (int i = 0; i < parent.getChildCount(); i++) {
            if (parent.getChild(i) instanceof ParserRuleContext child
                    && nameOf(child).equals(rule)) {
                found.add(child);
            }
        }
        return found;
    }

    /** The first such child, which the grammar promises. */
    public ParserRuleContext one(ParserRuleContext parent, String rule) {
        return all(parent, rule).get(0);
    }

    /** The children that are rules rather than tokens. */
    public static List<ParserRuleContext> inside(ParserRuleContext parent) {
        return parent.getRuleContexts(ParserRuleContext.class);
    }

    /** The child at that position, counted from 0, which the grammar promises to be a token. */
    public static TerminalNode token(ParserRuleContext parent, int position) {
        return (TerminalNode) parent.getChild(position);
    }
}
