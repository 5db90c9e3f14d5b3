package passo.compiler.codegen;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeUnit;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import passo.compiler.registry.Target;
import passo.compiler.typed.Symbol;

/**
 * Runs outside judges such as gcc, lli and Bison. A test that needs one which is not installed is skipped, and says so.
 */
public final class OutsideTools {
    static final List<String> SANITIZED = List.of("-O0", "-fsanitize=undefined", "-fno-sanitize-recover=all");

    /** What makes C of C-minus's words for input and output. Its {@code float} is Passo's real, a double. */
    private static final String C_MINUS_PRELUDE = """
            #include <stdbool.h>
            int printf(const char *, ...), scanf(const char *, ...), putchar(int);
            #define float double
            #define println(x) printf(_Generic((x), double: "%f\\n", char *: "%s\\n", default: "%d\\n"), x)
            #define output println
            #define write println
            #define print println
            #define writeinteger println
            #define outputFloat println
            #define readinteger input
            static int input(void) { int read = 0; scanf("%d", &read); return read; }
            """;

    private static final int PATIENCE_SECONDS = 300;
    private static final int PROGRAMS_PER_LINK = 40;
    private static final Set<String> ANNOUNCED = ConcurrentHashMap.newKeySet();

    private OutsideTools() {}

    private static String find(String tool) {
        Optional<File> found = Stream.of(System.getenv("PATH").split(File.pathSeparator))
                .flatMap(folder -> Stream.of(new File(folder, tool), new File(folder, tool + "-14")))
                .filter(File::canExecute)
                .findFirst();
        String notice = "Skipping the tests that need " + tool + ", which is not on the PATH";
        if (found.isEmpty() && ANNOUNCED.add(tool)) {
            System.err.println(notice);
        }
        assumeTrue(found.isPresent(), notice);
        return found.orElseThrow().toString();
    }

    /** Runs the generated C, which must compile without a warning. */
    static List<Behaviour> runAsC(List<Sample> samples, List<String> flags, Path folder) {
        List<String> strict = Stream.concat(Stream.of("-std=c99", "-Wall", "-Werror"), flags.stream())
                .toList();
        return runWithGcc(samples, i -> samples.get(i).code(Target.C).text(), strict, folder);
    }

    /** Runs the programs' own text as C. Their names get a suffix, since several programs share one executable. */
    static List<Behaviour> runSourceAsC(List<Sample> samples, List<String> flags, Path folder) {
        IntFunction<String> code = i -> samples.get(i).analysis().checked().scope().symbols().stream()
                .filter(symbol ->
                        symbol.kind() != Symbol.Kind.BUILTIN && !symbol.name().equals("main"))
                .map(symbol -> "#define %1$s %1$s_of%2$d\n".formatted(symbol.name(), i))
                .collect(joining(
                        "", C_MINUS_PRELUDE, samples.get(i).analysis().source().text()));
        return runWithGcc(samples, code, flags, folder);
    }

    /** Each program is compiled alone, but many are linked into one executable to save time. */
    private static List<Behaviour> runWithGcc(
            List<Sample> samples, IntFunction<String> codeOf, List<String> flags, Path folder) {
        String gcc = find("gcc");
        int batches = Math.min(samples.size(), 2 * (1 + samples.size() / (2 * PROGRAMS_PER_LINK)));
        Behaviour[] behaviours = new Behaviour[samples.size()];
        IntStream.range(0, batches).parallel().forEach(batch -> {
            int[] members = IntStream.range(0, samples.size())
                    .filter(i -> i % batches == batch)
                    .toArray();
            Path executable = folder.resolve("batch" + batch);
            List<String> command = new ArrayList<>(List.of(gcc, "-pipe", "-o", executable.toString()));
            command.addAll(flags);
            StringBuilder chooser = new StringBuilder("#include <stdlib.h>\nint main(int count, char **words) {\n");
            for (int i : members) {
                String code = "#define main rt_main" + i + "\n" + codeOf.apply(i);
                command.add(write(folder.resolve(i + ".c"), code).toString());
                String call = code.contains("void main(") ? "{ rt_main%1$d(); return 0; }" : "return rt_main%1$d();";
                chooser.append(("int rt_main%1$d(void); if (atoi(words[1]) == %1$d) " + call + "\n").formatted(i));
            }
            command.addAll(List.of(
                    write(folder.resolve("chooser" + batch + ".c"), chooser + "return 99; }\n")
                            .toString(),
                    "-lm",
                    "-pthread"));
            Behaviour compiler = run(command, "", folder.resolve("gcc" + batch));
            assertThat(compiler.error()).as("what gcc says").isEmpty();
            for (int i : members) {
                behaviours[i] = run(
                        List.of(executable.toString(), "" + i), samples.get(i).input(), folder.resolve("c" + i));
            }
        });
        return List.of(behaviours);
    }

    /** What a C compiler prints of some code, with those options. */
    static Behaviour compile(String compiler, String code, Path folder, String... options) {
        return run(
                Stream.concat(Stream.of(find(compiler), "-xc", "-"), Stream.of(options))
                        .toList(),
                code,
                folder.resolve(compiler));
    }

    /** Bison's report on a yacc file, with the states that precedence cuts off kept. The type is a value of lr.type. */
    public static String bisonReport(String text, String type, Path folder) throws IOException {
        Path grammar = write(folder.resolve("grammar.y"), text);
        Behaviour bison = run(
                List.of(
                        "env",
                        "LC_ALL=C",
                        find("bison"),
                        "-Wnone",
                        "--report=solved",
                        "-Dlr.type=" + type,
                        "-Dlr.keep-unreachable-state",
                        "-o",
                        folder.resolve("grammar.c").toString(),
                        grammar.toString()),
                "",
                folder.resolve("bison"));
        assertThat(bison.error()).as(text).isEmpty();
        return Files.readString(folder.resolve("grammar.output"));
    }

    /** Runs MIPS assembly. The output is without SPIM's banner, and a SPIM that hangs is stopped. */
    static Behaviour runOnSpim(String assembly, String input, Path stem) {
        Path file = write(Path.of(stem + ".s"), assembly);
        Behaviour spim = run(List.of("timeout", "60", find("spim"), "-file", file.toString()), input, stem);
        return new Behaviour(spim.output().replaceFirst("(?s)^.*?\nLoaded: [^\n]*\n", ""), spim.status(), spim.error());
    }

    static List<Behaviour> runAsLlvm(List<Sample> samples, Path folder) {
        String lli = find("lli");
        return IntStream.range(0, samples.size())
                .parallel()
                .mapToObj(i -> {
                    Path file = write(
                            folder.resolve(i + ".ll"),
                            samples.get(i).code(Target.LLVM).text());
                    return run(
                            List.of(lli, "-O0", file.toString()), samples.get(i).input(), folder.resolve("llvm" + i));
                })
                .toList();
    }

    /** Fails unless C and LLVM IR both do exactly what the VM does. */
    static void assertAgreement(Path folder, Sample... samples) {
        assertSameAsVm(List.of(samples), runAsC(List.of(samples), SANITIZED, folder));
        assertSameAsVm(List.of(samples), runAsLlvm(List.of(samples), folder));
    }

    static void assertSameAsVm(List<Sample> samples, List<Behaviour> behaviours) {
        for (int i = 0; i < samples.size(); i++) {
            assertThat(behaviours.get(i))
                    .as("number %d, %s", i, samples.get(i).describe())
                    .isEqualTo(samples.get(i).onVm());
        }
    }

    private static Path write(Path file, String text) {
        try {
            return Files.write(file, text.getBytes(UTF_8));
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    private static Behaviour run(List<String> command, String input, Path stem) {
        Path output = Path.of(stem + ".out");
        Path error = Path.of(stem + ".err");
        try {
            Process process = new ProcessBuilder(command)
                    .redirectInput(write(Path.of(stem + ".in"), input).toFile())
                    .redirectOutput(output.toFile())
                    .redirectError(error.toFile())
                    .start();
            boolean ended = process.waitFor(PATIENCE_SECONDS, TimeUnit.SECONDS);
            process.destroyForcibly();
            assertThat(ended).as("%s ends", command).isTrue();
            return new Behaviour(
                    new String(Files.readAllBytes(output), UTF_8),
                    process.exitValue(),
                    new String(Files.readAllBytes(error), UTF_8));
        } catch (IOException | InterruptedException failure) {
            throw new IllegalStateException(failure);
        }
    }
}
