package passo.compiler.assembler.mips;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import passo.compiler.diagnostic.Characters;
import passo.compiler.diagnostic.Diagnostic;
import passo.compiler.diagnostic.Diagnostics;
import passo.compiler.lexer.SourceToken;
import passo.compiler.lexer.TokenKind;
import passo.vm.mips.MipsRegisters;
import passo.vm.text.Message;
import passo.vm.text.SourceText;
import passo.vm.text.Span;

/** The tokens of one statement, read from left to right. Whatever is not as wanted throws a {@link Mistake}. */
final class Operands {
    private static final Pattern NUMBER = Pattern.compile("-?(?:0[xX]([0-9A-Fa-f]++)|([0-9]++))");
    private static final Pattern ESCAPE = Pattern.compile("\\\\([nt\"]|[0-3][0-7]{2})");
    private static final Pattern SHORT_OCTAL = Pattern.compile("\\\\0(?![0-7]{2})");
    private static final int LONGEST_QUOTE = 40;

    /** Ends the reading of one statement. */
    static final class Mistake extends RuntimeException {
        private static final long serialVersionUID = 1L;

        private final transient Diagnostic error;

        Mistake(Span span, Message message) {
            super(message.key(), null, false, false);
            this.error = Diagnostic.error(Diagnostic.Phase.SYNTAX, span, message);
        }

        Diagnostic error() {
            return error;
        }
    }

    private final String text;
    private final List<SourceToken> tokens;
    private final Map<String, Integer> constants;
    private final Diagnostics diagnostics;
    private int next;

    /** A correct statement of the kind that is being read, which a message shows. */
    private String example = "";

    Operands(String text, List<SourceToken> tokens, Map<String, Integer> constants, Diagnostics diagnostics) {
        this.text = text;
        this.tokens = tokens;
        this.constants = constants;
        this.diagnostics = diagnostics;
    }

    void expectLike(String correct) {
        example = correct;
    }

    boolean isAtEnd() {
        return next == tokens.size();
    }

    /** The text of the token that many ahead, or nothing past the end. */
    String peek(int ahead) {
        return next + ahead < tokens.size() ? tokens.get(next + ahead).text(text) : "";
    }

    boolean isAt(TokenKind kind) {
        return !isAtEnd() && tokens.get(next).kind() == kind;
    }

    SourceToken take() {
        return tokens.get(next++);
    }

    /** The token that was taken last. */
    Span last() {
        return tokens.get(Math.max(0, next - 1)).span();
    }

    boolean skip(String symbol) {
        boolean found = peek(0).equals(symbol);
        next += found ? 1 : 0;
        return found;
    }

    void skipAll() {
        next = tokens.size();
    }

    void expectEnd() {
        if (!isAtEnd()) {
            throw wanted("end");
        }
    }

    boolean isAtRegister() {
        return MipsRegisters.named(peek(0)).isPresent();
    }

    int register() {
        if (!isAtRegister()) {
            throw wanted("register");
        }
        return MipsRegisters.named(take().text(text)).orElseThrow();
    }

    boolean isAtLabel() {
        return isAt(TokenKind.NAME) && !isAtRegister() && !constants.containsKey(peek(0));
    }

    SourceToken label() {
        if (!isAtLabel()) {
            throw wanted("label");
        }
        return take();
    }

    boolean isAtNumber() {
        return isAt(TokenKind.NUMBER)
                || (isAt(TokenKind.TEXT) && peek(0).startsWith("'"))
                || constants.containsKey(peek(0));
    }

    /** One term or a sum. The scanner takes the minus of {@code 5-3} for a sign, so a negative number adds itself. */
    int sum() {
        return term() + addend(true);
    }

    /** The same in a list, where {@code 5 -3} is two numbers. */
    int item() {
        return term() + addend(false);
    }

    /** What is added to a number or a label that has just been read. */
    int addend(boolean takesNegativeNumbers) {
        int total = 0;
        while (true) {
            if (skip("+") || (takesNegativeNumbers && isAt(TokenKind.NUMBER) && peek(0).startsWith("-"))) {
                total += term();
            } else if (skip("-")) {
                total -= term();
            } else {
                return total;
            }
        }
    }

    /** A sum that must lie in a range. */
    int within(int least, int greatest) {
        Span first = isAtEnd() ? last() : tokens.get(next).span();
        int value = sum();
        if (value < least || value > greatest) {
            throw new Mistake(first.to(last()), Message.of("mips.range", value, least, greatest));
        }
        return value;
    }

    private int term() {
        if (!isAtNumber()) {
            throw wanted("number");
        }
        String written = take().text(text);
        if (constants.containsKey(written)) {
            return constants.get(written);
        }
        return written.startsWith("'") ? character(written) : number(written);
    }

    private int number(String written) {
        Matcher parts = NUMBER.matcher(written);
        if (!parts.matches()) {
            boolean isReal = written.matches("-?[0-9]+\\.[0-9eE]*");
            throw new Mistake(last(), Message.of(isReal ? "mips.floating-point" : "mips.bad-number", quote(written)));
        }
        int radix = parts.group(1) == null ? 10 : 16;
        long magnitude = 0;
        boolean wraps = false;
        for (char digit : parts.group(radix == 10 ? 2 : 1).toCharArray()) {
            magnitude = radix * magnitude + Character.digit(digit, radix);
            wraps |= magnitude >>> Integer.SIZE != 0;
        }
        int value = (int) (written.startsWith("-") ? -magnitude : magnitude);
        if (wraps) {
            diagnostics.warning(last(), "assembly.wraps", quote(written), value);
        }
        return value;
    }

    private int character(String written) {
        String inside = written.substring(1, written.length() - 1);
        String meant = switch (inside) {
            case "\\0" -> "\0";
            case "\\'", "\\\\" -> inside.substring(1);
            default -> bytesOf(inside);
        };
        if (meant.length() != 1) {
            throw new Mistake(last(), Message.of("mips.bad-character", quote(written)));
        }
        return meant.charAt(0);
    }

    /** The bytes of a string, a {@code char} for each. */
    String string() {
        if (!isAt(TokenKind.TEXT) || !peek(0).startsWith("\"")) {
            throw wanted("string");
        }
        String written = take().text(text);
        if (SHORT_OCTAL.matcher(written).find()) {
            diagnostics.warning(last(), "mips.short-octal");
        }
        return bytesOf(written.substring(1, written.length() - 1));
    }

    /** As in SPIM, a backslash that starts no known escape stays. */
    private static String bytesOf(String inside) {
        return ESCAPE.matcher(new String(inside.getBytes(UTF_8), ISO_8859_1))
                .replaceAll(escape -> Matcher.quoteReplacement(
                        switch (escape.group(1)) {
                            case "n" -> "\n";
                            case "t" -> "\t";
                            case "\"" -> "\"";
                            default -> Character.toString(Integer.parseInt(escape.group(1), 8));
                        }));
    }

    /** The mistake of finding something else, or nothing, where that kind of operand should be. */
    Mistake wanted(String kind) {
        Message what = Message.of("mips.wanted." + kind);
        if (isAtEnd()) {
            return new Mistake(last(), Message.of("mips.missing-operand", what, example));
        }
        SourceToken found = take();
        String written = found.text(text);
        Message message = Message.of("mips.wrong-operand", what, quote(written), example);
        if (found.kind() == TokenKind.ERROR) {
            message = objectionToError(written);
        } else if (written.matches("\\$f[0-9]+")) {
            message = Message.of("mips.floating-point", written);
        } else if (written.startsWith("$") && MipsRegisters.named(written).isEmpty() && !kind.equals("end")) {
            message = Message.of("mips.unknown-register", quote(written));
        } else if (found.kind() == TokenKind.KEYWORD && kind.equals("label")) {
            message = Message.of("mips.label-is-keyword", written);
        }
        return new Mistake(found.span(), message);
    }

    static Message objectionToError(String written) {
        return written.startsWith("\"") || written.startsWith("'")
                ? Message.of("mips.unclosed", written.substring(0, 1))
                : Message.of("mips.stray", Characters.named(written.codePointAt(0)));
    }

    static String quote(String written) {
        return SourceText.shorten(written.replaceAll("\\s+", " "), LONGEST_QUOTE);
    }
}
