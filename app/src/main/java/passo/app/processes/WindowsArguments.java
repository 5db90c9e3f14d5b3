package passo.app.processes;

import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Quotes arguments for Windows, where a process parses its own command line. {@link ProcessBuilder} escapes no
 * {@code "} there, and passes an argument that is already quoted unchanged.
 */
final class WindowsArguments {
    /** Cygwin, MinGW and the Java launcher also interpret wildcards, braces and {@code '} outside quotes. */
    private static final Pattern NEEDS_QUOTES = Pattern.compile("^$|[\\s\"'*?{\\[]");

    private static final Pattern NEEDS_QUOTES_IN_BATCH = Pattern.compile("^$|[\\s\"&|<>^]");

    private WindowsArguments() {}

    /** The first element of {@code command} is the program's path, which {@link ProcessBuilder} quotes. */
    static List<String> quoteCommand(List<String> command) {
        String program = command.getFirst().toLowerCase(Locale.ROOT);
        if (program.endsWith("\\cmd.exe")) {
            // Its arguments are source text in cmd's own syntax.
            return command;
        }
        boolean isBatchFile = program.endsWith(".bat") || program.endsWith(".cmd");
        Stream<String> arguments =
                command.stream().skip(1).map(word -> isBatchFile ? quoteForBatchFile(word) : quoteForRuntime(word));
        return Stream.concat(Stream.of(command.getFirst()), arguments).toList();
    }

    /** The C runtime takes backslashes literally, except before a quote, where each pair stands for one. */
    private static String quoteForRuntime(String argument) {
        if (!NEEDS_QUOTES.matcher(argument).find()) {
            return argument;
        }
        return '"' + argument.replaceAll("(\\\\++)(?=\"|\\z)", "$1$1").replace("\"", "\\\"") + '"';
    }

    /** For cmd a backslash escapes nothing, and a doubled quote keeps the rest of the argument quoted. */
    private static String quoteForBatchFile(String argument) {
        return NEEDS_QUOTES_IN_BATCH.matcher(argument).find() ? '"' + argument.replace("\"", "\"\"") + '"' : argument;
    }
}
