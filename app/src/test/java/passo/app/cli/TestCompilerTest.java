package passo.app.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.google.gson.JsonParser;
import java.io.IOException;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import passo.app.processes.SearchPath;

/** The compilers here are lines of shell. {@code PlantedFaultsTest} has a real one. */
@DisabledOnOs(OS.WINDOWS)
class TestCompilerTest extends InFolder {
    /** Prints twice what it reads, on the TM. */
    private static final String DOUBLING_CODE = "0: IN 0,0,0\n1: ADD 0,0,0\n2: OUT 0,0,0\n3: HALT 0,0,0\n";

    private Invocation test(String options, String script) {
        Stream<String> words = Stream.of(("test-compiler --locale en " + options + " -- sh -c").split(" "));
        return Invocation.of(
                folder, new byte[0], Stream.concat(words, Stream.of(script)).toArray(String[]::new));
    }

    private static Map<String, String> results(Invocation json) {
        Map<String, String> results = new LinkedHashMap<>();
        JsonParser.parseString(json.out())
                .getAsJsonObject()
                .getAsJsonArray("cases")
                .forEach(each -> results.put(
                        each.getAsJsonObject().get("name").getAsString(),
                        each.getAsJsonObject().get("result").getAsString()));
        return results;
    }

    @Test
    void everyLayoutIsFoundWithItsInput() throws IOException {
        Map<String, List<String>> layouts = Map.of(
                "a", List.of("a.in", "a.stdin", "a.ora"),
                "b", List.of("b.cm", "b.in", "b.expected"),
                "c", List.of("c.pas", "c.stdin", "c.stdout"),
                "d.txt", List.of("1.entrada/d.txt", "3.entrada_execucao/d.txt", "4.saida/d.txt"));
        for (List<String> files : layouts.values()) {
            write("t/" + files.get(0), "source\n");
            write("t/" + files.get(1), "input\n");
            write("t/" + files.get(2), "source\r\ninput");
        }
        write("t/README.md", "no case");
        write("t/alone.cm", "");
        Invocation run = test("--tests /t --format json", "cat {in} -; exit 3");
        assertThat(results(run)).containsOnlyKeys(layouts.keySet()).doesNotContainValue("wrong-output");
        assertThat(run.status()).isEqualTo(Exit.DONE);
        assertThat(run.err()).isEqualTo("passo: `alone` is left out, since no file says what to expect of it\n");
    }

    @Test
    void aCompilerThatMisbehavesFailsThatCaseAlone() throws IOException {
        Map<String, String> cases = Map.of(
                "echo ok", "passed",
                "echo no", "wrong-output",
                "sleep 100", "timeout",
                "yes", "output-limit",
                "echo ok; kill -ABRT $$", "crashed",
                "echo ok; sleep 100 &", "left-children",
                "read line; echo ok", "passed");
        Map<String, String> expected = new HashMap<>();
        for (String script : cases.keySet()) {
            String name = "t" + expected.size();
            expected.put(name, cases.get(script));
            write("t/" + name + ".in", script);
            write("t/" + name + ".out", "ok\n");
        }
        Invocation run = test("--tests /t --format json --timeout 2.5", "exec sh {in}");
        assertThat(results(run)).isEqualTo(expected);
        assertThat(run.out()).contains("the compiler crashed: SIGABRT", "the compiler was stopped after 2.5 s");
        assertThat(run.status()).isEqualTo(Exit.COMPILE_ERROR);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            lines  | Olá, mundo\\r\\n\\n |
            lines  | Olá,  mundo         | output line 1: expected `Olá, mundo`, got `Olá,  mundo`
            exact  | Olá, mundo\\n       |
            exact  | Olá, mundo\\r\\n    | output line 1: expected the byte 0x0A, got the byte 0x0D
            exact  | Olá, mundo          | output line 1: expected the byte 0x0A, got nothing
            spaces | Olá,\\nmun do       |
            spaces | Olá,\\nMundo        | output line 2: expected `Olá, mundo`, got `Mundo`
            loose  | OLA,MUNDO           |
            loose  | ola mundo           | output line 1: expected `Olá, mundo`, got `ola mundo`
            """)
    void eachWayToCompare(String way, String written, @Nullable String difference) throws IOException {
        write("t/a.in", written.translateEscapes());
        write("t/a.out", "Olá, mundo\n");
        assertThat(test("--tests /t --compare " + way, "cat").out())
                .isEqualTo(
                        difference == null
                                ? "Cases passed: 1 of 1\n"
                                : "a: " + difference + "\nCases passed: 0 of 1\n");
    }

    @Test
    void passoSuppliesWhatNoFileDoes() throws IOException {
        write("t/a.cm", "\nx");
        assertThat(test("--tests /t --emits tokens", "echo '(1,ID,\"x\")'").out())
                .startsWith("a: output line 1: expected `(2,ID,\"x\")`, got `(1,ID,\"x\")`\n");
        assertThat(test("--tests /t --emits ast", "grep -q main && echo tree").status())
                .isEqualTo(Exit.DONE);
    }

    @Test
    void errorsAreJudgedOnWhatTheCourseFixes() throws IOException {
        write("t/a.sc", "main:\n  x = 1;\nend\n");
        write("t/b.sc", "main:\n  int unused;\nend\n");
        String inOwnWords = "grep -q x && echo 'Semantic error [line %d]: what is x?'";
        assertThat(test("--tests /t --emits errors", inOwnWords.formatted(2)).status())
                .isEqualTo(Exit.DONE);
        assertThat(test("--tests /t --emits errors", inOwnWords.formatted(3)).out())
                .contains("expected `Semantic error [line 2]`, got `Semantic error [line 3]`");
        assertThat(test("--tests /t --emits errors --compare exact", inOwnWords.formatted(2))
                        .out())
                .endsWith("0 of 2\n");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            cat $code                        | passed
            sed s/ADD/MUL/ $code             | wrong-output
            sed s/ADD/DIV/\\;s/0,0,0/0,0,1/ $code | runtime-error
            echo 0: LDA 7,-1\\(7\\)          | step-limit
            echo 0: NONSENSE                 | not-built
            grep -q input && exit; cat $code | no-result
            """)
    void codeIsRunOnTheCasesInput(String script, String result) throws IOException {
        write("t/a.cm", DOUBLER);
        write("t/a.in", "21\n");
        write("code.tm", DOUBLING_CODE);
        Invocation run =
                test("--tests /t --emits tm --format json", "code=" + folder.resolve("code.tm") + "; " + script);
        assertThat(results(run)).containsExactly(Map.entry("a", result));
    }

    @Test
    void aCompilerThatWroteNothingIsQuoted() throws IOException {
        write("t/a.in", "");
        write("t/a.out", "1");
        assertThat(test("--tests /t", "printf 'Traceback:\\n  raise Error\\nKeyError: x\\n' >&2")
                        .out())
                .startsWith("a: output line 1: expected `1`, got nothing; it said `KeyError: x`\n");
    }

    @Test
    void aSourceWithErrorsMustGiveNoResult() throws IOException {
        write("t/a.cm", "void main(void) { x = 1; }");
        assertThat(test("--tests /t --emits mips", "grep -q = && { echo wrong >&2; exit 1; }; echo main:")
                        .status())
                .isEqualTo(Exit.DONE);
        assertThat(test("--tests /t --emits mips", "echo main:").out())
                .startsWith("a: the compiler gave a result, but line 1 has an error: ");
    }

    @Test
    void aCaseThatReliesOnPassoIsSaidTo() throws IOException {
        write("t/a.cm", "void main(void) {\n  int v[1];\n  println(v[0]);\n}\n");
        assertThat(test("--tests /t --emits tm", "echo 0: HALT 0,0,0").out())
                .contains("line 3 may read a variable that has no value");
    }

    @Test
    void cIsBuiltAndItsFailureIsShrunkAndKeptAsACase() throws IOException {
        assumeTrue(SearchPath.OF_THIS_PROCESS.tool("gcc").isPresent());
        write("t/a.cm", "int n;\nvoid main(void) {\n  n = input();\n  println(n);\n  println(n - 4);\n}\n");
        write("t/a.in", "7\n");
        String right = "echo '#include <stdio.h>'; echo '#define println(x) printf(\"%d\\\\n\", x)';"
                + " echo 'int input(void) { int n; scanf(\"%d\", &n); return n; }'; cat";
        assertThat(test("--tests /t --emits c --keep /kept", right + " | tr - +")
                        .out())
                .isEqualTo("""
                        a: output line 1: expected `-1`, got `1`
                            void main(void) {
                                println(0 - 1);
                            }

                        Cases passed: 0 of 1
                        """);
        assertThat(folder.resolve("kept").toFile().list()).containsExactlyInAnyOrder("a.cm", "a.stdin", "a.expected");
        assertThat(test("--tests /kept --emits c", right + " | tr - +").status())
                .isEqualTo(Exit.COMPILE_ERROR);
        assertThat(test("--tests /kept --emits c", right).status()).isEqualTo(Exit.DONE);
    }

    @Test
    void aCompilerThatFailsOnEverythingIsReportedOnce() {
        assertThat(test("--generate 3 --seed 9 --lang grace --emits mvn", "true")
                        .out())
                .isEqualTo("""
                        the compiler produced no result for any source, so no case passes
                        Cases passed: 0 of 3
                        """);
    }

    @Test
    void aCompilerForOnePhaseOfFaseGetsOnlyThatPhase() {
        Invocation run = test("--generate 3 --lang fase2 --emits errors", "grep -q def && echo 'a, 2, def?'");
        assertThat(run.status()).isEqualTo(Exit.DONE);
        assertThat(run.err()).contains("only one phase");
    }

    @Test
    void aCompilersOutputStaysTextInASpreadsheet() throws IOException {
        write("t/=1+1.in", "\u001B[2J,\"");
        write("t/=1+1.out", "");
        assertThat(test("--tests /t --format csv", "cat").out())
                .contains("'=1+1", "·[2J,\"\"")
                .doesNotContain("\u001B");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            -- cat                                      | give either --tests DIR or --generate N
            --tests /t                                  | COMMAND is required
            --tests /t --generate 1 -- cat              | cannot be given together
            --tests /t --tset 1 -- cat                  | --tset
            --tests /t -- no-such-compiler              | there is no such program
            --tests /empty -- cat                       | `empty` holds no case
            --tests /missing -- cat                     | missing
            --tests /t --keep /t -- cat                 | is the test directory
            --tests /t --timeout 0 -- cat               | above zero
            --generate 0 --lang l -- cat                | from 1 to
            --generate 1 -- cat                         | --lang is required
            --generate 1 --lang mips -- cat             | --lang takes
            --generate 1 --lang grace --emits ast -- cat | defines no format for `ast`
            """)
    void aBadRequestSaysWhy(String options, String reason) throws IOException {
        write("t/a.in", "");
        write("t/a.out", "");
        write("empty/notes.md", "");
        Invocation run = passo("test-compiler --locale en " + options);
        assertThat(run.status()).isEqualTo(Exit.BAD_REQUEST);
        assertThat(run.err()).contains(reason);
    }
}
