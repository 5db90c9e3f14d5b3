package passo.app.processes;

import static java.util.Objects.requireNonNullElse;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import passo.app.files.UserException;
import passo.app.windows.Windows;

/** Finds the file that a command's first word names, as the system's shell would. */
public record SearchPath(String folders) {
    public static final SearchPath OF_THIS_PROCESS = new SearchPath(requireNonNullElse(System.getenv("PATH"), ""));

    /** What Windows can start. The rest of PATHEXT, such as {@code .js}, is opened by some other program. */
    private static final List<String> WINDOWS_EXTENSIONS = List.of(".com", ".exe", ".bat", ".cmd");

    /** Only absolute folders count, so a file among the students' work is never taken for a tool. */
    public Optional<Path> tool(String name) {
        return firstProgram(name, entries().filter(File::isAbsolute));
    }

    /**
     * A word with a folder in it is a path. A bare name is sought on the PATH, and on Windows first in the directory.
     */
    Path locate(String word, Path directory) {
        File here = directory.toAbsolutePath().toFile();
        File typed = new File(word);
        Stream<File> places;
        if (typed.getParent() != null) {
            places = Stream.of(typed.getParentFile());
        } else {
            places = Windows.IS_THIS_SYSTEM ? Stream.concat(Stream.of(here), entries()) : entries();
        }
        return firstProgram(
                        typed.getName(),
                        places.map(place -> place.isAbsolute() ? place : new File(here, place.getPath())))
                .orElseThrow(() -> whyNot(word, typed.isAbsolute() ? typed : new File(here, word)));
    }

    private static UserException whyNot(String word, File asPath) {
        if (!asPath.isFile()) {
            return new UserException("process.not-found", word);
        }
        boolean onlyLacksItsFolder = !Windows.IS_THIS_SYSTEM && asPath.canExecute();
        return new UserException(onlyLacksItsFolder ? "process.not-on-path" : "process.not-executable", word);
    }

    private Stream<File> entries() {
        return Stream.of(folders.split(File.pathSeparator, -1)).map(folder -> new File(folder.replace("\"", "")));
    }

    private static Optional<Path> firstProgram(String name, Stream<File> places) {
        return places.flatMap(place -> spellingsOf(name).map(spelling -> new File(place, spelling)))
                .filter(file -> isProgram(file, Windows.IS_THIS_SYSTEM))
                .map(File::toPath)
                .findFirst();
    }

    /**
     * An app execution alias, such as the Microsoft Store's {@code python.exe}, is a reparse point that Windows can
     * start and Java cannot follow, so {@link File#isFile} is false for it.
     */
    static boolean isProgram(File file, boolean isWindows) {
        if (!isWindows) {
            return file.isFile() && file.canExecute();
        }
        try {
            return Files.exists(file.toPath(), LinkOption.NOFOLLOW_LINKS) && !file.isDirectory();
        } catch (InvalidPathException _) {
            return false;
        }
    }

    private static Stream<String> spellingsOf(String name) {
        boolean complete = !Windows.IS_THIS_SYSTEM
                || WINDOWS_EXTENSIONS.stream().anyMatch(name.toLowerCase(Locale.ROOT)::endsWith);
        return complete ? Stream.of(name) : WINDOWS_EXTENSIONS.stream().map(extension -> name + extension);
    }
}
