package passo.app.editing;

import java.util.Map;

/** The shortcuts that differ on macOS, where the system keeps some keys for itself. */
public final class SystemKeys {
    /** There F11 shows the desktop, Cmd+M minimises a window, and Cmd+F5 starts the screen reader. */
    private static final Map<String, String> ON_MAC = Map.of(
            "F11",
            "Shortcut+F11",
            "Shift+F11",
            "Shortcut+Shift+F11",
            "Shortcut+M",
            "Shortcut+Shift+M",
            "Shortcut+F5",
            "Shortcut+Shift+R");

    private SystemKeys() {}

    /** The keys are written as JavaFX reads them: {@code Shortcut} is Cmd on macOS, and Ctrl elsewhere. */
    public static String of(String usual) {
        return of(usual, System.getProperty("os.name"));
    }

    static String of(String usual, String system) {
        return system.startsWith("Mac") ? ON_MAC.getOrDefault(usual, usual) : usual;
    }
}
