package passo.app.examples;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import passo.compiler.diagnostic.Wording;
import passo.compiler.pipeline.CompileResult;
import passo.compiler.pipeline.Dialect;
import passo.compiler.pipeline.Linker;
import passo.compiler.registry.Detection;
import passo.compiler.registry.Dialects;
import passo.vm.machine.CapturedRun;
import passo.vm.machine.Status;

class ExampleTest {
    @ParameterizedTest
    @ValueSource(strings = {"en", "pt"})
    void everyExampleCompilesWithoutWarningsAndPrintsWhatItShould(String language) throws IOException {
        StringBuilder printed = new StringBuilder();
        for (Example example : all(language)) {
            CompileResult compiled = compile(example);
            assertThat(compiled.diagnostics()).as(example.fileName()).isEmpty();
            CapturedRun run = CapturedRun.of(compiled.executable(), example.input(), 100_000, 10_000);
            assertThat(run.machine().status()).as(example.fileName()).isEqualTo(Status.FINISHED);
            printed.append("=== %s/%s\n%s".formatted(example.dialect().id(), example.fileName(), run.output()));
        }
        try (InputStream expected = requireNonNull(getClass().getResourceAsStream("output_" + language + ".txt"))) {
            assertThat(printed.toString()).isEqualTo(new String(expected.readAllBytes(), UTF_8));
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"en", "pt"})
    void everyExampleFitsAProjectorAndIsRecognisedByNameOrByText(String language) {
        assertThat(all(language)).allSatisfy(example -> {
            Dialect standard = Dialects.standardOf(example.dialect());
            assertThat(example.text().lines()).hasSizeLessThanOrEqualTo(30).allMatch(line -> line.length() <= 80);
            assertThat(Detection.candidates(example.fileName(), "")).containsExactly(standard);
            assertThat(Detection.candidates("program.txt", example.text())).containsExactly(standard);
        });
    }

    private static CompileResult compile(Example example) {
        List<Linker.Input> files = new ArrayList<>(List.of(new Linker.Input(example.fileName(), example.text())));
        files.addAll(example.modules());
        return example.dialect()
                .linker()
                .map(linker -> linker.link(files, Linker.Options.USUAL))
                .orElseGet(() -> example.dialect().analyse(example.text()));
    }

    private static List<Example> all(String language) {
        Wording wording = Wording.of(Locale.forLanguageTag(language));
        return Dialects.PROGRAMS.stream()
                .flatMap(dialect -> Example.of(dialect, wording).stream())
                .toList();
    }
}
