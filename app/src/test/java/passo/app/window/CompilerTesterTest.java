package passo.app.window;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Supplier;
import javafx.scene.control.Button;
import javafx.scene.control.ComboBox;
import javafx.scene.control.TextField;
import javafx.stage.Stage;
import javafx.stage.Window;
import org.fxmisc.richtext.CodeArea;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import passo.app.harness.Emits;
import passo.vm.machine.Status;

@DisabledOnOs(OS.WINDOWS)
class CompilerTesterTest extends WindowTestBase {
    /** The second subtraction has its operands the wrong way round. */
    private static final String CODE = """
            0: IN 0,0,0
            1: LDC 1,2(0)
            2: SUB 2,0,1
            3: OUT 2,0,0
            4: SUB 2,1,0
            5: OUT 2,0,0
            6: HALT 0,0,0
            """;

    private Stage main;

    @BeforeEach
    void openTester() throws IOException {
        // The source is in no language that Passo knows, so it is not shrunk.
        for (String name : List.of("good", "bad")) {
            Files.writeString(
                    folder.resolve(name + ".src"), name.equals("good") ? CODE.replace("2,1,0", "2,0,1") : CODE);
            Files.writeString(folder.resolve(name + ".stdin"), "7\n");
            Files.writeString(folder.resolve(name + ".out"), "5\n5\n");
        }
        main = stage;
        choose("test-compiler");
        stage = get(() -> (Stage) Window.getWindows().stream()
                .filter(other -> other.getScene().lookup("#tester-command") != null)
                .findFirst()
                .orElseThrow());
        act(() -> {
            this.<ComboBox<Emits>>find("#tester-emits").setValue(Emits.TM);
            this.<ComboBox<?>>find("#tester-source").getSelectionModel().selectLast();
        });
    }

    private void start(String command) {
        picks.add(folder);
        act(() -> {
            this.<Button>find("#tester-tests-folder").fire();
            this.<TextField>find("#tester-command").setText(command);
        });
        press("Start");
    }

    @Test
    void aFailureIsShownSideBySideAndDebuggedAtItsFirstWrongOutput() {
        start("cat");
        sees("#tester-status", "Cases passed: 1 of 2");
        sees("#tester-cases", "bad wrong output good");
        sees("#tester-failure", "bad: output line 2: expected `5`, got `-5`", "Input: `7`");
        assertThat(get(() -> this.<CodeArea>find("#tester-actual").getText())).isEqualTo("5\n-5");
        assertThat(get(() -> nodes(stage.getScene().getRoot())
                        .filter(WindowTestBase::lacksAName)
                        .toList()))
                .isEmpty();

        press("Debug my code");
        stage = main;
        sees(".narration-bar", "The next instruction prints the first wrong output");
        assertThat(paused().pc()).isEqualTo(5);
        assertThat(get(() -> documents.front().get().name().get())).isEqualTo("bad.tm");
    }

    @Test
    void aFaultIsDebuggedWhereItHappens() {
        start("sed 's/5:.OUT.2,0,0/5:DIV 2,2,3/'");
        sees("#tester-status", "Cases passed: 0 of 2");
        press("Debug my code");
        stage = main;
        sees(".narration-bar", "zero");
        assertThat(paused().status()).isEqualTo(Status.FAILED);
    }

    @Test
    void keepingFailuresDoesNotReplaceAnExistingFile() throws IOException {
        Path kept = Files.createDirectory(folder.resolve("kept"));
        Files.writeString(kept.resolve("bad.src"), "my work");
        start("cat");
        sees("#tester-status", "Cases passed: 1 of 2");
        picks.add(kept);
        press("Keep the failures…");
        sees("#tester-status", "was kept as `bad-2`");
        assertThat(kept.resolve("bad.src")).hasContent("my work");
        assertThat(kept.resolve("bad-2.src")).hasContent(CODE);
    }

    @Test
    void compilerThatDoesNotStartIsListedOnce() {
        start("sh -c 'exit 127'");
        sees("#tester-status", "Cases passed: 0 of 2");
        sees("#tester-cases", "does not start, in 2 cases");
    }

    @Test
    void stoppingEndsTheProcesses() {
        start("sleep 7004");
        Supplier<Boolean> sleeps = () -> ProcessHandle.current()
                .descendants()
                .anyMatch(process -> process.info().commandLine().orElse("").endsWith("sleep 7004"));
        eventually(() -> assertThat(sleeps.get()).isTrue());
        press("Stop");
        sees("#tester-status", "Stopped");
        eventually(() -> assertThat(sleeps.get()).isFalse());
    }

    @Test
    void whatIsMissingOrNeedsAShellIsSaid() {
        press("Start");
        sees("#tester-status", "Choose the folder");
        start("cat | sort");
        sees("#tester-status", "only to a shell");
        start("no-such-compiler");
        sees("#tester-status", "there is no such program");
    }
}
