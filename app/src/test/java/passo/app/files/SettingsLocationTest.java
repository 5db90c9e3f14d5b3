package passo.app.files;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;

class SettingsLocationTest {
    @Test
    void directoryFollowsEachPlatformsConvention() {
        assertThat(SettingsLocation.getDirectory("Linux", Map.of("XDG_CONFIG_HOME", "x"), "/h"))
                .isEqualTo(Path.of("/h/.config/passo"));
        assertThat(SettingsLocation.getDirectory("Linux", Map.of(), "/h")).isEqualTo(Path.of("/h/.config/passo"));
        assertThat(SettingsLocation.getDirectory("Linux", Map.of("XDG_CONFIG_HOME", "/x"), "/h"))
                .isEqualTo(Path.of("/x/passo"));
        assertThat(SettingsLocation.getDirectory("Mac OS X", Map.of(), "/h"))
                .isEqualTo(Path.of("/h/Library/Application Support/Passo"));
        assertThat(SettingsLocation.getDirectory("Windows 11", Map.of("APPDATA", "/r"), "/h"))
                .isEqualTo(Path.of("/r/Passo"));
        assertThat(SettingsLocation.getDirectory("Windows 11", Map.of("PASSO_HOME", "/p"), "/h"))
                .isEqualTo(Path.of("/p"));
    }
}
