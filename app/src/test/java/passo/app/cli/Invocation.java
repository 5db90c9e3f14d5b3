package passo.app.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.File;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** The command run in this process on files in a folder, whose path is left out of what it printed. */
record Invocation(int status, String out, String err) {
    /** An argument that starts with {@code /} names a file in the folder. */
    static Invocation of(Path folder, byte[] input, String... arguments) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        ByteArrayOutputStream err = new ByteArrayOutputStream();
        Stream<String> located = Stream.of(arguments)
                .map(argument ->
                        argument.startsWith("/") ? folder + argument.replace('/', File.separatorChar) : argument);
        Terminal terminal = new Terminal(new ByteArrayInputStream(input), out, err, false);
        Stream<String> locale = List.of(arguments).contains("--locale") || arguments[0].equals("--version")
                ? Stream.empty()
                : Stream.of("--locale", "en");
        int status = new Cli(terminal, (files, dialect, wording) -> terminal.print("window " + files))
                .run(Stream.concat(located, locale).toArray(String[]::new));
        String prefix = folder + File.separator;
        return new Invocation(
                status,
                // JSON doubles the backslashes of Windows.
                out.toString(UTF_8).replace(prefix, "").replace(prefix.replace("\\", "\\\\"), ""),
                err.toString(UTF_8).replace(prefix, ""));
    }

    static Invocation done(String out) {
        return new Invocation(Exit.DONE, out, "");
    }
}
