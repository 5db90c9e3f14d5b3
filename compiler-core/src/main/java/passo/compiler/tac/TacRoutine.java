package passo.compiler.tac;

import java.util.List;
import org.jspecify.annotations.Nullable;
import passo.compiler.typed.Symbol;
import passo.vm.text.Span;

/**
 * The three-address code of a function, or of the top level.
 *
 * @param function null for the top level, whose variables are the globals
 * @param span its name where it is declared
 * @param variables the parameters first
 * @param mayGiveNothing whether it has a result and can end without one, which is an error where the result is used
 */
public record TacRoutine(
        @Nullable Symbol function, Span span, List<Quad> code, List<Variable> variables, boolean mayGiveNothing) {
    /** A variable, and the stretch of the code in which it has been declared and is in scope. */
    public record Variable(Address.Name name, int firstQuad, int endQuad) {}
}
