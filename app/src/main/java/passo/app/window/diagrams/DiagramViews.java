package passo.app.window.diagrams;

import static passo.app.window.views.ViewKind.forLanguages;
import static passo.app.window.views.ViewKind.forPrograms;

import java.util.List;
import passo.app.window.controls.Command;
import passo.app.window.controls.Controls;
import passo.app.window.documents.Documents;
import passo.app.window.documents.Exporter;
import passo.app.window.documents.SharedSelection;
import passo.app.window.run.CurrentRun;
import passo.app.window.views.ViewKind;
import passo.app.window.views.ViewKind.Group;

/** Lists the views that are drawings, and hands each what it uses. */
public final class DiagramViews {
    private DiagramViews() {}

    /** In the order in which each group offers them. */
    public static List<ViewKind> all(
            Controls controls,
            Documents documents,
            CurrentRun run,
            SharedSelection selection,
            Exporter exporter,
            Command openGrammar) {
        return List.of(
                forPrograms("calls", Group.EXECUTION, () -> new CallTreeView(controls, run, exporter)),
                forLanguages("lexer", Group.TOKENS, () -> new LexerView(controls, documents, selection, exporter)),
                forLanguages("ast", Group.TREE, () -> OutlineView.ast(controls, documents, selection, exporter)),
                forLanguages(
                        "parse-tree",
                        Group.TREE,
                        () -> OutlineView.parseTree(controls, documents, selection, exporter)),
                forLanguages("parser", Group.TREE, () -> new ParserView(controls, documents, selection, exporter)),
                forLanguages(
                        "grammar",
                        Group.TREE,
                        () -> new GrammarView(controls, documents, selection, exporter, openGrammar)),
                forLanguages("symbols", Group.SYMBOLS, () -> new SymbolsView(controls, documents, selection)),
                forLanguages("checker", Group.SYMBOLS, () -> new CheckerView(controls, documents, selection, exporter)),
                forLanguages(
                        "generator", Group.CODE, () -> new GeneratorView(controls, documents, selection, exporter)),
                forLanguages("flow", Group.CODE, () -> new FlowView(controls, documents, run, selection, exporter)));
    }
}
