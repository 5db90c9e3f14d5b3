package passo.compiler.registry;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import passo.compiler.assembler.mvn.MvnResult;
import passo.compiler.codegen.GeneratedCode;
import passo.compiler.codegen.Limits;
import passo.compiler.codegen.c.CGenerator;
import passo.compiler.codegen.frames.MachineBuild;
import passo.compiler.codegen.llvm.LlvmGenerator;
import passo.compiler.codegen.mips.MipsBackEnd;
import passo.compiler.codegen.mvn.MvnBuild;
import passo.compiler.codegen.tm.TmBackEnd;
import passo.compiler.diagnostic.Diagnostic;
import passo.compiler.diagnostic.Wording;
import passo.compiler.lang.Language;
import passo.compiler.pipeline.Analysis;
import passo.compiler.pipeline.CompileResult;
import passo.compiler.pipeline.DeepStack;
import passo.compiler.tac.TacGenerator;
import passo.compiler.tac.TacListing;
import passo.compiler.typed.TypedProgram;
import passo.vm.bytecode.Listing;
import passo.vm.bytecode.Program;
import passo.vm.machine.MachineModel;
import passo.vm.mips.MipsProgram;
import passo.vm.mvn.MvnModel;
import passo.vm.text.Message;
import passo.vm.text.SourceText;
import passo.vm.tm.TmProgram;

/** The kinds of code that a program can be turned into, as text. A new code generator is added here. */
public enum Target {
    BYTECODE("bytecode", "txt"),
    TAC("tac", "tac"),
    C("c", "c"),
    LLVM("llvm", "ll"),
    MVN_ASSEMBLY("mvn-asm", "asm"),
    MVN_OBJECT("mvn", "mvn"),
    TM("tm", "tm"),
    MIPS("mips", "s");

    private static final Pattern NUMBERED_LINE = Pattern.compile(" *(\\d+) ");

    private final String id;
    private final String extension;

    Target(String id, String extension) {
        this.id = id;
        this.extension = extension;
    }

    public static Optional<Target> withId(String id) {
        return Stream.of(values()).filter(target -> target.id.equals(id)).findFirst();
    }

    /** As given to {@code --target}. */
    public String id() {
        return id;
    }

    /** Without the dot. */
    public String extension() {
        return extension;
    }

    /** Whether the window offers the code as a plain listing. Bytecode has a richer view, and object code none. */
    public boolean hasListing() {
        return switch (this) {
            case TAC, C, LLVM, MVN_ASSEMBLY, TM, MIPS -> true;
            case BYTECODE, MVN_OBJECT -> false;
        };
    }

    /** Whether the code has each source line and its number above it, so that a listing needs no margin. */
    public boolean quotesItsSource() {
        return this == TAC || this == TM || this == MIPS;
    }

    /** The machine on which a compiled program can be debugged beside this listing, instead of on the stack VM. */
    public Optional<MachineModel> debuggedOn() {
        return switch (this) {
            case MVN_ASSEMBLY -> Optional.of(MvnModel.MVN);
            case TM -> Optional.of(TmProgram.MODEL);
            case MIPS -> Optional.of(MipsProgram.MODEL);
            case BYTECODE, TAC, C, LLVM, MVN_OBJECT -> Optional.empty();
        };
    }

    /** The program as it runs on the machine that it is {@link #debuggedOn}, with the errors of this target. */
    public CompileResult compileToDebug(Analysis analysis, Wording wording) {
        return switch (this) {
            case MVN_ASSEMBLY -> MvnBuild.of(analysis, wording).compileResult();
            case TM, MIPS ->
                analysis.hasErrors() ? analysis : build(analysis, wording).compileResult();
            case BYTECODE, TAC, C, LLVM, MVN_OBJECT -> analysis;
        };
    }

    /** Whether programs of that dialect can go to this target at all. A given one may still be refused. */
    public boolean appliesTo(CompileResult program) {
        Optional<Analysis> analysis = program.analysis();
        return switch (this) {
            case BYTECODE, TAC, C, LLVM -> analysis.isPresent();
            case TM, MIPS ->
                analysis.filter(found -> found.language().targetsRegisterMachines())
                        .isPresent();
            case MVN_ASSEMBLY -> analysis.filter(MvnBuild::appliesTo).isPresent();
            case MVN_OBJECT -> program.wholeProgram() instanceof MvnResult || MVN_ASSEMBLY.appliesTo(program);
        };
    }

    /** Why a teaching language to which this target does not apply cannot use it. */
    public Message refusalOf(Language language) {
        return switch (this) {
            case MVN_ASSEMBLY, MVN_OBJECT -> Message.of("mvn.not-for-language", language.title());
            case TM, MIPS -> Message.of("machine.not-for-language", language.title(), Message.of("machine." + id));
            case BYTECODE, TAC, C, LLVM -> throw new IllegalStateException(id + " takes every language");
        };
    }

    /**
     * For a program with errors, the result holds those errors and no code.
     *
     * @param fileName what the program's run-time errors call its source
     * @param wording the language of those errors and of the headings in the code
     */
    public GeneratedCode generate(CompileResult program, String fileName, Wording wording) {
        if (program.hasErrors()) {
            return new GeneratedCode(
                    List.of(),
                    program.diagnostics().stream().filter(Diagnostic::isError).toList());
        } else if (this == MVN_OBJECT && program instanceof MvnResult assembled) {
            return GeneratedCode.of(assembled
                    .image()
                    .objectCode()
                    .lines()
                    .map(text -> new GeneratedCode.Line(text, null))
                    .toList());
        }
        return DeepStack.call(() -> compile(program.analysis().orElseThrow(), fileName, wording));
    }

    private GeneratedCode compile(Analysis analysis, String fileName, Wording wording) {
        TypedProgram program = analysis.checked().program();
        Program bytecode = requireNonNull(analysis.bytecode());
        return switch (this) {
            case BYTECODE -> listing(bytecode);
            case C -> CGenerator.generate(new Limits(program, bytecode), fileName, wording);
            case LLVM -> LlvmGenerator.generate(new Limits(program, bytecode), fileName, wording);
            case MVN_ASSEMBLY -> MvnBuild.of(analysis, wording).assembly();
            case MVN_OBJECT -> MvnBuild.of(analysis, wording).objectCode();
            case TAC -> TacListing.of(TacGenerator.generate(program), analysis.source(), wording);
            case TM, MIPS -> build(analysis, wording).listing();
        };
    }

    private MachineBuild build(Analysis analysis, Wording wording) {
        SourceText source = analysis.source();
        return MachineBuild.of(
                analysis, this == TM ? new TmBackEnd(source, wording) : new MipsBackEnd(source, wording));
    }

    private static GeneratedCode listing(Program bytecode) {
        List<GeneratedCode.Line> lines = new ArrayList<>();
        for (String text : Listing.of(bytecode).lines().toList()) {
            Matcher numbered = NUMBERED_LINE.matcher(text);
            if (numbered.lookingAt()) {
                int pc = Integer.parseInt(numbered.group(1));
                lines.add(new GeneratedCode.Line(text, bytecode.sites().get(pc).span(), pc));
            } else {
                lines.add(new GeneratedCode.Line(text, null));
            }
        }
        return GeneratedCode.of(lines);
    }
}
