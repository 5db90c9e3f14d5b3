package passo.compiler.lexer;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.antlr.v4.runtime.CharStream;
import org.antlr.v4.runtime.Lexer;
import org.antlr.v4.runtime.Vocabulary;
import org.antlr.v4.runtime.atn.ATN;
import org.antlr.v4.runtime.atn.LexerATNSimulator;
import passo.vm.text.Message;

/**
 * A language's tokens, read off its generated lexer. The grammars follow one convention: {@code ID}, {@code INT},
 * {@code REAL}, {@code CHAR}, {@code TEXT}, {@code SPACE} and {@code COMMENT} mean what they say, a rule named
 * {@code BAD_…} or {@code UNCLOSED_…} matches a mistake and the last rule matches any character. So every text is cut
 * into tokens completely.
 *
 * <p>A rule such as {@code FLAWED_TEXT} matches a {@code TEXT} with something illegal inside. The automaton does not
 * accept it, but the parser gets it as a {@code TEXT}, and the language reports the flaw when it checks the tokens.
 */
public final class Lexicon {
    private final Function<CharStream, Lexer> lexers;
    private final ATN atn;
    private final List<String> names = new ArrayList<>(List.of("EOF"));
    private final List<TokenKind> kinds = new ArrayList<>(List.of(TokenKind.IMAGINARY));
    private final BitSet fixed = new BitSet();

    /** For each rule of the lexer, the type that the parser gets. */
    private final int[] handedOver;

    public Lexicon(Function<CharStream, Lexer> lexers) {
        this.lexers = lexers;
        Lexer lexer = lexers.apply(new Utf16Stream(""));
        this.atn = lexer.getATN();
        Vocabulary vocabulary = lexer.getVocabulary();
        for (int type = 1; type <= vocabulary.getMaxTokenType(); type++) {
            String literal = vocabulary.getLiteralName(type);
            if (literal == null) {
                String rule = vocabulary.getSymbolicName(type);
                names.add(rule);
                kinds.add(kindOfRule(rule));
            } else {
                String spelling = literal.substring(1, literal.length() - 1); // ANTLR gives it in quotes.
                names.add(spelling);
                kinds.add(Character.isLetter(spelling.charAt(0)) ? TokenKind.KEYWORD : TokenKind.SYMBOL);
                fixed.set(type);
            }
        }
        this.handedOver = names.stream()
                .mapToInt(name -> type(name.replace("FLAWED_", "")))
                .toArray();
    }

    private static TokenKind kindOfRule(String rule) {
        return switch (rule) {
            case "ID" -> TokenKind.NAME;
            case "INT", "REAL" -> TokenKind.NUMBER;
            case "CHAR", "TEXT" -> TokenKind.TEXT;
            case "COMMENT", "LINE_COMMENT" -> TokenKind.COMMENT;
            case "SPACE" -> TokenKind.SPACE;
            default -> TokenKind.ERROR;
        };
    }

    /** Cuts the whole text into tokens, white space and comments included. */
    public List<SourceToken> scan(String text) {
        List<SourceToken> tokens = new ArrayList<>();
        scan(text, 0, tokens::add);
        return tokens;
    }

    /** Hands over the tokens from an offset where one starts, for as long as the receiver returns true. */
    public void scan(String text, int from, Predicate<SourceToken> receiver) {
        Utf16Stream stream = new Utf16Stream(text);
        stream.seek(from);
        LexerATNSimulator matcher = lexers.apply(stream).getInterpreter();
        boolean more = true;
        while (more && stream.index() < text.length()) {
            int start = stream.index();
            int type = handedOver[matcher.match(stream, Lexer.DEFAULT_MODE)];
            more = receiver.test(new SourceToken(type, kinds.get(type), start, stream.index()));
        }
    }

    /** One more than the greatest token type. */
    public int size() {
        return names.size();
    }

    /** The spelling of a keyword or symbol, and the rule's name for any other token. */
    public String name(int type) {
        return names.get(type);
    }

    /** The type with that {@link #name}, or -1. */
    public int type(String name) {
        return names.indexOf(name);
    }

    /** Whether the set of types holds the token with that name. It never does if the language has no such token. */
    public boolean isAmong(String name, BitSet types) {
        int type = type(name);
        return type >= 0 && types.get(type);
    }

    public TokenKind kind(int type) {
        return kinds.get(type);
    }

    /** Whether the token has only one spelling. */
    public boolean isFixed(int type) {
        return fixed.get(type);
    }

    public List<String> keywords() {
        return IntStream.range(0, size())
                .filter(type -> kind(type) == TokenKind.KEYWORD)
                .mapToObj(this::name)
                .sorted()
                .toList();
    }

    /** The token as a sentence would name it. */
    public Message describe(int type) {
        return isFixed(type) ? Message.of("code", name(type)) : Message.of("token." + name(type));
    }

    ATN atn() {
        return atn;
    }
}
