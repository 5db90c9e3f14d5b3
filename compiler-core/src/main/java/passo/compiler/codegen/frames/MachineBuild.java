package passo.compiler.codegen.frames;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import passo.compiler.assembler.AssemblyResult;
import passo.compiler.ast.BaseType;
import passo.compiler.codegen.GeneratedCode;
import passo.compiler.pipeline.Analysis;
import passo.compiler.pipeline.CompileResult;
import passo.compiler.pipeline.DeepStack;
import passo.compiler.tac.Quad;
import passo.compiler.tac.TacGenerator;
import passo.compiler.tac.TacRoutine;
import passo.compiler.typed.Symbol;
import passo.vm.registers.DebugInfo;
import passo.vm.registers.RegisterProgram;
import passo.vm.text.Span;

/**
 * A program compiled for a register machine. The generated text goes through the machine's own assembler, so what is
 * debugged is exactly what {@code passo build} writes.
 *
 * @param compileResult runs and debugs the machine code, with the compiled program's text, statements and variables;
 *     its diagnostics are the program's own and this target's
 */
public record MachineBuild(GeneratedCode listing, CompileResult compileResult) {
    /** The program must have no errors. */
    public static MachineBuild of(Analysis analysis, BackEnd backEnd) {
        MachineListing listing;
        try {
            listing = DeepStack.call(() -> translate(analysis, backEnd));
        } catch (BackEnd.Unsupported refusal) {
            RegisterProgram empty = backEnd.assemble("").executable();
            DebugInfo info = new DebugInfo(analysis.source(), empty.info().spans(), Map.of(), List.of(), null);
            return new MachineBuild(
                    GeneratedCode.refused(refusal.error()),
                    new AssemblyResult(analysis.tokens(), List.of(refusal.error()), empty.with(info)));
        }
        GeneratedCode code = GeneratedCode.of(listing.lines());
        AssemblyResult assembled = backEnd.assemble(code.text());
        if (!assembled.diagnostics().isEmpty()) {
            throw new IllegalStateException(
                    "generated assembly is wrong: " + assembled.diagnostics().get(0));
        }
        DebugInfo assembly = assembled.executable().info();
        DebugInfo info = listing.describe(assembly, backEnd.linkage(), backEnd.globals(assembly), backEnd.wordSize());
        return new MachineBuild(
                code,
                new AssemblyResult(
                        analysis.tokens(),
                        analysis.diagnostics(),
                        assembled.executable().with(info)));
    }

    private static MachineListing translate(Analysis analysis, BackEnd backEnd) {
        List<TacRoutine> routines = TacGenerator.generate(analysis.checked().program());
        Stream<Span> declarations = analysis.symbols().stream()
                .filter(symbol -> symbol.type().base() == BaseType.REAL)
                .map(Symbol::declaration);
        Stream<Span> uses = routines.stream()
                .flatMap(routine -> routine.code().stream())
                .filter(quad -> Stream.of(quad.arg1(), quad.arg2(), quad.result())
                        .anyMatch(address -> address.type().base() == BaseType.REAL))
                .map(Quad::span);
        Optional<Span> firstReal = Stream.concat(declarations, uses).min(Comparator.comparingInt(Span::start));
        if (firstReal.isPresent()) {
            throw new BackEnd.Unsupported(firstReal.get(), "machine.no-reals", backEnd.machineName());
        }
        return backEnd.translate(routines);
    }
}
