package passo.app.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.concurrent.atomic.AtomicReference;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import passo.compiler.diagnostic.Wording;
import passo.compiler.pipeline.CompileResult;
import passo.compiler.pipeline.Dialect;
import passo.compiler.registry.Dialects;
import passo.vm.debug.Debugger;

/** What a person sees of a program that never ends, and how they stop it. */
@Timeout(value = 60, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class EndlessProgramTest extends InFolder {
    private final StringBuilder seen = new StringBuilder();

    /** A reader that does something at the moment when the program's {@code 42} arrives. */
    private OutputStream readerThatOn42(Runnable reaction) {
        return new OutputStream() {
            @Override
            public void write(int character) {
                if (seen.append((char) character).toString().endsWith("42\n")) {
                    reaction.run();
                }
            }
        };
    }

    @ParameterizedTest
    @CsvSource({"run, while (1) ;", "run, while (1) input();", "debug, while (1) ;"})
    void whatWasPrintedBeforeTheLoopReachesAPipe(String verb, String loop) throws IOException {
        write("a.cm", "void main(void) { println(42); " + loop + " }");
        String line = verb.equals("run") ? "1\n" : "continue\n";
        InputStream endlessInput = new InputStream() {
            private long position;

            @Override
            public int read() {
                return line.charAt((int) (position++ % line.length()));
            }

            @Override
            public int available() {
                return 1;
            }
        };
        OutputStream reader = readerThatOn42(() -> {
            throw new UncheckedIOException(new IOException("Broken pipe"));
        });
        new Cli(
                        new Terminal(endlessInput, reader, OutputStream.nullOutputStream(), false),
                        (files, dialect, wording) -> {})
                .run(verb, folder.resolve("a.cm").toString());
        assertThat(seen).endsWith("42\n");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"step 999999999", "next 999999999", "continue 999999999", "until 4", "goto 999999999999999"})
    void controlCEndsTheCommandUnderWayAndNotTheNext(String command) throws IOException {
        Dialect dialect = Dialects.withId("cminus").orElseThrow();
        CompileResult program =
                dialect.analyse("void main(void) { int i; i = 0; println(42);\nwhile (1)\ni = 1;\ni = 2; }");
        AtomicReference<TerminalDebugger> conversation = new AtomicReference<>();
        InputStream typed = new ByteArrayInputStream((command + "\ngoto 0\nstep 3\nprint i\n").getBytes(UTF_8));
        OutputStream reader = readerThatOn42(() -> conversation.get().interrupt());
        conversation.set(new TerminalDebugger(
                new Debugger(program.executable(), true),
                new Request.Source(List.of("a.cm"), dialect, program),
                new Terminal(typed, reader, reader, true),
                Wording.english()));
        conversation.get().converse();
        assertThat(seen).containsSubsequence("42\n", "a.cm:3  i = 1;\n", "i = 0");
    }
}
