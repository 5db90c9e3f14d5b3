package passo.app.window.views;

import static passo.app.window.views.ViewKind.forAll;
import static passo.app.window.views.ViewKind.forLanguages;
import static passo.app.window.views.ViewKind.forPrograms;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.value.ObservableValue;
import passo.app.window.controls.Command;
import passo.app.window.controls.Controls;
import passo.app.window.controls.Prompts;
import passo.app.window.controls.ViewOpener;
import passo.app.window.documents.Document;
import passo.app.window.documents.Documents;
import passo.app.window.documents.Exporter;
import passo.app.window.documents.FileAccess;
import passo.app.window.documents.SharedSelection;
import passo.app.window.documents.SourceNavigator;
import passo.app.window.run.CurrentRun;
import passo.app.window.run.RunController;
import passo.app.window.views.ViewKind.Group;
import passo.compiler.pipeline.CompileResult;
import passo.compiler.registry.Dialects;
import passo.compiler.registry.Target;
import passo.vm.machine.MachineModel;

/** Lists the views that are not drawings, and hands each what it uses. */
public final class StandardViews {
    private final Controls controls;
    private final Prompts prompts;
    private final Documents documents;
    private final CurrentRun run;
    private final SharedSelection selection;
    private final SourceNavigator navigator;

    public StandardViews(
            Controls controls,
            Prompts prompts,
            Documents documents,
            CurrentRun run,
            SharedSelection selection,
            SourceNavigator navigator) {
        this.navigator = navigator;
        this.controls = controls;
        this.prompts = prompts;
        this.documents = documents;
        this.run = run;
        this.selection = selection;
    }

    /** Those beside the editor, in the order in which each group offers them. */
    public List<ViewKind> beside(FileAccess files, Exporter exporter, Supplier<List<Command>> commands) {
        return List.of(
                forPrograms("stack", Group.EXECUTION, () -> new StackView(controls, documents, run, navigator)),
                forPrograms("trace", Group.EXECUTION, () -> new TraceView(controls, run, exporter)),
                new ViewKind(
                        "memory",
                        Group.EXECUTION,
                        program -> program.isProgram() && mayShowMemory(program),
                        () -> new MemoryView(controls, run)),
                forPrograms("tokens", Group.TOKENS, () -> new TokensView(controls, documents, run, selection)),
                forLanguages("bytecode", Group.CODE, () -> new BytecodeView(controls, documents, run, selection)),
                new ViewKind(
                        "modules",
                        Group.MODULES,
                        program -> program.linkMap().isPresent(),
                        () -> new ModulesView(controls, prompts, documents, files, navigator)),
                forAll("reference", Group.HELP, () -> new ManualView(controls, "reference", languageInFront())),
                guide("students"),
                guide("teachers"),
                forAll("shortcuts", Group.HELP, () -> new ShortcutsView(controls, commands)));
    }

    /** The code of each target that has a listing. */
    public List<ViewKind> listings() {
        List<ViewKind> kinds = new ArrayList<>();
        for (Target target : Target.values()) {
            if (target.hasListing()) {
                Supplier<View> listing = () -> new GeneratedView(controls, documents, run, selection, target);
                kinds.add(new ViewKind(target.id(), Group.CODE, target::appliesTo, listing));
            }
        }
        return kinds;
    }

    private ObservableValue<String> languageInFront() {
        return documents
                .front()
                .flatMap(Document::dialect)
                .map(dialect -> Dialects.standardOf(dialect).family());
    }

    private ViewKind guide(String id) {
        return forAll(id, Group.HELP, () -> new ManualView(controls, id, new SimpleStringProperty(id)));
    }

    public List<ViewKind> below(FileAccess files, RunController runController, ViewOpener viewOpener) {
        return List.of(
                forPrograms(
                        "console", Group.CONSOLE, () -> new ConsoleView(controls, prompts, documents, run, viewOpener)),
                forAll(
                        "problems",
                        Group.PROBLEMS,
                        () -> new ProblemsView(controls, documents, selection, navigator, viewOpener)),
                forPrograms(
                        "breakpoints",
                        Group.BREAKPOINTS,
                        () -> new BreakpointsView(controls, prompts, documents, run, selection)),
                forPrograms(
                        "tests",
                        Group.TESTS,
                        () -> new TestsView(controls, prompts, documents, selection, files, runController)));
    }

    /** Whether any machine that the program can run on has registers and memory to draw. */
    private static boolean mayShowMemory(CompileResult program) {
        Stream<MachineModel> others = Stream.of(Target.values())
                .filter(target -> target.appliesTo(program))
                .flatMap(target -> target.debuggedOn().stream());
        return Stream.concat(Stream.of(program.machine()), others).anyMatch(MachineModel::showsRegistersAndMemory);
    }
}
