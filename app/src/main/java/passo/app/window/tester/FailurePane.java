package passo.app.window.tester;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import javafx.scene.control.SplitPane;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.codicons.Codicons;
import passo.app.grading.Difference;
import passo.app.harness.CompilerCase;
import passo.app.harness.Finding;
import passo.app.harness.Outcome;
import passo.app.harness.Plan;
import passo.app.window.controls.Appearance;
import passo.app.window.controls.Command;
import passo.app.window.controls.Controls;
import passo.app.window.controls.Sentence;
import passo.compiler.pipeline.Dialect;
import passo.vm.text.Message;
import passo.vm.text.SourceText;

/** One failure: what went wrong, and then the program, the expected result and the student's own, side by side. */
final class FailurePane extends VBox {
    /** What the buttons do. */
    interface Actions {
        void debug(Outcome outcome, Plan plan);

        void open(String fileName, String text, String input, Dialect dialect);
    }

    private static final int LONGEST_NOTE = 300;

    private final Controls controls;
    private final Appearance appearance;
    private final Actions actions;
    private final Sentence headline = new Sentence("");
    private final Sentence notes = new Sentence("", "muted");
    private final FlowPane buttons = Controls.styled(new FlowPane(), "choices");
    private final ComparedText program = new ComparedText("tester-program");
    private final ComparedText expected = new ComparedText("tester-expected");
    private final ComparedText actual = new ComparedText("tester-actual");

    FailurePane(Controls controls, Actions actions) {
        this.controls = controls;
        this.appearance = controls.appearance();
        this.actions = actions;
        setId("tester-failure");
        SplitPane sides = new SplitPane(program, expected, actual);
        sides.setDividerPositions(0.44, 0.72);
        getChildren().addAll(Controls.styled(new VBox(headline, notes, buttons), "test-form"), Controls.growing(sides));
        setMinSize(0, 0);
    }

    void show(Finding finding, Plan plan) {
        Outcome outcome = finding.outcome();
        CompilerCase test = outcome.test();
        headline.setText(
                test.name() + ": " + outcome.explain(appearance.wording().get()));
        notes.setText(notesOn(finding));
        notes.setManaged(!notes.getText().isEmpty());
        buttons.getChildren()
                .setAll(commandsFor(outcome, plan).stream()
                        .map(controls::button)
                        .toList());

        Difference difference = outcome.difference();
        program.show(
                appearance.say(finding.isShrunk() ? "tester.shrunk" : "tester.program"),
                test.source().text(),
                -1,
                test.dialect());
        expected.show(
                appearance.say("tester.expected"),
                outcome.expected().text(),
                difference == null ? -1 : difference.expectedLine(),
                null);
        if (outcome.code().isBlank() || outcome.codeRan()) {
            actual.show(
                    appearance.say(outcome.code().isBlank() ? "tester.actual" : "tester.printed"),
                    outcome.actual().text(),
                    difference == null ? -1 : difference.actualLine(),
                    null);
        } else {
            actual.show(
                    appearance.say("tester.actual"),
                    outcome.code(),
                    -1,
                    plan.emits().machine().orElse(null));
        }
    }

    private String notesOn(Finding finding) {
        Outcome outcome = finding.outcome();
        List<Message> said = new ArrayList<>();
        Optional.ofNullable(finding.doubt()).ifPresent(said::add);
        if (outcome.test().input().length() > 0) {
            said.add(Message.of("harness.input", quoted(outcome.test().input().text())));
        }
        if (!outcome.messages().isBlank()) {
            said.add(Message.of("tester.messages", quoted(outcome.messages())));
        }
        if (finding.shrinking() == Finding.Shrinking.CUT_SHORT) {
            said.add(Message.of("harness.cut-short"));
        }
        return said.stream().map(appearance::say).collect(joining("\n"));
    }

    private static Message quoted(String text) {
        return Message.of("code", SourceText.shorten(text.strip().replaceAll("[\\s\\p{Cntrl}]+", " "), LONGEST_NOTE));
    }

    private List<Command> commandsFor(Outcome outcome, Plan plan) {
        CompilerCase test = outcome.test();
        String input = test.input().text();
        List<Command> commands = new ArrayList<>();
        plan.emits()
                .machine()
                .filter(machine -> !outcome.code().isBlank())
                .ifPresent(machine -> commands.add(
                        outcome.codeRan()
                                ? Command.of("debug-my-code", () -> actions.debug(outcome, plan))
                                        .icon(Codicons.DEBUG_ALT)
                                : Command.of(
                                                "open-my-code",
                                                () -> actions.open(
                                                        outcome.codeFileName(machine), outcome.code(), input, machine))
                                        .icon(Codicons.GO_TO_FILE)));
        Dialect dialect = test.dialect();
        if (dialect != null) {
            commands.add(Command.of(
                            "open-case",
                            () -> actions.open(test.fileName(), test.source().text(), input, dialect))
                    .icon(Codicons.GO_TO_FILE));
        }
        return commands;
    }
}
