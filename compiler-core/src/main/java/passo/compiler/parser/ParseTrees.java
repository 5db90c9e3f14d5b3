package passo.compiler.parser;

import java.util.ArrayList;
import java.util.List;
import org.antlr.v4.runtime.CommonToken;
import org.antlr.v4.runtime.Parser;
import org.antlr.v4.runtime.ParserRuleContext;
import org.antlr.v4.runtime.Token;
import passo.compiler.lexer.Lexicon;
import passo.compiler.lexer.SourceToken;
import passo.compiler.lexer.TokenKind;
import passo.vm.text.SourceText;
import passo.vm.text.Span;

/** Runs a generated parser, and tells which part of the text a node of its tree covers. */
public final class ParseTrees {
    private ParseTrees() {}

    /** What a parser reads: the tokens without white space and comments, then the end of the text. */
    public static List<SourceToken> inputOf(List<SourceToken> tokens, SourceText source) {
        List<SourceToken> input = new ArrayList<>();
        for (SourceToken token : tokens) {
            if (token.kind().isSignificant()) {
                input.add(token);
            }
        }
        int end = source.text().length();
        input.add(new SourceToken(SourceToken.END, TokenKind.IMAGINARY, end, end));
        return input;
    }

    /**
     * Parses the input, starting at the named rule.
     *
     * @throws ParseCancellationException at the first token that does not fit
     */
    public static ParserRuleContext parse(Grammar grammar, String rule, SourceText source, List<SourceToken> input) {
        List<Token> tokens = new ArrayList<>(input.size());
        for (SourceToken token : input) {
            tokens.add(forAntlr(token, grammar.lexicon(), source));
        }
        Parser parser = grammar.parserOf(tokens);
        try {
            // ANTLR generates one method for each rule, under the rule's name.
            return (ParserRuleContext) parser.getClass().getMethod(rule).invoke(parser);
        } catch (ReflectiveOperationException failure) {
            if (failure.getCause() instanceof Error error) {
                throw error;
            }
            if (failure.getCause() instanceof RuntimeException thrown) {
                throw thrown;
            }
            throw new IllegalArgumentException("No rule " + rule, failure);
        }
    }

    private static Token forAntlr(SourceToken token, Lexicon lexicon, SourceText source) {
        CommonToken converted = new CommonToken(token.type() == SourceToken.END ? Token.EOF : token.type());
        if (lexicon.isFixed(token.type())) {
            // A keyword gets its one spelling, whatever case it was written in.
            converted.setText(lexicon.name(token.type()));
        } else if (token.kind() == TokenKind.IMAGINARY) {
            // A name or literal that error recovery supplied has no text.
            converted.setText("");
        } else {
            converted.setText(token.text(source.text()));
        }
        converted.setStartIndex(token.start());
        converted.setStopIndex(token.end() - 1);
        return converted;
    }

    /** The span of a rule's tokens; for a rule that matched none, the place where it stands. */
    public static Span spanOf(ParserRuleContext rule) {
        Token last = rule.getStop();
        if (last == null || last.getTokenIndex() < rule.getStart().getTokenIndex()) {
            return Span.at(last == null ? 0 : spanOf(last).end());
        }
        return spanOf(rule.getStart()).to(spanOf(last));
    }

    public static Span spanOf(Token token) {
        return new Span(token.getStartIndex(), token.getStopIndex() + 1);
    }
}
