package passo.app.window.diagrams;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import javafx.scene.control.TreeItem;
import passo.compiler.diagnostic.Wording;
import passo.compiler.outline.AstOutline;
import passo.compiler.pipeline.Analysis;
import passo.compiler.typed.Scope;
import passo.compiler.typed.Symbol;
import passo.vm.text.SourceText;
import passo.vm.text.Span;

/** The scopes, their symbols and each symbol's uses, as the rows of a tree table. */
final class SymbolRows {
    /** In the order of the cells. */
    static final List<String> COLUMNS = List.of("name", "kind", "type", "slot", "line", "uses");

    /** {@code span} is what choosing the row selects. It is empty for what the language itself declares. */
    record Row(List<String> cells, Span span, boolean isScope) {}

    private final Analysis analysis;
    private final Wording wording;
    private final Map<Symbol, TreeItem<Row>> symbols = new LinkedHashMap<>();
    private final List<TreeItem<Row>> scopes = new ArrayList<>();
    private final TreeItem<Row> root;

    SymbolRows(Analysis analysis, Wording wording) {
        this.analysis = analysis;
        this.wording = wording;
        this.root = scope(analysis.checked().scope(), wording.say("symbols.global"));
    }

    TreeItem<Row> root() {
        return root;
    }

    boolean isEmpty() {
        return symbols.keySet().stream().allMatch(symbol -> symbol.kind() == Symbol.Kind.BUILTIN);
    }

    /** The symbol that is declared or used at the focus, or else the innermost scope around it. */
    TreeItem<Row> at(Span focus) {
        return symbols.entrySet().stream()
                .filter(entry -> Stream.concat(Stream.of(entry.getKey().declaration()), entry.getKey().uses().stream())
                        .anyMatch(span -> span.length() > 0 && span.contains(focus)))
                .map(Map.Entry::getValue)
                .findFirst()
                .or(() -> scopes.stream()
                        .filter(scope -> scope.getValue().span().contains(focus))
                        .findFirst())
                .orElse(root);
    }

    private TreeItem<Row> scope(Scope scope, String name) {
        TreeItem<Row> item =
                new TreeItem<>(new Row(List.of(name, "", "", "", lineOf(scope.span()), ""), scope.span(), true));
        item.setExpanded(true);
        List<TreeItem<Row>> children = new ArrayList<>();
        scope.symbols().stream()
                .filter(symbol -> symbol.kind() != Symbol.Kind.TEMPORARY)
                .map(this::symbol)
                .forEach(children::add);
        for (Scope inner : scope.inner()) {
            TreeItem<Row> child = scope(
                    inner,
                    inner.name().isEmpty()
                            ? wording.say("symbols.block")
                            : wording.say("symbols.inside", shortened(inner.name())));
            if (!child.isLeaf()) {
                children.add(child);
            }
        }
        item.getChildren().setAll(children);
        if (!children.isEmpty()) {
            scopes.add(item);
        }
        return item;
    }

    private TreeItem<Row> symbol(Symbol symbol) {
        List<String> cells = List.of(
                shortened(symbol.name()),
                wording.say("symbols.kind." + symbol.kind().name().toLowerCase(Locale.ROOT)),
                AstOutline.signature(symbol, analysis.rules()),
                symbol.isRoutine() ? "" : Integer.toString(symbol.slot()),
                symbol.kind() == Symbol.Kind.BUILTIN ? "" : lineOf(symbol.declaration()),
                Integer.toString(symbol.uses().size()));
        TreeItem<Row> item = new TreeItem<>(new Row(cells, symbol.declaration(), false)) {
            @Override
            public boolean isLeaf() {
                return symbol.uses().isEmpty();
            }
        };
        item.expandedProperty().subscribe((before, open) -> item.getChildren().setAll(open ? uses(symbol) : List.of()));
        symbols.put(symbol, item);
        return item;
    }

    private List<TreeItem<Row>> uses(Symbol symbol) {
        String use = wording.say("symbols.use");
        return symbol.uses().stream()
                .sorted(Comparator.comparingInt(Span::start))
                .map(span -> new TreeItem<>(
                        new Row(List.of(shortened(symbol.name()), use, "", "", lineOf(span), ""), span, false)))
                .toList();
    }

    private String lineOf(Span span) {
        return Integer.toString(analysis.source().lineOf(span.start()));
    }

    private static String shortened(String name) {
        return SourceText.shorten(name, 60);
    }
}
