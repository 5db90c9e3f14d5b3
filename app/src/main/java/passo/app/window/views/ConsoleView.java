package passo.app.window.views;

import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.beans.binding.Bindings;
import javafx.beans.binding.BooleanBinding;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.IntegerProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleIntegerProperty;
import javafx.scene.Node;
import javafx.scene.control.ContextMenu;
import javafx.scene.control.Label;
import javafx.scene.control.ListCell;
import javafx.scene.control.ListView;
import javafx.scene.control.SelectionMode;
import javafx.scene.control.TextField;
import javafx.scene.input.Clipboard;
import javafx.scene.input.KeyCode;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import javafx.scene.text.Text;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.codicons.Codicons;
import passo.app.window.controls.Command;
import passo.app.window.controls.Controls;
import passo.app.window.controls.Prompts;
import passo.app.window.controls.ViewOpener;
import passo.app.window.documents.Document;
import passo.app.window.documents.Documents;
import passo.app.window.run.CurrentRun;
import passo.app.window.run.DebuggerThread;
import passo.app.window.run.RunningProgram;
import passo.vm.debug.Transcript;
import passo.vm.text.Message;

/** What the program printed and read. Input is typed right after the last thing printed, as in a terminal. */
final class ConsoleView extends View {
    /** The room that the field needs beside a question. */
    private static final int COLUMNS_FOR_TYPING = 12;

    /** Below this width, in ems, a run has the whole console to itself. */
    private static final int NARROW = 32;

    /** While output races by, only its end can be read. */
    private static final int CHARACTERS_WHILE_RUNNING = 8_000;

    private final Prompts prompts;
    private final Documents documents;
    private final CurrentRun currentRun;
    private final ListView<ConsoleRow> lines = Controls.styled(new ListView<>(), "rows", "console-lines");
    private final Label openLine = Controls.styled(new Label(), "printed");
    private final BooleanProperty waiting = new SimpleBooleanProperty();
    private final TextField field = new TextField() {
        @Override
        public void paste() {
            String pasted = requireNonNullElse(Clipboard.getSystemClipboard().getString(), "");
            if (pasted.contains("\n")) {
                send(getText() + pasted.replace("\r", "").stripTrailing());
            } else {
                super.paste();
            }
        }
    };
    private final VBox transcript;
    private final IntegerProperty columns = new SimpleIntegerProperty();
    private List<Transcript.Piece> pieces = List.of();
    private @Nullable Document printer;

    ConsoleView(Controls controls, Prompts prompts, Documents documents, CurrentRun currentRun, ViewOpener viewOpener) {
        super(controls);
        this.prompts = prompts;
        this.documents = documents;
        this.currentRun = currentRun;
        buildLines();
        field.setId("console-input");
        field.promptTextProperty().bind(appearance.text("console.type-here"));
        field.setOnAction(event -> send(field.getText()));
        controls.named(field, "console.type-here");
        openLine.setMinWidth(USE_PREF_SIZE);
        waiting.bind(currentRun.program().flatMap(RunningProgram::takesInput).orElse(false));
        Command end = Command.of("end-input", () -> type(null)).icon(Codicons.DEBUG_DISCONNECT);
        Label asking = controls.label("console.waiting", "waiting");
        asking.setMinWidth(USE_PREF_SIZE);
        BooleanBinding narrow = widthProperty().lessThan(appearance.ems(NARROW));
        Controls.shownWhen(asking, currentRun.debuggerThread().isNotNull().and(narrow.not()));
        field.minWidthProperty().bind(appearance.ems(6));
        HBox typing = Controls.growing(Controls.row(Controls.growing(field), asking, controls.iconButton(end)));
        transcript = Controls.styled(
                new VBox(lines, Controls.shownWhen(Controls.styled(new HBox(openLine, typing), "open-line"), waiting)),
                "console");
        transcript.setOnMouseClicked(click -> takeFocus());
        PreparedInput prepared = new PreparedInput(controls, documents, currentRun, viewOpener, this::typedSoFar);
        prepared.setMinWidth(0);
        prepared.maxWidthProperty().bind(widthProperty().multiply(0.35));
        setRight(Controls.shownWhen(
                prepared,
                appearance
                        .presenting()
                        .not()
                        .and(narrow.and(currentRun.program().isNotNull()).not())));
        // A character is about 0.6 em wide, and the margins and the scroll bar take two ems.
        columns.bind(Bindings.createIntegerBinding(
                () -> (int)
                        Math.max(10, (transcript.getWidth() / appearance.ems(1).get() - 2) / 0.61),
                transcript.widthProperty(),
                appearance.scale()));
        transcript.setMinSize(0, 0);
        lines.heightProperty().subscribe((before, now) -> Platform.runLater(this::showEnd));
        // A stopped run leaves its output behind, until the next one begins.
        currentRun.program().flatMap(RunningProgram::console).subscribe(printed -> {
            pieces = requireNonNullElse(printed, pieces);
            invalidate();
        });
        currentRun.program().subscribe(program -> printer = program == null ? printer : program.document());
        refreshOn(
                columns,
                waiting,
                currentRun.program(),
                documents.front(),
                currentRun.debuggerThread().flatMap(DebuggerThread::busy));
    }

    private void buildLines() {
        controls.named(lines, "view.console");
        lines.setId("console-lines");
        lines.setMinHeight(0);
        lines.fixedCellSizeProperty().bind(appearance.ems(1.45));
        lines.prefHeightProperty()
                .bind(lines.fixedCellSizeProperty()
                        .multiply(Bindings.size(lines.getItems()))
                        .add(2));
        lines.getSelectionModel().setSelectionMode(SelectionMode.MULTIPLE);
        lines.setCellFactory(list -> new ListCell<>() {
            @Override
            protected void updateItem(@Nullable ConsoleRow line, boolean empty) {
                super.updateItem(line, empty);
                setText(null);
                setPrefWidth(0);
                setAccessibleText(line == null ? null : line.printed() + line.typed());
                setGraphic(line == null ? null : nodeOf(line));
            }
        });
        Command copy = Command.of("copy-output", this::copy);
        lines.setContextMenu(new ContextMenu(controls.menuItem(copy)));
        lines.setOnKeyPressed(key -> {
            if (key.isShortcutDown() && key.getCode() == KeyCode.C) {
                key.consume();
                copy.run();
            }
        });
    }

    private static Node nodeOf(ConsoleRow line) {
        Text printed = Controls.styled(new Text(line.printed()), line.notice() ? "notice" : "printed");
        return new HBox(printed, Controls.styled(new Text(line.typed()), "typed"));
    }

    private void showEnd() {
        lines.scrollTo(lines.getItems().size() - 1);
    }

    private void copy() {
        List<ConsoleRow> chosen = lines.getSelectionModel().getSelectedItems();
        Controls.copy(chosen.isEmpty() ? textOf(lines.getItems()) + openLine.getText() : textOf(chosen));
    }

    private static String textOf(List<ConsoleRow> some) {
        return some.stream().map(ConsoleRow::text).collect(joining());
    }

    private void send(String text) {
        field.clear();
        type(text + "\n");
    }

    private void type(@Nullable String text) {
        Optional.ofNullable(currentRun.program().get()).ifPresent(program -> program.type(text));
    }

    private String typedSoFar() {
        return pieces.stream()
                .filter(Transcript.Piece::typed)
                .map(Transcript.Piece::text)
                .collect(joining());
    }

    @Override
    public void takeFocus() {
        if (waiting.get() && !prompts.isVisible()) {
            applyCss();
            field.requestFocus();
        } else if (!lines.getItems().isEmpty()) {
            lines.requestFocus();
        }
    }

    private List<Transcript.Piece> piecesToShow() {
        if (currentRun.debugged().filter(run -> run.busy().get()).isEmpty()) {
            return pieces;
        }
        int first = pieces.size();
        for (int characters = 0; first > 0 && characters < CHARACTERS_WHILE_RUNNING; ) {
            characters += pieces.get(--first).text().length();
        }
        return pieces.subList(first, pieces.size());
    }

    /** A run-time error that reaches the console is about malformed input, which is then asked for again. */
    private ConsoleRow lineOf(Message notice) {
        Message said = notice.key().startsWith("runtime.") ? Message.of("console.again", notice) : notice;
        return new ConsoleRow(appearance.say(said).replace("`", ""), "", true);
    }

    /** Takes the last row of a question out of the list, to stand beside the field, if it leaves room for typing. */
    private String takeQuestion(List<ConsoleRow> rows) {
        ConsoleRow last = rows.get(rows.size() - 1);
        int room = columns.get() - (getWidth() < appearance.ems(NARROW).get() ? 1 : 2) * COLUMNS_FOR_TYPING - 3;
        return last.notice() || last.printed().length() > room
                ? ""
                : rows.remove(rows.size() - 1).printed();
    }

    @Override
    protected void refresh() {
        if (pieces.isEmpty() && currentRun.program().get() == null) {
            showEmpty("console.empty");
            return;
        }
        List<ConsoleRow> all = new ArrayList<>();
        String open = "";
        for (Transcript.Piece piece : piecesToShow()) {
            if (piece.notice() != null) {
                all.add(lineOf(piece.notice()));
            } else if (piece.typed()) {
                all.add(new ConsoleRow(open, piece.text().stripTrailing(), false));
                open = "";
            } else {
                String[] parts = (open + piece.text()).split("\n", -1);
                Stream.of(parts).limit(parts.length - 1L).forEach(part -> all.add(new ConsoleRow(part, "", false)));
                open = parts[parts.length - 1];
            }
        }
        if (!open.isEmpty()) {
            all.add(new ConsoleRow(open, "", false));
        }
        if (printer != null
                && !printer.equals(documents.programs().mainInFront().get())) {
            all.add(new ConsoleRow(appearance.say("console.of", printer.name().get()), "", true));
        }
        List<ConsoleRow> rows = new ArrayList<>();
        all.forEach(line -> rows.addAll(line.wrapped(columns.get())));
        openLine.setText(waiting.get() && !open.isEmpty() ? takeQuestion(rows) : "");
        lines.getSelectionModel().clearSelection();
        lines.getItems().setAll(rows);
        showEnd();
        setCenter(transcript);
        if (waiting.get()) {
            takeFocus();
        }
    }
}
