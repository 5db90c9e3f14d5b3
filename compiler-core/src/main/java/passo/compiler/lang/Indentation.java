package passo.compiler.lang;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.regex.Pattern;
import passo.vm.text.SourcePatterns;

/**
 * How an editor indents a language. The patterns are for a line without its comments and outer white space.
 *
 * @param opens is found in a line after which the next is one level deeper
 * @param closes matches the whole of a line that belongs one level back
 * @param governs is found in a line after which one statement alone is deeper
 */
public record Indentation(Pattern opens, Pattern closes, Pattern governs) {
    /** A pattern that matches nothing. */
    private static final String NEVER = "(?!)";

    private static final Pattern ELSE = SourcePatterns.compile("(?i)else\\b");

    public static final Indentation NONE = of(NEVER, NEVER);

    public static Indentation braces(String governs) {
        return new Indentation(
                SourcePatterns.compile("\\{$"), SourcePatterns.compile("\\}"), SourcePatterns.compile(governs));
    }

    public static Indentation of(String opens, String closes) {
        return new Indentation(
                SourcePatterns.compile(opens), SourcePatterns.compile(closes), SourcePatterns.compile(NEVER));
    }

    /** Indents every line of a program afresh, by four spaces a level. */
    public String applyTo(String program) {
        record Opening(int level, int outerBlock) {}

        Deque<Opening> open = new ArrayDeque<>();
        // The levels of the present block's statements, of the next line, and of an `else` that might come next.
        int block = 0;
        int next = 0;
        int ofElse = 0;
        StringBuilder text = new StringBuilder();
        for (String line : program.lines().map(String::strip).toList()) {
            int level = next;
            boolean closing = !open.isEmpty()
                    && (closes.matcher(line).matches()
                            || closes.matcher(line.split(" ", 2)[0]).matches());
            if (closing) {
                level = open.getFirst().level();
                block = open.pop().outerBlock();
            } else if (ELSE.matcher(line).lookingAt()) {
                level = ofElse;
            }
            text.append(line.isEmpty() ? "" : "    ".repeat(level)).append(line).append('\n');
            if (opens.matcher(line).find()) {
                open.push(new Opening(level, block));
                block = level + 1;
            }
            if (!line.isEmpty()) {
                next = governs.matcher(line).find() ? level + 1 : block;
                ofElse = closing ? level : Math.max(block, level - 1);
            }
        }
        return text.toString();
    }
}
