package passo.compiler.codegen.mips;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import passo.compiler.assembler.AssemblyResult;
import passo.compiler.assembler.mips.MipsAssembler;
import passo.compiler.codegen.RuntimeLibrary;
import passo.compiler.codegen.frames.ActivationRecord;
import passo.compiler.codegen.frames.BackEnd;
import passo.compiler.codegen.frames.Checks;
import passo.compiler.codegen.frames.MachineListing;
import passo.compiler.diagnostic.Wording;
import passo.compiler.tac.TacRoutine;
import passo.compiler.typed.Symbol;
import passo.vm.mips.MipsMemory;
import passo.vm.mips.MipsRegisters;
import passo.vm.registers.DebugInfo;
import passo.vm.registers.Slot;
import passo.vm.text.Message;
import passo.vm.text.SourceText;

/** Lays out a MIPS program: the start-up code, the functions, the support that they use, and the data. */
public final class MipsBackEnd implements BackEnd {
    private static final int WORD = Integer.BYTES;

    /** SPIM gives the static data this many bytes, unless the program asks for more. */
    private static final int STATIC_DATA_OF_SPIM = 1 << 16;

    /** What is kept free for the texts and the support's own data. */
    private static final int ROOM_FOR_TEXTS = 1 << 14;

    private static final RuntimeLibrary SUPPORT = new RuntimeLibrary(MipsBackEnd.class, "runtime.s");

    /** In the support, a {@code break} says which error it stands for, and which registers hold the values to name. */
    private static final Pattern FAILURE = Pattern.compile("( +break 0) +#! ([\\w.-]+)(.*)");

    private final Wording wording;
    private final MipsCode code;
    private final List<Symbol> globals = new ArrayList<>();

    public MipsBackEnd(SourceText source, Wording wording) {
        this.wording = wording;
        this.code = new MipsCode(new MachineListing(source, "#"), wording);
    }

    @Override
    public Message machineName() {
        return Message.of("machine.mips");
    }

    @Override
    public int wordSize() {
        return WORD;
    }

    /** The prologue pushes two words, and points the frame pointer at the second. */
    @Override
    public DebugInfo.Linkage linkage() {
        return new DebugInfo.Linkage(MipsRegisters.FP, MipsRegisters.SP, -2 * WORD, MipsMemory.FIRST_STACK_POINTER);
    }

    @Override
    public MachineListing translate(List<TacRoutine> routines) {
        routines.get(0).variables().forEach(global -> globals.add(global.name().symbol()));
        long dataBytes = dataBytes();
        MachineListing listing = code.listing();
        wording.say("generated.mips").lines().forEach(listing::comment);
        listing.gap();
        code.directive(".text");
        code.directive(".globl main");
        Checks checks = new Checks(routines);
        for (TacRoutine routine : routines) {
            new MipsRoutine(routine, code, checks)
                    .translate(dataBytes + ROOM_FOR_TEXTS > STATIC_DATA_OF_SPIM ? dataBytes : 0);
        }
        listing.beginSupport();
        addSupport();
        addData();
        return listing;
    }

    /** Half of the segment is the most, since the start-up code asks SPIM for as much again. */
    private long dataBytes() {
        long bytes = 0;
        int megabytes = MipsMemory.DATA_MEGABYTES / 2 - 1;
        for (Symbol global : globals) {
            bytes += WORD * ActivationRecord.wordsOf(global);
            if (bytes > (long) megabytes << 20) {
                throw new Unsupported(global.declaration(), "mips.globals-too-large", global.name(), bytes, megabytes);
            }
        }
        return bytes;
    }

    private void addSupport() {
        for (String line :
                SUPPORT.link(code.supportUsed(), wording::say).lines().toList()) {
            Matcher failure = FAILURE.matcher(line);
            if (failure.matches()) {
                Stream<String> registers = RuntimeLibrary.words(failure.group(3)).stream();
                code.listing()
                        .failureOfNext(
                                failure.group(2),
                                registers
                                        .map(name ->
                                                MipsRegisters.named("$" + name).orElseThrow())
                                        .toArray(Integer[]::new));
                code.listing().instruction(failure.group(1));
            } else if (line.matches(" +[a-z].*")) {
                code.listing().instruction(line);
            } else {
                code.listing().add(line);
            }
        }
    }

    /** The texts come first, since SPIM can load values only into the first part of a large segment. */
    private void addData() {
        MachineListing listing = code.listing();
        if (!globals.isEmpty() || !code.texts().isEmpty()) {
            listing.gap();
            code.directive(".data");
        }
        code.texts().forEach((text, label) -> code.data(label, directiveOf(text), ""));
        if (!globals.isEmpty()) {
            code.directive(".align 2");
        }
        for (Symbol global : globals) {
            if (global.type().isArray()) {
                code.data(
                        MipsCode.lengthLabelOf(global),
                        ".space " + WORD,
                        wording.say("generated.length", global.name()));
            }
            code.data(
                    MipsCode.labelOf(global),
                    ".space " + WORD * (global.type().isArray() ? global.type().elements() : 1),
                    "");
        }
    }

    /** SPIM reads only plain ASCII between quotes, and has no way to write a backslash before an n. */
    private static String directiveOf(String text) {
        if (text.matches("[ -~\n\t&&[^\\\\]]*+")) {
            return ".asciiz \""
                    + text.replace("\"", "\\\"").replace("\n", "\\n").replace("\t", "\\t") + "\"";
        }
        byte[] bytes = (text + "\0").getBytes(UTF_8);
        return IntStream.range(0, bytes.length)
                .mapToObj(i -> Integer.toString(Byte.toUnsignedInt(bytes[i])))
                .collect(joining(", ", ".byte ", ""));
    }

    @Override
    public AssemblyResult assemble(String text) {
        return MipsAssembler.assemble(text);
    }

    @Override
    public Map<Symbol, Integer> globals(DebugInfo assembled) {
        Map<String, Integer> byLabel = assembled.globals().stream().collect(Collectors.toMap(Slot::name, Slot::offset));
        Map<Symbol, Integer> addresses = new LinkedHashMap<>();
        globals.forEach(global -> addresses.put(global, requireNonNull(byLabel.get(MipsCode.labelOf(global)))));
        return addresses;
    }
}
