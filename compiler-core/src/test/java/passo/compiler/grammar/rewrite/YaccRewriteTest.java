package passo.compiler.grammar.rewrite;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import java.util.Random;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import passo.compiler.codegen.OutsideTools;
import passo.compiler.diagnostic.Refusal;
import passo.compiler.diagnostic.Wording;
import passo.compiler.grammar.ContextFreeGrammar;
import passo.compiler.grammar.Grammars;
import passo.compiler.grammar.UsefulSymbols;

/** Rewrites preserve precedence, actions and comments, and Bison accepts their output. */
class YaccRewriteTest {
    private static final String NEGATION = """
            %token ID
            %left '&'
            %precedence NOT
            %%
            test : test '&' test { $$ = $1 && $3; /* short circuit */ }  // conjunction
                 | '~' test %prec NOT {
                       $$ = !$2;
                   }
                 | ID ;
            """;

    @TempDir
    Path directory;

    private static String applyRewrite(Rewrite rewrite, String text) {
        return rewrite.applyTo(text, Grammars.read(text).source());
    }

    private static Optional<String> findWarning(Rewrite rewrite, String text) {
        return RewriteWarning.find(Grammars.read(text), applyRewrite(rewrite, text))
                .map(Wording.english()::say);
    }

    private String runBison(String text) throws IOException {
        return OutsideTools.bisonReport(text, "lalr", directory);
    }

    @Test
    void leftRecursionRemovalKeepsPrecedenceAndCommentsOutActions() throws IOException {
        String rewritten = applyRewrite(Rewrite.LEFT_RECURSION, NEGATION);
        assertThat(rewritten).endsWith("""
                %%
                // test : test '&' test { $$ = $1 && $3; /* short circuit */ }
                // conjunction
                // test : '~' test %prec NOT {
                //            $$ = !$2;
                //        }
                test
                    : '~' test test_rest %prec NOT
                    | ID test_rest
                    ;

                test_rest
                    : '&' test test_rest
                    | %empty
                    ;
                """);
        assertThat(runBison(rewritten).lines().filter(line -> line.endsWith("conflicts: 1 shift/reduce")))
                .hasSize(3);
        assertThat(findWarning(Rewrite.LEFT_RECURSION, NEGATION))
                .contains("some actions are now comments, and LALR(1) conflicts rose from 0 to 3");
    }

    @Test
    void factoringMovesExplicitAndImplicitPrecedenceToTheSuffix() throws IOException {
        for (String suffix : new String[] {"", " %prec THEN"}) {
            String text = "%token IF X\n%nonassoc THEN\n%nonassoc ELSE\n%%\n" + "s : IF X THEN s" + suffix
                    + " | IF X THEN s ELSE s | X ;\n";
            String rewritten = applyRewrite(Rewrite.FACTOR, text);
            assertThat(rewritten).contains("| %empty %prec THEN\n");
            assertThat(runBison(rewritten))
                    .contains("resolved as shift (THEN < ELSE)")
                    .doesNotContain("conflicts:");
            assertThat(findWarning(Rewrite.FACTOR, text)).isEmpty();
        }
    }

    @Test
    void substitutionCopiesPrecedence() {
        assertThat(applyRewrite(Rewrite.LEFT_RECURSION, "%right U\nA -> B x | - y %prec U\nB -> A | z\n"))
                .isEqualTo("%right U\nA -> B x | - y %prec U\nB -> - y B' %prec U | z B'\nB' -> x B' | ε\n");
    }

    @Test
    void precedenceAfterParenthesesAppliesToEachAlternative() {
        assertThat(applyRewrite(Rewrite.LEFT_RECURSION, "%right U\nE ::= ('-' E | '+' E) %prec U | E '!' | n\n"))
                .contains("'-' E E' %prec U | '+' E E' %prec U");
    }

    @Test
    void removedRuleKeepsItsActionAsAComment() {
        assertThat(applyRewrite(Rewrite.USELESS, "%%\ns : 'a' { keep(); } ;\nunused : 'b' { log(); } ;\n"))
                .isEqualTo("%%\ns : 'a' { keep(); } ;\n// unused : 'b' { log(); }\n");
    }

    @Test
    void commentsOfANumberedRuleMoveAboveItsNumber() {
        assertThat(applyRewrite(Rewrite.LEFT_RECURSION, "1. L -> L , x  // more\n      | x\n"))
                .isEqualTo("// more\n1. L -> x L'\nL' -> , x L' | ε\n");
    }

    @Test
    void retainedAlternativeKeepsItsNamedReferencesAndTags() throws IOException {
        String text = "%glr-parser\n%%\nv[result] : 'a' 'b' | 'a' 'c' | 'n'[n] { $result = $n; } %merge <pick> ;\n";
        String rewritten = applyRewrite(Rewrite.FACTOR, text);
        assertThat(rewritten).contains("v[result]\n", "| 'n'[n] { $result = $n; } %merge <pick>\n");
        assertThat(runBison(rewritten)).contains("v: 'a' v_rest");
    }

    @Test
    void newNonterminalsAvoidDeclaredAndGeneratedNames() throws IOException {
        String text = "%token s_rest\n%%\ns : 'a' { f(); } 'b' | 'a' mid_rule_1 ;\nmid_rule_1 : 'c' ;\n";
        assertThat(runBison(applyRewrite(Rewrite.FACTOR, text)))
                .contains("s: 'a' s_rest_rest", "mid_rule_1_: %empty", "mid_rule_1: 'c'");
    }

    @ParameterizedTest
    @EnumSource(Rewrite.class)
    void randomFilesKeepEveryActionCommentAndPrecedence(Rewrite rewrite) throws IOException {
        Random random = new Random(11);
        int changedCount = 0;
        for (int round = 0; round < Integer.getInteger("passo.random", 60); round++) {
            String text = createRandomFile(random);
            ContextFreeGrammar original = Grammars.read(text).source().grammar();
            if (!UsefulSymbols.productive(original).contains(original.start())) {
                continue;
            }
            String rewritten;
            try {
                rewritten = applyRewrite(rewrite, text);
            } catch (Refusal refusal) {
                assertThat(refusal).hasMessage("rewrite.too-large");
                continue;
            }
            for (MatchResult marker : Pattern.compile("\\{ act\\(\\d+\\); }|/\\* note \\d+ \\*/|%prec P\\d+_")
                    .matcher(text)
                    .results()
                    .toList()) {
                assertThat(rewritten).as(text).contains(marker.group());
            }
            assertThat(Grammars.sentences(Grammars.read(rewritten).source().grammar(), 4))
                    .as("%s%n%s", text, rewritten)
                    .isEqualTo(Grammars.sentences(original, 4));
            if (!rewritten.equals(text)) {
                assertThat(runBison(rewritten)).contains("State 0");
                changedCount++;
            }
        }
        assertThat(changedCount).isGreaterThan(10);
    }

    /** Each action, comment and precedence token has a unique number. */
    private static String createRandomFile(Random random) {
        StringBuilder declarations = new StringBuilder("%left 'a'\n");
        String rules = Grammars.random(random).replaceAll("[abc]", "'$0'").replace("->", ":");
        String annotated = Pattern.compile("[|\\n]|(?<='b')").matcher(rules).replaceAll(match -> {
            int number = match.start() * 2 + match.group().length();
            boolean hasPrecedence = !match.group().isEmpty() && random.nextInt(3) == 0;
            if (hasPrecedence) {
                declarations.append("%right P" + number + "_\n");
            }
            return (hasPrecedence ? " %prec P" + number + "_" : "")
                    + (random.nextBoolean() ? " { act(" + number + "); }" : "")
                    + (random.nextInt(4) == 0 ? " /* note " + number + " */" : "")
                    + (match.group().equals("\n") ? " ;\n" : " " + match.group());
        });
        return declarations + "%%\n" + annotated;
    }
}
