package passo.app.processes;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import passo.app.files.Bytes;
import passo.app.files.UserException;
import passo.compiler.diagnostic.Wording;

@DisabledOnOs(OS.WINDOWS)
class CompilerCommandTest {
    private static final Limits AMPLE = new Limits(Duration.ofMinutes(1), 1 << 20);

    @TempDir
    private Path folder;

    private static StudentCompiler.Job job(String source) {
        return new StudentCompiler.Job("a b;.cm", Bytes.of(source), "code.s", Bytes.of("input"));
    }

    private Ending run(Limits limits, String... words) throws InterruptedException {
        return new CompilerCommand(List.of(words), folder, 1).run(job("é"), limits);
    }

    private Ending script(String script) throws InterruptedException {
        return run(AMPLE, "sh", "-c", script);
    }

    @ParameterizedTest
    @ValueSource(strings = {"cat", "cat {in}", "cp {in} '{out}'", "dd of={out} status=none"})
    void theSourceAndTheResultAreStreamsOrFiles(String typed) throws InterruptedException {
        assertThat(run(AMPLE, TypedCommand.words(typed).toArray(String[]::new)).output())
                .isEqualTo(Bytes.of("é"));
    }

    @Test
    void standardInputIsTheCasesWhenTheSourceIsAFileAndThenItEnds() throws InterruptedException {
        assertThat(script("cat; cat; basename {in}").output().text()).isEqualTo("inputa_b_.cm\n");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            exit 1            | EXITED
            exit 255          | EXITED
            kill -SEGV $$     | CRASHED
            kill -SYS $$      | CRASHED
            kill -XCPU $$     | CRASHED
            exit 147          | EXITED
            yes               | FLOODED
            yes >&2           | FLOODED
            yes > {out}       | FLOODED
            true & true       | EXITED
            """)
    void howItEndedIsToldApart(String script, Ending.Kind kind) throws InterruptedException {
        assertThat(script(script).kind()).isEqualTo(kind);
    }

    /** Each child sleeps for a time that nothing else on the computer would, by which it can be looked for. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            sleep 7001 &                            | 7001 | LEFT_CHILDREN
            (setsid sleep 7002 >/dev/null 2>&1 &)   | 7002 | LEFT_CHILDREN
            trap '' TERM; sleep 7003 & sleep 7003   | 7003 | TIMED_OUT
            """)
    @EnabledOnOs(OS.LINUX)
    void nothingIsLeftRunning(String script, String seconds, Ending.Kind kind) throws InterruptedException {
        Limits limits = kind == Ending.Kind.TIMED_OUT ? new Limits(Duration.ofMillis(300), 100) : AMPLE;
        assertThat(run(limits, "sh", "-c", script).kind()).isEqualTo(kind);
        assertThat(ProcessHandle.allProcesses().flatMap(process -> process.info().commandLine().stream()))
                .noneMatch(line -> line.endsWith("sleep " + seconds));
    }

    @Test
    @EnabledOnOs(OS.LINUX)
    void realTimeSignalIsACrash() throws InterruptedException {
        Ending ending = script("kill -40 $$");
        assertThat(ending.kind()).isEqualTo(Ending.Kind.CRASHED);
        assertThat(ending.crashName()).isEqualTo("SIG40");
    }

    /** The files whose names have no extension are executable. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            subs/ana/cc subs/bia/cc {in} {out}               | true
            sh subs/ana/ana.sh subs/bia/bia.sh {in} {out}    | true
            sh flat/a.py flat/b.py flat/c.py {in}            | true
            bin/cc1 bin/cc2 {in} {out}                       | true
            subs/ana/cc subs/bia/lib.s {in}                  | false
            sh flat/a.py flat/c.py {in}                      | false
            bin/cc2 bin/cc1 {in}                             | false
            bin/cc1 subs/ana/cc {in}                         | false
            sh src/Lexer.java src/Main.java {in}             | false
            """)
    void globOfSeveralCompilersIsRejected(String command, boolean isRejected) throws IOException {
        String files = "subs/ana/cc subs/bia/cc subs/ana/ana.sh subs/bia/bia.sh subs/bia/lib.s"
                + " flat/a.py flat/b.py flat/c.py bin/cc1 bin/cc2 src/Lexer.java src/Main.java";
        for (String name : files.split(" ")) {
            Files.createDirectories(folder.resolve(name).getParent());
            Path file = Files.writeString(folder.resolve(name), "");
            assertThat(file.toFile().setExecutable(!name.contains("."))).isTrue();
        }
        Throwable thrown = catchThrowable(() -> new CompilerCommand(TypedCommand.words(command), folder, 1));
        assertThat(thrown == null ? null : thrown.getMessage())
                .isEqualTo(isRejected ? "process.several-compilers" : null);
    }

    @Test
    void whatCannotBeStartedSaysWhy() throws IOException {
        Path script = Files.writeString(folder.resolve("cc.py"), "#!/no/such/python\n");
        assertThat(refusalOf("./nowhere")).isEqualTo("cannot start `./nowhere`: there is no such program");
        assertThat(refusalOf("./cc.py")).contains("is not a program that can be run");
        assertThat(script.toFile().setExecutable(true)).isTrue();
        assertThat(refusalOf("cc.py")).contains("is not on the PATH");
        assertThat(refusalOf("./cc.py"))
                .startsWith("cannot start `./cc.py`: ")
                .doesNotContain("Cannot run", "error", folder.toString());
        IOException onWindows = new IOException("Cannot run program \"cc\": CreateProcess error=5, Access is denied");
        assertThat(Wording.english()
                        .say(ChildProcess.cannotStart("cc", onWindows).reason()))
                .isEqualTo("cannot start `cc`: Access is denied");
    }

    private String refusalOf(String program) {
        return Wording.english().say(UserException.reasonFor(catchThrowable(() -> run(AMPLE, program))));
    }

    @Test
    void aTypedCommandIsSplitWithoutAShell() {
        assertThat(TypedCommand.words("\"C:\\Program Files\\cc.exe\"  -o='a b' D'Ávila $HOME *"))
                .containsExactly("C:\\Program Files\\cc.exe", "-o=a b", "D'Ávila", "$HOME", "*");
        assertThatThrownBy(() -> TypedCommand.words("./cc < {in}")).isInstanceOf(UserException.class);
        assertThatThrownBy(() -> TypedCommand.words("./cc \"a")).isInstanceOf(UserException.class);
    }
}
