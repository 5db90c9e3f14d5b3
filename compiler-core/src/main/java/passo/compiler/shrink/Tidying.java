package passo.compiler.shrink;

import static java.util.stream.Collectors.toSet;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import passo.compiler.lexer.SourceToken;
import passo.compiler.lexer.TokenKind;
import passo.compiler.outline.Outline;
import passo.compiler.typed.Symbol;
import passo.vm.text.Span;

/**
 * Changes to the comments, the layout and the names. They make a program easier to read, and make two that differ in
 * nothing else the same. A lexer's fault may need the very thing that they remove, so they are tried like any other.
 */
final class Tidying {
    private static final List<String> VARIABLES = List.of("x", "y", "z", "u", "v", "w", "m", "n", "p", "q", "r", "s");
    private static final List<String> ROUTINES = List.of("f", "g", "h");

    private static final Set<String> CLINGING = Set.of(";", ",", ")", "]");

    private Tidying() {}

    /** All of them, then each one, and then the words of one that has to stay. */
    static List<Change> comments(Specimen specimen) {
        List<Span> comments = specimen.analysis.tokens().stream()
                .filter(token -> token.kind() == TokenKind.COMMENT)
                .map(SourceToken::span)
                .toList();
        List<Change> changes = new ArrayList<>(List.of(Change.replacingAll(comments.stream(), " ")));
        comments.forEach(comment -> changes.add(Change.replacing(comment, " ")));
        comments.forEach(comment ->
                changes.add(Change.replacing(comment, specimen.text(comment).replaceAll("[\\w \t]+", " "))));
        return changes;
    }

    /** No empty lines, single spaces, a brace on the line of its heading, and indentation that shows the nesting. */
    static Change layout(Specimen specimen) {
        Set<Span> spaced = new HashSet<>();
        for (Outline node : specimen.nodes) {
            node.children().stream()
                    .skip(1)
                    .filter(part -> Specimen.OPERATORS.contains(part.label())
                            || part.label().equals("="))
                    .forEach(operator -> spaced.add(operator.span()));
        }
        Set<Integer> starts =
                specimen.statements().stream().map(node -> node.span().start()).collect(toSet());
        StringBuilder text = new StringBuilder();
        Span previous = null;
        for (SourceToken token : specimen.analysis.tokens()) {
            if (token.kind() != TokenKind.SPACE) {
                if (previous != null) {
                    boolean isBesideOperator = spaced.contains(previous) || spaced.contains(token.span());
                    String space = between(specimen, previous, token.span(), starts.contains(token.start()));
                    text.append(isBesideOperator ? " " : space);
                }
                text.append(specimen.text(token));
                previous = token.span();
            }
        }
        return specimen.becoming(specimen.analysis.language().indentation().applyTo(text.toString()));
    }

    private static String between(Specimen specimen, Span before, Span after, boolean startsStatement) {
        String previous = specimen.text(before);
        String next = specimen.text(after);
        String space = specimen.text(new Span(before.end(), after.start()));
        if ((CLINGING.contains(next) && !startsStatement) || previous.equals("(") || previous.equals("[")) {
            return "";
        } else if (next.equals("{") && (previous.equals(")") || previous.equals("else"))) {
            return " ";
        }
        return space.contains("\n") ? "\n" : space.isEmpty() ? "" : " ";
    }

    /** For when the layout has to stay. */
    static Change emptyLines(Specimen specimen) {
        return specimen.becoming(specimen.text().replaceAll("(?m)^[ \t]*\\R", ""));
    }

    /** Gives the program's own names single letters, in the order in which they first appear. */
    static Change names(Specimen specimen) {
        Map<String, Symbol> own = new HashMap<>();
        for (Symbol symbol : specimen.analysis.symbols()) {
            if (symbol.kind() != Symbol.Kind.BUILTIN
                    && !Set.of("main", "result").contains(symbol.name())) {
                own.putIfAbsent(symbol.name(), symbol);
            }
        }
        Map<String, String> variables = new HashMap<>();
        Map<String, String> routines = new HashMap<>();
        List<Change.Edit> edits = new ArrayList<>();
        for (SourceToken token : specimen.tokens) {
            Symbol symbol = own.get(specimen.text(token));
            if (symbol != null) {
                Map<String, String> given = symbol.isRoutine() ? routines : variables;
                String next = nth(symbol.isRoutine() ? ROUTINES : VARIABLES, given.size());
                edits.add(new Change.Edit(token.span(), given.computeIfAbsent(symbol.name(), old -> next)));
            }
        }
        return new Change(edits);
    }

    /** Once the letters run out they are doubled: x, y, …, xx, yy. */
    private static String nth(List<String> letters, int number) {
        return letters.get(number % letters.size()).repeat(1 + number / letters.size());
    }
}
