package passo.compiler.lang.grace;

import java.util.ArrayList;
import java.util.List;
import passo.compiler.parser.CommonMistake;
import passo.compiler.parser.SharedMistakes;

/** What students often write in Grace because another language has it. The first that matches counts. */
final class GraceMistakes {
    private GraceMistakes() {}

    static List<CommonMistake> all() {
        List<CommonMistake> mistakes = new ArrayList<>(SharedMistakes.LOGIC_IN_WORDS);
        mistakes.addAll(SharedMistakes.SINGLE_QUOTES);
        mistakes.addAll(SharedMistakes.REALS);
        mistakes.addAll(List.of(
                CommonMistake.comment("//.*|#.*|(?s)/\\*.*?\\*/|/\\*", "grace.comment")
                        .mendedBy(""),
                CommonMistake.of("[{}]", "grace.braces"),
                CommonMistake.spelling("end[ \\t]+(if|while|for|function)\\b", "end$1"),
                CommonMistake.of("(elif|elseif|elsif)\\b", "grace.elif").readAs("endif if"),
                CommonMistake.spelling("bool\\b", "boolean"),
                CommonMistake.spelling("(read|readln)\\b", "input"),
                SharedMistakes.BREAK,
                SharedMistakes.SIZE_BEFORE_NAME,
                SharedMistakes.sizeNotWritten("declaration"),
                SharedMistakes.sizeComputed("declaration"),
                CommonMistake.of("(?<=\\w)\\[([^\\[\\](),;]{1,99}),\\s*([^\\[\\](),;]{1,99})\\]", "mistake.spelling")
                        .mendedBy(match -> "[" + match.group(1) + "][" + match.group(2) + "]"),
                CommonMistake.spelling("input\\s*\\(([^(),;]{1,99})\\)", "input $1"),
                CommonMistake.of("(?<=\\b(input|output)\\s[^;]{1,200}),", "grace.one-item")
                        .mendedBy("; $1")
                        .expecting(";"),
                SharedMistakes.UNTYPED_PARAMETER,
                SharedMistakes.absentType("char|double|real|void", "int"),
                CommonMistake.comment(
                        "(?m)(?<=\\bprogram[ \\t]{1,9})[a-zA-Z]\\w*[:;]?(?=[ \\t]*$)", "grace.program-name"),
                CommonMistake.spelling(":=", "="),
                CommonMistake.spelling("(print|println|write)\\b", "output"),
                CommonMistake.spelling("True\\b", "true"),
                CommonMistake.spelling("False\\b", "false"),
                SharedMistakes.ASSIGNMENT_AS_TEST,
                CommonMistake.of("=", "mistake.initialiser").expecting(";"),
                SharedMistakes.oneDeclaration("int|float|string|boolean"),
                CommonMistake.of("endfunction\\b", "grace.needs-return")
                        .expecting("return")
                        .readAs("return 0; endfunction"),
                CommonMistake.of("return\\b", "grace.early-return").expecting("if"),
                CommonMistake.of("\\(", "grace.call-statement").in("assignment")));
        return mistakes;
    }
}
