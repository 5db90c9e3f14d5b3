package passo.compiler.lang.scurry;

import java.util.ArrayList;
import java.util.List;
import passo.compiler.parser.CommonMistake;
import passo.compiler.parser.SharedMistakes;

/** What students often write in Scurry because another language has it. The first that matches counts. */
final class ScurryMistakes {
    private ScurryMistakes() {}

    static List<CommonMistake> all() {
        List<CommonMistake> mistakes = new ArrayList<>(SharedMistakes.LOGIC_IN_WORDS);
        mistakes.addAll(SharedMistakes.REALS);
        mistakes.addAll(List.of(
                CommonMistake.of("(?<!\\bprint(?:ln)?)\\(\\s*\\)", "scurry.empty-parentheses")
                        .mendedBy(""),
                CommonMistake.comment("//.*|(?s)/\\*.*?\\*/", "mistake.hash-comment"),
                CommonMistake.of("return\\b", "scurry.return"),
                CommonMistake.of("(?<=\\b(int|real|string|char|bool)\\s[\\w\\s]{1,60})[;=]", "scurry.needs-global")
                        .in("routine")
                        .expecting("("),
                CommonMistake.of("=", "mistake.initialiser").in("global"),
                CommonMistake.of("(input|read|readln|scanf)\\b", "scurry.input"),
                CommonMistake.spelling("end(if|while|for)\\b", "end"),
                SharedMistakes.BREAK,
                SharedMistakes.UNTYPED_PARAMETER,
                SharedMistakes.bareArgument("println|print"),
                SharedMistakes.emptyLine("println"),
                CommonMistake.spelling("then\\b", ":").expecting(":"),
                CommonMistake.of("(global|void|int|real|string|char|bool)\\b", "scurry.after-main")
                        .in("program"),
                CommonMistake.spelling("(void|int)\\s+main\\b(\\s*\\(\\s*(void)?\\s*\\))?", "main"),
                CommonMistake.spelling("for\\s+int\\b", "for"),
                CommonMistake.of("while\\b[^:;\\r\\n]{1,200};", "scurry.do-while")
                        .readAs("until true;"),
                CommonMistake.of("[{}]", "scurry.braces"),
                CommonMistake.of("\\[", "scurry.arrays"),
                CommonMistake.spelling("\\^", "**"),
                CommonMistake.spelling(":=", "="),
                CommonMistake.spelling("(elif|elsif)\\b", "else if"),
                CommonMistake.spelling("(float|double)\\b", "real"),
                CommonMistake.spelling("boolean\\b", "bool"),
                CommonMistake.spelling("True\\b", "true"),
                CommonMistake.spelling("False\\b", "false"),
                SharedMistakes.oneDeclaration("int|real|string|char|bool").in("statement"),
                CommonMistake.of("\\?[^;]{0,200}(?=;)", "scurry.question-mark")
                        .readAs("")
                        .expecting("unless"),
                CommonMistake.of(";", "scurry.not-a-statement")
                        .readAs("? name;")
                        .expecting("?"),
                SharedMistakes.ASSIGNMENT_AS_TEST));
        return mistakes;
    }
}
