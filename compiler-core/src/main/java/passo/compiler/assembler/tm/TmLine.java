package passo.compiler.assembler.tm;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import passo.compiler.diagnostic.Diagnostic;
import passo.compiler.diagnostic.Diagnostics;
import passo.compiler.diagnostic.Refusal;
import passo.compiler.diagnostic.Spelling;
import passo.compiler.lexer.SourceToken;
import passo.compiler.lexer.TokenKind;
import passo.vm.text.Message;
import passo.vm.text.SourceText;
import passo.vm.text.Span;
import passo.vm.tm.TmInstruction;
import passo.vm.tm.TmOpcode;
import passo.vm.tm.TmProgram;

/**
 * Reads one line of TM code, and cuts it into tokens on the way.
 *
 * <pre>{@code
 * ADDRESS: OP r,s,t   comment
 * ADDRESS: OP r,d(s)  comment
 * }</pre>
 */
final class TmLine {
    /** Those of Heckendorn's TM 4, which shares the extension and is another machine. */
    private static final Set<String> OTHER_MACHINE =
            Set.of(("JMP JZR JNZ LIT NOP INB INC OUTB OUTC OUTNL MOD AND OR XOR NOT NEG SWP RND "
                            + "TLT TLE TGT TGE TEQ TNE SLT SGT MOV SET CO COA")
                    .split(" "));

    private static final List<String> OPCODES =
            Stream.of(TmOpcode.values()).map(TmOpcode::name).toList();
    private static final int LONGEST_QUOTE = 30;

    record Loaded(int address, TmInstruction instruction, Span span) {}

    private final String text;
    private final int end;
    private final List<SourceToken> tokens;
    private int at;
    private Span last;
    private TokenKind rest = TokenKind.COMMENT;
    private @Nullable Diagnostic signOfOtherMachine;

    TmLine(String text, Span line, List<SourceToken> tokens) {
        this.text = text;
        this.at = line.start();
        this.end = line.end();
        this.tokens = tokens;
        this.last = Span.at(at);
    }

    /** Null for a blank line, a comment, or a line whose error has been reported. */
    @Nullable
    Loaded read(Diagnostics diagnostics) {
        skipSpaces();
        if (at == end || text.charAt(at) == '*') {
            return null;
        }
        try {
            return instruction(diagnostics);
        } catch (Refusal error) {
            diagnostics.add(Diagnostic.error(Diagnostic.Phase.SYNTAX, last, error.reason()));
            rest = TokenKind.NAME;
            return null;
        }
    }

    private Loaded instruction(Diagnostics diagnostics) {
        int start = at;
        long address = sum("tm.no-address", diagnostics);
        Span addressSpan = new Span(start, last.end());
        expect(':', "tm.no-colon");
        TmOpcode opcode = opcode();
        if (address < 0 || address >= TmProgram.CELLS) {
            last = addressSpan;
            throw new Refusal("tm.address-range", quote(addressSpan), TmProgram.CELLS - 1);
        }
        String form = opcode + (opcode.takesThreeRegisters() ? " r,s,t" : " r,d(s)");
        int r = register(form);
        expect(',', "tm.no-comma", form);
        TmInstruction instruction;
        if (opcode.takesThreeRegisters()) {
            int s = register(form);
            expect(',', "tm.no-comma", form);
            instruction = new TmInstruction(opcode, r, s, register(form), 0);
        } else {
            int d = (int) sum("tm.no-displacement", diagnostics);
            if (!skip(',')) {
                expect('(', "tm.no-parenthesis", form);
            }
            instruction = new TmInstruction(opcode, r, register(form), 0, d);
            skip(')');
        }
        return new Loaded((int) address, instruction, new Span(start, last.end()));
    }

    private TmOpcode opcode() {
        String word = take(TokenKind.KEYWORD, Character::isLetterOrDigit);
        if (word.isEmpty()) {
            throw wanted("tm.no-opcode");
        } else if (OTHER_MACHINE.contains(word)) {
            signOfOtherMachine = Diagnostic.error(Diagnostic.Phase.SYNTAX, last, Message.of("tm.other-machine", word));
        }
        if (!OPCODES.contains(word)) {
            Optional<String> meant = Spelling.closest(word, OPCODES);
            throw meant.isPresent()
                    ? new Refusal("tm.misspelt-opcode", quote(last), meant.get())
                    : new Refusal("tm.unknown-opcode", quote(last), String.join(" ", OPCODES));
        }
        return TmOpcode.valueOf(word);
    }

    private int register(String form) {
        String digits = take(TokenKind.NUMBER, TmLine::isDigit);
        if (digits.isEmpty()) {
            throw wanted("tm.no-register", form);
        } else if (!digits.matches("0*[0-7]")) {
            throw new Refusal("tm.bad-register", quote(last));
        }
        return digits.charAt(digits.length() - 1) - '0';
    }

    /** As in {@code -4} or {@code 2+3-1}. As in Louden's simulator, a term may have any number of signs. */
    private long sum(String keyIfMissing, Diagnostics diagnostics) {
        long total = 0;
        do {
            int sign = 1;
            while (isAtSign()) {
                sign = text.charAt(at) == '-' ? -sign : sign;
                skip(text.charAt(at));
            }
            String digits = take(TokenKind.NUMBER, TmLine::isDigit);
            if (digits.isEmpty()) {
                throw wanted(keyIfMissing);
            }
            long term = sign * digits.chars().asLongStream().reduce(0, (value, digit) -> 10 * value + digit - '0');
            if (term != (int) term || Double.parseDouble(digits) > Long.MAX_VALUE / 2.0) {
                diagnostics.warning(last, "assembly.wraps", quote(last), (int) term);
            }
            total += term;
        } while (isAtSign());
        return total;
    }

    private boolean isAtSign() {
        skipSpaces();
        return at < end && (text.charAt(at) == '+' || text.charAt(at) == '-');
    }

    private static boolean isDigit(int character) {
        return '0' <= character && character <= '9';
    }

    private void expect(char symbol, String key, Object... arguments) {
        if (!skip(symbol)) {
            throw wanted(key, arguments);
        }
    }

    /** The error of something that is missing is shown at what stands in its place, or else at what came before. */
    private Refusal wanted(String key, Object... arguments) {
        if (at < end) {
            last = new Span(at, text.offsetByCodePoints(at, 1));
        }
        return new Refusal(key, arguments);
    }

    private boolean skip(char symbol) {
        skipSpaces();
        boolean found = at < end && text.charAt(at) == symbol;
        if (found) {
            last = addToken(TokenKind.SYMBOL, at + 1);
        }
        return found;
    }

    private String take(TokenKind kind, IntPredicate belongs) {
        skipSpaces();
        int stop = endOfRun(belongs);
        if (stop == at) {
            return "";
        }
        last = addToken(kind, stop);
        return text.substring(last.start(), stop);
    }

    private void skipSpaces() {
        addToken(TokenKind.SPACE, endOfRun(character -> character <= ' ' || Character.isSpaceChar(character)));
    }

    private int endOfRun(IntPredicate belongs) {
        int stop = at;
        while (stop < end && belongs.test(text.charAt(stop))) {
            stop++;
        }
        return stop;
    }

    private Span addToken(TokenKind kind, int stop) {
        Span span = new Span(at, stop);
        if (stop > at) {
            tokens.add(SourceToken.ofKind(kind, at, stop));
        }
        at = stop;
        return span;
    }

    /** Whatever follows the last register is a comment. */
    void finishTokens(int nextLine) {
        skipSpaces();
        addToken(rest, end);
        addToken(TokenKind.SPACE, nextLine);
    }

    private String quote(Span span) {
        return SourceText.shorten(text.substring(span.start(), span.end()), LONGEST_QUOTE);
    }

    /** The error that says so, if the line's opcode belongs to the other machine. */
    @Nullable
    Diagnostic signOfOtherMachine() {
        return signOfOtherMachine;
    }
}
