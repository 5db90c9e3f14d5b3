package passo.vm.stack.debug;

import static java.util.Objects.requireNonNull;

import org.jspecify.annotations.Nullable;
import passo.vm.bytecode.Instruction;
import passo.vm.bytecode.Pending;
import passo.vm.bytecode.Program;
import passo.vm.bytecode.Scalar;
import passo.vm.bytecode.Site;
import passo.vm.debug.Access;
import passo.vm.debug.MemoryRange;
import passo.vm.stack.Cells;
import passo.vm.stack.StackMachine;
import passo.vm.stack.StackState;
import passo.vm.text.Span;

/** Executes instructions one at a time, and tells which variable or element each of them read or wrote. */
final class AccessReader {
    private final StackMachine machine;
    private final Program program;
    private final StackState state;
    private final Inspector inspector;
    private final Values values;

    AccessReader(StackMachine machine) {
        this.machine = machine;
        this.program = machine.program();
        this.state = machine.state();
        this.inspector = new Inspector(machine);
        this.values = new Values(machine);
    }

    @Nullable
    Access observeStep() {
        Instruction instruction = program.code().get(state.pc);
        Site site = program.sites().get(state.pc);
        // The instruction pops its operands, so the one that says where it reads or writes is fetched first.
        int pops = instruction.opcode().pops();
        long firstOperand = pops > 0 && pops <= state.sp ? state.cell(state.sp - pops) : 0;
        long before = state.steps;
        machine.step();
        if (state.steps == before || site.role() == Site.Role.NONE) {
            return null;
        }
        int slot = instruction.index();
        return switch (instruction.opcode()) {
            case LOAD_LOCAL -> variable(Access.Kind.READ, state.fp + slot, site);
            case LOAD_GLOBAL -> variable(Access.Kind.READ, state.frameAt(0) + slot, site);
            case STORE_LOCAL -> variable(Access.Kind.WRITE, state.fp + slot, site);
            case STORE_GLOBAL -> variable(Access.Kind.WRITE, state.frameAt(0) + slot, site);
            case LOAD -> element(Access.Kind.READ, (int) firstOperand, top(site));
            case STORE -> element(Access.Kind.WRITE, (int) firstOperand, belowTop(site));
            case READ_CHARS -> text(firstOperand, top(site));
            case COPY_CHARS -> text(firstOperand, belowTop(site));
            case RETURN_VALUE -> result(firstOperand, top(site));
            default -> null;
        };
    }

    private static Pending top(Site site) {
        return requireNonNull(site.stack());
    }

    private static Pending belowTop(Site site) {
        return requireNonNull(top(site).below());
    }

    /** The variable's type is that of the operand, which a load has just pushed and a store has just popped. */
    private Access variable(Access.Kind kind, int address, Site site) {
        Pending operand = top(kind == Access.Kind.READ ? program.sites().get(state.pc) : site);
        return access(
                kind,
                site.label(),
                values.stored(address, operand.shape().scalar()),
                site.span(),
                new MemoryRange(address, 1));
    }

    private Access element(Access.Kind kind, int address, Pending element) {
        String value = values.stored(address, element.shape().scalar());
        return access(
                kind, inspector.elementName(element, address), value, element.span(), new MemoryRange(address, 1));
    }

    /** A text is written up to its end mark, and the rest of its array stays as it was. */
    private Access text(long array, Pending target) {
        int written = Math.min(
                Cells.length(array), machine.printed(array, Scalar.TEXT).length() + 1);
        return access(
                Access.Kind.WRITE,
                target.name(),
                values.describe(array, target.shape()),
                target.span(),
                new MemoryRange(Cells.address(array), written));
    }

    /** The machine is back in the caller, just after the call. */
    private @Nullable Access result(long value, Pending returned) {
        Site call = program.sites().get(state.pc - 1);
        if (Cells.isNothing(value) || call.role() != Site.Role.CALL) {
            return null;
        }
        return access(
                Access.Kind.RESULT,
                program.source().quote(call.span()),
                values.describe(value, returned.shape()),
                call.span(),
                null);
    }

    private Access access(Access.Kind kind, String name, String value, Span span, @Nullable MemoryRange place) {
        return new Access(kind, name, value, span, place, state.entryStepAt(state.depth));
    }
}
