package passo.app.window.controls;

import atlantafx.base.theme.PrimerDark;
import atlantafx.base.theme.PrimerLight;
import java.util.Locale;
import java.util.stream.Stream;
import javafx.application.Application;

/** A set of colours: a base style sheet for the controls, and Passo's own on top of it. */
public enum Theme {
    LIGHT,
    DARK,
    CONTRAST;

    public String id() {
        return name().toLowerCase(Locale.ROOT);
    }

    public static Theme withId(String id) {
        return Stream.of(values())
                .filter(theme -> theme.id().equals(id))
                .findFirst()
                .orElse(LIGHT);
    }

    /** Makes the base style sheet the application's. Call it on the UI thread. */
    public void install() {
        String styleSheet = (this == LIGHT ? new PrimerLight() : new PrimerDark()).getUserAgentStylesheet();
        if (!styleSheet.equals(Application.getUserAgentStylesheet())) {
            Application.setUserAgentStylesheet(styleSheet);
        }
    }
}
