package passo.vm.registers;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import passo.vm.machine.Fault;
import passo.vm.text.Message;

/**
 * Reads a watch or a condition by recursive descent. Names are looked up only when it is evaluated.
 *
 * <pre>{@code
 * expression = factor { OPERATOR factor }          with the precedence of C
 * factor     = [ "-" ] NUMBER [ "(" REGISTER ")" ] | CHARACTER | NAME [ "[" expression "]" ]
 *            | ("-" | "!" | "~" | "&") factor | "(" expression ")" | "[" expression "]"
 * }</pre>
 */
final class WatchParser {
    private static final int LONGEST = 200;
    private static final Pattern TOKEN = Pattern.compile("[$\\w.]+|'.'|<<|>>|[=!<>]=|&&|\\|\\||\\S");
    private static final Pattern NUMBER = Pattern.compile("[0-9]{1,10}|0x[0-9A-Fa-f]{1,8}");
    private static final Pattern NAME = Pattern.compile("[$A-Za-z_.][\\w.]*");

    /** From the loosest to the tightest. */
    private static final List<Set<String>> OPERATORS = List.of(
            Set.of("||"),
            Set.of("&&"),
            Set.of("|"),
            Set.of("^"),
            Set.of("&"),
            Set.of("==", "!="),
            Set.of("<", "<=", ">", ">="),
            Set.of("<<", ">>"),
            Set.of("+", "-"),
            Set.of("*", "/", "%"));

    sealed interface Node {}

    record Literal(int value) implements Node {}

    record Name(String text) implements Node {}

    record Element(String array, Node index) implements Node {}

    /** The word at an address: {@code [0x10010000]}, and also {@code 8($sp)}, whose address is a sum. */
    record WordAt(Node address) implements Node {}

    record AddressOf(Node place) implements Node {}

    record Binary(String operator, Node left, Node right) implements Node {}

    /** An expression, and every name in it. */
    record Parsed(Node root, List<String> names) {}

    private final RegisterSet registers;
    private final Deque<String> tokens = new ArrayDeque<>();
    private final List<String> names = new ArrayList<>();

    private WatchParser(String text, RegisterSet registers) {
        this.registers = registers;
        TOKEN.matcher(text).results().forEach(token -> tokens.add(token.group()));
    }

    /** Throws a {@link Fault} if the text is no expression. */
    static Parsed parse(String text, RegisterSet registers) {
        if (text.length() > LONGEST) {
            throw new Fault(Message.of("debug.watch-length", LONGEST));
        }
        WatchParser parser = new WatchParser(text, registers);
        Node root = parser.binary(0);
        if (!parser.tokens.isEmpty()) {
            throw parser.notUnderstood();
        }
        return new Parsed(root, parser.names);
    }

    private Node binary(int level) {
        if (level == OPERATORS.size()) {
            return factor();
        }
        Node left = binary(level + 1);
        while (!tokens.isEmpty() && OPERATORS.get(level).contains(tokens.getFirst())) {
            left = new Binary(next(), left, binary(level + 1));
        }
        return left;
    }

    private Node factor() {
        String token = next();
        if (NUMBER.matcher(token).matches()) {
            return numberOrAddress(valueOf(token));
        } else if (NAME.matcher(token).matches()) {
            names.add(token);
            return skip("[") ? new Element(token, closedBy("]")) : new Name(token);
        } else if (token.matches("'.'")) {
            return new Literal(token.charAt(1));
        }
        return switch (token) {
            case "-" ->
                !tokens.isEmpty() && NUMBER.matcher(tokens.getFirst()).matches()
                        ? numberOrAddress(-valueOf(next()))
                        : new Binary("-", new Literal(0), factor());
            case "!" -> new Binary("==", factor(), new Literal(0));
            case "~" -> new Binary("^", factor(), new Literal(-1));
            case "&" -> new AddressOf(factor());
            case "(" -> closedBy(")");
            case "[" -> new WordAt(closedBy("]"));
            default -> throw notUnderstood();
        };
    }

    /** The TM's own instructions give the base register by its number, as in {@code -2(5)}. */
    private Node numberOrAddress(int number) {
        if (!skip("(")) {
            return new Literal(number);
        }
        String written = next();
        String base = NUMBER.matcher(written).matches()
                        && valueOf(written) >= 0
                        && valueOf(written) < registers.names().size()
                ? registers.name(valueOf(written))
                : written;
        if (!registers.numbers().containsKey(base) || !skip(")")) {
            throw notUnderstood();
        }
        return new WordAt(new Binary("+", new Name(base), new Literal(number)));
    }

    private static int valueOf(String number) {
        return (int) (number.startsWith("0x") ? Long.parseLong(number.substring(2), 16) : Long.parseLong(number));
    }

    private Node closedBy(String bracket) {
        Node inside = binary(0);
        if (!skip(bracket)) {
            throw notUnderstood();
        }
        return inside;
    }

    private boolean skip(String token) {
        return token.equals(tokens.peekFirst()) && tokens.remove(token);
    }

    private String next() {
        if (tokens.isEmpty()) {
            throw new Fault(Message.of("debug.watch-incomplete"));
        }
        return tokens.removeFirst();
    }

    private Fault notUnderstood() {
        return new Fault(Message.of("machine.watch-syntax", registers.name(registers.result())));
    }
}
