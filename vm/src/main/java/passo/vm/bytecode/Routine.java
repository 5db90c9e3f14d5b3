package passo.vm.bytecode;

import java.util.List;
import passo.vm.text.Span;

/**
 * A function, or the code outside all functions. Its frame holds the parameters, then the locals, then the operands.
 *
 * @param frameSize the cells of parameters and locals
 * @param operandCells the greatest height of its operand stack
 */
public record Routine(
        String name,
        Span span,
        int entry,
        int end,
        int parameterCount,
        boolean returnsValue,
        int frameSize,
        int operandCells,
        List<Variable> variables) {}
