package passo.compiler.codegen.mvn;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import passo.compiler.typed.Symbol;
import passo.compiler.typed.TypedExpr;
import passo.vm.mvn.MvnOpcode;

/**
 * Translates calls. A function's variables and its return address are at fixed places, so one that calls itself first
 * copies them to a stack, and copies them back afterwards.
 */
final class MvnCalls {
    private final DataSection data;
    private final RoutineCode code;
    private final @Nullable Symbol caller;
    private final String frame;

    MvnCalls(DataSection data, RoutineCode code, @Nullable Symbol caller, String frame) {
        this.data = data;
        this.code = code;
        this.caller = caller;
        this.frame = frame;
    }

    boolean isRecursive(TypedExpr expression) {
        return expression instanceof TypedExpr.Call call && call.function().equals(caller);
    }

    /**
     * Arguments are stored straight into the parameters, where that is safe.
     *
     * <pre>{@code
     * g(a, b)             <a>; MM g_x; <b>; MM g_y; SC g
     * f(a), inside f      <a>; MM f_tmp1; LD f_frame; SC rt_save; LD f_tmp1; MM f_x; SC f; SC rt_restore
     * }</pre>
     */
    void call(TypedExpr.Call call, Consumer<TypedExpr> evaluate) {
        List<TypedExpr> arguments = call.arguments();
        List<Symbol> parameters = call.function().parameters();
        // An argument waits in a scratch word for as long as its parameter may still be needed or overwritten.
        int waiting = isRecursive(call) ? arguments.size() : lastWithCall(arguments);
        List<String> held = new ArrayList<>();
        for (int i = 0; i < arguments.size(); i++) {
            evaluate.accept(arguments.get(i));
            if (i < waiting) {
                held.add(code.hold());
            } else {
                code.add(MvnOpcode.MM, data.of(parameters.get(i)));
            }
        }
        if (isRecursive(call)) {
            code.noteLine(call.span());
            code.add(MvnOpcode.LD, frame);
            code.useSupport(MvnOpcode.SC, "rt_save");
        }
        for (int i = 0; i < held.size(); i++) {
            code.add(MvnOpcode.LD, held.get(i));
            code.add(MvnOpcode.MM, data.of(parameters.get(i)));
        }
        code.release(held.size());
        code.callFunction(data.of(call.function()));
        if (isRecursive(call)) {
            code.useSupport(MvnOpcode.SC, "rt_restore");
        }
    }

    /** The index of the last argument with a call in it, which might overwrite the parameters before it; else zero. */
    private static int lastWithCall(List<TypedExpr> arguments) {
        int last = arguments.size() - 1;
        while (last > 0 && !arguments.get(last).contains(TypedExpr.Call.class::isInstance)) {
            last--;
        }
        return last;
    }
}
