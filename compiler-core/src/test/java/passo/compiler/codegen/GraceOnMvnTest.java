package passo.compiler.codegen;

import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import passo.compiler.assembler.mvn.MvnResult;
import passo.compiler.diagnostic.Diagnostic;
import passo.compiler.diagnostic.Wording;
import passo.compiler.registry.Target;

class GraceOnMvnTest {
    private static final String AWKWARD = """
            program
            int total; int Total; int K; int LD; int rt_line; int k_1; int rt; int start; int v[3]; int v_0;
            function int Rt(int line) beginfunction return line + 1; endfunction
            total = 1; Total = 2; K = 3; LD = 4; rt_line = 5; k_1 = 6; rt = 7; start = 3000; v[0] = 8; v_0 = -9;
            output total + Total + K + LD + rt_line + k_1 + Rt(rt) + start + v[total - 1] + v_0;
            output 'a;b $ é';
            end
            """;

    private static String screen(String statements, String input) {
        return MvnRuns.screen(MvnRuns.run(Sample.of("grace", "program " + statements + " end", input))
                .orElseThrow());
    }

    private static String refusal(String language, String source) {
        Sample sample = Sample.of(language, source);
        Diagnostic error = sample.code(Target.MVN_ASSEMBLY).errors().get(0);
        return sample.analysis().source().text(error.span()) + "|"
                + Wording.english().say(error.message());
    }

    @Test
    void comparesCorrectlyWhereSubtractingWouldOverflow() {
        List<Integer> values = List.of(-32768, -30000, -1, 0, 1, 30000, 32767);
        String read = values.stream().map(value -> value + "\n").collect(joining());
        String program = """
                int v[7]; for (int i; i < 7; i = i + 1) beginfor input v[i]; endfor
                for (i = 0; i < 49; i = i + 1) beginfor
                  output v[i / 7] < v[i % 7]; output v[i / 7] >= 30000; output v[i / 7] > -30000;
                endfor""";
        assertThat(screen(program, read))
                .isEqualTo(values.stream()
                        .flatMap(a ->
                                values.stream().map(b -> (a < b) + "\n" + (a >= 30000) + "\n" + (a > -30000) + "\n"))
                        .collect(joining()));
    }

    @ParameterizedTest
    @CsvSource({"-32768,-32768", "32767,32767", "+0010,10", "-0,0", "32768,", "-32769,", "65537,", "1x,", "-,", "é,"})
    void readsEveryIntegerAndNothingElse(String typed, @Nullable String value) {
        assertThat(screen("int n; input n; output n;", typed))
                .isEqualTo(requireNonNullElse(value, "error at line 1: bad input") + "\n");
    }

    @Test
    void readsAndComparesTextsAndTruths() {
        String program = "string s; string t; boolean b; input s; input t; input b;"
                + " output s; output s == 'ação'; output s == t; output t <> ''; output b;";
        assertThat(screen(program, " ação\n\naçã true")).isEqualTo("ação\ntrue\nfalse\ntrue\ntrue\n");
    }

    @Test
    void eachRecursiveCallHasItsOwnArrays() {
        assertThat(screen("""
                function int fill(int outer[2], int n) beginfunction
                  int own[2]; own[0] = n;
                  if (n > 0) then own[n % 2] = fill(own, n - 1) + own[1]; endif
                  outer[1] = own[0] * 10 + own[1];
                  return outer[0];
                endfunction
                int top[2]; output fill(top, 2); output top[1];""", "")).isEqualTo("0\n141\n");
    }

    @Test
    void anEndlessRecursionStopsBeforeItOverwritesTheProgram() {
        assertThat(screen("function int f(int n) beginfunction\nreturn f(n + 1); endfunction output f(0);", ""))
                .isEqualTo("error at line 2: out of memory\n");
    }

    @Test
    void labelsNeverCollide() {
        assertThat(MvnRuns.screen(MvnRuns.run(Sample.of("grace", AWKWARD)).orElseThrow()))
                .isEqualTo("3028\na;b $ é\n");
    }

    @Test
    void theCodeSuitsTheCoursesOwnTools() {
        Sample sample = Sample.of("grace", AWKWARD);
        List<String> code = sample.code(Target.MVN_ASSEMBLY)
                .text()
                .lines()
                .filter(line -> !line.matches("(;.*)?"))
                .toList();
        assertThat(code)
                .allMatch(
                        line -> line.matches("\\w* +([-+*/@#K]|JP|JZ|JN|LV|LD|MM|SC|RS|HM|GD|PD) +[/=]?\\w+( +;.*)?"));
        assertThat(code.get(code.size() - 1)).matches(" +# +\\w+");
        assertThat(code)
                .map(line -> line.split(" ", -1)[0].toLowerCase(Locale.ROOT))
                .filteredOn(label -> !label.isEmpty())
                .doesNotHaveDuplicates();
        assertThat(code)
                .filteredOn(line -> line.contains(" LV "))
                .allMatch(line -> Integer.parseInt(line.split("[=;]", -1)[1].strip()) <= 0x7FF);
        String objectCode = sample.code(Target.MVN_OBJECT).text();
        assertThat(objectCode)
                .startsWith("0000 ")
                .isEqualTo(MvnResult.of(String.join("\n", code)).image().objectCode());
    }

    @Test
    void memoryCanBeFilledToItsLastWord() {
        // Besides the elements there are the halt and the array's address.
        assertThat(Sample.of("grace", "program int v[2046]; end")
                        .code(Target.MVN_OBJECT)
                        .lines())
                .hasSize(2048);
        assertThat(refusal("grace", "program int v[2047]; end"))
                .endsWith("|on the MVN this program needs 4098 bytes, and the machine has 4096");
    }

    @Test
    void whatTheMachineLacksIsAnErrorAtItsPlace() {
        assertThat(refusal("grace", "program int a[1000]; int m[40][30]; end"))
                .startsWith("m|with `m` the arrays need 4400 bytes");
        assertThat(refusal("grace", "program output 1; float x; end")).startsWith("x|the MVN has no floating point");
        assertThat(refusal("grace", "program output 1.5 > 1; end")).startsWith("1.5|the MVN has no floating point");
        assertThat(refusal("l", "writeln(1);")).contains("do not compile to the MVN");
    }
}
