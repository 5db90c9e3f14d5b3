package passo.compiler.codegen.llvm;

import static java.util.stream.Collectors.joining;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import passo.compiler.codegen.CodeLines;
import passo.compiler.typed.Symbol;
import passo.compiler.typed.Type;
import passo.vm.text.Span;

/** Collects the instructions of one function. Every local has a stack slot, as in a textbook's first translation. */
final class IrFunction {
    private final IrModule module;
    private final CodeLines slots = new CodeLines();
    private final CodeLines code = new CodeLines();
    private final Map<Symbol, String> locals = new HashMap<>();
    private final Map<String, Integer> namesakes = new HashMap<>();
    private int registers;
    private int constructs;
    private String block = "entry-0";
    private boolean blockEnded;

    IrFunction(IrModule module) {
        this.module = module;
    }

    void from(@Nullable Span span) {
        slots.from(span);
        code.from(span);
    }

    /** A number for the labels of one statement. Labels hold a hyphen, which no student's name does. */
    int nextConstruct() {
        return ++constructs;
    }

    String nameLocal(Symbol variable) {
        int count = namesakes.merge(variable.name(), 1, Integer::sum);
        String name = "%" + variable.name() + (count == 1 ? "" : "$" + count);
        locals.put(variable, name);
        return name;
    }

    void allocate(Symbol variable) {
        slots.add("  " + nameLocal(variable) + " = alloca " + module.memoryTypeOf(variable.type()));
    }

    /** Where a variable is: for an array parameter its first element, for any other the memory that holds it. */
    IrValue addressOf(Symbol variable) {
        Type type = variable.type();
        boolean byReference = variable.kind() == Symbol.Kind.PARAMETER && type.isArray();
        return new IrValue(
                (byReference ? module.typeOf(type.base()) : module.memoryTypeOf(type)) + "*",
                locals.getOrDefault(variable, IrModule.globalName(variable)));
    }

    /** Adds an instruction. LLVM allows none after a terminator, so dead code gets a block of its own. */
    void run(String instruction) {
        if (blockEnded) {
            begin("unreachable-" + nextConstruct());
        }
        code.add("  " + instruction);
    }

    /** Adds an instruction whose result goes into a new register. */
    IrValue compute(String type, String instruction) {
        IrValue result = new IrValue(type, "%" + registers++);
        run(result.text() + " = " + instruction);
        return result;
    }

    IrValue call(String result, String function, List<IrValue> arguments) {
        String call = arguments.stream()
                .map(IrValue::toString)
                .collect(joining(", ", "call " + result + " " + function + "(", ")"));
        if (!result.equals("void")) {
            return compute(result, call);
        }
        run(call);
        return new IrValue(result, "");
    }

    /** Calls the run-time support or the C library. */
    IrValue support(String result, String function, IrValue... arguments) {
        module.need(function);
        return call(result, "@" + function, List.of(arguments));
    }

    /** Adds the instruction that ends a block, unless control cannot get here. */
    void end(String terminator) {
        if (!blockEnded) {
            run(terminator);
        }
        blockEnded = true;
    }

    void jump(String label) {
        end("br label %" + label);
    }

    void branch(IrValue condition, String ifTrue, String ifFalse) {
        run("br " + condition + ", label %" + ifTrue + ", label %" + ifFalse);
        blockEnded = true;
    }

    /** Starts a block, which the one before falls into if it has not ended. */
    void begin(String label) {
        jump(label);
        code.add(label + ":");
        block = label;
        blockEnded = false;
    }

    String block() {
        return block;
    }

    /** Whether the current block still lacks its terminator. */
    boolean isOpen() {
        return !blockEnded;
    }

    void copyTo(CodeLines file) {
        file.add("entry-0:");
        file.addAll(slots);
        file.addAll(code);
    }
}
