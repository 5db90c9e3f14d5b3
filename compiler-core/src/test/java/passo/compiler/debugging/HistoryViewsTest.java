package passo.compiler.debugging;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import passo.vm.debug.CallTree;
import passo.vm.debug.Cancellation;
import passo.vm.debug.Move;
import passo.vm.debug.TraceTable;

class HistoryViewsTest {
    private static final String FIB = """
            int fib(int n) { if (n < 2) return n; return fib(n - 1) + fib(n - 2); }
            void main(void) { println(fib(%d)); }""";

    /** A changed value is followed by a star. */
    private static String text(TraceTable table) {
        return table.rows().stream()
                .map(row -> table.columns().stream()
                        .filter(row.values()::containsKey)
                        .map(name -> " " + name + "=" + row.values().get(name)
                                + (row.changed().contains(name) ? "*" : ""))
                        .collect(joining("", row.line() + ":", (" " + row.output()).stripTrailing() + "\n")))
                .collect(joining());
    }

    private static String text(CallTree tree) {
        List<String> indents = new ArrayList<>();
        StringBuilder text = new StringBuilder();
        for (CallTree.Call call : tree.calls()) {
            indents.add(call.caller() < 0 ? "" : indents.get(call.caller()) + "  ");
            String result = call.result() == null ? " …" : (" " + call.result()).stripTrailing();
            text.append(indents.get(indents.size() - 1))
                    .append(call.text())
                    .append(result)
                    .append('\n');
        }
        return text.toString();
    }

    @Test
    void theTraceTableHasARowAStatementAndCreditsAResultToTheCaller() {
        ScriptedRun session = ScriptedRun.of("cminus", """
                int twice(int x) { return 2 * x; }
                void main(void) { int a; int b;
                    a = 3;
                    b = twice(a);
                    println(b);
                }""").to(6);
        TraceTable table = session.debugger.traceTable(100);
        assertThat(text(table)).isEqualTo("""
                3: main:a=3* main:b=?
                4: main:a=3 main:b=?
                1: twice:x=3
                4: main:a=3 main:b=6*
                5: main:a=3 main:b=6 6
                """);
        assertThat(table.complete()).isTrue();
        assertThat(session.next()).isEqualTo("6: }");
        session.debugger.goTo(table.rows().get(0).step(), Cancellation.never());
        assertThat(session.next()).isEqualTo("4: b = twice(a);");
    }

    @Test
    void eachRowShowsAndNamesItsOwnCall() {
        TraceTable table = ScriptedRun.of("cminus", FIB.formatted(2))
                .forward(Move.CONTINUE)
                .debugger
                .traceTable(100);
        assertThat(table.rows())
                .filteredOn(row -> row.statement().equals("return n;"))
                .extracting(row -> row.call() + " " + row.values().get("fib:n"))
                .containsExactly("fib(1) 1", "fib(0) 0");
        assertThat(table.rows().get(0).call()).isEqualTo("main()");
    }

    @Test
    void aStoreFarIntoAnArrayIsAChange() {
        TraceTable.Row row = ScriptedRun.ofMain("int v[90]; v[57] = 3;")
                .to(2)
                .debugger
                .traceTable(1)
                .rows()
                .get(0);
        assertThat(row.changed()).containsExactly("main:v");
        assertThat(row.elementsWritten()).isEqualTo(Map.of("main:v", "[57] ← 3"));
    }

    @Test
    void theTraceTableOfALongRunHoldsItsEnd() {
        ScriptedRun session = ScriptedRun.ofMain("int i; i = 0;\nwhile (i < 900000)\ni = i + 1;")
                .to(4);
        TraceTable table = session.debugger.traceTable(3);
        assertThat(text(table)).isEqualTo("2: main:i=899999\n3: main:i=900000*\n2: main:i=900000\n");
        assertThat(table.complete()).isFalse();
    }

    @Test
    void theCallTreeShowsArgumentsAndResults() {
        ScriptedRun session = ScriptedRun.of("cminus", FIB.formatted(3)).forward(Move.CONTINUE);
        CallTree tree = session.debugger.callTree(100);
        assertThat(text(tree)).isEqualTo("""
                main()
                  fib(3) 2
                    fib(2) 1
                      fib(1) 1
                      fib(0) 0
                    fib(1) 1
                """);
        assertThat(tree.complete()).isTrue();
        session.debugger.goTo(tree.calls().get(4).entryStep(), Cancellation.never());
        assertThat(session.value("n")).isEqualTo("0");
        assertThat(text(session.debugger.callTree(100))).endsWith("    fib(2) …\n      fib(1) 1\n      fib(0) …\n");
    }

    @Test
    void theCallTreeOfALongRunHoldsTheLastCallsUnderTheirCallers() {
        CallTree tree = ScriptedRun.of("cminus", FIB.formatted(20))
                .forward(Move.CONTINUE)
                .debugger
                .callTree(2);
        assertThat(text(tree))
                .startsWith("main()\n  fib(20) 6765\n    fib(18) 2584\n")
                .endsWith(" fib(0) 0\n");
        assertThat(tree.complete()).isFalse();
    }

    @Test
    void anOpenCallIsShownHoweverLongAgoItBegan() {
        ScriptedRun session = ScriptedRun.ofMain("int i; i = 0; while (i < 3000000) i = i + 1;")
                .to(2);
        assertThat(text(session.debugger.callTree(100))).isEqualTo("main() …\n");
    }

    @Test
    void aColumnNamesItsFunctionOnlyWhereTwoVariablesShareAName() {
        assertThat(new TraceTable(List.of("n", "main:n", "main:total", "a.b"), List.of(), true).headings())
                .containsExactly("n", "main:n", "total", "a.b");
    }
}
