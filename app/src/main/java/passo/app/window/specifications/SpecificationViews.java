package passo.app.window.specifications;

import java.util.List;
import java.util.function.Supplier;
import passo.app.window.controls.Command;
import passo.app.window.controls.ViewOpener;
import passo.app.window.views.View;
import passo.app.window.views.ViewKind;
import passo.app.window.views.ViewKind.Group;
import passo.compiler.grammar.notation.GrammarResult;
import passo.compiler.lang.Lazy;
import passo.compiler.regex.RegexAutomata;
import passo.compiler.regex.RegexResult;

/** Lists the views of a grammar and of a regular expression. Each has a tab of its own. */
public final class SpecificationViews {
    private SpecificationViews() {}

    public static List<ViewKind> all(ViewParts parts, Supplier<List<Command>> rewrites, ViewOpener opener) {
        Supplier<GrammarChoice> choice = Lazy.of(() -> new GrammarChoice(parts));
        return List.of(
                ofGrammar(Group.RULES, () -> new RulesView(parts, choice.get(), rewrites.get())),
                ofGrammar(Group.SETS, () -> new SetsView(parts, choice.get())),
                ofGrammar(Group.TABLE, () -> new ParseTableView(parts, choice.get(), opener)),
                ofGrammar(Group.AUTOMATON, () -> new LrAutomatonView(parts, choice.get())),
                ofGrammar(Group.CONFLICTS, () -> new ConflictsView(parts, choice.get(), opener)),
                ofGrammar(Group.PARSE, () -> new ParseView(parts, choice.get())),
                ofRegex(Group.NFA, parts, RegexAutomata.Stage.NFA),
                ofRegex(Group.DFA, parts, RegexAutomata.Stage.DFA),
                ofRegex(Group.MINIMAL, parts, RegexAutomata.Stage.MINIMAL));
    }

    private static ViewKind ofGrammar(Group group, Supplier<View> factory) {
        return new ViewKind(group.id(), group, GrammarResult.class::isInstance, factory);
    }

    private static ViewKind ofRegex(Group group, ViewParts parts, RegexAutomata.Stage stage) {
        return new ViewKind(group.id(), group, RegexResult.class::isInstance, () -> new RegexView(parts, stage));
    }
}
