package passo.compiler.codegen;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import passo.compiler.typed.TypedExpr;
import passo.compiler.typed.TypedProgram;
import passo.compiler.typed.TypedStmt;
import passo.vm.bytecode.Instruction;
import passo.vm.bytecode.Opcode;
import passo.vm.bytecode.Pending;
import passo.vm.bytecode.Program;
import passo.vm.bytecode.Site;
import passo.vm.text.Span;

/**
 * The VM's limits on calls and memory, as they apply to one program. Native code counts the cells that the VM would
 * use, so a runaway recursion ends at the same call on every target.
 */
public final class Limits {
    /** This many cells fit in the smallest stack that a system gives a program. */
    private static final int SMALL_STACK_CELLS = 50_000;

    private final TypedProgram program;
    private final Map<Span, Integer> cellsBelowCall = new HashMap<>();
    private final long frameCells;
    private final boolean recursion;

    public Limits(TypedProgram program, Program bytecode) {
        this.program = program;
        for (int pc = 0; pc < bytecode.code().size(); pc++) {
            Instruction instruction = bytecode.code().get(pc);
            if (instruction.opcode() == Opcode.CALL) {
                Site site = bytecode.sites().get(pc);
                int waiting = Pending.heightOf(site.stack())
                        - bytecode.routines().get(instruction.index()).parameterCount();
                cellsBelowCall.put(site.span(), bytecode.routineAt(pc).frameSize() + waiting);
            }
        }
        // The first routine is the top level, whose variables are the globals.
        frameCells = bytecode.routines().stream()
                .skip(1)
                .mapToLong(routine -> (long) routine.frameSize() + routine.operandCells())
                .sum();
        recursion = new SymbolUses(program).callGraph().hasRecursion();
    }

    /** Whether calls must be counted, and be given a large stack. */
    public boolean countsCalls() {
        boolean globalsLeaveLittleRoom = frameCells > 0 && program.globalCells() > Program.MAX_CELLS / 2;
        return !globalsOverflow() && (recursion || frameCells > SMALL_STACK_CELLS || globalsLeaveLittleRoom);
    }

    /** Whether the program fails before its first statement. */
    public boolean globalsOverflow() {
        return program.globalCells() > Program.MAX_CELLS;
    }

    /** How far above its caller's frame that of a call starts: the caller's variables and its waiting operands. */
    public int cellsBelow(TypedExpr.Call call) {
        return cellsBelowCall.getOrDefault(call.span(), program.globalCells());
    }

    /** The program without the code that could never start, whose arrays a native compiler might refuse. */
    public TypedProgram runnablePart() {
        TypedStmt.Block nothing = new TypedStmt.Block(program.topLevel().span(), List.of(), false);
        if (globalsOverflow()) {
            return new TypedProgram(program.source(), nothing, 0, List.of(), null, program.semantics());
        }
        List<TypedProgram.Function> functions = new ArrayList<>();
        for (TypedProgram.Function function : program.functions()) {
            TypedStmt.Block body = function.frameCells() <= Program.MAX_CELLS ? function.body() : nothing;
            functions.add(new TypedProgram.Function(
                    function.symbol(), function.span(), body, function.end(), function.frameCells()));
        }
        return new TypedProgram(
                program.source(),
                program.topLevel(),
                program.globalCells(),
                functions,
                program.main(),
                program.semantics());
    }
}
