package passo.compiler.grammar.notation;

import java.util.List;
import java.util.Set;

/**
 * What a reader makes of a text.
 *
 * @param tokens comments and code included
 * @param markup the signs that belong to the notation, and so are not terminals
 */
record WrittenGrammar(
        GrammarNotation notation,
        List<GrammarToken> tokens,
        Set<GrammarToken> markup,
        List<WrittenRule> rules,
        Declarations declarations) {}
