package passo.app.storage;

import static java.util.Objects.requireNonNullElse;

import com.google.gson.annotations.SerializedName;
import java.util.List;

/**
 * What the window brings back at the next start. The components' names are the file's format: a field that is absent
 * takes its default, so one may be added freely, but renaming one takes a new version and a migration.
 *
 * @param language empty to follow the system
 * @param zoom in percent
 * @param speed auto-play's steps a second
 * @param hidesValues whether the values beside the code are turned off
 */
public record Settings(
        String language,
        String theme,
        int zoom,
        @SerializedName("grain") String stepSize,
        double speed,
        boolean hidesValues,
        List<String> recent,
        List<StoredTab> tabs,
        int activeTab,
        Layout layout) {
    public static final Settings DEFAULT =
            new Settings("", "", 0, "", 0, false, List.of(), List.of(), 0, Layout.DEFAULT);

    public Settings {
        language = requireNonNullElse(language, "");
        theme = requireNonNullElse(theme, "");
        zoom = zoom <= 0 ? 100 : zoom;
        stepSize = requireNonNullElse(stepSize, "");
        speed = speed <= 0 ? 2 : speed;
        recent = List.copyOf(requireNonNullElse(recent, List.of()));
        tabs = List.copyOf(requireNonNullElse(tabs, List.of()));
        layout = requireNonNullElse(layout, Layout.DEFAULT);
    }

    /**
     * The window's size and how it is divided. A size or a share of zero means the default.
     *
     * @param frameWidth how much of the width the desktop's frame took, and likewise {@code frameHeight}
     * @param views the view of each pane that is open beside the editor
     */
    public record Layout(
            double width,
            double height,
            double frameWidth,
            double frameHeight,
            boolean maximized,
            double editorShare,
            double upperShare,
            List<String> views) {
        static final Layout DEFAULT = new Layout(0, 0, 0, 0, false, 0, 0, List.of());

        public Layout {
            views = List.copyOf(requireNonNullElse(views, List.of()));
        }
    }

    Settings withoutCarets() {
        return withTabs(tabs.stream().map(StoredTab::withoutCaret).toList());
    }

    Settings withTabs(List<StoredTab> others) {
        return new Settings(language, theme, zoom, stepSize, speed, hidesValues, recent, others, activeTab, layout);
    }
}
