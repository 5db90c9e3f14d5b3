package passo.vm.stack.debug;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import passo.vm.bytecode.Pending;
import passo.vm.bytecode.Program;
import passo.vm.bytecode.Scalar;
import passo.vm.bytecode.Shape;
import passo.vm.bytecode.Variable;
import passo.vm.debug.Snapshot;
import passo.vm.debug.SnapshotDetail;
import passo.vm.stack.Cells;
import passo.vm.stack.StackMachine;
import passo.vm.stack.StackState;

/** Reads the call stack and the operand stack out of a paused machine. */
final class Inspector {
    /** The top level and the first call are shown however deep the stack is. */
    private static final int OUTER_FRAMES = 2;

    private final StackMachine machine;
    private final Program program;
    private final StackState state;
    private final Values values;

    Inspector(StackMachine machine) {
        this.machine = machine;
        this.program = machine.program();
        this.state = machine.state();
        this.values = new Values(machine);
    }

    List<Snapshot.Frame> frames(SnapshotDetail detail) {

        int firstInner = Math.max(OUTER_FRAMES, state.depth + 1 - detail.frames());
        List<Snapshot.Frame> frames = new ArrayList<>();
        for (int level = 0; level <= state.depth; level = level == OUTER_FRAMES - 1 ? firstInner : level + 1) {
            frames.add(frame(level, detail));
        }
        return List.copyOf(frames);
    }

    /** The innermost call with its arguments. */
    String heading() {
        return frame(state.depth, SnapshotDetail.DEFAULT).heading();
    }

    private Snapshot.Frame frame(int level, SnapshotDetail detail) {
        int pc = state.pcAt(level);
        List<Snapshot.Named> variables = new ArrayList<>();
        for (Variable variable : liveVariables(machine, level)) {
            variables.add(named(variable, level, detail));
        }
        return new Snapshot.Frame(
                level,
                state.entryStepAt(level),
                program.routineAt(pc).name(),
                program.sites().get(pc).statement(),
                program.lineAt(pc),
                List.copyOf(variables));
    }

    static List<Variable> liveVariables(StackMachine machine, int level) {
        int pc = machine.state().pcAt(level);
        List<Variable> variables =
                new ArrayList<>(machine.program().routineAt(pc).variables());
        variables.removeIf(variable -> !variable.isLiveAt(pc));
        return variables;
    }

    private Snapshot.Named named(Variable variable, int level, SnapshotDetail detail) {
        int address = state.frameAt(level) + variable.slot();
        long cell = state.cell(address);
        Shape shape = variable.shape();
        List<Snapshot.Cell> cells;
        Snapshot.Array array = null;
        if (shape.form() == Shape.Form.ARRAY) {
            int base = Cells.address(cell);
            int length = Cells.length(cell);
            SnapshotDetail.Page page = detail.pageOf(base, length, shape.columns());
            cells = page.indexes().mapToObj(i -> cell(base + i, shape.scalar())).toList();
            array = new Snapshot.Array(
                    base,
                    length,
                    1,
                    shape.columns(),
                    shape.scalar().isNumber(),
                    declaredName(machine, base),
                    page.number(),
                    page.count());
        } else {
            cells = List.of(cell(address, shape.scalar()));
        }
        String summary = Cells.isUnassigned(cell) ? "?" : values.describe(cell, shape);
        return new Snapshot.Named(variable.name(), variable.declaration(), variable.parameter(), summary, cells, array);
    }

    private Snapshot.Cell cell(int address, Scalar type) {
        long cell = state.cell(address);
        boolean assigned = !Cells.isUnassigned(cell);
        double number = switch (type) {
            case INT -> (double) cell;
            case REAL -> Cells.real(cell);
            default -> Double.NaN;
        };
        return new Snapshot.Cell(
                address, values.scalar(cell, type), assigned, assigned ? number : Double.NaN, Snapshot.Mark.NONE);
    }

    /** The name of the array whose elements start at an address. */
    static String declaredName(StackMachine machine, int elements) {
        StackState state = machine.state();
        int level = state.levelOf(elements - 1);
        for (Variable variable : machine.program().routineAt(state.pcAt(level)).variables()) {
            if (state.frameAt(level) + variable.slot() == elements - 1) {
                return variable.name();
            }
        }
        return "";
    }

    List<Snapshot.Operand> operands() {
        Deque<Snapshot.Operand> operands = new ArrayDeque<>();
        int address = state.sp;
        for (Pending top = program.sites().get(state.pc).stack(); top != null; top = top.below()) {
            long cell = state.cell(--address);
            String text = switch (top.shape().form()) {
                case VALUE -> values.scalar(cell, top.shape().scalar());
                case ARRAY -> top.name();
                case ADDRESS -> elementName(top, (int) cell);
            };
            operands.addFirst(new Snapshot.Operand(text, top.span(), top.shape().form() == Shape.Form.VALUE));
        }
        return List.copyOf(operands);
    }

    /** An element's address as the student would write it, as in {@code a[3]}. */
    String elementName(Pending element, int address) {
        int level = state.levelOf(address);
        int slot = address - state.frameAt(level);
        // Elements follow their array's own slot, so the array is the nearest variable below.
        int arraySlot = -1;
        for (Variable variable : program.routineAt(state.pcAt(level)).variables()) {
            if (variable.slot() < slot) {
                arraySlot = Math.max(arraySlot, variable.slot());
            }
        }
        int index = arraySlot < 0 ? 0 : slot - arraySlot - 1;
        return element.name() + Shape.subscript(index, element.shape().columns());
    }
}
