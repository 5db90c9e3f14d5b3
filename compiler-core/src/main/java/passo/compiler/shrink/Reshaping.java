package passo.compiler.shrink;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import passo.compiler.lexer.SourceToken;
import passo.compiler.lexer.TokenKind;
import passo.compiler.outline.Outline;
import passo.compiler.typed.Symbol;
import passo.compiler.typed.TypedProgram;
import passo.vm.text.SourceText;
import passo.vm.text.Span;

/** Changes that must be made in several places at once, since a declaration and its uses have to agree. */
final class Reshaping {
    /** What follows a name between brackets, and each item of it. */
    private record Bracketed(Span name, Span whole, List<Span> items) {}

    private Reshaping() {}

    /** Drops a parameter, and its argument in every call. */
    static List<Change> parameters(Specimen specimen) {
        List<Change> changes = new ArrayList<>();
        for (List<Bracketed> lists : byName(specimen, "(", ")")) {
            int count = lists.get(0).items().size();
            if (count == 1) {
                // The languages have three ways to write that there are none.
                Change emptied = Change.replacingAll(lists.stream().map(Bracketed::whole), "()");
                changes.add(emptied);
                changes.add(Change.replacing(lists.get(0).whole(), "(void)").and(emptied));
                changes.add(Change.replacingAll(lists.stream().map(Bracketed::whole), ""));
            }
            for (int dropped = count - 1; count > 1 && dropped >= 0; dropped--) {
                changes.add(without(dropped, lists));
            }
        }
        return changes;
    }

    /** The item goes with the comma before it or, if it is the first, with the one after it. */
    private static Change without(int item, List<Bracketed> lists) {
        return Change.replacingAll(
                lists.stream()
                        .map(Bracketed::items)
                        .filter(items -> items.size() > Math.max(1, item))
                        .map(items -> item == 0
                                ? new Span(items.get(0).start(), items.get(1).start())
                                : new Span(
                                        items.get(item - 1).end(),
                                        items.get(item).end())),
                "");
    }

    /** Makes a plain variable of an array, or else an array of one element. */
    static List<Change> arrays(Specimen specimen) {
        List<Change> changes = new ArrayList<>();
        List<Span> declared =
                specimen.analysis.symbols().stream().map(Symbol::declaration).toList();
        List<Change.Edit> toOneElement = new ArrayList<>();
        for (List<Bracketed> uses : byName(specimen, "[", "]")) {
            changes.add(Change.replacingAll(uses.stream().map(Bracketed::whole), ""));
            uses.forEach(use -> use.items()
                    .forEach(item ->
                            toOneElement.add(new Change.Edit(item, declared.contains(use.name()) ? "1" : "0"))));
        }
        changes.add(new Change(toOneElement));
        return changes;
    }

    /** Deletes a variable's declaration, and uses another variable wherever it stood. */
    static List<Change> variables(Specimen specimen) {
        List<Symbol> variables = specimen.analysis.symbols().stream()
                .filter(symbol -> symbol.kind() == Symbol.Kind.VARIABLE || symbol.kind() == Symbol.Kind.PARAMETER)
                .toList();
        SourceText source = specimen.analysis.source();
        List<Change> changes = new ArrayList<>();
        for (Symbol dropped : variables) {
            Change undeclared = Change.deleting(
                    source.line(source.lineOf(dropped.declaration().start())));
            variables.stream()
                    .filter(kept -> !kept.equals(dropped) && kept.type().equals(dropped.type()))
                    .forEach(kept ->
                            changes.add(undeclared.and(Change.replacingAll(dropped.uses().stream(), kept.name()))));
        }
        return changes;
    }

    /** Makes a procedure of a function. */
    static List<Change> results(Specimen specimen) {
        List<Change> changes = new ArrayList<>();
        for (TypedProgram.Function function :
                specimen.analysis.checked().program().functions()) {
            List<Outline> inside = specimen.nodes.stream()
                    .filter(node -> function.span().to(function.end()).contains(node.span()))
                    .toList();
            Stream<Span> returns = inside.stream()
                    .filter(node -> node.label().equals("return"))
                    .map(Outline::span);
            Change withoutReturns = Change.replacingAll(returns, "");
            inside.stream()
                    .filter(node -> node.label().equals("type"))
                    .findFirst()
                    .ifPresent(type ->
                            changes.add(Change.replacing(type.span(), "void").and(withoutReturns)));
        }
        return changes;
    }

    private static Collection<List<Bracketed>> byName(Specimen specimen, String opening, String closing) {
        Map<String, List<Bracketed>> found = new LinkedHashMap<>();
        List<SourceToken> tokens = specimen.tokens;
        for (int at = 0; at + 1 < tokens.size(); at++) {
            if (tokens.get(at).kind() == TokenKind.NAME
                    && specimen.text(tokens.get(at + 1)).equals(opening)) {
                bracketed(specimen, at, closing)
                        .ifPresent(list -> found.computeIfAbsent(specimen.text(list.name()), name -> new ArrayList<>())
                                .add(list));
            }
        }
        return found.values();
    }

    private static Optional<Bracketed> bracketed(Specimen specimen, int name, String closing) {
        List<SourceToken> tokens = specimen.tokens;
        List<Span> items = new ArrayList<>();
        int first = name + 2;
        int depth = 0;
        for (int at = first; at < tokens.size(); at++) {
            String spelling = specimen.text(tokens.get(at));
            if (depth == 0 && at > first && (spelling.equals(",") || spelling.equals(closing))) {
                items.add(tokens.get(first).span().to(tokens.get(at - 1).span()));
                first = at + 1;
            }
            if (depth == 0 && spelling.equals(closing)) {
                Span whole = tokens.get(name + 1).span().to(tokens.get(at).span());
                return Optional.of(new Bracketed(tokens.get(name).span(), whole, items));
            } else if (spelling.equals("(") || spelling.equals("[")) {
                depth++;
            } else if (spelling.equals(")") || spelling.equals("]")) {
                depth--;
            }
        }
        return Optional.empty();
    }
}
