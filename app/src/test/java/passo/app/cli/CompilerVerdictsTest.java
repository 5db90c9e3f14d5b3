package passo.app.cli;

import static java.nio.charset.StandardCharsets.UTF_16LE;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import passo.app.processes.SearchPath;

/** A correct compiler passes however it uses files, and a broken one fails. Each compiler is a shell script. */
@DisabledOnOs(OS.WINDOWS)
class CompilerVerdictsTest extends InFolder {
    private static final String PRINTS_NINE = "void main(void) { println(9); }";
    private static final String HAS_ERROR = "void main(void) { undeclared = 1; }";
    private static final String DIVIDES_BY_ZERO = "void main(void) { println(12); println(1 / input()); }";
    private static final String NINE_ON_TM = "0: LDC 0,9(0)\n1: OUT 0,0,0\n";

    /** Makes cases 4 and 5 wait for each other, so they finish only if they overlap. */
    private static final String BARRIER = """
            case $1 in *[45].in) touch "started-${1##*/}"
                until [ -e started-4.in ] && [ -e started-5.in ]; do sleep 0.01; done
            esac
            """;

    /** The script's working directory is {@code project}, and its source is {@code $1}. */
    private Invocation runTests(String options, String script) throws IOException {
        write("project/compiler.sh", "cd \"$(dirname \"$0\")\"\n" + script + "\n");
        return passo("test-compiler --locale en " + options + " -- sh /project/compiler.sh {in}");
    }

    private Invocation runOnCode(String emits, String code) throws IOException {
        return runTests("--tests /t --format csv --timeout 1 --emits " + emits, "cat <<'END'\n" + code + "\nEND");
    }

    /** Returns the start of case {@code a}'s CSV row. */
    private static String formatRow(String result) {
        return "\"a\",\"" + result + "\"";
    }

    private void writeCopyCases() throws IOException {
        for (int index = 0; index < 6; index++) {
            write("t/" + index + ".in", "case " + index);
            write("t/" + index + ".out", "case " + index);
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            ''       | out.s         | ''
            ''       | build/out.s   | ''
            --jobs 3 | build/out.s   | each run of the compiler writes `project/build/out.s`
            """)
    void compilerThatWritesAFixedNameGetsTheVerdictsOfASerialRun(String jobs, String file, String notice)
            throws IOException {
        writeCopyCases();
        write("project/" + file, "x".repeat(2 << 20));
        Invocation run = runTests((jobs + " --tests /t").strip(), "cp $1 %1$s; sleep 0.05; cat %1$s".formatted(file));
        assertThat(run.out()).isEqualTo("Cases passed: 6 of 6\n");
        assertThat(run.err()).contains(notice).hasLineCount(notice.isEmpty() ? 0 : 1);
    }

    @Test
    void jobsOptionRunsCasesConcurrently() throws IOException {
        writeCopyCases();
        assertThat(runTests("--tests /t --jobs 2", BARRIER + "cat $1"))
                .isEqualTo(Invocation.done("Cases passed: 6 of 6\n"));
    }

    /** Hidden directories are not scanned, so only the changed verdict reveals the shared file. */
    @Test
    void interferenceBetweenJobsCausesASerialRun() throws IOException {
        writeCopyCases();
        write("project/.hidden/out.s", "");
        Invocation run = runTests("--tests /t --jobs 2", "cp $1 .hidden/out.s\n" + BARRIER + "cat .hidden/out.s");
        assertThat(run.out()).isEqualTo("Cases passed: 6 of 6\n");
        assertThat(run.err()).contains("all cases were run again serially");
    }

    @Test
    void outputOfAnEarlierCaseCountsAsNoResult() throws IOException {
        write("t/a.cm", PRINTS_NINE);
        write("t/b.cm", HAS_ERROR);
        write("t/c.cm", "void main(void) { println(4 + 5); }");
        write("t/d.cm", PRINTS_NINE);
        write("project/out.tm", NINE_ON_TM);
        Invocation run = runTests(
                "--tests /t --emits tm", "grep -qF '(9)' $1 && printf '%s' > out.tm; cat out.tm".formatted(NINE_ON_TM));
        assertThat(run.out()).isEqualTo("c: the compiler gave no code for a right program\nCases passed: 3 of 4\n");
        assertThat(run.err()).contains("`project/out.tm` without rewriting it");
    }

    @Test
    void outputOfAnEarlierBuildCountsAsNoResultAndIsPreserved() throws IOException {
        write("t/a.cm", PRINTS_NINE);
        write("project/out.tm", NINE_ON_TM);
        Path stale = folder.resolve("project/out.tm");
        long modifiedTime = stale.toFile().lastModified();
        Invocation run = runTests("--tests /t --emits tm", "false; cat out.tm");
        assertThat(stale).hasContent(NINE_ON_TM);
        assertThat(stale.toFile().lastModified()).isEqualTo(modifiedTime);
        assertThat(run.out()).endsWith("Cases passed: 0 of 1\n");
    }

    @Test
    void unreadFileThatEqualsTheResultIsNotStale() throws IOException {
        write("t/a.cm", PRINTS_NINE);
        write("t/b.cm", PRINTS_NINE);
        write("t/c.cm", PRINTS_NINE);
        write("project/saved.tm", NINE_ON_TM);
        String printCode = "printf '%s'".formatted(NINE_ON_TM);
        for (String script : new String[] {printCode, printCode + " | tee ${1##*/}.tm"}) {
            assertThat(runTests("--tests /t --emits tm", script)).isEqualTo(Invocation.done("Cases passed: 3 of 3\n"));
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            return 139;           | passed
            fflush(0); abort();   | runtime-error
            fflush(0); raise(31); | runtime-error
            """)
    void crashAfterCorrectOutputFailsAndExitStatusDoesNot(String statements, String result) throws IOException {
        assumeTrue(SearchPath.OF_THIS_PROCESS.tool("gcc").isPresent());
        write("t/a.cm", PRINTS_NINE);
        String headers = "#include <signal.h>\n#include <stdio.h>\n#include <stdlib.h>\n";
        assertThat(runOnCode("c", headers + "int main(void) { puts(\"9\"); " + statements + " }")
                        .out())
                .contains(formatRow(result));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            12  | ''       | 2: DIV 0,0,1                 | passed
            12  | ''       | 2: LDA 7,-1(7)               | step-limit
            12  | ''       | 2: LDA 7,-2(7)               | output-limit
            123 | 12       | 2: DIV 0,0,1                 | runtime-error
            12  | 12\\n12  | 2: OUT 0,0,0\\n3: DIV 0,0,1  | passed
            12  | 12\\n12  | 2: OUT 0,0,0\\n3: OUT 0,0,0  | wrong-output
            """)
    void onlyAFaultIsExcusedWhereAFaultIsExpected(int printed, String expected, String code, String result)
            throws IOException {
        write("t/a.cm", DIVIDES_BY_ZERO);
        write("t/a.in", "0\n");
        if (!expected.isEmpty()) {
            write("t/a.out", expected.translateEscapes());
        }
        String program = "0: LDC 0," + printed + "(0)\n1: OUT 0,0,0\n" + code.translateEscapes();
        assertThat(runOnCode("tm", program).out()).contains(formatRow(result));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            Exception in thread "main" java.lang.NullPointerException                       | crashed
            Exception in thread "main" java.lang.RuntimeException: line 1                   | passed
            Traceback (most recent call last):\\n    t = scope[name]\\nKeyError: x          | crashed
            Traceback (most recent call last):\\n  File\\n    raise KeyError(x)\\nKeyError: x | passed
            run.sh: line 2:  4711 Segmentation fault      ./cc $1                           | crashed
            Aborted compilation at line 1                                                   | passed
            """)
    void crashOnStandardErrorIsNoRejectionOfAnInvalidSource(String messages, String result) throws IOException {
        write("t/a.cm", HAS_ERROR);
        write("project/messages", messages.translateEscapes());
        Invocation run = runTests(
                "--tests /t --emits mips --format csv", "grep -q = $1 && { cat messages >&2; exit 1; }; echo main:");
        assertThat(run.out()).contains(formatRow(result));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            42                 | no-result
            Error in line 1    | passed
            undeclared, line 1 | passed
            """)
    void rejectionPassesOnlyIfTheExpectedFileIsAnErrorMessage(String expected, String result) throws IOException {
        write("t/a.cm", HAS_ERROR);
        write("t/a.out", expected);
        Invocation run = runTests(
                "--tests /t --emits mips --format csv",
                "grep -q = $1 && { echo 'undeclared, line 1' >&2; exit 1; }; echo main:");
        assertThat(run.out()).contains(formatRow(result));
    }

    @Test
    void errorOnStandardErrorForAValidProgramFails() throws IOException {
        write("t/a.sc", "main:\n  println(1);\nend\n");
        write("t/b.sc", "main:\nend\n");
        assertThat(runTests("--tests /t --emits errors", "! grep -q 1 $1 || { echo syntax error >&2; exit 1; }")
                        .out())
                .startsWith("a: the compiler rejected a valid program")
                .endsWith("1 of 2\n");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "--generate 4 --lang cminus --emits tm",
                "--generate 4 --lang scurry --emits errors",
                "--tests /t --emits mips",
                "--tests /t"
            })
    void compilerThatNeverStartsPassesNoCaseAndIsReportedOnce(String options) throws IOException {
        for (String name : new String[] {"a", "b", "c", "d"}) {
            write("t/" + name + ".cm", HAS_ERROR);
            write("t/" + name + ".out", "");
        }
        Invocation run = runTests(options, "echo 'Error: Unable to access jarfile cc.jar' >&2; exit 1");
        assertThat(run.out()).isEqualTo("""
                the compiler does not start, so no case passes; it said `Error: Unable to access jarfile cc.jar`
                Cases passed: 0 of 4
                """);
    }

    @Test
    void suiteOfInvalidSourcesPassesOnlyIfTheCompilerAcceptsSomeProgram() throws IOException {
        write("t/a.cm", HAS_ERROR);
        String reject = "{ echo rejected >&2; exit 1; }";
        assertThat(runTests("--tests /t --emits mips", reject).out()).contains("rejects every source", "0 of 1");
        assertThat(runTests("--tests /t --emits mips", "grep -qE '=|println' $1 && " + reject + "; echo main:")
                        .out())
                .isEqualTo("Cases passed: 1 of 1\n");
    }

    @Test
    void codeThatTheSimulatorRejectsFailsAndStillRunsInPasso() throws IOException {
        write("t/a.cm", PRINTS_NINE);
        String mips = "main: li $a0, '\\t'\nli $v0, 1\nsyscall\njr $ra";
        assertThat(runOnCode("mips", mips).out())
                .contains(formatRow("not-built"), "line 1 of the generated code: SPIM");
        assertThat(runOnCode("tm", NINE_ON_TM.replace(' ', '\t')).out()).contains(formatRow("not-built"), "Louden");
        write("nine.s", mips);
        assertThat(passo("run /nine.s").out().strip()).isEqualTo("9");
    }

    @Test
    void caseFilesAsWindowsSavesThemArePairedAndReadWithoutTheirBom() throws IOException {
        write("t/a.cm.txt", "\uFEFFsource\n");
        write("t/a.in.txt", "\uFEFFinput\n".getBytes(UTF_16LE));
        write("t/a.out.txt", "source\ninput\n");
        assertThat(runTests("--tests /t", "cat $1 -")).isEqualTo(Invocation.done("Cases passed: 1 of 1\n"));
    }

    @Test
    void numbersOnOneInputLineReachCodeThatReadsALineForEach() throws IOException {
        write("t/a.cm", "void main(void) { int n; n = input(); println(n + input()); }");
        write("t/a.in", "30 -4\n");
        String code = "main: li $v0, 5; syscall; move $a0, $v0; li $v0, 5; syscall\n"
                + "add $a0, $a0, $v0; li $v0, 1; syscall; jr $ra";
        assertThat(runOnCode("mips", code).out()).contains(formatRow("passed"));
    }

    @Test
    void executableNamedLikeAnExpectedFileIsIgnored() throws IOException {
        write("t/a.cm", PRINTS_NINE);
        write("t/a.out", "\177ELF\2\1\1\0");
        Invocation run = runOnCode("tm", NINE_ON_TM);
        assertThat(run.out()).contains(formatRow("passed"));
        assertThat(run.err()).contains("`a.out`", "executable");
    }

    @Test
    void failureCausedByTheLayoutOfTheCaseNamesTheCause() throws IOException {
        write("t/a.cm", DOUBLER);
        write("t/a.txt", "4");
        write("t/a.out", "8");
        assertThat(runTests("--tests /t --emits tm", "echo 0: IN 0,0,0").out()).contains("input that is missing");
        write("u/b.pas", "source");
        write("u/b.in", "input");
        write("u/b.out", "source");
        assertThat(runTests("--tests /u", "cat $1").err()).contains("`NAME.in` as the source, not `NAME.pas`");
        write("t/a.in", "4");
        assertThat(passo("test-compiler --locale en --tests /t -- cat").err()).contains("did not receive");
    }

    @Test
    void keepNeverReplacesAFileNorJoinsAnotherCase() throws IOException {
        for (String name : new String[] {"a", "b"}) {
            write("t/" + name + ".pas", "source");
            write("t/" + name + ".out", "expected");
        }
        write("kept/a.pas", "my work");
        write("kept/B.out", "my notes");
        for (int round = 0; round < 2; round++) {
            assertThat(runTests("--tests /t --keep /kept", "echo wrong").err()).contains("`a` was kept as `a-2`");
        }
        assertThat(folder.resolve("kept/a.pas")).hasContent("my work");
        assertThat(folder.resolve("kept/a-2.pas")).hasContent("source");
        assertThat(folder.resolve("kept").toFile().list())
                .containsExactlyInAnyOrder(
                        "a.pas B.out a-2.pas a-2.stdin a-2.expected b-2.pas b-2.stdin b-2.expected".split(" "));
    }
}
