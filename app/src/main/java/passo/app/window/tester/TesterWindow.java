package passo.app.window.tester;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.beans.binding.Bindings;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.css.PseudoClass;
import javafx.scene.Group;
import javafx.scene.Scene;
import javafx.scene.control.ProgressBar;
import javafx.scene.control.SplitPane;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.scene.layout.StackPane;
import javafx.stage.Stage;
import javafx.stage.WindowEvent;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.codicons.Codicons;
import passo.app.files.UserException;
import passo.app.harness.FailureWriter;
import passo.app.harness.Finding;
import passo.app.harness.FirstWrongStep;
import passo.app.harness.Outcome;
import passo.app.harness.Plan;
import passo.app.harness.TestReport;
import passo.app.window.controls.Appearance;
import passo.app.window.controls.Command;
import passo.app.window.controls.Controls;
import passo.app.window.controls.Sentence;
import passo.app.window.controls.Worker;
import passo.app.window.documents.Document;
import passo.app.window.documents.DocumentOpener;
import passo.app.window.documents.Documents;
import passo.app.window.documents.FileAccess;
import passo.app.window.run.RunController;
import passo.compiler.diagnostic.Wording;
import passo.compiler.pipeline.Dialect;
import passo.compiler.registry.Dialects;
import passo.vm.text.Message;

/**
 * Tests a student's compiler as {@code passo test-compiler} does, and hands a failure to the main window's debugger.
 */
public final class TesterWindow implements FailurePane.Actions {
    /** The parts of the main window that it uses. */
    public record Main(
            Stage stage,
            Runnable comeForward,
            Documents documents,
            DocumentOpener opener,
            FileAccess files,
            RunController runs) {}

    private static final double SHARE_OF_MAIN_WINDOW = 0.92;

    private final Appearance appearance;
    private final Main main;
    private final Stage stage = new Stage();
    private final Worker worker = new Worker("tester");
    private final TestForm form;
    private final CaseList cases;
    private final FailurePane failure;
    private final Sentence placeholder = new Sentence("", "placeholder");
    private final Sentence status = new Sentence("");
    private final ProgressBar progress = new ProgressBar();
    private final ObjectProperty<List<Message>> news = new SimpleObjectProperty<>(List.of());
    private final ObjectProperty<@Nullable Testing> testing = new SimpleObjectProperty<>();
    private final ObjectProperty<@Nullable TestReport> report = new SimpleObjectProperty<>();

    /** That of the cases on show. The form may have been changed since. */
    private @Nullable Plan plan;

    private int runsStarted;

    public TesterWindow(Controls controls, Main main) {
        this.appearance = controls.appearance();
        this.main = main;
        Command start =
                Command.of("start-testing", this::start).icon(Codicons.PLAY).when(testing.isNull());
        Command stop =
                Command.of("stop-testing", this::stop).icon(Codicons.DEBUG_STOP).when(testing.isNotNull());
        Command keep = Command.of("keep-failures", this::keep).icon(Codicons.SAVE);
        Optional<Document> inFront = main.documents().inFront();
        form = new TestForm(
                controls,
                inFront.flatMap(Document::path)
                        .map(Path::getParent)
                        .orElse(Path.of("").toAbsolutePath()),
                inFront.map(document -> document.dialect().get())
                        .filter(dialect -> dialect.language().isPresent())
                        .orElse(Dialects.DEFAULT),
                this::chooseFolder,
                start,
                Controls.row(Controls.styled(controls.button(start), "accent"), controls.button(stop)));
        cases = new CaseList(controls);
        failure = new FailurePane(controls, this);
        status.setId("tester-status");
        HBox bar = Controls.row(
                Controls.shownWhen(progress, testing.isNotNull()),
                Controls.growing(status),
                Controls.shownWhen(
                        controls.button(keep),
                        report.map(done -> done.findings().stream().anyMatch(FailureWriter::isWritable))
                                .orElse(false)));
        Controls.shrinkOnlySentence(bar);
        SplitPane body = new SplitPane(cases, new StackPane(new Group(placeholder), failure));
        body.setDividerPositions(0.22);
        SplitPane.setResizableWithParent(cases, false);
        BorderPane root = new BorderPane(body, form, null, Controls.styled(bar, "status-bar", "tester-bar"), null);
        setUpStage(root);

        cases.getSelectionModel().selectedItemProperty().subscribe(chosen -> redraw());
        news.subscribe(this::sayNews);
        appearance.wording().subscribe(wording -> {
            redraw();
            sayNews(news.get());
        });
    }

    private void setUpStage(Region root) {
        Scene ofMain = main.stage().getScene();
        Scene scene =
                new Scene(root, SHARE_OF_MAIN_WINDOW * ofMain.getWidth(), SHARE_OF_MAIN_WINDOW * ofMain.getHeight());
        appearance.dress(scene);
        placeholder
                .prefWidthProperty()
                .bind(Bindings.min(appearance.ems(32), scene.widthProperty().multiply(0.7)));
        stage.setScene(scene);
        stage.titleProperty().bind(appearance.text("tester.title"));
        stage.getIcons().setAll(main.stage().getIcons());
        stage.setOnHidden(hidden -> stop());
        main.stage().addEventHandler(WindowEvent.WINDOW_HIDDEN, hidden -> stage.hide());
    }

    /** It comes back as it was left. */
    public void show() {
        stage.show();
        stage.setIconified(false);
        stage.toFront();
        form.focusCommand();
    }

    private Optional<Path> chooseFolder(Message title) {
        Optional<Path> chosen = main.files().chooseFolder(title);
        stage.toFront();
        return chosen;
    }

    private void redraw() {
        Finding chosen = cases.getSelectionModel().getSelectedItem();
        boolean failed = chosen != null && !chosen.outcome().passed();
        failure.setVisible(failed);
        placeholder.setVisible(!failed);
        if (failed && plan != null) {
            failure.show(requireNonNull(chosen), plan);
        } else if (chosen != null) {
            placeholder.setText(
                    appearance.say("tester.passed", chosen.outcome().test().name()));
        } else {
            placeholder.setText(appearance.say("tester.empty"));
        }
    }

    private void sayNews(List<Message> messages) {
        status.setText(messages.stream()
                .map(appearance::explain)
                .map(Wording::capitalised)
                .collect(joining("\n")));
    }

    private void tell(Message message) {
        status.pseudoClassStateChanged(PseudoClass.getPseudoClass("failed"), false);
        news.set(List.of(message));
    }

    private void complain(Message reason) {
        tell(reason);
        status.pseudoClassStateChanged(PseudoClass.getPseudoClass("failed"), true);
    }

    private void start() {
        try {
            List<String> words = form.words();
            Plan asked = form.plan();
            cases.clear();
            report.set(null);
            plan = asked;
            progress.setProgress(0);
            tell(Message.of("tester.starting"));
            testing.set(new Testing(
                    words, form.workingFolder(), asked, appearance.wording().get(), new Watcher()));
        } catch (UserException incomplete) {
            complain(incomplete.reason());
        }
    }

    private void stop() {
        Testing running = testing.get();
        if (running != null) {
            running.stop();
            testing.set(null);
            tell(Message.of("tester.stopped", cases.getItems().size(), cases.failures()));
        }
    }

    private void keep() {
        TestReport done = requireNonNull(report.get());
        chooseFolder(Message.of("picker.keep")).ifPresent(folder -> {
            List<Message> messages = new ArrayList<>(List.of(Message.of("tester.kept", folder)));
            worker.attempt(
                    () -> {
                        FailureWriter.prepareDirectory(folder, done.plan());
                        FailureWriter.writeFailures(done, folder).stream()
                                .limit(Watcher.MOST_NOTICES)
                                .forEach(messages::add);
                    },
                    () -> {
                        tell(messages.getFirst());
                        news.set(messages);
                    },
                    this::complain);
        });
    }

    @Override
    public void open(String fileName, String text, String input, Dialect dialect) {
        openInMain(fileName, text, input, dialect);
    }

    private boolean openInMain(String fileName, String text, String input, Dialect dialect) {
        Optional<Message> objection = main.opener().openUnsaved(fileName, text, input, dialect);
        objection.ifPresentOrElse(this::complain, main.comeForward());
        return objection.isEmpty();
    }

    @Override
    public void debug(Outcome outcome, Plan tested) {
        Dialect machine = tested.emits().machine().orElseThrow();
        String input = outcome.test().input().text();
        worker.latest(
                () -> FirstWrongStep.of(machine.analyse(outcome.code()).executable(), outcome, tested.comparison()),
                step -> {
                    if (openInMain(outcome.codeFileName(machine), outcome.code(), input, machine)) {
                        main.runs().debugFrom(step.step(), input, step.reason());
                    }
                },
                this::complain);
    }

    private final class Watcher implements Testing.Watcher {
        /** There may be a notice for every file of a folder. */
        private static final int MOST_NOTICES = 2;

        private final int number = ++runsStarted;

        /** A run that was stopped may report after the next has begun. */
        private boolean isCurrent() {
            return number == runsStarted;
        }

        @Override
        public void judged(Outcome outcome, int done, int all) {
            cases.add(outcome);
            if (cases.failures() == 1 && !outcome.passed()) {
                cases.getSelectionModel().selectFirst();
            }
            progress.setProgress((double) done / all);
            tell(Message.of("harness.progress", done, all, cases.failures()));
        }

        @Override
        public void shrinking(int done, int all) {
            progress.setProgress((double) done / Math.max(1, all));
            tell(Message.of("harness.shrinking", done, all));
        }

        @Override
        public void finished(TestReport done) {
            if (!isCurrent()) {
                return;
            }
            testing.set(null);
            report.set(done);
            cases.replaceFailures(done.findings());
            Message summary =
                    Message.of("harness.summary", done.passed(), done.outcomes().size());
            news.set(Stream.concat(Stream.of(summary), done.notices().stream().limit(MOST_NOTICES))
                    .toList());
        }

        @Override
        public void refused(Message reason) {
            testing.set(null);
            complain(reason);
        }
    }
}
