package passo.compiler.debugging;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import passo.compiler.codegen.GeneratedCode;
import passo.compiler.codegen.mvn.MvnBuild;
import passo.compiler.diagnostic.Wording;
import passo.compiler.pipeline.Analysis;
import passo.compiler.registry.Dialects;
import passo.vm.debug.Cancellation;
import passo.vm.debug.Move;
import passo.vm.debug.Snapshot;
import passo.vm.debug.StepSize;
import passo.vm.machine.Status;
import passo.vm.text.Span;

/** A Grace program debugged on the MVN, with its own statements and variables. */
class MvnCompiledTest {
    private static final String PROGRAM = """
            program
            int v[3]; string name; boolean big;
            function int sum(int a[3], int n)
            beginfunction
              int s;
              if (n > 0) then
                s = a[n - 1] + sum(a, n - 1);
              endif
              return s;
            endfunction
            input name;
            int i;
            for (i = 0; i < 3; i = i + 1) beginfor
              v[i] = 10 * (i + 1);
            endfor
            big = sum(v, 3) > 50;
            output name;
            end
            """;

    private final MvnBuild build =
            MvnBuild.of((Analysis) Dialects.withId("grace").orElseThrow().analyse(PROGRAM), Wording.english());
    private final ScriptedRun session = new ScriptedRun(build.compileResult(), true);

    private static List<String> stops(ScriptedRun session) {
        List<String> stops = new ArrayList<>();
        for (session.type("Zé"); session.debugger.status() == Status.READY; session.forward(Move.OVER)) {
            stops.add(session.next());
        }
        return stops;
    }

    @Test
    void stopsAtTheSameStatementsAsTheVm() {
        assertThat(stops(session)).hasSize(14).isEqualTo(stops(ScriptedRun.of("grace", PROGRAM)));
        assertThat(session.console()).endsWith("\nZé\n");
    }

    @Test
    void waitsForInputAtTheStatementThatReads() {
        assertThat(session.forward(Move.OVER).next()).isEqualTo("11: input name;");
        assertThat(session.snapshot().frames()).hasSize(1);
        session.type("Ana").debugger.proceed(Cancellation.never());
        assertThat(session.narration(Wording.english())).isEqualTo("Ran `input name;`");
        assertThat(session.value("name")).isEqualTo("'Ana'");
    }

    @Test
    void showsTheVariablesOfEveryOpenCall() {
        session.type("Ana").breakAt(9, "n == 1");
        assertThat(session.forward(Move.CONTINUE).stack()).isEqualTo("""
                :16 v=[10, 20, 30] name='Ana' big=false i=3
                sum:7 a=[10, 20, 30] n=3 s=0
                sum:7 a=[10, 20, 30] n=2 s=0
                sum:9 a=[10, 20, 30] n=1 s=10
                """);
        assertThat(session.snapshot().innermost().heading()).isEqualTo("sum(a=v, n=1)");
        assertThat(session.debugger.evaluate("a[n]", 2).value()).isEqualTo("30");
        assertThat(session.value("a[i]")).startsWith("on the MVN, write");
        assertThat(session.why("v[1]").next()).isEqualTo("14: v[i] = 10 * (i + 1);");
        assertThat(session.value("i")).isEqualTo("1");
    }

    @Test
    void aBreakpointOnALoopStopsAtEveryPass() {
        session.type("Ana").breakAt(13, "");
        assertThat(Stream.generate(() -> session.forward(Move.CONTINUE).value("i"))
                        .limit(4))
                .containsExactly("0", "1", "2", "3");
        assertThat(session.back(Move.CONTINUE).value("v")).isEqualTo("[10, 20, 0]");
    }

    @Test
    void theCallTreeHasOnlyTheStudentsFunctions() {
        session.type("Ana").forward(Move.CONTINUE);
        assertThat(session.debugger.callTree(20).calls())
                .map(call -> call.text() + "=" + call.result())
                .containsExactly("sum(v, 3)=60", "sum(v, 2)=30", "sum(v, 1)=10", "sum(v, 0)=0");
    }

    @Test
    void everyInstructionThatRunsHasALineOfAssembly() {
        Map<Integer, GeneratedCode.Line> byAddress = new HashMap<>();
        build.assembly().lines().forEach(line -> byAddress.put(line.address(), line));
        for (session.type("Ana").by(StepSize.INSTRUCTION);
                session.debugger.status() == Status.READY;
                session.forward(Move.INTO)) {
            Snapshot now = session.snapshot();
            Span source = requireNonNull(byAddress.get(now.pc())).span();
            assertThat(now.next())
                    .isEqualTo(requireNonNullElse(source, now.innermost().statement()));
        }
        assertThat(session.value("big")).isEqualTo("true");
    }
}
