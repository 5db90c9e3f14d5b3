package passo.app.window.editor;

import java.util.Comparator;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.geometry.Point2D;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.VBox;
import javafx.stage.Popup;
import passo.app.editing.Names;
import passo.app.editing.TokenLookup;
import passo.app.window.controls.Appearance;
import passo.app.window.controls.Controls;
import passo.app.window.controls.Sentence;
import passo.app.window.documents.Document;
import passo.app.window.run.CurrentRun;
import passo.app.window.run.PausedRun;
import passo.compiler.diagnostic.Diagnostic;
import passo.compiler.diagnostic.Wording;
import passo.compiler.lexer.TokenKind;
import passo.compiler.pipeline.Analysis;
import passo.compiler.pipeline.CompileResult;
import passo.compiler.typed.Symbol;
import passo.vm.debug.Snapshot;
import passo.vm.debug.WatchValue;
import passo.vm.text.Message;
import passo.vm.text.SourceText;
import passo.vm.text.Span;

/** Explains what is under the pointer or the caret: its problems, its type, and while debugging its value. */
final class Hover {
    private final Appearance appearance;
    private final CurrentRun currentRun;
    private final Document document;
    private final CodePane code;
    private final VBox lines = Controls.styled(new VBox(), "hover");
    private final Popup popup = new Popup();

    Hover(Appearance appearance, CurrentRun currentRun, Document document, CodePane code) {
        this.appearance = appearance;
        this.currentRun = currentRun;
        this.document = document;
        this.code = code;
        popup.getContent().add(lines);
        popup.setAutoHide(true);
        popup.setConsumeAutoHidingEvents(false);
        code.onHover(
                (offset, point) -> show(offset, point.add(0, appearance.ems(1).get())), this::hide);
        code.input().addEventFilter(KeyEvent.KEY_PRESSED, key -> hide());
    }

    void hide() {
        popup.hide();
    }

    void show(int offset, Point2D point) {
        lines.getChildren().clear();
        document.freshCompileResult().ifPresent(compiled -> {
            for (Diagnostic found : compiled.marks()) {
                if (Highlighter.visible(found.span(), document.text()).contains(Span.at(offset))) {
                    Wording wording = appearance.wording().get();
                    add(
                            Wording.capitalised(wording.say(found.message()) + "\n" + wording.hint(found))
                                    .strip(),
                            point);
                }
            }
            if (compiled.analysis().isPresent()) {
                describe(compiled.analysis().get(), offset, point);
            } else {
                TokenLookup.beside(compiled.tokens(), offset, token -> token.kind() == TokenKind.NAME)
                        .ifPresent(index -> evaluate(labelAt(compiled, index), 0, point));
            }
        });
    }

    /** Among several modules the name is that of this file, wherever the run stands. */
    private String labelAt(CompileResult compiled, int token) {
        String name = compiled.tokens().get(token).text(document.text());
        return compiled.wholeProgram().source().hasSeveralFiles()
                ? compiled.file().qualify(name)
                : name;
    }

    private void describe(Analysis analysis, int offset, Point2D point) {
        Span character = new Span(offset, offset + 1);
        Optional<Symbol> symbol = Names.symbolAt(analysis, offset);
        symbol.ifPresent(found -> {
            add(
                    appearance.say(
                            "hover.symbol",
                            found.name(),
                            Message.of("hover." + found.kind()),
                            analysis.rules().describe(found.type())),
                    point);
            valueOf(found).ifPresent(value -> add("`" + found.name() + " = " + value + "`", point));
        });
        analysis.checked().types().entrySet().stream()
                .filter(typed ->
                        typed.getKey().contains(character) && !typed.getValue().isInvalid())
                .min(Comparator.comparingInt(typed -> typed.getKey().length()))
                .filter(typed -> symbol.isEmpty()
                        || (!symbol.get().isRoutine() && !symbol.get().uses().contains(typed.getKey())))
                .ifPresent(typed -> {
                    Span span = typed.getKey();
                    if (symbol.isEmpty()) {
                        add(
                                appearance.say(
                                        "hover.expression",
                                        analysis.source().quote(span),
                                        analysis.rules().describe(typed.getValue())),
                                point);
                    }
                    frames().filter(frame -> isInSameRoutine(analysis, frame.statement(), span))
                            .findFirst()
                            .ifPresent(frame -> evaluate(analysis.source().text(span), frame.level(), point));
                });
    }

    private static boolean isInSameRoutine(Analysis analysis, Span one, Span other) {
        return analysis.checked().program().functions().stream()
                .allMatch(function ->
                        function.span().contains(one) == function.span().contains(other));
    }

    /** From the chosen call outward. */
    private Stream<Snapshot.Frame> frames() {
        PausedRun pausedRun = currentRun.pausedRun().get();
        return pausedRun == null || currentRun.outdated().get()
                ? Stream.empty()
                : pausedRun.snapshot().frames().stream()
                        .filter(frame -> frame.level() <= pausedRun.level())
                        .sorted(Comparator.comparingInt(frame -> -frame.level()));
    }

    private Optional<String> valueOf(Symbol symbol) {
        return frames().flatMap(frame -> frame.variables().stream())
                .filter(named -> named.declaration().equals(symbol.declaration()))
                .map(Snapshot.Named::summary)
                .findFirst();
    }

    private void evaluate(String expression, int level, Point2D point) {
        if (currentRun.snapshot().get() != null) {
            currentRun.ask(debugger -> debugger.evaluate(expression, level), answer -> addValue(answer, point));
        }
    }

    /** A literal is its own value, and {@code 3 = 3} would tell nothing. */
    private void addValue(WatchValue answer, Point2D point) {
        if (answer.error() == null && !answer.value().equals(answer.expression())) {
            String value = answer.assigned() ? answer.value() : "?";
            add("`" + SourceText.shorten(answer.expression(), 60) + " = " + value + "`", point);
        }
    }

    private void add(String line, Point2D point) {
        lines.getChildren().add(new Sentence(line));
        popup.show(code.input(), point.getX(), point.getY());
    }
}
