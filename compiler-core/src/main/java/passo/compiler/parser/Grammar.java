package passo.compiler.parser;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import org.antlr.v4.runtime.BailErrorStrategy;
import org.antlr.v4.runtime.CommonTokenStream;
import org.antlr.v4.runtime.ListTokenSource;
import org.antlr.v4.runtime.Parser;
import org.antlr.v4.runtime.Token;
import org.antlr.v4.runtime.TokenStream;
import org.antlr.v4.runtime.atn.PredictionMode;
import org.jspecify.annotations.Nullable;
import passo.compiler.lexer.Lexicon;

/** A language's generated lexer and parser, with what the shared error recovery must know about it. */
public final class Grammar {
    /** The first rule of every grammar. */
    public static final String PROGRAM = "program";

    /** The rule that reads a lone expression, for the debugger. */
    public static final String WATCH = "watch";

    private final Lexicon lexicon;
    private final Function<TokenStream, Parser> parsers;
    private final List<CommonMistake> commonMistakes;
    private final Set<String> reportedAtGap;
    private @Nullable Submachines submachines;

    /** A missing token in {@code reportedAtGap} is reported where it belongs, not at the token that follows. */
    public Grammar(
            Lexicon lexicon,
            Function<TokenStream, Parser> parsers,
            List<CommonMistake> commonMistakes,
            Set<String> reportedAtGap) {
        this.lexicon = lexicon;
        this.parsers = parsers;
        List<CommonMistake> all = new ArrayList<>();
        all.add(SharedMistakes.ACCENTED_NAME);
        all.addAll(commonMistakes);
        all.addAll(SharedMistakes.PASTED);
        all.addAll(SharedMistakes.EVERYWHERE);
        this.commonMistakes = List.copyOf(all);
        this.reportedAtGap = reportedAtGap;
    }

    public Lexicon lexicon() {
        return lexicon;
    }

    public List<CommonMistake> commonMistakes() {
        return commonMistakes;
    }

    public boolean isReportedAtGap(int token) {
        return reportedAtGap.contains(lexicon.name(token));
    }

    /** Built when first needed: compiling a correct program does without. */
    public synchronized Submachines submachines() {
        if (submachines == null) {
            Parser parser = parserOf(List.of());
            submachines = new Submachines(parser.getATN(), List.of(parser.getRuleNames()));
        }
        return submachines;
    }

    /**
     * A parser that gives up at the first error. The grammars need only ANTLR's quicker kind of lookahead, SLL, which
     * ignores the stack of calling rules.
     */
    Parser parserOf(List<? extends Token> tokens) {
        Parser parser = parsers.apply(new CommonTokenStream(new ListTokenSource(tokens)));
        parser.removeErrorListeners();
        parser.setErrorHandler(new BailErrorStrategy());
        parser.getInterpreter().setPredictionMode(PredictionMode.SLL);
        return parser;
    }
}
