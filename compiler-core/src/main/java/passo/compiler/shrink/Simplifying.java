package passo.compiler.shrink;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import passo.compiler.lexer.SourceToken;
import passo.compiler.lexer.TokenKind;
import passo.compiler.outline.Outline;
import passo.vm.text.Span;

/** Changes that put something plainer in the place of an expression. */
final class Simplifying {
    private static final List<String> SMALL_NUMBERS = List.of("0", "1", "2");

    /** The checker refuses those of the wrong type or language. */
    private static final List<String> OTHER_LITERALS = List.of("1.0", "true", "false", "True", "False", "'a'");

    private Simplifying() {}

    /** A literal for an expression. The value that it really had is the likeliest to keep the failure. */
    static List<Change> expressions(Specimen specimen) {
        List<Change> changes = new ArrayList<>();
        for (Outline expression : specimen.expressions()) {
            List<String> value = specimen.valueOf(expression);
            Stream.of(value, SMALL_NUMBERS.subList(0, 2), value.isEmpty() ? OTHER_LITERALS : List.<String>of())
                    .flatMap(List::stream)
                    .forEach(literal -> changes.add(Change.replacing(expression.span(), literal)));
        }
        return changes;
    }

    /** Equal numbers change together first, since the failure may need them equal, as in {@code 7 < 7}. */
    static List<Change> numbersAndOperators(Specimen specimen) {
        Map<String, List<Span>> numbers = new LinkedHashMap<>();
        List<Change> oneByOne = new ArrayList<>();
        for (SourceToken token : specimen.tokens) {
            String spelling = specimen.text(token);
            List<String> plainer = Specimen.OPERATORS.subList(0, Math.max(0, Specimen.OPERATORS.indexOf(spelling)));
            if (token.kind() == TokenKind.NUMBER) {
                numbers.computeIfAbsent(spelling, first -> new ArrayList<>()).add(token.span());
                plainer = SMALL_NUMBERS;
            }
            plainer.forEach(other -> oneByOne.add(Change.replacing(token.span(), other)));
        }
        List<Change> changes = new ArrayList<>();
        for (List<Span> equal : numbers.values()) {
            SMALL_NUMBERS.forEach(small -> changes.add(Change.replacingAll(equal.stream(), small)));
        }
        changes.addAll(oneByOne);
        return changes;
    }

    /** Prints a condition, in place of the statement that it governs. */
    static List<Change> conditions(Specimen specimen) {
        List<Change> changes = new ArrayList<>();
        for (Outline statement : specimen.statements()) {
            if (specimen.text(statement.span()).contains("\n")) {
                statement
                        .first(node -> node.label().equals("expression"))
                        .map(condition -> specimen.writer().print(specimen.text(condition.span())))
                        .ifPresent(printing -> changes.add(Change.replacing(statement.span(), printing)));
            }
        }
        return changes;
    }

    /** Starts afresh with a program that only prints one of the expressions, its variables replaced by their values. */
    static List<Change> oneExpressionAlone(Specimen specimen) {
        List<Outline> expressions = specimen.expressions();
        List<Change> changes = new ArrayList<>();
        for (Outline expression : expressions) {
            List<Change.Edit> values = expressions.stream()
                    .filter(part -> expression.span().contains(part.span())
                            && part.children().get(0).kind() == Outline.Kind.NAME)
                    .flatMap(part ->
                            specimen.valueOf(part).stream().limit(1).map(value -> new Change.Edit(part.span(), value)))
                    .toList();
            changes.add(printing(specimen, new Change(values).applyTo(specimen.text(), expression.span())));
        }
        return changes;
    }

    /** A compiler that fails on everything is found out in one run. */
    static List<Change> nothingAtAll(Specimen specimen) {
        return List.of(printing(specimen, "0"));
    }

    private static Change printing(Specimen specimen, String value) {
        return specimen.becoming(specimen.writer().smallest(value));
    }
}
