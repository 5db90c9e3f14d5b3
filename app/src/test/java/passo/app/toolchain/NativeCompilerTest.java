package passo.app.toolchain;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Assertions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import passo.app.files.OutputFile;
import passo.app.files.OutputGuard;
import passo.app.files.Overwrite;
import passo.app.files.UserException;
import passo.compiler.diagnostic.Wording;
import passo.compiler.pipeline.Analysis;
import passo.compiler.registry.Dialects;
import passo.vm.text.Message;

class NativeCompilerTest {
    private static final Analysis PROGRAM =
            (Analysis) Dialects.withId("l").orElseThrow().analyse("writeln(1);");

    @TempDir
    Path folder;

    /** A stand-in for a compiler, alone on its search path. */
    private String install(String name, String script) throws IOException {
        assumeTrue(Files.isExecutable(Path.of("/bin/sh")), "the stand-in is a shell script");
        Path tools = Files.createDirectories(folder.resolve("tools"));
        assertThat(Files.writeString(tools.resolve(name), "#!/bin/sh\n" + script)
                        .toFile()
                        .setExecutable(true))
                .isTrue();
        return tools.toString();
    }

    private static String said(Runnable attempt) {
        Message reason =
                Assertions.assertThrows(UserException.class, attempt::run).reason();
        return Wording.english().say(reason) + " " + Wording.english().hint(reason);
    }

    @Test
    void saysWhatToInstall() {
        assertThat(said(() -> NativeCompiler.find(NativeCompiler.Product.EXECUTABLE, folder.toString())))
                .contains("no gcc, clang or cc on the PATH", "Install gcc");
    }

    @Test
    void aRelativeFolderOnThePathIsIgnored() throws IOException {
        String relative = Path.of("")
                .toAbsolutePath()
                .relativize(Path.of(install("gcc", "")))
                .toString();
        assertThat(said(() -> NativeCompiler.find(NativeCompiler.Product.EXECUTABLE, relative)))
                .contains("on the PATH");
    }

    @Test
    void llcAloneMakesAssemblyButNoExecutable() throws IOException {
        String path = install("llc", "echo \"from $1\" > \"$3\"");
        assertThat(NativeCompiler.find(NativeCompiler.Product.ASSEMBLY, path)
                        .compile(PROGRAM, "a.l", Wording.english()))
                .asString(UTF_8)
                .isEqualTo("from program.ll\n");
        assertThat(said(() -> NativeCompiler.find(NativeCompiler.Product.EXECUTABLE, path)))
                .contains("needs a C compiler");
    }

    @Test
    void aCompilerThatFailsIsQuotedAndTheOldOutputStays() throws IOException {
        NativeCompiler compiler = NativeCompiler.find(
                NativeCompiler.Product.EXECUTABLE,
                install("gcc", "echo half > \"$3\"; echo 'stdio.h is missing' >&2; exit 4"));
        Path output = Files.writeString(folder.resolve("old"), "old");
        OutputFile file = new OutputGuard(List.of()).addOutput(output, Overwrite.NAMED_BY_USER);
        assertThat(said(() -> compiler.build(PROGRAM, "a.l", Wording.english(), file)))
                .contains("failed with status 4: stdio.h is missing");
        assertThat(output).hasContent("old");
    }

    @Test
    void anInterruptStopsTheBuild() throws IOException {
        NativeCompiler compiler =
                NativeCompiler.find(NativeCompiler.Product.EXECUTABLE, install("cc", "exec sleep 60"));
        Thread.currentThread().interrupt();
        String reason = said(() -> compiler.compile(PROGRAM, "a.l", Wording.english()));
        assertThat(Thread.interrupted()).isTrue();
        assertThat(reason).startsWith("the build was stopped");
    }

    @Test
    void theSuggestedNameIsNeverTheSources() {
        assertThat(NativeCompiler.Product.ASSEMBLY.beside(Path.of("a.b.cm"))).isEqualTo(Path.of("a.b.s"));
        assertThat(NativeCompiler.Product.ASSEMBLY.beside(Path.of("a.S"))).isEqualTo(Path.of("a.S.out"));
        assertThat(NativeCompiler.Product.EXECUTABLE.beside(Path.of("plain"))).isNotEqualTo(Path.of("plain"));
    }
}
