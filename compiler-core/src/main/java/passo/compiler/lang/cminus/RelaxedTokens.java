package passo.compiler.lang.cminus;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import passo.compiler.lexer.Lexicon;
import passo.compiler.lexer.SourceToken;
import passo.compiler.lexer.TokenKind;

/**
 * The tokens of the relaxed dialect, after two adjustments that depend on context.
 *
 * <ul>
 *   <li>A word such as {@code for} is a name throughout a program that declares it.
 *   <li>A {@code --} is two minus signs where C could not read a decrement, as in {@code 1--1} and {@code a--b}.
 * </ul>
 */
final class RelaxedTokens {
    private static final Set<String> ADDED_WORDS =
            Set.of("for", "do", "break", "continue", "float", "bool", "true", "false");
    private static final Set<String> TYPES = Set.of("int", "float", "bool", "void");
    private static final Set<String> AFTER_DECLARED_NAME = Set.of(";", ",", "=", "[", "(", ")");
    private static final Set<String> ENDS_OPERAND = Set.of("ID", "INT", "REAL", "CHAR", "true", "false", "]", ")");
    private static final Set<String> ENDS_LVALUE = Set.of("ID", "]", ")");
    private static final Set<String> STARTS_OPERAND = Set.of("ID", "INT", "REAL", "CHAR", "true", "false", "(", "!");

    /** Stands for the parenthesis that ends the header of an {@code if} or a loop, which ends no operand. */
    private static final String END_OF_HEADER = ";";

    private final Lexicon lexicon = CMinus.RELAXED.grammar().lexicon();
    private final List<SourceToken> all;

    RelaxedTokens(String text) {
        List<SourceToken> scanned = withNames(lexicon.scan(text));
        this.all = text.contains("--") ? withMinusSigns(scanned) : scanned;
    }

    List<SourceToken> tokens() {
        return all;
    }

    private List<SourceToken> withNames(List<SourceToken> tokens) {
        Set<String> declared = declaredWords(significant(tokens));
        int name = lexicon.type("ID");
        tokens.replaceAll(token -> declared.contains(lexicon.name(token.type()))
                ? new SourceToken(name, TokenKind.NAME, token.start(), token.end())
                : token);
        return tokens;
    }

    /** A declared name follows a type, or a comma in a declaration. No name is ever followed by another. */
    private Set<String> declaredWords(List<SourceToken> code) {
        Set<String> declared = new HashSet<>();
        Set<String> usedAsTypes = new HashSet<>();
        boolean inList = false;
        for (int i = 0; i < code.size(); i++) {
            String word = nameAt(code, i);
            String before = nameAt(code, i - 1);
            String next = nameAt(code, i + 1);
            if (TYPES.contains(word) && next.equals("ID")) {
                usedAsTypes.add(word);
            }
            if (ADDED_WORDS.contains(word)
                    && AFTER_DECLARED_NAME.contains(next)
                    && (TYPES.contains(before) || (inList && before.equals(",")))) {
                declared.add(word);
            }
            // After a parenthesis, commas part parameters or arguments.
            if (word.equals("(") || word.equals(";")) {
                inList = false;
            } else if (TYPES.contains(word) && !before.equals("(") && !before.equals(",")) {
                inList = true;
            }
        }
        declared.removeAll(usedAsTypes);
        return declared;
    }

    private List<SourceToken> withMinusSigns(List<SourceToken> tokens) {
        List<SourceToken> code = significant(tokens);
        Set<SourceToken> decrements = new HashSet<>();
        Deque<Boolean> opensHeader = new ArrayDeque<>();
        String before = "";
        for (int i = 0; i < code.size(); i++) {
            String name = nameAt(code, i);
            if (name.equals("--") && isDecrement(code, i, before)) {
                decrements.add(code.get(i));
            } else if (name.equals("(")) {
                opensHeader.push(Set.of("if", "while", "for").contains(before));
            }
            boolean endsHeader = name.equals(")") && !opensHeader.isEmpty() && opensHeader.pop();
            before = endsHeader ? END_OF_HEADER : name;
        }
        return split(tokens, decrements);
    }

    /**
     * Whether C could read the {@code --} at {@code index} as a decrement. That includes {@code --(x)} and
     * {@code (x)--}, which the grammar then rejects rather than read as signs.
     */
    private boolean isDecrement(List<SourceToken> code, int index, String before) {
        if (ENDS_OPERAND.contains(before)) {
            return ENDS_LVALUE.contains(before) && !STARTS_OPERAND.contains(nameAt(code, index + 1));
        }
        int operand = index + 1;
        while (nameAt(code, operand).equals("(")) {
            operand++;
        }
        String afterName = nameAt(code, operand + 1);
        boolean isVariable =
                operand == index + 1 ? !afterName.equals("(") : Set.of(")", "[").contains(afterName);
        return nameAt(code, operand).equals("ID") && isVariable;
    }

    /** Cuts each {@code --} in two, except for the decrements. */
    private List<SourceToken> split(List<SourceToken> tokens, Set<SourceToken> decrements) {
        int minus = lexicon.type("-");
        List<SourceToken> result = new ArrayList<>(tokens.size());
        for (SourceToken token : tokens) {
            if (lexicon.name(token.type()).equals("--") && !decrements.contains(token)) {
                result.add(new SourceToken(minus, TokenKind.SYMBOL, token.start(), token.start() + 1));
                result.add(new SourceToken(minus, TokenKind.SYMBOL, token.start() + 1, token.end()));
            } else {
                result.add(token);
            }
        }
        return result;
    }

    private static List<SourceToken> significant(List<SourceToken> tokens) {
        return tokens.stream().filter(token -> token.kind().isSignificant()).toList();
    }

    private String nameAt(List<SourceToken> code, int index) {
        return 0 <= index && index < code.size() ? lexicon.name(code.get(index).type()) : "";
    }
}
