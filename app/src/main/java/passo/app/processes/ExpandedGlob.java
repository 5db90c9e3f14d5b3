package passo.app.processes;

import java.io.File;
import java.nio.file.Path;
import java.text.Collator;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import passo.app.files.UserException;

/**
 * Recognizes a command in which the shell has expanded a glob to several compilers. The first would take the second for
 * its source and the third for its output file, and overwrite it.
 */
final class ExpandedGlob {
    /** A file with one of these extensions is a program even without the permission to execute it. */
    private static final Set<String> PROGRAM_EXTENSIONS =
            Set.of(".bat", ".cmd", ".exe", ".jar", ".js", ".lua", ".php", ".pl", ".py", ".rb", ".sh");

    private ExpandedGlob() {}

    /** Throws a {@link UserException} if two consecutive {@code words} are programs that come from one glob. */
    static void rejectSeveralCompilers(List<String> words, Path workingDirectory) {
        Set<File> namedFiles =
                words.stream().map(word -> resolveWord(word, workingDirectory)).collect(Collectors.toSet());
        for (int index = 1; index < words.size(); index++) {
            String firstWord = words.get(index - 1);
            String secondWord = words.get(index);
            File first = resolveWord(firstWord, workingDirectory);
            File second = resolveWord(secondWord, workingDirectory);
            if (!isProgram(first)
                    || !second.isFile()
                    || first.equals(second)
                    || !haveSameDepth(firstWord, secondWord)) {
                continue;
            }
            if (first.getName().equals(second.getName())
                    || (isProgram(second)
                            && getExtension(first).equals(getExtension(second))
                            && areSorted(firstWord, secondWord)
                            && expandCommonPattern(first, second)
                                    .filter(file -> isProgram(file)
                                            && getExtension(file).equals(getExtension(first)))
                                    .allMatch(namedFiles::contains))) {
                throw new UserException("process.several-compilers", firstWord, secondWord);
            }
        }
    }

    /** Unlike {@link Path#resolve}, it accepts a {@code word} that is no valid path. */
    static File resolveWord(String word, Path workingDirectory) {
        File file = new File(word);
        return file.isAbsolute() ? file : new File(workingDirectory.toFile(), word);
    }

    /** On Windows every file is executable, so only the extension counts. */
    private static boolean isProgram(File file) {
        String extension = getExtension(file);
        boolean isExecutable = file.canExecute() && (File.separatorChar == '/' || extension.isEmpty());
        return file.isFile() && (PROGRAM_EXTENSIONS.contains(extension) || isExecutable);
    }

    private static String getExtension(File file) {
        int dot = file.getName().lastIndexOf('.');
        return dot <= 0 ? "" : file.getName().substring(dot).toLowerCase(Locale.ROOT);
    }

    private static boolean haveSameDepth(String first, String second) {
        return first.split("[/\\\\]", -1).length == second.split("[/\\\\]", -1).length;
    }

    /** A shell sorts by code point or by the locale's collation. */
    private static boolean areSorted(String first, String second) {
        return first.compareTo(second) < 0 || Collator.getInstance().compare(first, second) < 0;
    }

    /** Expands the pattern that has {@code *} for each segment in which the two paths differ. */
    private static Stream<File> expandCommonPattern(File first, File second) {
        if (first.equals(second) || first.getParentFile() == null || second.getParentFile() == null) {
            return Stream.of(first);
        }
        return expandCommonPattern(first.getParentFile(), second.getParentFile())
                .flatMap(parent -> {
                    if (first.getName().equals(second.getName())) {
                        return Stream.of(new File(parent, first.getName()));
                    }
                    File[] children = parent.listFiles((_, name) -> !name.startsWith("."));
                    return children == null ? Stream.empty() : Stream.of(children);
                });
    }
}
