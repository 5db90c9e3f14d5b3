package passo.compiler.codegen.frames;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.IntBinaryOperator;
import java.util.function.IntUnaryOperator;
import java.util.function.Predicate;
import passo.compiler.ast.BaseType;
import passo.compiler.tac.Address;
import passo.compiler.tac.Quad;
import passo.compiler.tac.TacRoutine;
import passo.compiler.typed.Symbol;
import passo.vm.bytecode.Scalar;
import passo.vm.registers.DebugInfo;
import passo.vm.registers.Slot;

/**
 * Where a routine keeps its parameters, its variables and its temporaries, in words from its frame pointer. The stack
 * grows downward. The small things come first, so that a large array does not push them out of an instruction's reach.
 *
 * <p>An array has its length in the word before its first element. So a parameter needs only the array's address, and
 * can still check an index.
 */
public final class ActivationRecord {
    /**
     * The part of a record that the calling sequence fixes, in words from the frame pointer.
     *
     * @param parameter where the parameter at a position is, given how many there are
     * @param firstFree the highest word that is left for the routine's own use, given how many parameters it has
     */
    public record Convention(
            int wordSize,
            int returnAddress,
            int savedFramePointer,
            IntBinaryOperator parameter,
            IntUnaryOperator firstFree) {}

    private final TacRoutine routine;
    private final Convention convention;
    private final Map<Symbol, Integer> variables = new HashMap<>();
    private final SortedMap<Integer, Integer> temporaries = new TreeMap<>();
    private long nextFree;

    /** The top level's record has only temporaries, since its variables are the globals. */
    public ActivationRecord(TacRoutine routine, Convention convention, Predicate<Address.Temporary> needsWord) {
        this.routine = routine;
        this.convention = convention;
        List<Symbol> parameters =
                routine.function() == null ? List.of() : routine.function().parameters();
        nextFree = routine.function() == null ? 0 : convention.firstFree().applyAsInt(parameters.size());
        for (int i = 0; i < parameters.size(); i++) {
            variables.put(parameters.get(i), convention.parameter().applyAsInt(i, parameters.size()));
        }
        List<Symbol> locals = routine.variables().stream()
                .map(variable -> variable.name().symbol())
                .filter(symbol -> !symbol.isGlobal() && !variables.containsKey(symbol))
                .toList();
        locals.stream().filter(local -> !local.type().isArray()).forEach(this::allocate);
        for (Quad quad : routine.code()) {
            if (quad.result() instanceof Address.Temporary temporary && needsWord.test(temporary)) {
                temporaries.put(temporary.number(), 0);
            }
        }
        temporaries.replaceAll((number, unplaced) -> (int) nextFree--);
        locals.stream().filter(local -> local.type().isArray()).forEach(this::allocate);
    }

    /** The elements go from low addresses to high, although the stack grows the other way. */
    private void allocate(Symbol local) {
        nextFree -= wordsOf(local);
        variables.put(local, (int) nextFree + (local.type().isArray() ? 2 : 1));
    }

    /** How many words a variable takes, which for an array includes its length. */
    public static long wordsOf(Symbol variable) {
        return 1 + variable.type().elements();
    }

    /** How many words the record has from the frame pointer down, that word included. */
    public long words() {
        return -nextFree;
    }

    /** The distance of a local, a parameter or a temporary from the frame pointer, in the machine's addresses. */
    public int offsetOf(Address address) {
        Integer word = address instanceof Address.Name name
                ? variables.get(name.symbol())
                : temporaries.get(((Address.Temporary) address).number());
        return requireNonNull(word) * convention.wordSize();
    }

    /** The record as the debugger draws it. {@code pcOfQuad} gives the first instruction of each quadruple. */
    DebugInfo.Routine describe(IntUnaryOperator pcOfQuad) {
        List<Slot> slots = new ArrayList<>();
        for (TacRoutine.Variable variable : routine.variables()) {
            Symbol symbol = variable.name().symbol();
            if (!symbol.isGlobal()) {
                // A parameter is there from the call on, while the prologue runs too.
                int first = symbol.kind() == Symbol.Kind.PARAMETER ? 0 : pcOfQuad.applyAsInt(variable.firstQuad());
                slots.add(slotOf(
                        symbol,
                        offsetOf(variable.name()),
                        convention.wordSize(),
                        first,
                        pcOfQuad.applyAsInt(variable.endQuad())));
            }
        }
        temporaries.forEach((number, word) -> slots.add(bookkeeping("t" + number, Slot.Role.TEMPORARY, word)));
        Symbol function = routine.function();
        if (function == null) {
            return new DebugInfo.Routine("", null, slots);
        }
        slots.add(bookkeeping("", Slot.Role.RETURN_ADDRESS, convention.returnAddress()));
        slots.add(bookkeeping("", Slot.Role.SAVED_FRAME_POINTER, convention.savedFramePointer()));
        return new DebugInfo.Routine(
                function.name(),
                function.type().is(BaseType.VOID)
                        ? null
                        : function.type().base().scalar(),
                slots);
    }

    private Slot bookkeeping(String name, Slot.Role role, int word) {
        int size = convention.wordSize();
        return new Slot(name, role, routine.span(), word * size, 1, size, Scalar.INT, 0, 0);
    }

    static Slot slotOf(Symbol variable, int offset, int wordSize, int firstPc, int endPc) {
        boolean isArray = variable.type().isArray();
        Slot.Role role = switch (variable.kind()) {
            case PARAMETER -> isArray ? Slot.Role.ARRAY_PARAMETER : Slot.Role.PARAMETER;
            case TEMPORARY -> Slot.Role.TEMPORARY;
            case VARIABLE, CONSTANT, FUNCTION, BUILTIN -> isArray ? Slot.Role.ARRAY : Slot.Role.VARIABLE;
        };
        int length = role == Slot.Role.ARRAY ? (int) variable.type().elements() : 1;
        return new Slot(
                variable.name(),
                role,
                variable.declaration(),
                offset,
                length,
                wordSize,
                variable.type().base().scalar(),
                firstPc,
                endPc);
    }
}
