package passo.compiler.codegen;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.CleanupMode;
import org.junit.jupiter.api.io.TempDir;
import passo.compiler.registry.Target;

/** The places where C and LLVM IR would part from the VM if nothing were done about them. */
class NativeEdgesTest {
    @TempDir(cleanup = CleanupMode.ON_SUCCESS)
    Path folder;

    @Test
    void namesAndTextsStayTheStudents() {
        Sample names = Sample.of("scurry", """
                global int printf; global int stdout; global int rt_wrap; global int _IO_FILE; global real y1;
                global int size_t; global int EOF; global int EOF_; global int integer;
                int exit(int register, int NULL): result = register + NULL; end
                int malloc(int errno): int t1 = exit(errno, 1); result = exit(t1, 2) - exit(t1, 3); end
                main:
                  printf = 1; stdout = 2; rt_wrap = 3; _IO_FILE = 4; size_t = 5; EOF = 6; EOF_ = 7; integer = 8;
                  int switch = malloc(printf + stdout + rt_wrap + _IO_FILE + size_t + EOF * EOF_ + integer);
                  if true: int switch = switch * 2; println(switch); end
                  println(EOF * 10 + EOF_);
                end
                """);
        Sample texts = Sample.of("scurry", """
                main:
                  string s = "%s%n %% \\" ' \\\\ ??/ ???= */ ${FILE} rt_index \\t1 é 😀 \u202E\\\\";
                  println(s); println("%d%n\\\\??/"); print('%'); print('"'); print("'"); println('é');
                end
                """);
        Sample dotted = Sample.of("l", "var integer a.b = 1, a_b = 2, .x = 3, main = 4;\nwriteln(A.B, a_b, .x, main);");
        assertThat(names.onVm().output()).isEqualTo("-2\n67\n");
        assertThat(texts.onVm().output()).startsWith("%s%n %% \" ' \\ ??/ ???= */ ${FILE} rt_index \t1 é 😀");
        assertThat(dotted.onVm().output()).isEqualTo("1234\n");
        OutsideTools.assertAgreement(folder, names, texts, dotted);
    }

    @Test
    void callsAndMemoryEndWhereTheVmsDo() {
        String down = "int down(int n) { if (n == 0) return 0; return 1 + down(n - 1); }\n"
                + "void main(void) { println(down(input())); }";
        Sample deepest = Sample.of("cminus", down, "999998");
        Sample tooDeep = Sample.of("cminus", down, "999999");
        Sample frames = Sample.of("cminus", """
                int eat(int n) { int room[995]; if (n > 16780) println(n); return n + (n + eat(n + 1)); }
                void main(void) { eat(1); }
                """);
        Sample largeLocal =
                Sample.of("cminus", "void main(void) { int a[9000000]; a[8999999] = 4; println(a[8999999]); }");
        Sample hugeLocal = Sample.of(
                "cminus", "void f(void) { int a[2000000000]; a[0] = 1; }\nvoid main(void) { println(1);\nf(); }");
        Sample hugeGlobal = Sample.of("grace", "program int m[30000][30000]; output 1; end");
        assertThat(deepest.onVm().output()).isEqualTo("999998\n");
        assertThat(tooDeep.onVm().error()).contains("more than 1000000 deep");
        assertThat(frames.onVm().output()).startsWith("16781\n");
        assertThat(List.of(frames, hugeLocal, hugeGlobal))
                .allMatch(sample -> sample.onVm().error().contains("out of memory"));
        OutsideTools.assertAgreement(folder, deepest, tooDeep, frames, largeLocal, hugeLocal, hugeGlobal);
    }

    @Test
    void inputIsReadAsTheVmReadsIt() {
        String words = "program int i; float x; boolean b; string s;\ninput i; input x; input b; input s;\n"
                + "output i; output x; output b; output s; end";
        String lines = "var integer n; char c, s[4];\nreadln(n); readln(c); readln(s); writeln(n, c, s);";
        Stream<Sample> byWords = Stream.of(
                        " +007\t-.5e1\r\n\r\ntrue olá", "32768", "1 2,5", "1 0x10", "1 2 yes", "1 2 false \n")
                .map(input -> Sample.of("grace", words, input));
        Stream<Sample> byLines =
                Stream.of(" -32768 \r\n\r\nçãozinho", "1 2", "\n", "1\n€\n").map(input -> Sample.of("l", lines, input));
        Sample[] samples = Stream.concat(byWords, byLines).toArray(Sample[]::new);
        assertThat(samples[0].onVm().output()).isEqualTo("7\n-5.000000\ntrue\nolá\n");
        assertThat(samples[6].onVm().output()).isEqualTo("-32768\rção\n");
        OutsideTools.assertAgreement(folder, samples);
    }

    @Test
    void anIndexLosesItsCheckOnlyWhereItCannotFail() {
        List<Sample> samples = Stream.of(
                        "i = 0; i <= 3; i = i + 1) beginfor output v[i];",
                        "i = 0; i < 3; i = i + 1) beginfor output v[i + 1];",
                        "i = 2; i >= 0; i = i - 1) beginfor output v[i - 1];",
                        "i = 0; i < 3; i = i - 1) beginfor output v[i];",
                        "i = 0; i < 3; i = i + 1) beginfor i = i + 3; output v[i];",
                        "i = 0; i < 3; i = i + 1) beginfor output v[i] + bump() + v[i];",
                        "i = 2; i < 3; i = i + 32767) beginfor output v[i];",
                        "j = 0; i < 3; i = i + 1) beginfor output v[i];")
                .map(loop -> Sample.of(
                        "grace",
                        "program int v[3]; int i; int j; i = -1;\n"
                                + "function int bump() beginfunction i = 7; return 0; endfunction\nfor (" + loop
                                + " endfor end"))
                .toList();
        assertThat(samples).allMatch(sample -> sample.onVm().error().contains("is outside `v`"));
        samples.forEach(
                sample -> MvnRuns.assertSameAsVm(sample, MvnRuns.run(sample).orElseThrow()));
        assertThat(samples)
                .allMatch(sample -> sample.code(Target.C).text().contains("v[rt_index(")
                        && sample.code(Target.LLVM).text().contains("@rt.index"));
    }

    @Test
    void longAndDeepProgramsCompile() {
        Sample sum = Sample.of(
                "cminus",
                "void main(void) { int x; x = input(); println(x" + " + x".repeat(3_000) + "); }",
                "2000000000");
        Sample arms = Sample.of(
                "cminus",
                "void main(void) { int x; x = 299;\n"
                        + IntStream.range(0, 300)
                                .mapToObj(i -> "if (x == " + i + ") println(" + i + ");")
                                .collect(joining("\nelse "))
                        + "}");
        Sample nested = Sample.of(
                "cminus",
                "void main(void) { int x; x = 3; println(" + "x - (".repeat(900) + "x" + ")".repeat(900) + "); }");
        assertThat(sum.onVm().output()).isEqualTo((int) (3_001 * 2_000_000_000L) + "\n");
        OutsideTools.assertAgreement(folder, sum, arms, nested);
    }

    @Test
    void whatGccWouldWarnAboutCompilesCleanly() {
        Sample suspicious = Sample.of("cminus", """
                int never; int empty[0];
                int unused(int a) { return unused(a); }
                void main(void) { int idle; int set; int x; int v[2];
                  set = 1; x; 1 + 2; x = x = x + 1; v[v[0] = 1] = v[1] = 5;
                  if (x == x) if ((x < 2) == 2) ; else if (2 * 3) if (x = 0) ; else println(v[1]);
                  println(2147483647 + 1); println((0 - 2147483647 - 1) / (0 - 1)); println(1 / 0); println(empty[0]);
                }
                """);
        Sample reals = Sample.of(
                "scurry", "main: println(0.0 / 0.0); println(-(0.0 / 0.0)); println(-1.0 / 0.0); println(-0.0); end");
        assertThat(suspicious.onVm().output()).isEqualTo("5\n-2147483648\n-2147483648\n");
        assertThat(reals.onVm().output()).isEqualTo("nan\nnan\n-inf\n-0.000000\n");
        OutsideTools.assertAgreement(folder, suspicious, reals);
    }
}
