package passo.compiler.debugging;

import static java.util.stream.Collectors.joining;

import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** Valid programs that end, though not always well: some divide by zero or leave an array. */
final class RandomPrograms {
    private final Random random;
    private boolean mayCall;
    private boolean inGrace;

    RandomPrograms(Random random) {
        this.random = random;
    }

    ScriptedRun next() {
        inGrace = random.nextBoolean();
        return inGrace ? ScriptedRun.of("grace", grace()) : ScriptedRun.of("cminus", cminus());
    }

    /** For the last lines of the last program. It is seldom true, and may fail. */
    String condition() {
        return inGrace
                ? "(n % 13 == 12) and (" + truth(2) + ")"
                : pick("n == 25", "v[n / 8] == 99", "7 / (n - 30) == 3", "n > 33");
    }

    /** Assignments and calls inside expressions change variables that are already on the operand stack. */
    private String cminus() {
        mayCall = false;
        String callee = repeat(2, () -> statement(1));
        mayCall = true;
        return """
                int g; int v[4];
                int f(int a[], int x, int n) { int y;
                %s if (n > 0) return x + f(a, y, n - 1);
                return %s; }
                void main(void) { int a[4]; int x; int y; int n;
                n = 0; while (n < 40) {
                %s n = n + 1; } }
                """.formatted(callee, pick("x", "g", "a[1]"), repeat(5, () -> statement(2)));
    }

    private String statement(int depth) {
        return switch (random.nextInt(depth > 0 ? 6 : 4)) {
            case 0 -> "println(" + integer(2) + ");\n";
            case 1 -> integer(2) + ";\n";
            case 4 -> "if (" + integer(2) + ")\n" + statement(depth - 1) + "else\n" + statement(depth - 1);
            case 5 -> "{ int z; while (z < 3) {\n" + statement(depth - 1) + "z = z + 1; } }\n";
            default -> place() + " = " + integer(3) + ";\n";
        };
    }

    private String place() {
        return random.nextInt(40) == 0 ? "a[n / 9]" : pick("g", "x", "y", "v[2]", "a[1]", "v[x < y]", "a[(y = g) > 3]");
    }

    private String integer(int depth) {
        return switch (random.nextInt(depth > 0 ? 9 : 2)) {
            case 0 -> pick("0", "1", "7", "n", "2147483647");
            case 1 -> place();
            case 2 -> "(" + place() + " = " + integer(depth - 1) + ")";
            case 3 -> mayCall ? "f(" + pick("a", "v") + ", " + integer(depth - 1) + ", n / 15)" : "x";
            case 4 -> "(" + integer(depth - 1) + " / " + pick("3", "(0 - 1)", "(n + 1)", "(38 - n)") + ")";
            default ->
                "(" + integer(depth - 1) + pick("+", "-", "*", "+", "<", "<=", ">", ">=", "==", "!=")
                        + integer(depth - 1) + ")";
        };
    }

    /** Reals with their infinities and NaN, sixteen-bit integers, truth values and a matrix. */
    private String grace() {
        Supplier<String> statement = () -> pick(
                        pick("i", "m[n % 2][n % 3]", "m[1][n / 13]") + " = " + small(2) + ";",
                        pick("x", "y") + " = " + real(2) + ";",
                        "p = " + truth(2) + ";",
                        "if (" + truth(1) + ") then output " + real(1) + "; else i = " + small(1) + "; endif")
                + "\n";
        return """
                program int n; int i; int m[2][3]; float x; float y; boolean p;
                for (n = 0; n < 40; n = n + 1) beginfor
                %s endfor end
                """.formatted(repeat(7, statement));
    }

    private String small(int depth) {
        return depth == 0
                ? pick("i", "n", "32767", "m[1][2]", "-i")
                : "(" + small(depth - 1) + pick("+" + small(depth - 1), "*" + small(depth - 1), "- n", "% 7", "/ -1")
                        + ")";
    }

    private String real(int depth) {
        return depth == 0
                ? pick("x", "y", "0.0", "1.5", "-x", "(n * 1.0)")
                : "(" + real(depth - 1) + pick("+", "-", "*", "/") + real(depth - 1) + ")";
    }

    private String truth(int depth) {
        String comparison = pick("<", "<=", ">", ">=", "==", "<>");
        return switch (random.nextInt(depth > 0 ? 4 : 2)) {
            case 0 -> real(1) + comparison + real(0);
            case 1 -> small(1) + comparison + small(0);
            case 2 -> "not (" + truth(depth - 1) + ")";
            default -> "(" + truth(depth - 1) + ") " + pick("and", "or", "xor") + " p";
        };
    }

    private static String repeat(int times, Supplier<String> part) {
        return Stream.generate(part).limit(times).collect(joining());
    }

    private String pick(String... choices) {
        return choices[random.nextInt(choices.length)];
    }
}
