package passo.compiler.testing;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import passo.compiler.lexer.SourceToken;
import passo.compiler.lexer.TokenKind;

/** Breaks programs as editing does: cuts them short, and drops, repeats, swaps and replaces their tokens. */
public final class Mutations {
    private static final List<String> STRAY = List.of(
            "\"",
            "'",
            "/*",
            "*/",
            "//",
            "#",
            "\\",
            "$",
            "_",
            ".",
            "\r",
            "\n",
            "\0",
            "é",
            "😀",
            "“",
            "\u00A0",
            "0x",
            "99999999999",
            "1.5",
            "-",
            "(",
            ")",
            "[",
            "]",
            "{",
            "}",
            ";",
            ",",
            "=");

    private Mutations() {}

    /** Replacements come from {@code donor}, so that they are mostly words of the same language. */
    public static String of(ProgramCase program, ProgramCase donor, Random random) {
        List<String> tokens = tokensOf(program);
        List<String> spare = tokensOf(donor);
        for (int edits = 1 + random.nextInt(3); edits > 0 && !tokens.isEmpty(); edits--) {
            int at = random.nextInt(tokens.size());
            String foreign = spare.isEmpty() ? "" : spare.get(random.nextInt(spare.size()));
            switch (random.nextInt(7)) {
                case 0 -> tokens.remove(at);
                case 1 -> tokens.add(at, tokens.get(at));
                case 2 -> Collections.swap(tokens, at, random.nextInt(tokens.size()));
                case 3 -> tokens.add(at, STRAY.get(random.nextInt(STRAY.size())));
                case 4 -> tokens.add(at, foreign);
                case 5 -> tokens.set(at, foreign);
                default -> tokens.set(at, ofSameKind(program, tokens.get(at), tokens, random));
            }
        }
        String text = String.join("", tokens);
        return random.nextInt(5) == 0 ? text.substring(0, random.nextInt(text.length() + 1)) : text;
    }

    /** A name for a name or a number for a number keeps the syntax, and so reaches the checker and the machine. */
    private static String ofSameKind(ProgramCase program, String token, List<String> tokens, Random random) {
        TokenKind kind = kindOf(program, token);
        return Stream.generate(() -> tokens.get(random.nextInt(tokens.size())))
                .limit(20)
                .filter(other -> kindOf(program, other) == kind)
                .findFirst()
                .orElse(token);
    }

    private static TokenKind kindOf(ProgramCase program, String token) {
        return program.dialect().scan(token).stream()
                .map(SourceToken::kind)
                .findFirst()
                .orElse(TokenKind.SPACE);
    }

    /** Each with the white space that follows it. */
    private static List<String> tokensOf(ProgramCase program) {
        List<String> tokens = new ArrayList<>();
        for (SourceToken token : program.dialect().scan(program.source())) {
            String text = token.text(program.source());
            boolean joins = token.kind() == TokenKind.SPACE && !tokens.isEmpty();
            tokens.add(joins ? tokens.remove(tokens.size() - 1) + text : text);
        }
        return tokens;
    }
}
