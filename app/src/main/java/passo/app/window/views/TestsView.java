package passo.app.window.views;

import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.WeakHashMap;
import java.util.function.Function;
import java.util.stream.Stream;
import javafx.scene.control.Label;
import javafx.scene.control.OverrunStyle;
import org.kordamp.ikonli.codicons.Codicons;
import passo.app.grading.TestSuite;
import passo.app.grading.Verdict;
import passo.app.window.controls.Command;
import passo.app.window.controls.Controls;
import passo.app.window.controls.Prompts;
import passo.app.window.controls.Worker;
import passo.app.window.documents.Document;
import passo.app.window.documents.Documents;
import passo.app.window.documents.FileAccess;
import passo.app.window.documents.ProgramFiles;
import passo.app.window.documents.SharedSelection;
import passo.app.window.run.RunController;
import passo.compiler.diagnostic.Wording;
import passo.compiler.pipeline.CompileResult;
import passo.compiler.pipeline.Dialect;
import passo.compiler.pipeline.Linker;
import passo.vm.text.Message;
import passo.vm.text.SourceText;

/** Runs the program on a folder of tests, exactly as {@code passo grade} does. */
public final class TestsView extends ItemsView {
    private final Prompts prompts;
    private final Documents documents;
    private final FileAccess files;
    private final RunController runController;
    private final Worker grader = new Worker("tests");
    private final Label summary = new Label();
    /** The verdicts on one version of a program, in one language. */
    private record Results(
            List<Verdict> verdicts,
            List<TestSuite.SkippedCase> skipped,
            SourceText source,
            Linker.Options options,
            Dialect dialect) {
        boolean areStaleFor(ProgramFiles program) {
            return !program.areThoseOf(source)
                    || !options.equals(program.options())
                    || !dialect.equals(program.main().dialect().get());
        }
    }

    private final Map<Document, Results> results = new WeakHashMap<>();
    private boolean running;

    TestsView(
            Controls controls,
            Prompts prompts,
            Documents documents,
            SharedSelection sharedSelection,
            FileAccess files,
            RunController runController) {
        super(controls, sharedSelection, "tests");
        this.prompts = prompts;
        this.documents = documents;
        this.files = files;
        this.runController = runController;
        Label folder = Controls.styled(new Label(), "muted");
        folder.textProperty().bind(documents.programs().mainInFront().flatMap(Document::testFolder));
        folder.setTextOverrun(OverrunStyle.LEADING_ELLIPSIS);
        summary.setMinWidth(USE_PREF_SIZE);
        summary.setId("tests-summary");
        Command run = Command.of("run-tests", this::runTests).icon(Codicons.BEAKER);
        Command choose = Command.of(
                        "choose-tests", () -> documents.mainInFront().ifPresent(this::chooseFolder))
                .icon(Codicons.FOLDER_OPENED);
        setTop(Controls.styled(
                Controls.row(controls.button(run), controls.button(choose), summary, folder), "view-bar"));
        refreshOn(documents.front(), documents.compileResult());
    }

    public void runTests() {
        documents.mainInFront().ifPresent(document -> {
            if (document.testFolder().get().isEmpty()) {
                chooseFolder(document);
            } else if (!running) {
                documents.programs().whenLinked(document, compiled -> grade(document, compiled));
            }
        });
    }

    private void chooseFolder(Document document) {
        files.chooseFolder(Message.of("picker.tests")).ifPresent(folder -> {
            document.testFolder().set(folder.toString());
            runTests();
        });
    }

    private void grade(Document document, CompileResult compiled) {
        Path folder = Path.of(document.testFolder().get());
        Dialect dialect = document.dialect().get();
        ProgramFiles program = documents.programs().filesOf(document);
        List<Path> paths = program.paths();
        Linker.Options options = program.options();
        setRunning(true);
        grader.attempt(
                () -> {
                    TestSuite suite = TestSuite.load(folder);
                    List<Verdict> verdicts = suite.tests().stream()
                            .map(test -> Verdict.of(compiled, paths, suite, test, Verdict.DEFAULT_MAX_STEPS))
                            .toList();
                    return new Results(verdicts, suite.skipped(), compiled.source(), options, dialect);
                },
                graded -> {
                    results.put(document, graded);
                    setRunning(false);
                },
                reason -> {
                    setRunning(false);
                    prompts.tell(reason);
                });
    }

    private void setRunning(boolean now) {
        running = now;
        invalidate();
    }

    @Override
    protected void refresh() {
        Document document = documents.programs().mainInFront().get();
        Results last = results.get(document);
        List<Verdict> verdicts = last == null ? List.of() : last.verdicts();
        boolean stale = last != null
                && document != null
                && last.areStaleFor(documents.programs().filesOf(document));
        long passed = verdicts.stream().filter(Verdict::passed).count();
        String count = verdicts.isEmpty()
                ? ""
                : appearance.say(stale ? "tests.stale" : "tests.summary", passed, verdicts.size());
        summary.setText(running ? appearance.say("tests.running") : count);
        Stream<Item> graded = verdicts.stream()
                .sorted(Comparator.comparing(Verdict::passed))
                .map(verdict -> stale ? outdated(item(verdict)) : item(verdict));
        Stream<Item> skipped =
                last == null ? Stream.empty() : last.skipped().stream().map(this::createSkippedItem);
        show(Stream.concat(skipped, graded).toList(), "tests.empty");
    }

    private Item createSkippedItem(TestSuite.SkippedCase skipped) {
        return new Item(
                Codicons.WARNING,
                "warning",
                SourceText.shorten(skipped.name(), 12),
                appearance.say("tests.skipped", skipped.reason()),
                null,
                List.of());
    }

    private Item outdated(Item item) {
        return new Item(
                Codicons.HISTORY,
                "stale",
                item.place(),
                appearance.say("tests.before-edit", item.text()),
                null,
                item.commands());
    }

    private Item item(Verdict verdict) {
        String name = SourceText.shorten(verdict.test().name(), 12);
        if (verdict.passed()) {
            return new Item(Codicons.PASS, "success", name, appearance.say("tests.passed"), null, List.of());
        }
        String why = Wording.capitalised(verdict.explain(appearance.wording().get()));
        Runnable debug = () ->
                runController.debugFromStart(Function.identity(), verdict.test().getInputText());
        return new Item(
                Codicons.ERROR,
                "error",
                name,
                why,
                null,
                List.of(Command.of("debug-test", debug).icon(Codicons.DEBUG_ALT)));
    }
}
