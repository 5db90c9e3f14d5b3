package passo.app.window.editor;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.application.Platform;
import passo.app.editing.TextEdit;
import passo.app.editing.TokenLookup;
import passo.app.window.controls.Worker;
import passo.app.window.documents.Document;
import passo.compiler.diagnostic.Diagnostic;
import passo.compiler.lexer.SourceToken;
import passo.compiler.lexer.TokenKind;
import passo.compiler.pipeline.CompileResult;
import passo.compiler.pipeline.Dialect;
import passo.vm.text.Span;

/** Colours the text by the language's own lexer and underlines its problems. Only lines near the screen are styled. */
public final class Highlighter {
    private static final int LINES_AROUND = 60;

    /** Each run is a node on screen, so the rest of a longer line stays plain. */
    private static final int MOST_RUNS = 600;

    private record Underline(Span span, boolean isError) {}

    private final Document document;
    private final CodePane code;
    private final Gutter gutter;
    private final Worker scanner = new Worker("highlighting");
    private final List<Runnable> listeners = new ArrayList<>();
    private List<SourceToken> tokens = List.of();
    private List<Underline> underlines = List.of();
    private boolean scheduled;
    private int paintedFrom;
    private int paintedTo;

    Highlighter(Document document, CodePane code, Gutter gutter) {
        this.document = document;
        this.code = code;
        this.gutter = gutter;
        gutter.onScroll(this::schedule);
        document.dialect().subscribe((before, now) -> scan());
        document.compileResult()
                .subscribe(compiled -> document.freshCompileResult().ifPresent(this::showResult));
    }

    /** The tokens of the present text; none in the instant after an edit. */
    List<SourceToken> tokens() {
        return tokens;
    }

    void onScanned(Runnable listener) {
        listeners.add(listener);
    }

    /** Until the next analysis the underlines move with the text, rather than flicker. */
    void edited(TextEdit edit) {
        underlines = underlines.stream()
                .filter(each -> each.span().end() < edit.start() || each.span().start() > edit.end())
                .map(each -> new Underline(
                        new Span(
                                edit.moved(each.span().start()),
                                edit.moved(each.span().end())),
                        each.isError()))
                .toList();
        scan();
    }

    void scan() {
        String text = document.text();
        Dialect dialect = document.dialect().get();
        tokens = List.of();
        scanner.latest(
                () -> dialect.scan(text),
                scanned -> {
                    tokens = scanned;
                    paint(0);
                    listeners.forEach(Runnable::run);
                },
                document.failure()::set);
    }

    private void showResult(CompileResult compiled) {
        tokens = compiled.tokens();
        underlines = compiled.marks().stream()
                .flatMap(found ->
                        placesOf(found).map(span -> new Underline(visible(span, document.text()), found.isError())))
                .toList();
        paint(LINES_AROUND);
    }

    /** What is missing is often noticed only on the next line, so the place where it belongs is marked too. */
    private static Stream<Span> placesOf(Diagnostic found) {
        Diagnostic.Fix fix = found.fix();
        return fix == null || fix.span().length() > 0 ? Stream.of(found.span()) : Stream.of(found.span(), fix.span());
    }

    /** A problem about a gap is shown on the last character before it. */
    static Span visible(Span span, String text) {
        int end = Math.min(span.end(), text.length());
        while (span.length() == 0 && end > 0 && Character.isWhitespace(text.charAt(end - 1))) {
            end--;
        }
        return span.length() > 0 || end == 0 ? span : new Span(text.offsetByCodePoints(end, -1), end);
    }

    private void schedule() {
        if (!scheduled) {
            scheduled = true;
            Platform.runLater(() -> {
                scheduled = false;
                if (gutter.firstShown() != paintedFrom || gutter.lastShown() != paintedTo) {
                    paint(LINES_AROUND);
                }
            });
        }
    }

    /** A keystroke waits only for the lines on screen; those around them follow with the analysis or a scroll. */
    private void paint(int around) {
        paintedFrom = gutter.firstShown();
        paintedTo = gutter.lastShown();
        int first = Math.max(1, paintedFrom - around);
        int last = Math.min(code.lineCount(), paintedTo + around);
        if (!tokens.isEmpty()) {
            code.style(
                    first,
                    IntStream.rangeClosed(first, last)
                            .mapToObj(line -> runsOf(code.line(line)))
                            .toList());
        }
    }

    /** Cuts a line wherever a token or an underline begins or ends. */
    private List<CodePane.Run> runsOf(Span line) {
        List<Underline> here =
                underlines.stream().filter(each -> each.span().overlaps(line)).toList();
        List<CodePane.Run> runs = new ArrayList<>();
        int index = TokenLookup.indexAt(tokens, line.start());
        for (int at = line.start(); at < line.end(); ) {
            if (runs.size() == MOST_RUNS || index == tokens.size()) {
                runs.add(new CodePane.Run(line.end() - at, List.of()));
                break;
            }
            SourceToken token = tokens.get(index);
            int end = Math.min(token.end(), line.end());
            String problem = "";
            for (Underline each : here) {
                if (each.span().start() > at) {
                    end = Math.min(end, each.span().start());
                } else if (each.span().end() > at) {
                    end = Math.min(end, each.span().end());
                    problem = each.isError() || problem.equals("error") ? "error" : "warning";
                }
            }
            if (end > at) {
                runs.add(new CodePane.Run(
                        end - at,
                        Stream.of(styleOf(token.kind()), problem)
                                .filter(style -> !style.isEmpty())
                                .toList()));
            }
            if (end == token.end()) {
                index++;
            }
            at = Math.max(at, end);
        }
        return runs;
    }

    /** The class in the style sheet. */
    public static String styleOf(TokenKind kind) {
        return switch (kind) {
            case KEYWORD -> "keyword";
            case NUMBER -> "number";
            case TEXT -> "string";
            case COMMENT -> "comment";
            case ERROR -> "bad";
            default -> "";
        };
    }
}
