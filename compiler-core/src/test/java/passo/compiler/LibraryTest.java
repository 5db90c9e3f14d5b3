package passo.compiler;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.spi.ToolProvider;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import passo.vm.DebugSession;
import passo.vm.RunResult;

class LibraryTest {
    private static final String HALVER = "void main(void) {\nint n;\nn = input();\nprintln(n / 2);\nprintln(2 / n);\n}";

    private final Compilation halver = Compilation.of("cminus", HALVER, Locale.ENGLISH);

    /** It is compiled against the modules, so it can use nothing that they do not export. */
    @Test
    void theManualsProgramPrintsWhatTheManualSays(@TempDir Path folder) throws Exception {
        String manual = Files.readString(Path.of("../docs/library.md"));
        Path source = Files.writeString(folder.resolve("Example.java"), block(manual, "java"));
        String modules = Stream.of(System.getProperty("java.class.path").split(File.pathSeparator))
                .filter(entry ->
                        entry.matches(".*(target.(classes|[^/\\\\]*jar)|(antlr4-runtime|jspecify)-[0-9.]+jar)"))
                .collect(joining(File.pathSeparator));
        List<String> options = List.of("--module-path", modules, "--add-modules", "passo.compiler");
        String[] compile =
                Stream.concat(options.stream(), Stream.of(source.toString())).toArray(String[]::new);
        assertThat(ToolProvider.findFirst("javac").orElseThrow().run(System.out, System.err, compile))
                .isZero();

        List<String> command = new ArrayList<>(
                List.of(Path.of(System.getProperty("java.home"), "bin", "java").toString()));
        command.addAll(options);
        command.addAll(List.of("-cp", folder.toString(), "Example"));
        Process example = new ProcessBuilder(command).redirectErrorStream(true).start();
        assertThat(new String(example.getInputStream().readAllBytes(), UTF_8))
                .isEqualToNormalizingNewlines(block(manual, "text"));
    }

    private static String block(String page, String language) {
        int start = page.indexOf("```" + language + "\n") + language.length() + 4;
        return page.substring(start, page.indexOf("```", start));
    }

    @Test
    void saysHowARunEnded() {
        assertThat(halver.run("2", 100)).isEqualTo(new RunResult(RunResult.Ending.FINISHED, "1\n1\n", "", 6, 16, 0));
        assertThat(halver.run("0", 100))
                .isEqualTo(new RunResult(
                        RunResult.Ending.RUNTIME_ERROR, "0\n", "division by zero: 2 cannot be divided by 0", 5, 12, 0));
        assertThat(halver.run("2", 3).ending()).isEqualTo(RunResult.Ending.LIMIT_REACHED);
    }

    @Test
    void mipsRunReturnsItsExitStatus() {
        Compilation program = Compilation.of("mips", "main: li $a0, 8; li $v0, 17; syscall", Locale.ENGLISH);
        assertThat(program.run("", 100).exitStatus()).isEqualTo(8);
    }

    @Test
    void aBrokenProgramHasProblemsAndDoesNotRun() {
        Compilation broken = Compilation.of("cminus", "void main(void) {\n  x = 1;\n}", Locale.forLanguageTag("pt-BR"));
        Problem problem = broken.problems().get(0);
        assertThat(List.of(problem.line(), problem.column())).containsExactly(2, 3);
        assertThat(problem.message()).contains("`x`", "declarad");
        assertThatThrownBy(() -> broken.run("", 1)).isInstanceOf(IllegalStateException.class);
        assertThatThrownBy(() -> broken.debug("")).isInstanceOf(IllegalStateException.class);
        assertThatThrownBy(() -> Compilation.of("pascal", "", Locale.ENGLISH)).hasMessageContaining("cminus");
    }

    @Test
    void aSessionGoesBothWays() {
        DebugSession session = halver.debug("8");
        assertThat(session.variables()).containsExactly(Map.entry("n", "?"));
        session.addBreakpoint(5, "n > 3");
        session.resume();
        assertThat(List.of(session.line(), session.output(), session.evaluate("n + 1")))
                .containsExactly(5, "4\n", "9");
        session.stepBack();
        assertThat(session.output()).isEmpty();
        session.stepOver();
        session.step();
        session.resume();
        assertThat(session.hasEnded()).isTrue();
        assertThatThrownBy(() -> session.evaluate("n")).hasMessage("`n` is not visible here");
    }
}
