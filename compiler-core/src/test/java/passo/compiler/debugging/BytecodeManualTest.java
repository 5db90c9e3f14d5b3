package passo.compiler.debugging;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import passo.compiler.pipeline.Analysis;
import passo.vm.bytecode.Listing;
import passo.vm.bytecode.Opcode;

class BytecodeManualTest {
    private static String manual() throws IOException {
        return Files.readString(Path.of("../docs/bytecode.md"));
    }

    @Test
    void theTableHasEveryOpcodeAsItIsDeclared() throws IOException {
        String rows = Stream.of(Opcode.values())
                .map(opcode -> "| `%s` | %s | `%s` | %s |\n"
                        .formatted(
                                opcode,
                                opcode.operand()
                                        .name()
                                        .toLowerCase(Locale.ROOT)
                                        .replace("_and_", ", ")
                                        .replace("none", ""),
                                opcode.effect(),
                                ScriptedRun.english(opcode.description())))
                .collect(joining());
        assertThat(manual()).contains("|---|---|---|---|\n" + rows + "\n");
    }

    @Test
    void theExampleIsWhatTheCompilerMakes() throws IOException {
        List<String> blocks = Pattern.compile("(?s)```\\w+\n(.*?)```")
                .matcher(manual())
                .results()
                .map(block -> block.group(1))
                .toList();
        assertThat(Listing.of(((Analysis) ScriptedRun.of("cminus", blocks.get(0)).program).bytecode()))
                .isEqualTo(blocks.get(1));
    }
}
