package passo.compiler.grammar.notation;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import passo.compiler.grammar.GrammarSymbol;
import passo.compiler.grammar.notation.GrammarToken.Kind;

/** Says which symbol a token stands for. A name with a rule is a nonterminal, and any other symbol is a terminal. */
final class SymbolNames {
    /** The last six are what becomes of an ε that is copied from a PDF. */
    private static final Set<String> EMPTY_WORDS =
            Set.of("ε", "ϵ", "λ", "epsilon", "empty", "vazio", "%empty", "𝜀", "𝜖", "ɛ", "Ɛ", "є", "\uF065");

    /** Without quotes, a terminal of such a name would read as a part of the notation, or as two symbols. */
    private static final Pattern MISLEADING = Pattern.compile("[εϵλ•→|]|.*\\s.*");

    private final Declarations declarations;
    private final boolean isYacc;
    private final Map<String, GrammarToken> heads = new HashMap<>();

    /** The kind of token that first used each terminal's name. To yacc, {@code a} and {@code 'a'} are two terminals. */
    private final Map<String, Kind> terminalKinds = new HashMap<>();

    private final Set<String> taken = new HashSet<>();

    SymbolNames(WrittenGrammar written) {
        declarations = written.declarations();
        isYacc = written.notation().isYacc();
        written.rules().forEach(rule -> heads.putIfAbsent(rule.head().text(), rule.head()));
        for (GrammarToken token : written.tokens()) {
            taken.add(token.text());
            if (token.is(Kind.WORD) && !isNonterminal(token)) {
                terminalKinds.put(token.text(), Kind.WORD);
            }
        }
    }

    /** In BNF the word {@code if} is a terminal even though there is a rule for {@code <if>}. */
    boolean isNonterminal(GrammarToken token) {
        GrammarToken head = heads.get(token.text());
        return head != null && (token.is(Kind.ANGLED) || (token.is(Kind.WORD) && head.is(Kind.WORD)));
    }

    /** A word for ε loses that meaning if it has a rule or is declared as a token. */
    boolean isEmptyWord(GrammarToken token) {
        return !token.is(Kind.QUOTED)
                && !token.is(Kind.STRING)
                && EMPTY_WORDS.contains(token.text())
                && !isNonterminal(token)
                && !declarations.declares(token.text());
    }

    /** Whether it is surely meant as a nonterminal, or in yacc as a declared token, and is not one. */
    boolean isUndefined(GrammarToken token) {
        if (!token.isName() || isNonterminal(token) || isEmptyWord(token)) {
            return false;
        }
        String name = token.text();
        return token.is(Kind.ANGLED)
                || (isYacc
                        && !declarations.declares(name)
                        && !name.equals("error")
                        && !declarations.isEndOfInput(name));
    }

    GrammarSymbol symbolOf(GrammarToken written) {
        GrammarToken token = declarations.withoutAlias(written);
        String name = token.text();
        if (isNonterminal(token)) {
            return GrammarSymbol.nonterminal(name);
        } else if (token.isSign("$") || (isYacc && token.isName() && declarations.isEndOfInput(name))) {
            return GrammarSymbol.END;
        }
        boolean hasNamesake = isYacc && terminalKinds.computeIfAbsent(name, unseen -> token.kind()) != token.kind();
        String quoted = token.is(Kind.STRING) || name.contains("'") ? '"' + name + '"' : "'" + name + "'";
        if (hasNamesake || name.equals("$")) {
            return GrammarSymbol.terminal(quoted);
        }
        boolean isMisleading =
                heads.containsKey(name) || MISLEADING.matcher(name).matches();
        return new GrammarSymbol(name, true, isMisleading ? quoted : name);
    }

    /** A nonterminal that the text does not mention: the stem with the lowest free number after it. */
    GrammarSymbol fresh(String stem) {
        int number = 1;
        while (!taken.add(stem + number)) {
            number++;
        }
        return GrammarSymbol.nonterminal(stem + number);
    }

    Set<String> getUsedNames() {
        return taken;
    }

    Set<String> nonterminalNames() {
        return heads.keySet();
    }
}
