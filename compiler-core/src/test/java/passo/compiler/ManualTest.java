package passo.compiler;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import passo.compiler.registry.Dialects;

/** A fenced block that is labelled with a language's id is a program, and the next block is what it prints. */
class ManualTest {
    private static final Pattern FENCED = Pattern.compile("(?s)```([\\w-]+)\n(.*?)```");

    static Stream<Path> pages() {
        return Dialects.PROGRAMS.stream()
                .filter(dialect -> dialect.linker().isEmpty())
                .map(dialect -> Dialects.standardOf(dialect).id() + ".md")
                .distinct()
                .flatMap(page -> Stream.of(Path.of("../docs/languages", page), Path.of("../docs/languages/pt", page)));
    }

    @ParameterizedTest
    @MethodSource("pages")
    void theToursPrintWhatThePageSays(Path page) throws IOException {
        List<MatchResult> blocks =
                FENCED.matcher(Files.readString(page)).results().toList();
        assertThat(Compilation.languages()).contains(blocks.get(0).group(1));
        for (int i = 0; i < blocks.size(); i++) {
            if (Compilation.languages().contains(blocks.get(i).group(1))) {
                Compilation program =
                        Compilation.of(blocks.get(i).group(1), blocks.get(i).group(2), Locale.ENGLISH);
                assertThat(program.problems()).isEmpty();
                assertThat(program.run("", 10_000).output())
                        .isEqualTo(blocks.get(i + 1).group(2));
            }
        }
    }
}
