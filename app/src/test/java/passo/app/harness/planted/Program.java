package passo.app.harness.planted;

import java.util.List;
import passo.app.harness.planted.Symbol.Function;
import passo.app.harness.planted.Symbol.Variable;

record Program(List<Variable> globals, List<Definition> functions) {
    /** The locals of all the function's blocks lie side by side, in {@code localBytes} bytes. */
    record Definition(Function function, int localBytes, Stmt body) {}
}
