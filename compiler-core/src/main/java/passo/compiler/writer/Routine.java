package passo.compiler.writer;

import java.util.List;
import passo.compiler.ast.BaseType;

/**
 * A function or a procedure of the program that is being written.
 *
 * @param pure whether it only computes its result, so that the order in which it is called cannot be seen
 * @param recursive whether its first parameter is the fuel, which each call of itself lowers until there is none
 */
public record Routine(String name, BaseType result, List<Variable> parameters, boolean pure, boolean recursive) {
    public boolean isVoid() {
        return result == BaseType.VOID;
    }

    public String fuel() {
        return parameters.get(0).name();
    }
}
