package passo.vm.stack.debug;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import passo.vm.bytecode.Instruction;
import passo.vm.bytecode.Opcode;
import passo.vm.bytecode.Program;
import passo.vm.bytecode.Shape;
import passo.vm.debug.MemoryRange;
import passo.vm.debug.WatchValue;
import passo.vm.machine.Evaluation;
import passo.vm.stack.Cells;
import passo.vm.stack.StackMachine;
import passo.vm.stack.StackState;
import passo.vm.text.Span;

/** Compiles and evaluates the expressions that the user asks about. */
final class WatchEvaluator {

    private final StackMachine machine;
    private final ExpressionCompiler compiler;
    private final Values values;

    WatchEvaluator(StackMachine machine, ExpressionCompiler compiler) {
        this.machine = machine;
        this.compiler = compiler;
        this.values = new Values(machine);
    }

    ExpressionCompiler.Result compile(String text, int pc, boolean asCondition) {
        ExpressionCompiler.Result result = compiler.compile(text, pc, asCondition);
        return result.code() == null ? result : new ExpressionCompiler.Result(machine.adopt(result.code()), null);
    }

    WatchValue evaluate(String text, int level) {
        ExpressionCompiler.Result compiled = compile(text, machine.state().pcAt(level), false);
        Program code = compiled.code();
        if (code == null) {
            return WatchValue.failed(text, requireNonNull(compiled.error()));
        }
        Evaluation result = machine.evaluator(code).at(level);
        if (result.fault() != null) {
            return WatchValue.failed(text, result.fault());
        }
        MemoryRange place = placeOf(code, level);
        Shape shape = shapeOf(code);
        boolean unassigned = place != null
                && shape.form() == Shape.Form.VALUE
                && Cells.isUnassigned(machine.state().cell(place.address()));
        return new WatchValue(
                text, values.describe(result.cell(), shape), !unassigned, place == null ? -1 : place.address(), null);
    }

    /** Null unless the code does no more than fetch a variable or an element. */
    @Nullable
    MemoryRange placeOf(Program code, int level) {
        int halt = code.code().size() - 1;
        int last = halt - 1;
        Instruction fetch = code.code().get(last);
        StackState state = machine.state();
        Evaluation whole = machine.evaluator(code).at(level);
        // HALT has the span of the whole expression. In "p and q" the last instruction fetches q, which is only a part.
        Span lastSpan = code.sites().get(last).span();
        if (whole.fault() != null || !lastSpan.equals(code.sites().get(halt).span())) {
            return null;
        }
        if (shapeOf(code).form() == Shape.Form.ARRAY) {
            return new MemoryRange(Cells.address(whole.cell()), Cells.length(whole.cell()));
        }
        return switch (fetch.opcode()) {
            case LOAD_LOCAL -> new MemoryRange(state.frameAt(level) + fetch.index(), 1);
            case LOAD_GLOBAL -> new MemoryRange(state.frameAt(0) + fetch.index(), 1);
            case LOAD -> {
                List<Instruction> addressOnly = new ArrayList<>(code.code());
                addressOnly.set(last, new Instruction(Opcode.HALT, 0));
                Evaluation address =
                        machine.evaluator(code.withCode(addressOnly)).at(level);
                yield new MemoryRange((int) address.cell(), 1);
            }
            default -> null;
        };
    }

    private static Shape shapeOf(Program code) {
        return requireNonNull(code.sites().get(code.code().size() - 1).stack()).shape();
    }
}
