package passo.app.window.run;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.OutputStream;
import java.io.Reader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import javafx.application.Platform;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import org.jspecify.annotations.Nullable;
import passo.app.files.HeldFiles;
import passo.app.files.OutputGuard;
import passo.app.files.Overwrite;
import passo.app.files.UserException;
import passo.app.toolchain.NativeCompiler;
import passo.app.window.controls.Worker;
import passo.app.window.documents.Document;
import passo.compiler.diagnostic.Wording;
import passo.compiler.pipeline.Analysis;
import passo.compiler.pipeline.DeepStack;
import passo.vm.debug.Transcript;
import passo.vm.text.Message;

/** A program built into an executable and run as a process of its own, with the window's console as its terminal. */
public final class NativeRun implements RunningProgram {
    private final Transcript transcript = new Transcript();
    private final ObjectProperty<List<Transcript.Piece>> console = new SimpleObjectProperty<>(List.of());
    private final BooleanProperty takesInput = new SimpleBooleanProperty();
    private final AtomicBoolean reporting = new AtomicBoolean();
    private final Worker keyboard = new Worker("native input");
    private final Document document;
    private final Consumer<Message> onFailure;
    private final Thread thread;
    private volatile boolean closed;
    private volatile @Nullable Process process;

    NativeRun(Analysis program, Document document, Wording wording, Consumer<Message> onFailure) {
        this.document = document;
        this.onFailure = onFailure;
        String name = document.name().get();
        String prepared = document.input().get();

        record(() -> transcript.reject(Message.of("native.building")));
        thread = DeepStack.thread(
                () -> {
                    try {
                        buildAndRun(program, name, prepared, wording);
                    } catch (RuntimeException | Error failure) {
                        fail(UserException.reasonFor(failure));
                    } catch (IOException failure) {
                        fail(Message.of("native.failed", UserException.causeOf(failure)));
                    } catch (InterruptedException stopped) {
                        Thread.currentThread().interrupt();
                    }
                },
                "native run");
        thread.start();
    }

    /** Stopping a run makes its work fail too, which is no news to the user. */
    private void fail(Message reason) {
        Platform.runLater(() -> {
            if (!closed) {
                onFailure.accept(reason);
            }
        });
    }

    private void buildAndRun(Analysis program, String name, String prepared, Wording wording)
            throws IOException, InterruptedException {
        NativeCompiler compiler = NativeCompiler.find(NativeCompiler.Product.EXECUTABLE);
        Path executable = Files.createTempFile("passo-", ".exe");
        try {
            compiler.build(
                    program, name, wording, new OutputGuard(List.of()).addOutput(executable, Overwrite.NAMED_BY_USER));
            Process started = new ProcessBuilder(executable.toString())
                    .redirectErrorStream(true)
                    .start();
            process = started;
            if (thread.isInterrupted()) {
                started.destroyForcibly();
            }
            record(() -> transcript.reject(Message.of("native.running")));
            Platform.runLater(() -> {
                takesInput.set(true);
                if (!prepared.isBlank()) {
                    type(prepared.stripTrailing() + "\n");
                }
            });
            try (Reader output = started.inputReader(UTF_8)) {
                char[] buffer = new char[8192];
                for (int count = output.read(buffer); count >= 0; count = output.read(buffer)) {
                    String printed = new String(buffer, 0, count);
                    record(() -> transcript.print(printed));
                }
            }
            int status = started.waitFor();
            record(() -> transcript.reject(Message.of("native.ended", status)));
        } finally {
            Platform.runLater(() -> takesInput.set(false));
            HeldFiles.USUAL.delete(executable);
        }
    }

    /** The window is told again only once it has taken the last news, so a printing loop cannot flood it. */
    private void record(Runnable change) {
        synchronized (transcript) {
            change.run();
        }
        if (reporting.compareAndSet(false, true)) {
            CompletableFuture.delayedExecutor(80, TimeUnit.MILLISECONDS, Platform::runLater)
                    .execute(() -> {
                        reporting.set(false);
                        synchronized (transcript) {
                            console.set(transcript.pieces());
                        }
                    });
        }
    }

    @Override
    public Document document() {
        return document;
    }

    @Override
    public ReadOnlyObjectProperty<List<Transcript.Piece>> console() {
        return console;
    }

    /** Nothing shows when a process is waiting, so it may be typed to for as long as it lives. */
    @Override
    public ObservableValue<Boolean> takesInput() {
        return takesInput;
    }

    @Override
    public void type(@Nullable String lines) {
        if (lines != null) {
            record(() -> lines.lines().forEach(transcript::echo));
        }
        keyboard.attempt(() -> send(lines), () -> {}, reason -> takesInput.set(false));
    }

    private void send(@Nullable String lines) {
        try {
            OutputStream input = requireNonNull(process).getOutputStream();
            if (lines == null) {
                input.close();
            } else {
                input.write(lines.getBytes(UTF_8));
                input.flush();
            }
        } catch (IOException ended) {
            throw new UserException("native.failed", UserException.causeOf(ended));
        }
    }

    @Override
    public void close() {
        closed = true;
        thread.interrupt();
        Optional.ofNullable(process).ifPresent(Process::destroyForcibly);
    }
}
