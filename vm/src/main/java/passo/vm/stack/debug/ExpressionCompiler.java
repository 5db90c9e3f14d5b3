package passo.vm.stack.debug;

import org.jspecify.annotations.Nullable;
import passo.vm.bytecode.Program;
import passo.vm.text.Message;

/** Compiles a watch or a condition in the program's own language, of which the debugger knows nothing. */
public interface ExpressionCompiler {
    /** Code that leaves one value and halts, having changed nothing; or why there is none. */
    record Result(@Nullable Program code, @Nullable Message error) {}

    /** Names mean what they do at the instruction {@code pc}. */
    Result compile(String expression, int pc, boolean asCondition);
}
