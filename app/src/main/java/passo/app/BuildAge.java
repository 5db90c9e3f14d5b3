package passo.app;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/**
 * Tells {@code passo.cmd}, which cannot compare the times of files, whether a clone must be built: the status is 1 if
 * so.
 */
public final class BuildAge {
    private BuildAge() {}

    public static void main(String[] arguments) throws IOException {
        System.exit(isStale(Path.of(arguments[0])) ? 1 : 0);
    }

    static boolean isStale(Path clone) throws IOException {
        Path built = clone.resolve("app/target/built");
        if (!Files.exists(built)) {
            return true;
        }
        List<Path> sources = new ArrayList<>(Stream.of(
                        "pom.xml",
                        "docs",
                        "installers/jvm.options",
                        "installers/window.options",
                        "app/target/passo.jar")
                .map(clone::resolve)
                .toList());
        try (Stream<Path> modules = Files.list(clone)) {
            modules.forEach(module -> sources.addAll(List.of(module.resolve("pom.xml"), module.resolve("src/main"))));
        }
        FileTime builtAt = Files.getLastModifiedTime(built);
        for (Path source : sources.stream().filter(Files::exists).toList()) {
            try (Stream<Path> newer = Files.find(
                    source,
                    Integer.MAX_VALUE,
                    (file, attributes) -> attributes.lastModifiedTime().compareTo(builtAt) > 0)) {
                if (newer.findAny().isPresent()) {
                    return true;
                }
            }
        }
        return false;
    }
}
