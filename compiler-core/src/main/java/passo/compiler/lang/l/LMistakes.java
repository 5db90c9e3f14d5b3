package passo.compiler.lang.l;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import passo.compiler.diagnostic.Diagnostic;
import passo.compiler.lang.TokenTexts;
import passo.compiler.lexer.SourceToken;
import passo.compiler.parser.CommonMistake;
import passo.compiler.parser.SharedMistakes;
import passo.vm.text.Message;
import passo.vm.text.SourcePatterns;
import passo.vm.text.SourceText;

/** What students often write in L because another language has it. The first that matches counts. */
final class LMistakes {
    private static final Pattern EDITION_MARKS =
            SourcePatterns.compile("(?i)(?<![\\w.])(final|int|main|while|begin)(?![\\w.])|:=|<-|==");

    private LMistakes() {}

    static List<CommonMistake> all() {
        List<CommonMistake> mistakes = new ArrayList<>(SharedMistakes.LOGIC_IN_WORDS);
        mistakes.addAll(List.of(
                CommonMistake.of("==", "l.other-edition-symbol").mendedBy("="),
                CommonMistake.of(":=|<-", "l.other-edition-symbol").mendedBy("="),
                CommonMistake.of("(?i)(final|int|main|while|begin)(?![\\w.])", "l.other-edition"),
                CommonMistake.comment("//.*", "l.line-comment"),
                CommonMistake.spelling("(?i)mod\\b", "%"),
                CommonMistake.spelling("(?i)div\\b", "/"),
                CommonMistake.spelling("(?i)read\\b", "readln"),
                CommonMistake.spelling("(?i)print\\b", "write"),
                CommonMistake.spelling("(?i)println\\b", "writeln"),
                SharedMistakes.BREAK,
                SharedMistakes.BLOCK_WORD,
                SharedMistakes.SIZE_BEFORE_NAME,
                SharedMistakes.MATRIX,
                SharedMistakes.sizeNotWritten("item"),
                SharedMistakes.sizeComputed("item"),
                SharedMistakes.emptyBranch("if"),
                CommonMistake.of("\\[[^;]{0,300}(?=;)", "l.constant-array")
                        .readAs("= 0")
                        .in("constant"),
                SharedMistakes.emptyLine("(?i)writeln"),
                SharedMistakes.bareArgument("(?i)writeln|write|readln"),
                SharedMistakes.absentType("(?i)string|boolean|byte|float|real", "char"),
                CommonMistake.of("\\d{1,99}\\.\\d{1,99}", "l.reals").readAs("0"),
                CommonMistake.of("'([^'\"$\\r\\n]{2,200})'", "lexical.BAD_CHAR").mendedBy("\"$1\""),
                CommonMistake.of("(?i)downto\\b|(?<=step\\s{0,9})-", "l.counts-up"),
                CommonMistake.of("(?<![-+])[-+](?=\\s*[\\w(])", "l.inner-sign").expecting("not"),
                CommonMistake.of("(?i)(?<=\\s(and|or)\\s[^;()]{1,60})(<>|[<>]=?|=)", "l.logic-binds-tighter")
                        .expecting("*"),
                CommonMistake.of("\"[^\"$\\r\\n]*+\\$", "l.dollar-in-text"),
                CommonMistake.of("(?i)(integer|char)\\b", "l.needs-var")
                        .mendedBy("var $1")
                        .expecting("var"),
                CommonMistake.of("(?i)(var|const|integer|char)\\b([^;]{0,200};)?", "mistake.late-declaration")
                        .readAs(";")
                        .expecting("if")));
        return mistakes;
    }

    /**
     * A declaration without {@code var} may be a slip, and so may one {@code while}. Together with another mark of a
     * different edition, it is that edition, and the other errors are not worth listing.
     */
    static Optional<Diagnostic> asAnotherEdition(SourceText source, List<SourceToken> tokens, Diagnostic firstError) {
        String code = TokenTexts.withoutComments(source, tokens);
        List<String> marks = EDITION_MARKS
                .matcher(code)
                .results()
                .filter(mark -> mark.end() > firstError.span().start())
                .map(mark -> mark.group().toLowerCase(Locale.ROOT))
                .distinct()
                .toList();
        String key = firstError.message().key();
        boolean isDeclaration = key.equals("l.needs-var") || key.equals("mistake.absent-type");
        boolean isEnough = isDeclaration ? !marks.isEmpty() : key.equals("l.other-edition") && marks.size() > 1;
        if (!isEnough || firstError.phase() != Diagnostic.Phase.SYNTAX) {
            return Optional.empty();
        }
        return Optional.of(Diagnostic.error(
                        firstError.phase(), firstError.span(), Message.of("l.other-edition-file", marks.get(0)))
                .withLexeme(firstError.lexeme()));
    }
}
