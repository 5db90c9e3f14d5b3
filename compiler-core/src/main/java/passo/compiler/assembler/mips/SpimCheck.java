package passo.compiler.assembler.mips;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import passo.compiler.diagnostic.Diagnostics;
import passo.compiler.lexer.SourceToken;
import passo.compiler.lexer.TokenKind;
import passo.compiler.pipeline.SimulatorError;
import passo.vm.mips.MipsOpcode;
import passo.vm.mips.MipsRegisters;
import passo.vm.text.Message;
import passo.vm.text.SourceText;
import passo.vm.text.Span;

/** Finds what {@link MipsAssembler} accepts and SPIM 8.0 rejects or misreads when it loads a file. */
final class SpimCheck {
    private static final int MAX_UNSIGNED_IMMEDIATE = 0xFFFF;
    private static final int TEXT_START = 0x0040_0000;
    private static final int TEXT_END = 0x0040_FFFF;

    /** SPIM's scanner hangs on a BOM and on most UTF-8 sequences. It loads most Latin-1 letters. */
    private static final Pattern NON_ASCII = Pattern.compile("^\\xFF\\xFE|^\\xFE\\xFF|[\\xC2-\\xF4][\\x80-\\xBF]");

    private static final Pattern WHITE_SPACE = Pattern.compile("[ ,\t\r\n]++");
    private static final Pattern INCOMPLETE_ESCAPE = Pattern.compile("\\\\(?:[0-3](?![0-7]{2})|X(?!\\p{XDigit}{2}))");

    private final String text;
    private final Map<String, Integer> constants = new HashMap<>();
    private final Set<String> dataLabels = new HashSet<>();
    private final List<SourceToken> jumpTargets = new ArrayList<>();
    private boolean inData;

    private SpimCheck(String text) {
        this.text = text;
    }

    static Optional<SimulatorError> findError(byte[] code) {
        String text = new String(code, ISO_8859_1);
        try {
            new SpimCheck(text).checkProgram();
            return Optional.empty();
        } catch (Operands.Mistake exception) {
            int line = new SourceText(text).lineOf(exception.error().span().start());
            return Optional.of(new SimulatorError(line, exception.error().message()));
        }
    }

    private void checkProgram() {
        Matcher nonAscii = NON_ASCII.matcher(text);
        if (nonAscii.find()) {
            throw createError(Span.at(nonAscii.start()), "spim.non-ascii");
        }
        List<SourceToken> statement = new ArrayList<>();
        boolean inComment = false;
        for (SourceToken token : MipsScanner.scan(text)) {
            char first = text.charAt(token.start());
            checkToken(token, inComment);
            // A carriage return ends neither a statement nor a comment.
            inComment = first == '#' || (inComment && first != '\n');
            if (first == '\n' || first == ';') {
                checkStatement(statement);
                statement.clear();
            } else if (token.kind().isSignificant()) {
                statement.add(token);
            }
        }
        checkStatement(statement);
        for (SourceToken target : jumpTargets) {
            if (dataLabels.contains(target.text(text))) {
                throw createError(target.span(), "spim.jump-to-data", target.text(text));
            }
        }
    }

    private void checkToken(SourceToken token, boolean inComment) {
        String lexeme = token.text(text);
        if (inComment && token.kind().isSignificant()) {
            throw createError(token.span(), "spim.carriage-return");
        } else if (token.kind() == TokenKind.SPACE
                && !WHITE_SPACE.matcher(lexeme).matches()) {
            throw createError(token.span(), "spim.white-space");
        } else if (token.kind() == TokenKind.NUMBER && lexeme.contains("X")) {
            throw createError(token.span(), "spim.syntax", Operands.quote(lexeme));
        } else if (token.kind() == TokenKind.NAME && SpimGrammar.isReserved(lexeme)) {
            throw createError(token.span(), "spim.reserved", lexeme);
        } else if (lexeme.startsWith("'\\")) {
            throw createError(token.span(), "spim.character-escape", Operands.quote(lexeme));
        } else if (lexeme.startsWith("\"")) {
            // After a backslash the quote does not close the string if there is another one further on.
            boolean isUnterminated = lexeme.endsWith("\\\"") && text.indexOf('"', token.end()) >= 0;
            if (isUnterminated || INCOMPLETE_ESCAPE.matcher(lexeme).find()) {
                throw createError(token.span(), "spim.string-escape", Operands.quote(lexeme));
            }
        }
    }

    private void checkStatement(List<SourceToken> statement) {
        int start = hasSymbolAfterName(statement, ":") ? 2 : 0;
        if (start > 0) {
            SourceToken label = statement.getFirst();
            if (SpimGrammar.STARTUP_LABELS.contains(label.text(text))) {
                throw createError(label.span(), "spim.reserved", label.text(text));
            } else if (inData) {
                dataLabels.add(label.text(text));
            }
        }
        List<SourceToken> tokens = statement.subList(start, statement.size());
        if (tokens.isEmpty()) {
            return;
        }
        SourceToken first = tokens.getFirst();
        if (hasSymbolAfterName(tokens, ":")) {
            throw createError(first.span(), "spim.second-label", first.text(text));
        }
        boolean definesConstant = start == 0 && hasSymbolAfterName(tokens, "=");
        String operation = definesConstant ? "=" : first.text(text);
        List<SourceToken> operands = tokens.subList(definesConstant ? 2 : 1, tokens.size());
        String signature = getSignature(operands);
        if (!SpimGrammar.acceptsOperands(operation, signature)) {
            Span span = statement.getFirst().span().to(statement.getLast().span());
            throw createError(span, "spim.syntax", Operands.quote(text.substring(span.start(), span.end())));
        }
        MipsOpcode opcode = Mnemonics.opcode(operation);
        if (definesConstant) {
            constants.put(first.text(text), evaluateSum(operands));
        } else if (opcode != null) {
            checkInstruction(opcode, operands, signature);
        } else if (operation.equals(".text")) {
            inData = false;
            if (!operands.isEmpty()) {
                checkRange(operation, operands, TEXT_START, TEXT_END);
            }
        } else {
            inData |= operation.endsWith("data");
        }
    }

    private boolean hasSymbolAfterName(List<SourceToken> tokens, String symbol) {
        return tokens.size() > 1 && tokens.get(1).text(text).equals(symbol);
    }

    /** Encodes each operand token as one character of {@link SpimGrammar}'s alphabet. */
    private String getSignature(List<SourceToken> operands) {
        StringBuilder signature = new StringBuilder();
        for (SourceToken token : operands) {
            String lexeme = token.text(text);
            if (token.kind() == TokenKind.NUMBER || lexeme.startsWith("'") || constants.containsKey(lexeme)) {
                signature.append(lexeme.startsWith("-") || constants.getOrDefault(lexeme, 0) < 0 ? 'M' : 'N');
            } else if (token.kind() == TokenKind.NAME) {
                signature.append(MipsRegisters.named(lexeme).isPresent() ? 'R' : 'L');
            } else {
                signature.append(token.kind() == TokenKind.KEYWORD ? 'K' : lexeme.charAt(0));
            }
        }
        return signature.toString();
    }

    private void checkInstruction(MipsOpcode opcode, List<SourceToken> operands, String signature) {
        int registerCount = signature.lastIndexOf('R') + 1;
        List<SourceToken> immediate = operands.subList(registerCount, operands.size());
        if (immediate.isEmpty()) {
            return;
        }
        String mnemonic = opcode.mnemonic();
        switch (opcode) {
            case ADDI, ADDIU, SLTI, SLTIU -> checkRange(mnemonic, immediate, Short.MIN_VALUE, Short.MAX_VALUE);
            case ANDI, ORI, XORI -> checkRange(mnemonic, immediate, 0, MAX_UNSIGNED_IMMEDIATE);
            case NOR -> {
                if (registerCount == 1) {
                    checkRange(mnemonic, immediate, 0, MAX_UNSIGNED_IMMEDIATE);
                }
            }
            case DIV, DIVU, REM, REMU, BREAK -> {
                int invalidValue = opcode == MipsOpcode.BREAK ? 1 : 0;
                if (evaluateSum(immediate) == invalidValue) {
                    throw createError(immediate.getFirst().span(), "spim.operand", mnemonic, invalidValue);
                }
            }
            case J, JAL, JR, JALR -> jumpTargets.add(immediate.getFirst());
            default -> {}
        }
    }

    private void checkRange(String operation, List<SourceToken> sum, int min, int max) {
        int value = evaluateSum(sum);
        if (value < min || value > max) {
            throw createError(sum.getFirst().span(), "spim.range", operation, min, max, value);
        }
    }

    private int evaluateSum(List<SourceToken> sum) {
        return new Operands(text, sum, constants, new Diagnostics()).sum();
    }

    private static Operands.Mistake createError(Span span, String key, Object... arguments) {
        return new Operands.Mistake(span, Message.of(key, arguments));
    }
}
