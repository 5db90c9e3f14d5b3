package passo.app.harness.planted;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/**
 * Compiles strict C-minus, correctly unless it is given a {@link Fault}.
 *
 * <p>It takes every liberty that the course allows, so a test program that relies on more than the course defines shows
 * up as a false alarm. Arguments are evaluated from right to left, and an assignment's value before its target. Locals
 * start as garbage, no index is checked, and a sum that overflows traps. A global named like an instruction does not
 * assemble, and {@code input} takes a whole line for each number.
 */
public final class PlantedCompiler {
    private PlantedCompiler() {}

    /** The code, with each statement under a comment that gives its line. It is empty for a source with errors. */
    public static String mips(String source, Fault fault) {
        try {
            Program program = new Parser(new Scanner(source, fault).tokens(), fault).program();
            return new Generator(fault).program(program);
        } catch (CompileError e) {
            return "";
        }
    }

    /** The tokens in the course's format, up to the first bad one. */
    public static String tokens(String source, Fault fault) {
        List<Token> tokens = new Scanner(source, fault).tokens();
        return tokens.stream()
                .filter(token -> token.kind() != Token.Kind.END)
                .map(token -> "(" + token.line() + "," + token.kind() + ",\"" + token.text() + "\")\n")
                .collect(joining());
    }

    /** Takes {@code mips|tokens FAULT [IN [OUT]]}, and uses the standard streams where no file is named. */
    public static void main(String[] arguments) throws IOException {
        if (arguments.length < 2 || !List.of("mips", "tokens").contains(arguments[0])) {
            throw new IllegalArgumentException("usage: mips|tokens FAULT [IN [OUT]]");
        }
        Fault fault = Fault.valueOf(arguments[1]);
        byte[] bytes = arguments.length > 2 ? Files.readAllBytes(Path.of(arguments[2])) : System.in.readAllBytes();
        String source = new String(bytes, UTF_8);
        String result = arguments[0].equals("mips") ? mips(source, fault) : tokens(source, fault);
        if (arguments.length > 3) {
            Files.writeString(Path.of(arguments[3]), result);
        } else {
            System.out.writeBytes(result.getBytes(UTF_8));
            System.out.flush();
        }
    }
}
