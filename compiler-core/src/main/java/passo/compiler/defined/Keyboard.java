package passo.compiler.defined;

import static java.util.stream.Collectors.joining;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import passo.compiler.ast.BaseType;
import passo.compiler.defined.Objection.Kind;
import passo.compiler.typed.TypedExpr;
import passo.vm.text.Span;

/** The program's input. One item to a line is all that every course's way of reading agrees on. */
final class Keyboard {
    private static final Pattern WHOLE = Pattern.compile("-?\\d{1,10}");
    private static final Pattern REAL = Pattern.compile("-?\\d{1,10}(\\.\\d+)?");

    private final List<String> lines;
    private int linesRead;

    /** What is left of the last line read, for a case whose author put several items on one. */
    private final Deque<String> words = new ArrayDeque<>();

    Keyboard(String input) {
        lines = input.lines().toList();
    }

    String linesRead() {
        return lines.stream().limit(linesRead).map(line -> line + "\n").collect(joining());
    }

    String line(Span span) {
        Objection.unless(linesRead < lines.size(), Kind.INPUT, span);
        return lines.get(linesRead++);
    }

    private String word(Span span) {
        while (words.isEmpty()) {
            Stream.of(line(span).split("\\s+")).filter(word -> !word.isEmpty()).forEach(words::add);
        }
        return words.remove();
    }

    Object value(TypedExpr.Read read) {
        String item = read.wholeLine() ? line(read.span()) : word(read.span());
        BaseType type = read.type().base();
        boolean isWellFormed = switch (type) {
            case INT -> WHOLE.matcher(item).matches();
            case REAL -> REAL.matcher(item).matches();
            case BOOL -> item.equals("true") || item.equals("false");
            default -> !item.isEmpty();
        };
        Objection.unless(isWellFormed, Kind.INPUT, read.span());
        return switch (type) {
            case INT -> Long.valueOf(item);
            case REAL -> Double.valueOf(item);
            case BOOL -> Operations.truth(item.equals("true"));
            case CHAR -> Long.valueOf(item.charAt(0));
            default -> item;
        };
    }
}
