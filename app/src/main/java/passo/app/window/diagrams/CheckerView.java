package passo.app.window.diagrams;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.Supplier;
import passo.app.window.controls.Controls;
import passo.app.window.documents.Documents;
import passo.app.window.documents.Exporter;
import passo.app.window.documents.SharedSelection;
import passo.compiler.outline.AstOutline;
import passo.compiler.pipeline.Analysis;
import passo.compiler.steps.CheckerStep;
import passo.compiler.steps.CheckerWalk;
import passo.compiler.steps.OpenScopes;
import passo.compiler.typed.Scope;
import passo.compiler.typed.Symbol;
import passo.vm.text.SourceText;
import passo.vm.text.Span;

/** The checker at work: the stack of open scopes, the innermost on top, and the types as they climb the tree. */
final class CheckerView extends WalkView<CheckerWalk> {
    private static final int LONGEST_NAME = 40;

    CheckerView(Controls controls, Documents documents, SharedSelection sharedSelection, Exporter exporter) {
        super(controls, documents, sharedSelection, exporter, "checker");
        caption.textProperty().bind(appearance.text("checker.rows"));
    }

    @Override
    protected CheckerWalk record(Analysis analysis) {
        return new CheckerWalk(analysis);
    }

    @Override
    protected Predicate<Span> typed(CheckerWalk walk, int at) {
        return expression -> walk.isTyped(expression, at);
    }

    @Override
    protected void showRows(Walking<CheckerWalk> walking, int at) {
        CheckerStep step = walking.walk().steps().get(at);
        Symbol entry = step.action().entry().orElse(null);
        List<Supplier<StepRows.Row>> table = new ArrayList<>();
        int marked = -1;
        for (OpenScopes open : step.scopes().outwards()) {
            table.add(() -> heading(walking.analysis(), open));
            for (Symbol symbol : open.symbols()) {
                if (symbol.equals(entry)) {
                    marked = table.size();
                }
                table.add(() -> row(walking.analysis(), symbol));
            }
        }
        rows.show(table.size(), index -> table.get(index).get(), marked, 0);
    }

    private StepRows.Row heading(Analysis analysis, OpenScopes open) {
        Scope scope = open.scope();
        String name;
        if (open.outer() == null) {
            name = appearance.say("symbols.global");
        } else if (scope.name().isEmpty()) {
            name = appearance.say(
                    "checker.block", analysis.source().lineOf(scope.span().start()));
        } else {
            name = appearance.say("symbols.inside", SourceText.shorten(scope.name(), LONGEST_NAME));
        }
        return new StepRows.Row(List.of(name), "routine", scope.span());
    }

    private static StepRows.Row row(Analysis analysis, Symbol symbol) {
        List<String> cells = List.of(
                SourceText.shorten(symbol.name(), LONGEST_NAME), AstOutline.signature(symbol, analysis.rules()));
        return new StepRows.Row(cells, "entry", symbol.declaration());
    }
}
