package passo.compiler.typed;

import java.util.List;
import org.jspecify.annotations.Nullable;
import passo.vm.text.SourceText;
import passo.vm.text.Span;

/**
 * A program as every code generator takes it.
 *
 * @param topLevel the globals' declarations, and the statements outside all functions
 * @param main called after the top level, in the languages that have one
 */
public record TypedProgram(
        SourceText source,
        TypedStmt.Block topLevel,
        int globalCells,
        List<Function> functions,
        @Nullable Symbol main,
        Semantics semantics) {
    /**
     * A function.
     *
     * @param end the token that closes it
     * @param frameCells the cells of its parameters and locals
     */
    public record Function(Symbol symbol, Span span, TypedStmt.Block body, Span end, int frameCells) {}
}
