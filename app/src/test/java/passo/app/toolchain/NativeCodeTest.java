package passo.app.toolchain;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Optional;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import passo.app.files.Bytes;
import passo.app.processes.Ending;
import passo.app.processes.Limits;
import passo.app.processes.SearchPath;
import passo.compiler.registry.Target;

@DisabledOnOs(OS.WINDOWS)
class NativeCodeTest {
    private static NativeCode.Run runMain(NativeCode tools, String body) throws InterruptedException {
        String code = "declare void @abort()\ndefine i32 @main() {\n" + body + "\n}\n";
        return tools.run(Bytes.of(code), Bytes.NONE, new Limits(Duration.ofMinutes(1), 1 << 20));
    }

    @ParameterizedTest
    @ValueSource(strings = {"lli", "llc gcc"})
    void signalIsDistinguishedFromAnExitStatusAndFromInvalidCode(String toolNames, @TempDir Path directory)
            throws IOException, InterruptedException {
        for (String name : toolNames.split(" ")) {
            Optional<Path> tool = SearchPath.OF_THIS_PROCESS.tool(name);
            assumeTrue(tool.isPresent(), name + " is not on the PATH");
            String script = "#!/bin/sh\nexec '" + tool.orElseThrow() + "' \"$@\"\n";
            Path wrapper = Files.writeString(directory.resolve(name), script);
            assertThat(wrapper.toFile().setExecutable(true)).isTrue();
        }
        NativeCode tools = NativeCode.of(Target.LLVM, new SearchPath(directory.toString()));
        assertThat(runMain(tools, "ret i32 134").ending().kind()).isEqualTo(Ending.Kind.EXITED);
        assertThat(runMain(tools, "call void @abort()\nret i32 0").ending().kind())
                .isEqualTo(Ending.Kind.CRASHED);
        assertThat(runMain(tools, "nonsense").built()).isFalse();
    }
}
