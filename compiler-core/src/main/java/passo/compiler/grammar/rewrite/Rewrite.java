package passo.compiler.grammar.rewrite;

import java.util.Locale;
import java.util.function.Supplier;
import passo.compiler.diagnostic.Refusal;
import passo.compiler.grammar.ContextFreeGrammar;
import passo.compiler.grammar.UsefulSymbols;
import passo.compiler.grammar.notation.GrammarSource;

/** The changes that prepare a grammar for a parser. Each keeps the language. */
public enum Rewrite {
    LEFT_RECURSION,
    FACTOR,
    USELESS;

    /** As given to {@code --rewrite}. */
    public String id() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    /**
     * The text after the change, which is the same text if there is nothing to change. Throws {@link Refusal} if the
     * result would be too large, or would have no rule for the start symbol.
     */
    public String applyTo(String text, GrammarSource source) {
        ContextFreeGrammar grammar = source.grammar();
        boolean isYacc = source.notation().isYacc();
        // A name in yacc cannot have a prime.
        Supplier<RuleSet> original = () -> new RuleSet(source, name -> name + (isYacc ? "_rest" : "'"));
        RuleSet rules = this == LEFT_RECURSION ? LeftRecursionRemoval.of(original) : original.get();
        if (this == FACTOR) {
            LeftFactoring.apply(rules);
        } else if (this == USELESS) {
            rules.retainProductions(UsefulSymbols::withoutUseless);
        }
        if (rules.rightsOf(grammar.start()).isEmpty()) {
            throw new Refusal("rewrite.empty-language", grammar.start());
        }
        return RuleWriter.rewritten(text, source, rules);
    }
}
