package passo.compiler.codegen;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import passo.compiler.registry.Dialects;
import passo.compiler.registry.Target;

/** A student may use any name, whatever the headers of this system or of Windows do with it. */
class HeaderNamesTest {
    /** A program whose C includes every header that the generator knows, but the one for input. */
    private static final String USES_EVERY_HEADER = """
        int down(int n): if n > 0: result = down(n - 1); end end
        main: real x = 2.0; string s = "b"; println(down(3)); println(x ** x); println(s == "a"); end
        """;

    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource({"gcc, -std=c99", "x86_64-w64-mingw32-gcc, -std=c99", "x86_64-w64-mingw32-gcc, -std=gnu17"})
    void everyNameInTheHeadersCanBeAGlobalAFunctionOrALocal(String compiler, String standard) {
        String usual = cOf(USES_EVERY_HEADER);
        assertThat(usual).contains("<math.h>", "<pthread.h>", "<stdint.h>", "<stdlib.h>", "<string.h>");
        // With -dD the preprocessor also prints the macros.
        String expanded = OutsideTools.compile(compiler, usual, folder, standard, "-E", "-P", "-dD")
                .output();
        List<String> names = Stream.concat(
                        Stream.of("signal", "raise", "SIGINT"), RuntimeLibrary.words(expanded).stream())
                .distinct()
                .filter(name -> name.matches("[a-zA-Z]\\w*"))
                .filter(HeaderNamesTest::isFreeInScurry)
                .toList();
        assertThat(names).contains("strlen", "EOF").hasSizeGreaterThan(500);

        for (String declarations : List.of(
                each(names, "global int %s;"),
                each(names, "void %s: println(1); end"),
                "void locals:" + each(names, "int %1$s = 1; println(%1$s);") + "end\n")) {
            String code = cOf(declarations + USES_EVERY_HEADER);
            assertThat(OutsideTools.compile(compiler, code, folder, standard, "-Wall", "-Werror", "-fsyntax-only")
                            .error())
                    .isEmpty();
        }
    }

    private static String each(List<String> names, String format) {
        return names.stream().map(format::formatted).collect(joining("\n", "\n", "\n"));
    }

    private static boolean isFreeInScurry(String name) {
        return !Dialects.withId("scurry")
                .orElseThrow()
                .analyse("void " + name + ": end\n" + USES_EVERY_HEADER)
                .hasErrors();
    }

    private static String cOf(String source) {
        return "#include <ctype.h>\n"
                + Sample.of("scurry", source).code(Target.C).text();
    }
}
