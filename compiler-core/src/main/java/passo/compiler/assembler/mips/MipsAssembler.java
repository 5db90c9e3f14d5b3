package passo.compiler.assembler.mips;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import passo.compiler.assembler.AssemblyResult;
import passo.compiler.diagnostic.Diagnostic;
import passo.compiler.diagnostic.Diagnostics;
import passo.compiler.diagnostic.Spelling;
import passo.compiler.lexer.SourceToken;
import passo.compiler.lexer.TokenKind;
import passo.vm.mips.MipsInstruction;
import passo.vm.mips.MipsOpcode;
import passo.vm.mips.MipsProgram;
import passo.vm.registers.DebugInfo;
import passo.vm.registers.Slot;
import passo.vm.text.Message;
import passo.vm.text.SourceText;
import passo.vm.text.Span;

/** An assembler of two passes. The first reads the statements and places the labels, and the second fills them in. */
public final class MipsAssembler {
    private static final String MAIN = "main";

    /** A word that is one slip from an undefined label is looked for among this many. */
    private static final int MOST_COMPARED = 2_000;

    private final SourceText source;
    private final String text;
    private final Diagnostics diagnostics = new Diagnostics();
    private final DataSegment data = new DataSegment();
    private final List<InstructionReader> instructions = new ArrayList<>();
    private final List<Span> spans = new ArrayList<>();
    private final Map<String, Span> definitions = new LinkedHashMap<>();
    private final Map<String, Integer> constants = new HashMap<>();
    private final Map<String, Integer> codeLabels = new LinkedHashMap<>();
    private final Map<String, Integer> addresses = new HashMap<>();
    private final Set<String> reportedUndefined = new HashSet<>();
    private boolean inData;
    private boolean mayUseAt;

    private MipsAssembler(String text) {
        this.source = new SourceText(text);
        this.text = text;
    }

    public static AssemblyResult assemble(String text) {
        List<SourceToken> tokens = MipsScanner.scan(text);
        MipsAssembler assembler = new MipsAssembler(text);
        List<SourceToken> statement = new ArrayList<>();
        for (SourceToken token : tokens) {
            char first = text.charAt(token.start());
            if (first == ';' || MipsScanner.isLineEnd(first)) {
                assembler.read(statement);
                statement = new ArrayList<>();
            } else if (token.kind().isSignificant()) {
                statement.add(token);
            }
        }
        assembler.read(statement);
        MipsProgram program = assembler.resolve();
        return new AssemblyResult(tokens, assembler.diagnostics.sorted(), program);
    }

    private void read(List<SourceToken> statement) {
        Operands operands = new Operands(text, statement, constants, diagnostics);
        try {
            while (operands.peek(1).equals(":")) {
                placeLabel(operands);
            }
            if (operands.peek(1).equals("=")) {
                defineConstant(operands);
            } else if (!operands.isAtEnd()) {
                operation(operands);
            }
        } catch (Operands.Mistake mistake) {
            diagnostics.add(mistake.error());
        }
    }

    private void placeLabel(Operands operands) {
        SourceToken name = define(operands);
        operands.take();
        if (inData) {
            data.label(name.text(text), name.span());
        } else {
            codeLabels.put(name.text(text), instructions.size());
        }
    }

    private void defineConstant(Operands operands) {
        operands.expectLike("SIZE = 8");
        SourceToken name = define(operands);
        operands.take();
        constants.put(name.text(text), operands.sum());
        operands.expectEnd();
    }

    /** Takes the name that a statement defines. */
    private SourceToken define(Operands operands) {
        Span earlier = definitions.get(operands.peek(0));
        if (earlier != null) {
            SourceToken again = operands.take();
            throw new Operands.Mistake(
                    again.span(),
                    Message.of(
                            "mips.repeated-label", Operands.quote(again.text(text)), source.lineOf(earlier.start())));
        }
        operands.expectLike("loop:");
        SourceToken name = operands.label();
        definitions.put(name.text(text), name.span());
        return name;
    }

    private void operation(Operands operands) {
        SourceToken first = operands.take();
        String word = first.text(text);
        MipsOpcode opcode = Mnemonics.opcode(word);
        if (first.kind() == TokenKind.ERROR) {
            throw new Operands.Mistake(first.span(), Operands.objectionToError(word));
        } else if (first.kind() == TokenKind.NAME
                && operands.peek(0).equals("-")
                && operands.peek(2).equals(":")) {
            throw new Operands.Mistake(operands.take().span(), Message.of("mips.hyphen"));
        } else if (first.kind() != TokenKind.KEYWORD && diagnostics.errorCount() > Diagnostics.MAX_ERRORS) {
            // It would not be listed, so no time is spent on finding what was meant.
            return;
        } else if (first.kind() != TokenKind.KEYWORD) {
            throw new Operands.Mistake(first.span(), Mnemonics.objectionTo(Operands.quote(word)));
        } else if (opcode == null) {
            directive(word, operands);
            operands.expectEnd();
            return;
        }
        InstructionReader instruction = new InstructionReader(opcode, operands, mayUseAt);
        if (inData) {
            diagnostics.warning(first.span(), "mips.code-in-data", word);
        } else {
            instructions.add(instruction);
            spans.add(first.span().to(operands.last()));
        }
    }

    private void directive(String name, Operands operands) {
        switch (name) {
            // Code lies at addresses of Passo's choosing, so one that is asked for changes nothing.
            case ".text" -> {
                inData = false;
                operands.expectLike(name);
                if (operands.isAtNumber()) {
                    operands.sum();
                }
            }
            case ".data", ".rdata", ".sdata" -> {
                inData = true;
                operands.expectLike(name + " 0x10010000");
                data.open(operands);
            }
            case ".set" -> {
                mayUseAt = operands.peek(0).equals("noat")
                        || (mayUseAt && !operands.peek(0).equals("at"));
                operands.skipAll();
            }
            case ".extern" -> {
                SourceToken label = define(operands);
                operands.expectLike(".extern count 4");
                data.external(label.text(text), label.span(), operands);
            }
            default -> {
                if (Mnemonics.IGNORED_DIRECTIVES.contains(name) || (name.equals(".align") && !inData)) {
                    operands.skipAll();
                } else {
                    dataDirective(name, operands);
                }
            }
        }
    }

    private void dataDirective(String name, Operands operands) {
        if (!inData) {
            // One missing `.data` would otherwise be reported at every directive after it.
            if (diagnostics.errorCount() == 0) {
                throw new Operands.Mistake(operands.last(), Message.of("mips.data-in-text", name));
            }
            operands.skipAll();
            return;
        }
        operands.expectLike(name + (name.startsWith(".ascii") ? " \"text\"" : " 2"));
        switch (name) {
            case ".word" -> data.numbers(Integer.BYTES, operands);
            case ".half" -> data.numbers(Short.BYTES, operands);
            case ".byte" -> data.numbers(1, operands);
            case ".ascii", ".asciiz" -> data.strings(name.equals(".asciiz"), operands);
            case ".space" -> data.space(operands);
            case ".align" -> data.align(operands);
            default -> throw new IllegalArgumentException(name + " is no data directive");
        }
    }

    private MipsProgram resolve() {
        List<Slot> globals = data.slots();
        Map<Integer, String> labelsByPc = new HashMap<>();
        addresses.putAll(constants);
        globals.forEach(slot -> addresses.put(slot.name(), slot.offset()));
        codeLabels.forEach((label, pc) -> {
            addresses.put(label, MipsProgram.addressOf(pc));
            labelsByPc.putIfAbsent(pc, label);
        });
        for (DataSegment.Reference reference : data.references()) {
            data.fill(
                    reference.address(),
                    Integer.BYTES,
                    reference.count(),
                    addressOf(reference.label()) + reference.addend());
        }
        List<MipsInstruction> code = instructions.stream().map(this::resolved).toList();

        Span end = Span.at(text.stripTrailing().length());
        // Another error may well be why `main` is missing.
        if (!codeLabels.containsKey(MAIN) && diagnostics.errorCount() == 0) {
            Span inData = definitions.get(MAIN);
            diagnostics.error(requireNonNullElse(inData, end), inData == null ? "mips.no-main" : "mips.main-in-data");
        }
        warnOfCodeAboveMain(code);
        // Running past the last instruction is shown at a label that stands there, or else at that instruction.
        Span pastTheEnd = definitions.get(labelsByPc.getOrDefault(code.size(), ""));
        spans.add(requireNonNullElse(pastTheEnd, spans.isEmpty() ? end : spans.get(spans.size() - 1)));
        DebugInfo info = new DebugInfo(source, List.copyOf(spans), labelsByPc, globals, null);
        return new MipsProgram(code, codeLabels.getOrDefault(MAIN, 0), data.memory(), info);
    }

    /** MARS starts at the first instruction and SPIM at {@code main}, so unlabelled code above it is ambiguous. */
    private void warnOfCodeAboveMain(List<MipsInstruction> code) {
        Span main = definitions.get(MAIN);
        if (main == null || !codeLabels.containsKey(MAIN) || codeLabels.containsValue(0)) {
            return;
        }
        MipsInstruction first = code.getFirst();
        if (first.opcode().kind() != MipsOpcode.Kind.JUMP || first.target() != addresses.getOrDefault(MAIN, 0)) {
            diagnostics.warning(spans.getFirst(), "mips.code-above-main", source.lineOf(main.start()));
        }
    }

    private MipsInstruction resolved(InstructionReader instruction) {
        SourceToken label = instruction.label();
        if (label == null) {
            return instruction.resolved(0, null);
        }
        String name = label.text(text);
        return instruction.resolved(addressOf(label), addresses.containsKey(name) ? null : Operands.quote(name));
    }

    /** An undefined label only warns, since compilers often emit calls of routines that the program never reaches. */
    private int addressOf(SourceToken label) {
        String name = label.text(text);
        if (!addresses.containsKey(name)
                && reportedUndefined.size() < Diagnostics.MAX_ERRORS
                && reportedUndefined.add(name)) {
            Diagnostic warning = Diagnostic.warning(
                    Diagnostic.Phase.SEMANTIC, label.span(), Message.of("mips.undefined-label", Operands.quote(name)));
            diagnostics.add(Spelling.closest(
                            name,
                            definitions.keySet().stream().limit(MOST_COMPARED).toList())
                    .map(meant -> warning.withHint(Message.of("name.did-you-mean", meant))
                            .withFix(label.span(), meant))
                    .orElse(warning));
        }
        return addresses.getOrDefault(name, 0);
    }
}
