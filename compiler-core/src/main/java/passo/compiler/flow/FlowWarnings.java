package passo.compiler.flow;

import passo.compiler.ast.BaseType;
import passo.compiler.diagnostic.Diagnostics;
import passo.compiler.typed.Symbol;
import passo.compiler.typed.TypedProgram;
import passo.compiler.typed.TypedStmt;

/**
 * Warns of code that cannot run, of a function that can end without its result, and of a variable that is never used or
 * may be read before it is assigned.
 */
public final class FlowWarnings {
    private FlowWarnings() {}

    public static void report(TypedProgram program, Diagnostics diagnostics) {
        report(program.topLevel(), diagnostics);
        for (TypedProgram.Function function : program.functions()) {
            Reach end = report(function.body(), diagnostics);
            Symbol symbol = function.symbol();
            if (end == Reach.REACHABLE && !symbol.type().is(BaseType.VOID) && !symbol.equals(program.main())) {
                diagnostics.warning(function.end(), "flow.no-return", symbol.name());
            }
        }
    }

    /** Returns how control gets to the end of the body. */
    private static Reach report(TypedStmt.Block body, Diagnostics diagnostics) {
        Reachability reachability = Reachability.of(body);
        body.accept(new DefiniteAssignment(reachability, diagnostics));
        for (TypedStmt first : reachability.deadStretches()) {
            diagnostics.warning(first.span(), "flow.unreachable");
        }
        return reachability.end();
    }
}
