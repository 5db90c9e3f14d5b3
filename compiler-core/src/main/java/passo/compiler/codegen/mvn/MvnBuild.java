package passo.compiler.codegen.mvn;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.joining;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import passo.compiler.assembler.mvn.MvnResult;
import passo.compiler.codegen.GeneratedCode;
import passo.compiler.diagnostic.Diagnostic;
import passo.compiler.diagnostic.Wording;
import passo.compiler.pipeline.Analysis;
import passo.compiler.pipeline.DeepStack;
import passo.compiler.typed.Semantics;
import passo.compiler.typed.Symbol;
import passo.vm.mvn.MvnImage;
import passo.vm.text.Message;
import passo.vm.text.Span;

/**
 * A program compiled for the MVN and assembled. Each line of code that takes up a word carries its address.
 *
 * @param compileResult runs and debugs the machine code, with the compiled program's text, statements and variables;
 *     its diagnostics are the program's own and this target's
 */
public record MvnBuild(GeneratedCode assembly, GeneratedCode objectCode, MvnResult compileResult) {
    /** The machine's word has 16 bits, and its run-time support has no texts in char arrays. */
    public static boolean appliesTo(Analysis analysis) {
        Semantics semantics = analysis.rules().semantics();
        return semantics.intBits() == Short.SIZE && !semantics.keepsTextInCharArrays();
    }

    public static MvnBuild of(Analysis analysis, Wording wording) {
        if (analysis.hasErrors()) {
            return refused(analysis, List.of());
        } else if (!appliesTo(analysis)) {
            Message reason =
                    Message.of("mvn.not-for-language", analysis.language().title());
            return refused(analysis, List.of(Diagnostic.error(Diagnostic.Phase.SEMANTIC, Span.at(0), reason)));
        }
        MvnProgram program =
                DeepStack.call(() -> MvnGenerator.generate(analysis.checked().program(), wording));
        return program.errors().isEmpty() ? assemble(analysis, program) : refused(analysis, program.errors());
    }

    private static MvnBuild refused(Analysis analysis, List<Diagnostic> errors) {
        List<Diagnostic> all = Stream.concat(analysis.diagnostics().stream(), errors.stream())
                .sorted(Comparator.comparingInt(found -> found.span().start()))
                .toList();
        GeneratedCode none = new GeneratedCode(
                List.of(), all.stream().filter(Diagnostic::isError).toList());
        MvnImage empty = new MvnImage(analysis.source(), List.of(), Map.of(), List.of());
        return new MvnBuild(none, none, new MvnResult(analysis.tokens(), all, empty));
    }

    private static MvnBuild assemble(Analysis analysis, MvnProgram program) {
        MvnResult assembled =
                MvnResult.of(program.lines().stream().map(MvnProgram.Line::text).collect(joining("\n")));
        if (assembled.hasErrors()) {
            throw new IllegalStateException(
                    "generated assembly is wrong: " + assembled.diagnostics().get(0));
        }
        List<GeneratedCode.Line> assembly = new ArrayList<>();
        program.lines().forEach(line -> assembly.add(new GeneratedCode.Line(line.text(), line.span())));
        List<GeneratedCode.Line> objectCode = new ArrayList<>();
        Deque<MvnImage.Word> words = new ArrayDeque<>();
        int supportStart = MvnImage.NO_SUPPORT;
        for (MvnImage.Word word : assembled.image().words()) {
            int index = assembled.source().lineOf(word.span().start()) - 1;
            MvnProgram.Line line = program.lines().get(index);
            assembly.set(index, new GeneratedCode.Line(line.text(), line.span(), word.address()));
            objectCode.add(new GeneratedCode.Line(word.objectCode(), line.span(), word.address()));
            if (index >= program.supportStart()) {
                supportStart = Math.min(supportStart, word.address());
            }
            MvnImage.Word traced = new MvnImage.Word(
                    word.address(),
                    word.value(),
                    requireNonNullElse(line.span(), Span.at(0)),
                    line.stop() != MvnProgram.Stop.NONE);
            // A breakpoint goes to the first listed statement of its line, and on a loop it is meant for every pass.
            if (line.stop() == MvnProgram.Stop.LOOP_TEST) {
                words.addFirst(traced);
            } else {
                words.addLast(traced);
            }
        }
        Map<String, Integer> labels = assembled.image().labels();
        List<MvnImage.Function> functions = program.functions().stream()
                .map(function -> located(function, labels))
                .toList();
        MvnImage image = new MvnImage(
                analysis.source(),
                List.copyOf(words),
                labels,
                located(program.globals(), labels),
                MvnImage.Start.ZERO,
                List.of(),
                new MvnImage.Compiled(functions, supportStart));
        return new MvnBuild(
                GeneratedCode.of(assembly),
                GeneratedCode.of(objectCode),
                new MvnResult(analysis.tokens(), analysis.diagnostics(), image));
    }

    /** The function with the addresses that the assembler gave its labels. */
    private static MvnImage.Function located(MvnProgram.Function function, Map<String, Integer> labels) {
        Symbol symbol = function.symbol();
        return new MvnImage.Function(
                symbol.name(),
                symbol.type().base().scalar(),
                requireNonNull(labels.get(function.entry())),
                labels.getOrDefault(function.frame(), -1),
                located(function.variables(), labels));
    }

    private static List<MvnImage.Data> located(List<MvnProgram.Variable> variables, Map<String, Integer> labels) {
        List<MvnImage.Data> located = new ArrayList<>();
        for (MvnProgram.Variable variable : variables) {
            Symbol symbol = variable.symbol();
            int address = requireNonNull(labels.get(variable.label()));
            // An array parameter takes no room, so it may have been declared larger than the memory.
            long words = Math.min(Math.max(1, symbol.type().elements()), MvnImage.BYTES / 2);
            located.add(new MvnImage.Data(
                    symbol.name(),
                    symbol.declaration(),
                    address,
                    (int) words,
                    symbol.type().shape(),
                    symbol.kind() == Symbol.Kind.PARAMETER));
        }
        return List.copyOf(located);
    }
}
