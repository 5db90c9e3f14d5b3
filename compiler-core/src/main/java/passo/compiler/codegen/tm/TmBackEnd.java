package passo.compiler.codegen.tm;

import static java.util.Objects.requireNonNullElse;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import passo.compiler.assembler.AssemblyResult;
import passo.compiler.assembler.tm.TmLoader;
import passo.compiler.codegen.frames.ActivationRecord;
import passo.compiler.codegen.frames.BackEnd;
import passo.compiler.codegen.frames.Checks;
import passo.compiler.codegen.frames.MachineListing;
import passo.compiler.diagnostic.Wording;
import passo.compiler.tac.TacRoutine;
import passo.compiler.typed.Symbol;
import passo.vm.registers.DebugInfo;
import passo.vm.text.Message;
import passo.vm.text.SourceText;
import passo.vm.text.Span;
import passo.vm.tm.TmProgram;

/**
 * Lays out a TM program: the prelude, the functions and their support in the code, and the globals from address 0 up.
 */
public final class TmBackEnd implements BackEnd {
    private final TmCode code;
    private final Map<Symbol, Integer> globals = new LinkedHashMap<>();

    public TmBackEnd(SourceText source, Wording wording) {
        this.code = new TmCode(new MachineListing(source, "*"), wording);
    }

    @Override
    public Message machineName() {
        return Message.of("machine.tm");
    }

    @Override
    public int wordSize() {
        return 1;
    }

    /** The caller sets the frame pointer before it jumps. */
    @Override
    public DebugInfo.Linkage linkage() {
        return new DebugInfo.Linkage(TmCode.FP, TmCode.FP, 0, TmProgram.CELLS - 1);
    }

    @Override
    public MachineListing translate(List<TacRoutine> routines) {
        int globalCells = placeGlobals(routines.get(0));
        MachineListing listing = code.listing();
        code.explain("generated.tm");
        listing.gap();
        Checks checks = new Checks(routines);
        Span overflowing = null;
        for (TacRoutine routine : routines) {
            new TmRoutine(routine, code, checks, globals, globalCells).translate();
            overflowing = overflowing == null && listing.pc() > TmProgram.CELLS ? routine.span() : overflowing;
        }
        listing.beginSupport();
        TmSupport.emitAll(code);
        if (listing.pc() > TmProgram.CELLS) {
            Span last = routines.get(routines.size() - 1).span();
            throw new Unsupported(
                    requireNonNullElse(overflowing, last), "tm.code-too-large", listing.pc(), TmProgram.CELLS);
        }
        return listing;
    }

    /** Returns how many cells they take. An array's address is that of its first element, after its length. */
    private int placeGlobals(TacRoutine topLevel) {
        long cells = 0;
        for (TacRoutine.Variable variable : topLevel.variables()) {
            Symbol global = variable.name().symbol();
            globals.put(global, (int) cells + (global.type().isArray() ? 1 : 0));
            cells += ActivationRecord.wordsOf(global);
            if (cells > TmProgram.CELLS) {
                throw new Unsupported(global.declaration(), "tm.data-too-large", global.name(), cells, TmProgram.CELLS);
            }
        }
        return (int) cells;
    }

    @Override
    public AssemblyResult assemble(String text) {
        return TmLoader.load(text);
    }

    @Override
    public Map<Symbol, Integer> globals(DebugInfo assembled) {
        return globals;
    }
}
