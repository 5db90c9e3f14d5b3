package passo.compiler.codegen.frames;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.toSet;
import static passo.compiler.tac.Address.Unused.NONE;

import java.util.List;
import java.util.Set;
import passo.compiler.ast.Operator;
import passo.compiler.tac.Address;
import passo.compiler.tac.Quad;
import passo.compiler.tac.TacRoutine;
import passo.compiler.typed.Symbol;

/** Decides which run-time checks a back end must emit, so that its code fails wherever the VM does. */
public final class Checks {
    private final Set<Symbol> mayGiveNothing;

    public Checks(List<TacRoutine> routines) {
        mayGiveNothing = routines.stream()
                .filter(TacRoutine::mayGiveNothing)
                .map(routine -> requireNonNull(routine.function()))
                .collect(toSet());
    }

    /** False only for a constant that lies within a declared size. */
    public static boolean needsIndexCheck(Address array, Address index) {
        return !(index instanceof Address.Constant constant
                && 0 <= constant.bits()
                && constant.bits() < array.type().elements());
    }

    /** Whether a call uses a result that its function may fail to give. */
    public boolean needsResultCheck(Quad call) {
        return !call.result().equals(NONE) && mayGiveNothing.contains(((Address.Name) call.arg1()).symbol());
    }

    /**
     * The comparison on which a conditional jump is taken. One without a comparison tests its argument against zero.
     */
    public static Operator conditionOf(Quad jump) {
        Operator test = requireNonNullElse(jump.operator(), Operator.UNEQUAL);
        if (jump.op() == Quad.Op.IF) {
            return test;
        }
        return switch (test) {
            case EQUAL -> Operator.UNEQUAL;
            case UNEQUAL -> Operator.EQUAL;
            case LESS -> Operator.AT_LEAST;
            case AT_LEAST -> Operator.LESS;
            case GREATER -> Operator.AT_MOST;
            case AT_MOST -> Operator.GREATER;
            default -> throw new IllegalArgumentException(test + " is no comparison");
        };
    }
}
