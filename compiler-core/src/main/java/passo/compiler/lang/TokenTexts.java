package passo.compiler.lang;

import java.util.List;
import passo.compiler.lexer.SourceToken;
import passo.compiler.lexer.TokenKind;
import passo.vm.text.SourceText;

/** For looking at a text with a regular expression, which knows nothing of tokens. */
public final class TokenTexts {
    private TokenTexts() {}

    /** The text with spaces in place of its comments and strings. Every offset and line stays as it was. */
    public static String withoutComments(SourceText source, List<SourceToken> tokens) {
        char[] code = source.text().toCharArray();
        for (SourceToken token : tokens) {
            boolean isProse = token.kind() == TokenKind.COMMENT || token.kind() == TokenKind.TEXT;
            for (int at = token.start(); isProse && at < token.end(); at++) {
                code[at] = Character.isWhitespace(code[at]) ? code[at] : ' ';
            }
        }
        return new String(code);
    }
}
