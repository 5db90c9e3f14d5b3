package passo.app.files;

import java.nio.file.Path;
import java.util.Map;
import java.util.function.UnaryOperator;

/** Locates the user's settings directory, by each operating system's convention. */
public final class SettingsLocation {
    private SettingsLocation() {}

    public static Path getDirectory() {
        return getDirectory(System.getProperty("os.name"), System.getenv(), System.getProperty("user.home"));
    }

    static Path getDirectory(String system, Map<String, String> environment, String home) {
        UnaryOperator<String> variable = name -> environment.getOrDefault(name, "");
        if (!variable.apply("PASSO_HOME").isEmpty()) {
            return Path.of(variable.apply("PASSO_HOME"));
        } else if (system.startsWith("Windows")) {
            return Path.of(variable.apply("APPDATA").isEmpty() ? home : variable.apply("APPDATA"), "Passo");
        } else if (system.startsWith("Mac")) {
            return Path.of(home, "Library", "Application Support", "Passo");
        } else if (variable.apply("XDG_CONFIG_HOME").startsWith("/")) {
            // A relative path is invalid there. It would give each working directory its own settings.
            return Path.of(variable.apply("XDG_CONFIG_HOME"), "passo");
        }
        return Path.of(variable.apply("HOME").isEmpty() ? home : variable.apply("HOME"), ".config", "passo");
    }
}
