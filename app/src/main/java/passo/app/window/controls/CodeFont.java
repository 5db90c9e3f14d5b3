package passo.app.window.controls;

import static java.util.Objects.requireNonNull;

import java.util.List;
import javafx.scene.text.Font;

/** The monospaced font that Passo carries, so that code and drawings look the same on every system. */
public final class CodeFont {
    /** The style sheets name it too. */
    public static final String FAMILY = "DejaVu Sans Mono";

    private static boolean loaded;

    private CodeFont() {}

    /** Must come before any text is styled, since JavaFX remembers which font a name gave it. */
    public static synchronized void load() {
        if (!loaded) {
            for (String file : List.of("DejaVuSansMono.ttf", "DejaVuSansMono-Bold.ttf")) {
                Font.loadFont(
                        requireNonNull(CodeFont.class.getResource("/passo/fonts/" + file), file)
                                .toExternalForm(),
                        0);
            }
            loaded = true;
        }
    }
}
