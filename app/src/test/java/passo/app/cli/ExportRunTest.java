package passo.app.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import org.junit.jupiter.api.Test;

class ExportRunTest extends InFolder {
    @Test
    void aRunIsExportedOnItsInputAndSaysWhereItWasCutWithout() throws IOException {
        write("a.cm", DOUBLER);
        write("a.in", "21\n");
        assertThat(passo("export /a.cm --format run --input /a.in -o /a.html")).isEqualTo(Invocation.done(""));
        assertThat(folder.resolve("a.html")).content(UTF_8).contains("[\"printed\",\"42\\n\"]");
        assertThat(passo("export /a.cm --format run -o /a.html").err()).contains("cut on line 2", "--input FILE");
        assertThat(passo("export /a.cm --format run --input /a.in -o /a.in").status())
                .isEqualTo(Exit.BAD_REQUEST);
        write("a.cm", "void main(void) { x; }");
        assertThat(passo("export /a.cm --format run").status()).isEqualTo(Exit.COMPILE_ERROR);
    }
}
