package passo.app.editing;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SystemKeysTest {
    @ParameterizedTest
    @CsvSource({
        "F11, Mac OS X, Shortcut+F11",
        "Shortcut+M, Mac OS X, Shortcut+Shift+M",
        "F10, Mac OS X, F10",
        "F11, Windows 11, F11"
    })
    void onlyMacOsLosesTheKeysThatItKeepsForItself(String usual, String system, String expected) {
        assertThat(SystemKeys.of(usual, system)).isEqualTo(expected);
    }
}
