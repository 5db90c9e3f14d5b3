package passo.compiler.parser.recovery;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import passo.compiler.antlr.CMinusLexer;
import passo.compiler.antlr.CMinusParser;
import passo.compiler.diagnostic.Diagnostics;
import passo.compiler.lexer.Lexicon;
import passo.compiler.parser.CommonMistake;
import passo.compiler.parser.Grammar;
import passo.vm.text.SourceText;

class ParseTest {
    /** The mistakes that all languages share expect tokens such as {@code if}, which a small language may lack. */
    @Test
    void aMistakeThatExpectsATokenWhichTheLanguageLacksNeverApplies() {
        Lexicon lexicon = new Lexicon(CMinusLexer::new);
        CommonMistake mistake = CommonMistake.spelling("\\+", "-").expecting("repeat");
        Grammar grammar = new Grammar(lexicon, CMinusParser::new, List.of(mistake), Set.of());
        String text = "int + x;";
        Diagnostics diagnostics = new Diagnostics();

        Parse.of(grammar, Grammar.PROGRAM, new SourceText(text), lexicon.scan(text), diagnostics);

        assertThat(diagnostics.all()).extracting(error -> error.message().key()).containsExactly("syntax.unexpected");
    }
}
