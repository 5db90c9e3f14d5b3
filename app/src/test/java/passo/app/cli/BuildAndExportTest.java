package passo.app.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import passo.app.files.UserException;
import passo.app.toolchain.NativeCompiler;

class BuildAndExportTest {
    private static final String GRACE = "program int n; input n; output 12 / n; end";

    @TempDir
    Path folder;

    private record Answer(int status, String out, String err) {}

    private static Answer passo(Object... words) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        ByteArrayOutputStream err = new ByteArrayOutputStream();
        Terminal terminal = new Terminal(new ByteArrayInputStream("4\n".getBytes(UTF_8)), out, err, false);
        String[] arguments = Stream.concat(Stream.of(words), Stream.of("--locale", "en"))
                .map(Object::toString)
                .toArray(String[]::new);
        int status = new Cli(terminal, (files, dialect, wording) -> {}).run(arguments);
        return new Answer(status, out.toString(UTF_8), err.toString(UTF_8));
    }

    private Path file(String name, String text) throws IOException {
        return Files.writeString(folder.resolve(name), text);
    }

    private static void needsCompiler() {
        try {
            NativeCompiler.find(NativeCompiler.Product.EXECUTABLE);
        } catch (UserException missing) {
            Assumptions.abort("Skipping a test that needs a C compiler, as there is none on the PATH");
        }
    }

    @ParameterizedTest
    @CsvSource({"bytecode,DIV", "c,int main(void)", "llvm,define i32 @main()", "mvn-asm,SC  rt_divide", "mvn,'0000 '"})
    void textGoesToStandardOutput(String target, String expected) throws IOException {
        Answer answer = passo("build", file("a.grace", GRACE), "--target", target);
        assertThat(answer.out()).contains(expected);
        assertThat(answer.status()).isZero();
    }

    @Test
    void graceRunsOnTheMvnByWayOfItsAssembly() throws IOException {
        passo("build", file("a.grace", GRACE), "--target", "mvn-asm", "-o", folder.resolve("a.asm"));
        passo("build", folder.resolve("a.asm"), "--target", "mvn", "-o", folder.resolve("a.mvn"));
        assertThat(passo("run", folder.resolve("a.mvn")).out()).isEqualTo("\0003\0\n");
    }

    @Test
    void aTargetThatCannotTakeTheProgramSaysWhyAndWritesNothing() throws IOException {
        Path out = folder.resolve("out");
        Answer real = passo("build", file("a.grace", "program\noutput 1.5; end"), "--target", "mvn", "-o", out);
        Answer language = passo("build", file("a.l", "writeln(1);"), "--target", "mvn", "-o", out);
        Answer assembly = passo("build", file("a.asm", "HM /0"), "--target", "c", "-o", out);
        Answer broken = passo("build", file("b.l", "writeln(x);"), "--target", "exe", "-o", out);
        assertThat(real.err()).contains("a.grace:2:8: error: the MVN has no floating point");
        assertThat(language.err()).contains("L programs do not compile to the MVN");
        assertThat(List.of(real, language, assembly, broken))
                .map(Answer::status)
                .containsExactly(1, 2, 2, 1);
        assertThat(out).doesNotExist();
    }

    @Test
    void anExecutableIsBuiltBesideItsSourceWhateverItsName() throws IOException, InterruptedException {
        needsCompiler();
        Path source = file("-o $(x) 100%s; 'a'.grace", GRACE);
        assertThat(passo("build", source, "--target", "exe").status()).isZero();
        Process program = new ProcessBuilder(
                        NativeCompiler.Product.EXECUTABLE.beside(source).toString())
                .redirectInput(file("input", "0").toFile())
                .start();
        assertThat(new String(program.getErrorStream().readAllBytes(), UTF_8))
                .startsWith("-o $(x) 100%s; 'a'.grace:1: runtime error: division by zero");
        assertThat(program.waitFor()).isEqualTo(3);
    }

    @Test
    void anExecutableDoesNotReplaceAnotherFileUnasked() throws IOException {
        needsCompiler();
        Path source = file("notes.grace", GRACE);
        Path notes = Files.writeString(NativeCompiler.Product.EXECUTABLE.beside(source), "mine");
        assertThat(passo("build", source, "--target", "exe").err()).contains("already exists");
        assertThat(notes).hasContent("mine");
    }

    @Test
    void defaultExecutableNameReplacesAnEarlierBuildButNotAScript() throws IOException {
        needsCompiler();
        Path source = file("tool.grace", GRACE);
        assertThat(passo("build", source, "--target", "exe").status()).isZero();
        assertThat(passo("build", source, "--target", "exe").status()).isZero();
        Path script = Files.writeString(NativeCompiler.Product.EXECUTABLE.beside(source), "#!/bin/sh\nmake\n");
        assertThat(script).isExecutable();
        assertThat(passo("build", source, "--target", "exe").err()).contains("not an executable that Passo built");
        assertThat(script).hasContent("#!/bin/sh\nmake\n");
    }

    @Test
    void assemblyKeepsTheStudentsNames() throws IOException {
        needsCompiler();
        Path source = file("a.cm", "int twice(int n) { return n + n; } void main(void) { println(twice(2)); }");
        assertThat(passo("build", source, "--target", "asm").out()).contains("twice:");
    }

    @ParameterizedTest
    @CsvSource({"build,--target,c", "build,--target,exe", "export,--format,html"})
    void theSourceIsNeverOverwritten(String verb, String option, String kind) throws IOException {
        Path source = file("a.grace", GRACE);
        assertThat(passo(verb, source, option, kind, "-o", folder.resolve(".").resolve("a.grace"))
                        .status())
                .isEqualTo(2);
        assertThat(source).hasContent(GRACE);
    }

    @Test
    void aProgramWithErrorsIsStillExported() throws IOException {
        Answer answer = passo("export", file("a.cm", "int x < @"), "--format", "html");
        assertThat(answer.out()).contains("<title>a.cm</title>", ">int</span> x &lt; ");
        assertThat(answer.status()).isZero();
        assertThat(passo("export", folder.resolve("a.cm")).err()).contains("--format is required");
    }
}
