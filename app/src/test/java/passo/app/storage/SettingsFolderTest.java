package passo.app.storage;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import passo.app.editing.LineBreakpoint;
import passo.vm.text.Message;

class SettingsFolderTest {
    private static final StoredTab TAB = new StoredTab(
            "",
            "a.cm",
            "cminus",
            "int ação; \uD83D\uDE00",
            null,
            3,
            List.of(new LineBreakpoint(1, "a > 1", 2)),
            List.of("a"),
            "1\n",
            "",
            LinkSettings.NONE);

    @TempDir
    private Path home;

    /** These two files are as version 1 wrote them, and must open whole in every later release. */
    @Test
    void filesOfVersionOneOpenWhole() throws IOException {
        Files.createDirectories(home.resolve("recovery"));
        for (String name : List.of("settings.json", "recovery/1.json")) {
            Files.copy(SettingsFolderTest.class.getResourceAsStream("/stored/version-1/" + name), home.resolve(name));
        }
        SettingsFolder.Found found = new SettingsFolder(home).load();
        StoredTab saved = new StoredTab(
                "/aulas/b.l", "b.l", "l", null, null, 9, List.of(), List.of(), "", "/aulas/testes", LinkSettings.NONE);
        assertThat(found.settings())
                .isEqualTo(new Settings(
                        "pt",
                        "dark",
                        125,
                        "expression",
                        4,
                        false,
                        List.of("/aulas/b.l"),
                        List.of(saved),
                        0,
                        new Settings.Layout(1200, 700, 0, 0, true, 0.4, 0.8, List.of("trace", "bytecode"))));
        assertThat(found.recovered()).containsExactly(TAB);
        assertThat(found.notices()).isEmpty();
    }

    @Test
    void recoveryFilesOfVersionTwoOpenWhole() throws IOException {
        Path file = Files.createDirectories(home.resolve("recovery")).resolve("1.json");
        Files.copy(SettingsFolderTest.class.getResourceAsStream("/stored/version-2/recovery/1.json"), file);
        String basedOn = StoredTab.fingerprint("int a;\n");
        assertThat(new SettingsFolder(home).load().recovered())
                .containsExactly(new StoredTab(
                        "/aulas/a.cm",
                        "a.cm",
                        "cminus",
                        "int ab;\n",
                        basedOn,
                        6,
                        List.of(),
                        List.of(),
                        "",
                        "",
                        LinkSettings.NONE));
    }

    @Test
    void settingsOfVersionTwoAndRecoveryFilesOfVersionThreeKeepTheirModules() throws IOException {
        Files.createDirectories(home.resolve("recovery"));
        Files.copy(
                SettingsFolderTest.class.getResourceAsStream("/stored/version-2/settings.json"),
                home.resolve("settings.json"));
        Files.copy(
                SettingsFolderTest.class.getResourceAsStream("/stored/version-3/recovery/1.json"),
                home.resolve("recovery/1.json"));
        SettingsFolder.Found found = new SettingsFolder(home).load();
        LinkSettings link = new LinkSettings(List.of("/aulas/rotinas.mvn", "novo.asm"), "100", "10A");
        assertThat(found.settings().tabs())
                .containsExactly(new StoredTab(
                        "/aulas/a.asm", "a.asm", "mvn", null, null, 4, List.of(), List.of(), "", "", link));
        assertThat(found.recovered())
                .containsExactly(
                        new StoredTab("", "b.asm", "mvn", "F <\n", null, 4, List.of(), List.of(), "", "", link));
        assertThat(found.notices()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "{\"version\": 3, \"zoom\": 150} | newer",
                "{\"version\": 1, \"tabs\": [null]} | damaged",
                "{\"version\": 1, \"zoom\": \"big\"} | damaged",
                "{\"version\": 1, \"ta | damaged",
                "[] | damaged",
                "'' | damaged"
            })
    void aFileThatCannotBeReadIsSetAsideAndNeverOverwritten(String content, String reason) throws IOException {
        for (int start = 1; start <= 2; start++) {
            Files.writeString(home.resolve("settings.json"), content);
            SettingsFolder storage = new SettingsFolder(home);
            SettingsFolder.Found found = storage.load();
            storage.keep(found.settings(), List.of());
            assertThat(found.settings()).isEqualTo(Settings.DEFAULT);
            assertThat(found.notices()).extracting(Message::key).containsExactly("storage." + reason);
            assertThat(home.resolve("settings.json." + reason + "-" + start)).hasContent(content);
        }
    }

    /** Version 1 gained these fields without a new number. */
    @Test
    void laterFieldsOfVersionOneSettingsAreRead() throws IOException {
        Files.copy(
                SettingsFolderTest.class.getResourceAsStream("/stored/version-1/settings-with-frame.json"),
                home.resolve("settings.json"));
        Settings.Layout layout = new Settings.Layout(1024, 700, 2, 25, false, 0.5, 0.7, List.of("tokens"));
        assertThat(new SettingsFolder(home).load().settings())
                .isEqualTo(new Settings("en", "light", 100, "instruction", 2, true, List.of(), List.of(), 0, layout));
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void newAndExistingPrivateFilesAreOwnerOnly() throws IOException {
        Path recovery = Files.createDirectory(home.resolve("recovery"));
        Files.setPosixFilePermissions(recovery, PosixFilePermissions.fromString("rwxr-xr-x"));
        for (String name : List.of("settings.json", "settings.json.newer-1", "recovery/1.json", "recovery/2.json")) {
            Files.writeString(home.resolve(name), name.contains("2") ? "{" : "{\"version\": 1, \"tabs\": []}");
            Files.setPosixFilePermissions(home.resolve(name), PosixFilePermissions.fromString("rw-r--r--"));
        }
        Path staleTempFile = Files.writeString(recovery.resolve(".passo-ab.tmp"), "unsaved text");
        Files.setLastModifiedTime(staleTempFile, FileTime.fromMillis(0));
        SettingsFolder storage = new SettingsFolder(home);
        storage.load();
        assertThat(staleTempFile).doesNotExist();
        assertOwnerOnly(5);
        storage.keep(withTab(TAB), List.of(TAB));
        assertOwnerOnly(5);
    }

    private void assertOwnerOnly(int expectedCount) throws IOException {
        try (Stream<Path> paths = Files.walk(home)) {
            assertThat(paths.skip(1).filter(path -> !path.toString().endsWith(".lock")))
                    .hasSize(expectedCount)
                    .allSatisfy(path -> assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(path)))
                            .as(path.toString())
                            .endsWith("------"));
        }
    }

    @Test
    void aDamagedRecoveryFileIsSetAsideToo() throws IOException {
        Files.writeString(Files.createDirectories(home.resolve("recovery")).resolve("1.json"), "{\"version\": 1}");
        SettingsFolder storage = new SettingsFolder(home);
        assertThat(storage.load().recovered()).isEmpty();
        storage.keep(Settings.DEFAULT, List.of());
        assertThat(home.resolve("recovery").toFile().list()).containsExactly("1.json.damaged-1");
    }

    @Test
    void twoRunningCopiesLeaveEachOthersTextAlone() {
        SettingsFolder first = new SettingsFolder(home);
        first.keep(Settings.DEFAULT, List.of(TAB));
        SettingsFolder second = new SettingsFolder(home);
        assertThat(second.load().recovered()).isEmpty();
        second.keep(Settings.DEFAULT, List.of(TAB));
        second.keep(Settings.DEFAULT, List.of());
        assertThat(home.resolve("recovery").toFile().list()).hasSize(2);
        first.keep(Settings.DEFAULT, List.of());
        assertThat(home.resolve("recovery")).isEmptyDirectory();
    }

    @Test
    void aLaterCopyNeitherReopensTheFirstOnesTabsNorOverwritesItsSettings() {
        Settings firstOnes = withTab(withCaret(1));
        new SettingsFolder(home).keep(firstOnes, List.of());
        AtomicBoolean firstHasEnded = new AtomicBoolean();
        SettingsFolder later = new SettingsFolder(home, firstHasEnded::get);
        assertThat(later.load().settings().tabs()).isEmpty();

        later.keep(Settings.DEFAULT, List.of(TAB));
        assertThat(new SettingsFolder(home).load().settings()).isEqualTo(firstOnes);
        assertThat(home.resolve("recovery")).isDirectoryContaining("glob:**.json");

        firstHasEnded.set(true);
        later.keep(Settings.DEFAULT, List.of());
        assertThat(new SettingsFolder(home).load().settings()).isEqualTo(Settings.DEFAULT);
    }

    /** A folder stands in for a file that another program holds: reading it fails, whoever runs the test. */
    @Test
    void settingsThatTheSystemWillNotReadAreNotTakenForDamaged() throws IOException {
        Path settings = Files.createDirectory(home.resolve("settings.json"));
        SettingsFolder storage = new SettingsFolder(home);
        assertThat(storage.load().notices()).extracting(Message::key).containsExactly("storage.unreadable");
        assertThat(home.toFile().list()).containsExactly("settings.json");

        Files.delete(settings);
        Files.writeString(settings, "{\"version\": 1, \"zoom\": 150}");
        storage.keepAtExit(Settings.DEFAULT);
        assertThat(new SettingsFolder(home).load().settings().zoom()).isEqualTo(150);
    }

    private static StoredTab withCaret(int caret) {
        return new StoredTab(
                "", "a.cm", "cminus", "int a;", null, caret, List.of(), List.of(), "", "", LinkSettings.NONE);
    }

    private static Settings withTab(StoredTab tab) {
        return new Settings("", "", 0, "", 0, false, List.of(), List.of(tab), 0, null);
    }

    @Test
    void movingTheCaretWritesNothing() throws IOException {
        SettingsFolder storage = new SettingsFolder(home);
        for (int caret = 1; caret <= 3; caret++) {
            storage.keep(withTab(withCaret(caret)), List.of(withCaret(caret)));
        }
        try (Stream<Path> files = Files.walk(home)) {
            assertThat(files.filter(file -> file.toString().endsWith(".json")))
                    .hasSize(2)
                    .allSatisfy(file -> assertThat(file).content().contains("\"caret\": 1"));
        }
        storage.keepAtExit(withTab(withCaret(4)));
        assertThat(new SettingsFolder(home).load().settings()).isEqualTo(withTab(withCaret(4)));
    }
}
