package passo.compiler.lang.fase;

import java.util.ArrayList;
import java.util.List;
import passo.compiler.parser.CommonMistake;
import passo.compiler.parser.SharedMistakes;

/** What students often write in Fase 2/3 because another language has it. The first that matches counts. */
final class FaseMistakes {
    private FaseMistakes() {}

    static List<CommonMistake> of(boolean phase3) {
        List<CommonMistake> mistakes = new ArrayList<>(SharedMistakes.LOGIC_IN_WORDS);
        mistakes.addAll(SharedMistakes.SINGLE_QUOTES);
        mistakes.addAll(SharedMistakes.REALS);
        if (!phase3) {
            mistakes.addAll(onlyInPhase2());
        }
        mistakes.addAll(List.of(
                CommonMistake.comment("//.*|(?s)/\\*.*?\\*/", "mistake.hash-comment"),
                CommonMistake.spelling("in\\s+range\\b", "inrange"),
                CommonMistake.of("\\(", "fase.parentheses").expecting("True"),
                CommonMistake.of("%", "fase.remainder").readAs("/"),
                SharedMistakes.underscore("mistake.underscore"),
                SharedMistakes.BLOCK_WORD,
                SharedMistakes.SIZE_BEFORE_NAME,
                SharedMistakes.MATRIX,
                SharedMistakes.sizeNotWritten("item"),
                SharedMistakes.sizeComputed("item"),
                SharedMistakes.UNTYPED_PARAMETER,
                SharedMistakes.absentType("char|double|real", "int"),
                CommonMistake.of("[-+*/]", "fase.bound").in("for"),
                CommonMistake.of("elif\\b", "fase.elif").readAs("if"),
                CommonMistake.of("if\\b", "fase.elif").in("if").expecting("{").readAs("{} if"),
                CommonMistake.of(":", "fase.colon").expecting("{"),
                CommonMistake.spelling("bool\\b", "boolean"),
                CommonMistake.spelling("\\*\\*", "^"),
                CommonMistake.spelling("true\\b", "True"),
                CommonMistake.spelling("false\\b", "False"),
                CommonMistake.of("=", "mistake.initialiser").in("declaration"),
                CommonMistake.of("(int|float|string|boolean)\\b([^;\\r\\n]{0,200};)?", "mistake.late-declaration")
                        .readAs("print 0;")
                        .expecting("print"),
                CommonMistake.of("(?<=[\\w\\s])[-+*/]", "fase.subscript").in("variable"),
                SharedMistakes.ASSIGNMENT_AS_TEST));
        return mistakes;
    }

    private static List<CommonMistake> onlyInPhase2() {
        return List.of(
                CommonMistake.of("def(?=\\s+\\w+\\s*\\()", "fase.late-def").foreign(),
                CommonMistake.of("return(?=[ \\t]*[\\w';])", "fase.late-def"),
                CommonMistake.of("(?<=\\w)(?<!inrange|print|if|while|not|and|or)\\([^();]{0,200}\\)", "fase.call")
                        .readAs("")
                        .expecting("["),
                CommonMistake.of("<>|[<>]=?|==|(and|or)\\b", "fase.test-in-list")
                        .readAs("+")
                        .in("list"),
                CommonMistake.of("not\\b", "fase.test-in-list").readAs("").in("list"));
    }
}
