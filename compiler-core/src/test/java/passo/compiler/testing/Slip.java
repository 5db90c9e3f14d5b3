package passo.compiler.testing;

import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import passo.compiler.lexer.SourceToken;
import passo.compiler.lexer.TokenKind;
import passo.compiler.pipeline.Dialect;
import passo.vm.text.SourceText;

/**
 * A program with one slip of the fingers: a token dropped, doubled, or swapped for a near one.
 *
 * @param change what was done, for a failure's message
 */
public record Slip(Dialect dialect, String text, int line, String change) {
    /** The symbols of one group are near one another, on the keyboard or in the mind. */
    private static final List<List<String>> NEAR_SYMBOLS = Stream.of(
                    "; : , .",
                    "( [ {",
                    ") ] }",
                    "= == := =<",
                    "< <= << ,",
                    "> >= => .",
                    "!= <> =! ==",
                    "+ - ++ =",
                    "* / ** % &",
                    "&& & || |",
                    "+= =+ -= =",
                    "! ? 1",
                    "^ * 6",
                    "-- - ++")
            .map(group -> List.of(group.split(" ")))
            .toList();

    public static Slip in(Dialect dialect, String text, Random random) {
        List<SourceToken> tokens = dialect.scan(text).stream()
                .filter(token -> token.kind().isSignificant())
                .toList();
        SourceToken token = tokens.get(random.nextInt(tokens.size()));
        String written = token.text(text);
        // The spaces keep the neighbours of a dropped token from running together.
        String slipped = switch (random.nextInt(3)) {
            case 0 -> token.start() == 0 || Character.isWhitespace(text.charAt(token.start() - 1)) ? "" : " ";
            case 1 -> written + (token.kind() == TokenKind.SYMBOL ? "" : " ") + written;
            default -> near(token.kind(), written, random);
        };
        boolean takesSpaceAlong = slipped.isEmpty() && text.startsWith(" ", token.end());
        String changed =
                text.substring(0, token.start()) + slipped + text.substring(token.end() + (takesSpaceAlong ? 1 : 0));
        return new Slip(
                dialect,
                changed,
                new SourceText(text).lineOf(token.start()),
                "`" + written + "` became `" + slipped + "`");
    }

    private static String near(TokenKind kind, String written, Random random) {
        if (kind == TokenKind.TEXT) {
            return random.nextBoolean() ? written.substring(1) : written.substring(0, written.length() - 1);
        }
        List<String> symbols =
                NEAR_SYMBOLS.stream().filter(group -> group.contains(written)).findFirst().orElse(List.of()).stream()
                        .filter(other -> !other.equals(written))
                        .toList();
        return kind == TokenKind.SYMBOL && !symbols.isEmpty()
                ? symbols.get(random.nextInt(symbols.size()))
                : misspelt(written, random);
    }

    /** One letter is dropped, doubled, changed, or swapped with the next. */
    private static String misspelt(String word, Random random) {
        int at = random.nextInt(word.length());
        StringBuilder letters = new StringBuilder(word);
        switch (word.length() == 1 ? 2 : random.nextInt(4)) {
            case 0 -> letters.deleteCharAt(at);
            case 1 -> letters.insert(at, word.charAt(at));
            case 2 -> letters.setCharAt(at, (char) ('a' + random.nextInt(26)));
            default -> letters.deleteCharAt(at).insert(at == 0 ? 1 : at - 1, word.charAt(at));
        }
        return letters.toString();
    }
}
