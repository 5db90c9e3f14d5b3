package passo.app.examples;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import passo.compiler.diagnostic.Wording;
import passo.compiler.pipeline.CompileResult;
import passo.compiler.registry.Dialects;
import passo.vm.debug.Debugger;
import passo.vm.debug.Snapshot;
import passo.vm.debug.Transcript;

/** The examples of every language and of assembly that are one file, as runs on their sample input. */
public final class SampleRuns {
    public static final List<Example> ALL = Dialects.PROGRAMS.stream()
            .flatMap(dialect -> Example.of(dialect, Wording.english()).stream())
            .filter(example -> example.modules().isEmpty())
            .toList();

    private SampleRuns() {}

    public static Debugger debugger(CompileResult program, String input) {
        assertThat(program.firstError()).as(program.source().text()).isEmpty();
        Debugger debugger = new Debugger(program.executable(), true);
        if (!input.isEmpty()) {
            debugger.addInput(input);
        }
        return debugger;
    }

    /** The console as it reads, typed lines included. */
    public static String consoleOf(Snapshot snapshot) {
        return snapshot.console().stream().map(Transcript.Piece::text).collect(joining());
    }
}
