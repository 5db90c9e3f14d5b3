package passo.vm.registers;

import java.util.Objects;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import passo.vm.bytecode.Scalar;
import passo.vm.debug.MemoryRange;
import passo.vm.machine.Evaluation;
import passo.vm.machine.Fault;
import passo.vm.text.Message;

/** Evaluates watches and conditions. Whatever cannot be evaluated throws a {@link Fault} that says why. */
final class Watches {
    /**
     * What an expression is worth just now.
     *
     * @param place where it is kept, if it is kept anywhere
     * @param isArray whether it is a whole array, whose elements each have a past of their own
     */
    record Value(int number, String shown, @Nullable MemoryRange place, boolean isArray) {
        Value(int number, String shown, @Nullable MemoryRange place) {
            this(number, shown, place, false);
        }
    }

    private final RegisterMachine<?> machine;
    private final Decoder decoder;
    private final Variables variables;

    Watches(RegisterMachine<?> machine, Decoder decoder, Variables variables) {
        this.machine = machine;
        this.decoder = decoder;
        this.variables = variables;
    }

    Value evaluate(String text, int level) {
        return evaluate(WatchParser.parse(text, machine.registerSet()).root(), level);
    }

    /** A condition for the instruction at {@code pc}. It is read once, since it may be tested millions of times. */
    Supplier<Evaluation> compile(String condition, int pc) {
        WatchParser.Parsed parsed = WatchParser.parse(condition, machine.registerSet());
        for (String name : parsed.names()) {
            if (!variables.isDeclared(name, pc) && builtIn(name) == null) {
                throw notVisible(name);
            }
        }
        return () -> {
            try {
                return new Evaluation(evaluate(parsed.root(), machine.depth()).number(), null);
            } catch (Fault failure) {
                return new Evaluation(0, failure.reason());
            }
        };
    }

    private Value evaluate(WatchParser.Node node, int level) {
        if (node instanceof WatchParser.Binary binary) {
            return computed(binary(binary, level));
        } else if (node instanceof WatchParser.Name name) {
            return named(name.text(), level);
        } else if (node instanceof WatchParser.Element element) {
            return element(element.array(), evaluate(element.index(), level).number(), level);
        } else if (node instanceof WatchParser.WordAt word) {
            return wordAt(address(word.address(), level));
        } else if (node instanceof WatchParser.AddressOf operand) {
            MemoryRange place = evaluate(operand.place(), level).place();
            if (place == null || !machine.memory().has(place.address())) {
                throw new Fault(Message.of("machine.no-address"));
            }
            return computed(place.address());
        }
        return computed(((WatchParser.Literal) node).value());
    }

    /** Between brackets a label stands for its address, as it does in an instruction: {@code [total + 4]}. */
    private int address(WatchParser.Node node, int level) {
        if (node instanceof WatchParser.Binary sum && sum.operator().equals("+")) {
            return address(sum.left(), level) + address(sum.right(), level);
        } else if (node instanceof WatchParser.Name name && machine.info().compiled() == null) {
            return variables
                    .named(name.text(), level)
                    .map(Variables.Located::address)
                    .orElseGet(() -> evaluate(node, level).number());
        }
        return evaluate(node, level).number();
    }

    private Value computed(int number) {
        return new Value(number, variables.show(number, Scalar.INT), null);
    }

    private Value named(String name, int level) {
        Value value = variables.named(name, level).map(this::whole).orElseGet(() -> builtIn(name));
        if (value == null) {
            throw notVisible(name);
        }
        return value;
    }

    /** In a computation an array stands for its address, as in C. */
    private Value whole(Variables.Located variable) {
        Slot slot = variable.slot();
        boolean isOneValue = !slot.isArray() && slot.role() != Slot.Role.TEXT;
        int number = isOneValue ? machine.memory().read(variable.address(), slot.size()) : variable.address();
        return new Value(
                number,
                variables.summary(variable),
                variable.range(),
                slot.isArray() && !variables.looksLikeText(variable));
    }

    /** A register or a truth value, or null if the name is neither. */
    private @Nullable Value builtIn(String name) {
        Integer register = machine.registerSet().numbers().get(name);
        if (name.equals("pc")
                || name.equals("$pc")
                || Objects.equals(register, machine.registerSet().programCounter())) {
            // Every step writes it, so it is no place to watch or to ask about.
            String address = decoder.addressOf(machine.pc());
            return new Value(Integer.decode(address), address, null);
        } else if (register != null) {
            return stored(machine.register(register), new MemoryRange(RegisterSet.addressOf(register), 1));
        }
        return name.equals("true") || name.equals("false") ? computed(name.equals("true") ? 1 : 0) : null;
    }

    private Value element(String name, int index, int level) {
        Variables.Located array = variables.named(name, level).orElseThrow(() -> notVisible(name));
        if (index < 0 || index >= array.length()) {
            throw new Fault(array.length() == 0 ? "index-of-empty" : "index", index, name, array.length() - 1);
        }
        int size = array.slot().size();
        int address = array.address() + index * size;
        int number = machine.memory().read(address, size);
        return new Value(number, variables.show(number, array.slot().type()), new MemoryRange(address, size));
    }

    private Value wordAt(int address) {
        Memory memory = machine.memory();
        if (!memory.has(address) || address % memory.wordSize() != 0) {
            throw new Fault(Message.of("machine.no-word", memory.describe(address)));
        }
        return stored(memory.word(address), new MemoryRange(address, memory.wordSize()));
    }

    private Value stored(int number, MemoryRange place) {
        return new Value(number, decoder.show(number), place);
    }

    private int binary(WatchParser.Binary binary, int level) {
        int left = evaluate(binary.left(), level).number();
        String operator = binary.operator();
        if ((operator.equals("&&") && left == 0) || (operator.equals("||") && left != 0)) {
            return truth(left != 0);
        }
        int right = evaluate(binary.right(), level).number();
        if (right == 0 && (operator.equals("/") || operator.equals("%"))) {
            throw new Fault("division-by-zero", left);
        }
        return switch (operator) {
            case "+" -> left + right;
            case "-" -> left - right;
            case "*" -> left * right;
            case "/" -> left / right;
            case "%" -> left % right;
            case "&" -> left & right;
            case "|" -> left | right;
            case "^" -> left ^ right;
            case "<<" -> left << right;
            case ">>" -> left >> right;
            case "==" -> truth(left == right);
            case "!=" -> truth(left != right);
            case "<" -> truth(left < right);
            case "<=" -> truth(left <= right);
            case ">" -> truth(left > right);
            case ">=" -> truth(left >= right);
            case "&&", "||" -> truth(right != 0);
            default -> throw new IllegalArgumentException("the parser knows no " + operator);
        };
    }

    private static int truth(boolean holds) {
        return holds ? 1 : 0;
    }

    private static Fault notVisible(String name) {
        return new Fault(Message.of("debug.not-visible", name));
    }
}
