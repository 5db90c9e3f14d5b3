package passo.compiler.tac;

import static passo.compiler.tac.Address.Unused.NONE;

import java.util.ArrayList;
import java.util.List;
import passo.compiler.ast.BaseType;
import passo.compiler.flow.Reach;
import passo.compiler.flow.Reachability;
import passo.compiler.typed.Symbol;
import passo.compiler.typed.TypedProgram;
import passo.vm.text.Span;

/** Turns the typed tree into three-address code: the top level first, then each function. */
public final class TacGenerator {
    private TacGenerator() {}

    public static List<TacRoutine> generate(TypedProgram program) {
        QuadBuffer globals = new QuadBuffer(null);
        List<TacRoutine> routines = new ArrayList<>(List.of(topLevel(program, globals)));
        program.functions().forEach(function -> routines.add(function(function, new QuadBuffer(globals))));
        return routines;
    }

    /** Declares the globals, runs what stands outside the functions, calls {@code main} if there is one, and halts. */
    private static TacRoutine topLevel(TypedProgram program, QuadBuffer buffer) {
        TacStatements statements = new TacStatements(buffer);
        statements.visitBlock(program.topLevel());
        Symbol main = program.main();
        if (main != null) {
            buffer.begin(main.declaration(), Quad.Stop.NONE);
            buffer.emit(Quad.Op.CALL, buffer.nameOf(main), Address.Constant.of(0), NONE, main.declaration());
        }
        Span end = Span.at(program.source().text().stripTrailing().length());
        buffer.begin(end, Quad.Stop.NONE);
        buffer.emit(Quad.Op.HALT, NONE, NONE, NONE, end);
        return new TacRoutine(null, Span.at(0), buffer.code(), statements.variables(), false);
    }

    /** The closing token is a stop of its own, so that the last values of the locals can be seen. */
    private static TacRoutine function(TypedProgram.Function function, QuadBuffer buffer) {
        Symbol symbol = function.symbol();
        TacStatements statements = new TacStatements(buffer);
        symbol.parameters().forEach(statements::bringIntoScope);
        statements.visitBlock(function.body());
        if (buffer.fallsThrough()) {
            buffer.begin(function.end(), Quad.Stop.STATEMENT);
            buffer.emit(Quad.Op.RETURN, NONE, NONE, NONE, function.end());
        }
        boolean mayGiveNothing = !symbol.type().is(BaseType.VOID) && Reachability.endOf(function) == Reach.REACHABLE;
        return new TacRoutine(symbol, symbol.declaration(), buffer.code(), statements.variables(), mayGiveNothing);
    }
}
