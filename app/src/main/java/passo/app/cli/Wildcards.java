package passo.app.cli;

import java.io.File;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import passo.app.files.UserException;
import passo.app.windows.Windows;

/** Expands {@code *} and {@code ?} in the names of files, which no shell of Windows does for a program. */
final class Wildcards {
    private static final String AFTER_SEPARATOR = Windows.IS_THIS_SYSTEM ? "(?<=[/\\\\:])" : "(?<=/)";

    /** On Windows a name ignores case. */
    private static final int FLAGS =
            Pattern.DOTALL | (Windows.IS_THIS_SYSTEM ? Pattern.CASE_INSENSITIVE | Pattern.UNICODE_CASE : 0);

    private Wildcards() {}

    /** As in a shell, a pattern that matches nothing stays as it is, and is reported when the file is read. */
    static List<String> expand(List<String> arguments) {
        List<String> expanded = new ArrayList<>();
        for (String argument : arguments) {
            List<String> matches = isPattern(argument) ? matches(argument) : List.of();
            expanded.addAll(matches.isEmpty() ? List.of(argument) : matches);
        }
        return expanded;
    }

    /** The file that an argument names, or a {@link UserException} if it can name none. */
    static Path pathOf(String argument) {
        if (isPattern(argument)) {
            throw new UserException("file.no-match", argument);
        }
        try {
            return Path.of(argument);
        } catch (InvalidPathException malformed) {
            throw new UserException("file.bad-name", argument);
        }
    }

    /** Outside Windows a file's own name may have a star. */
    private static boolean isPattern(String argument) {
        return hasWildcard(argument) && !new File(argument).exists();
    }

    private static boolean hasWildcard(String name) {
        return name.contains("*") || name.contains("?");
    }

    /** {@code class/?/a.cm} is taken a part at a time: {@code class/}, then {@code ?/}, then {@code a.cm}. */
    private static List<String> matches(String pattern) {
        List<String> paths = List.of("");
        for (String part : pattern.split(AFTER_SEPARATOR, -1)) {
            paths = paths.stream()
                    .flatMap(folder -> entries(folder, part).map(folder::concat))
                    .toList();
        }
        return paths.stream().filter(path -> new File(path).exists()).toList();
    }

    private static Stream<String> entries(String folder, String part) {
        if (!hasWildcard(part)) {
            return Stream.of(part);
        }
        boolean endsInSeparator = part.endsWith("/") || part.endsWith(File.separator);
        String name = endsInSeparator ? part.substring(0, part.length() - 1) : part;
        String[] names = new File(folder + ".").list();
        return Stream.of(names == null ? new String[0] : names)
                .filter(entry -> name.startsWith(".") || !entry.startsWith("."))
                .filter(regexOf(name).asMatchPredicate())
                .sorted()
                .map(entry -> entry + part.substring(name.length()));
    }

    private static Pattern regexOf(String name) {
        StringBuilder regex = new StringBuilder();
        name.replaceAll("\\*+", "*")
                .codePoints()
                .forEach(letter -> regex.append(
                        switch (letter) {
                            case '*' -> ".*";
                            case '?' -> ".";
                            default -> Pattern.quote(Character.toString(letter));
                        }));
        return Pattern.compile(regex.toString(), FLAGS);
    }
}
