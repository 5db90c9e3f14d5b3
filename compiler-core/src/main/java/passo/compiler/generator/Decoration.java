package passo.compiler.generator;

import java.util.List;
import java.util.regex.Pattern;
import passo.compiler.lang.Language;
import passo.compiler.writer.Dice;

/** Adds what only a lexer sees: comments, empty lines, tabs, and operators with no space around them. */
final class Decoration {
    /** Each has only characters that every language allows in a comment. */
    private static final List<String> REMARKS =
            List.of("note", "a * b / c", "if x then 1;", "it's (not) code", "** stars **", "");

    private static final Pattern SPACED_OPERATOR = Pattern.compile("(?<=[\\w)\\]]) ([<>=!]=?|<>) (?=[\\w(])");

    /** About one line in this many gets each kind of change. */
    private static final int ODDS = 40;

    private Decoration() {}

    static String of(String program, Language language, Dice dice) {
        List<String> marks = language.commentMarks();
        StringBuilder text = new StringBuilder();
        for (String line : program.lines().toList()) {
            String indent =
                    line.substring(0, line.length() - line.stripLeading().length());
            String decorated = switch (dice.below(ODDS)) {
                case 0 -> marks.isEmpty() ? line : indent + comment(marks, dice.pickFrom(REMARKS)) + "\n" + line;
                case 1 ->
                    marks.isEmpty() || !line.endsWith(";") ? line : line + " " + comment(marks, dice.pickFrom(REMARKS));
                case 2 ->
                    marks.isEmpty() || marks.get(1).isEmpty()
                            ? "\n" + line
                            : indent + comment(marks, "two\n" + indent + "   lines") + "\n" + line;
                case 3 -> line.replaceFirst("^ {4}", "\t");
                case 4, 5 -> SPACED_OPERATOR.matcher(line).replaceAll("$1");
                default -> line;
            };
            text.append(decorated).append('\n');
        }
        return text.toString();
    }

    private static String comment(List<String> marks, String remark) {
        return (marks.get(0) + " " + remark + " " + marks.get(1)).strip();
    }
}
