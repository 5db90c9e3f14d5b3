package passo.app.window.controls;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.util.Base64;
import java.util.List;
import java.util.stream.Stream;
import javafx.beans.binding.Bindings;
import javafx.beans.binding.DoubleBinding;
import javafx.beans.binding.StringBinding;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.IntegerProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyIntegerProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleIntegerProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.scene.Scene;
import passo.compiler.diagnostic.Wording;
import passo.vm.text.Message;

/** The human language, the theme and the zoom. Every part of the window follows all three as they change. */
public final class Appearance {
    public static final int LEAST_ZOOM = 75;
    public static final int GREATEST_ZOOM = 250;
    private static final double FONT_SIZE = 14;
    private static final double PRESENTING_FACTOR = 1.5;

    private final ObjectProperty<Wording> wording;
    private final ObjectProperty<Theme> theme;

    private final IntegerProperty zoom = new SimpleIntegerProperty();
    private final BooleanProperty presenting = new SimpleBooleanProperty();
    private final DoubleBinding scale = Bindings.createDoubleBinding(
            () -> Math.min(GREATEST_ZOOM, zoom.get() * (presenting.get() ? PRESENTING_FACTOR : 1)) / 100,
            zoom,
            presenting);

    public Appearance(Wording wording, Theme theme, int zoom) {
        this.wording = new SimpleObjectProperty<>(wording);
        this.theme = new SimpleObjectProperty<>(theme);
        setZoom(zoom);
    }

    public ObjectProperty<Wording> wording() {
        return wording;
    }

    public ObjectProperty<Theme> theme() {
        return theme;
    }

    /** In percent. */
    public ReadOnlyIntegerProperty zoom() {
        return zoom;
    }

    public void setZoom(int percent) {
        zoom.set(Math.max(LEAST_ZOOM, Math.min(GREATEST_ZOOM, percent)));
    }

    public BooleanProperty presenting() {
        return presenting;
    }

    /** How much larger than usual everything is drawn, by the zoom and the presentation mode together. */
    public DoubleBinding scale() {
        return scale;
    }

    /** A length in units of the font size, in whole pixels, for the few sizes that a style sheet cannot give. */
    public DoubleBinding ems(double ems) {
        return Bindings.createDoubleBinding(() -> Math.rint(scale.get() * ems * FONT_SIZE), scale);
    }

    public String say(String key, Object... arguments) {
        return wording.get().say(key, arguments);
    }

    public String say(Message message) {
        return wording.get().say(message);
    }

    /** The message, then its hint if it has one. */
    public String explain(Message message) {
        return (say(message) + "\n" + wording.get().hint(message)).strip();
    }

    /** A text that changes with the language. */
    public StringBinding text(String key, Object... arguments) {
        return Bindings.createStringBinding(() -> say(key, arguments), wording);
    }

    /** Styles the scene, now and whenever the theme or the zoom changes. Its menus and tooltips follow it. */
    public void dress(Scene scene) {
        CodeFont.load();
        theme.subscribe(chosen -> {
            chosen.install();
            scene.getStylesheets().setAll(sheets());
        });
        scale.subscribe((before, now) -> scene.getStylesheets().setAll(sheets()));
    }

    private List<String> sheets() {
        Stream<String> names = Stream.of(
                "window",
                "editor",
                "views",
                "diagrams",
                "specifications",
                theme.get().id());
        return Stream.concat(names.map(Appearance::sheet), Stream.of(sizes())).toList();
    }

    private static String sheet(String name) {
        return requireNonNull(Appearance.class.getResource("/passo/styles/" + name + ".css"), name)
                .toExternalForm();
    }

    /** Popups do not inherit a font from the window, so the size has to come from a style sheet. */
    private String sizes() {
        long font = Math.round(FONT_SIZE * scale.get());
        String css = ".root, .tooltip, .context-menu { -fx-font-size: " + font + "px; }"
                + " .ikonli-font-icon { -fx-icon-size: " + (font + font / 7) + "px; }";
        return "data:text/css;base64," + Base64.getEncoder().encodeToString(css.getBytes(UTF_8));
    }
}
