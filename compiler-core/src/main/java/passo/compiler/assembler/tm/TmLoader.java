package passo.compiler.assembler.tm;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import passo.compiler.assembler.AssemblyResult;
import passo.compiler.diagnostic.Diagnostic;
import passo.compiler.diagnostic.Diagnostics;
import passo.compiler.lexer.SourceToken;
import passo.vm.registers.DebugInfo;
import passo.vm.text.SourceText;
import passo.vm.text.Span;
import passo.vm.tm.TmInstruction;
import passo.vm.tm.TmProgram;

/** Puts each line's instruction at its address. There are no labels, so one pass is enough. */
public final class TmLoader {
    private TmLoader() {}

    public static AssemblyResult load(String text) {
        SourceText source = new SourceText(text);
        List<SourceToken> tokens = new ArrayList<>();
        Diagnostics diagnostics = new Diagnostics();
        List<TmInstruction> code = new ArrayList<>(Collections.nCopies(TmProgram.CELLS, TmInstruction.HALT));
        Span nowhere = Span.at(text.stripTrailing().length());
        List<Span> spans = new ArrayList<>(Collections.nCopies(TmProgram.CELLS + 1, nowhere));
        Diagnostic otherMachine = null;
        for (int number = 1; number <= source.lineCount(); number++) {
            int nextLine = number < source.lineCount() ? source.line(number + 1).start() : text.length();
            TmLine line = new TmLine(text, source.line(number), tokens);
            TmLine.Loaded loaded = line.read(diagnostics);
            line.finishTokens(nextLine);
            otherMachine = otherMachine == null ? line.signOfOtherMachine() : otherMachine;
            if (loaded != null) {
                Span earlier = spans.set(loaded.address(), loaded.span());
                code.set(loaded.address(), loaded.instruction());
                if (earlier.length() > 0) {
                    diagnostics.warning(earlier, "tm.overwritten", loaded.address(), number);
                }
            }
        }
        // Running off the end of the memory is shown at the last cell.
        spans.set(TmProgram.CELLS, spans.get(TmProgram.CELLS - 1));
        DebugInfo info = new DebugInfo(source, List.copyOf(spans), Map.of(), List.of(), null);
        return new AssemblyResult(
                tokens,
                otherMachine == null ? diagnostics.sorted() : List.of(otherMachine),
                new TmProgram(List.copyOf(code), info));
    }
}
