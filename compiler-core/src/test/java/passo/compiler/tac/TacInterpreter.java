package passo.compiler.tac;

import static java.util.stream.Collectors.joining;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import passo.compiler.ast.BaseType;
import passo.compiler.ast.Operator;
import passo.compiler.pipeline.Analysis;
import passo.compiler.typed.Semantics;
import passo.compiler.typed.Symbol;
import passo.compiler.typed.Type;
import passo.vm.machine.Input;
import passo.vm.stack.Arithmetic;
import passo.vm.stack.Reals;

/**
 * Runs three-address code as {@link Quad} describes it, so that the code of every language can be held to the VM's run.
 */
final class TacInterpreter {
    private final Map<Symbol, TacRoutine> functions = new HashMap<>();
    private final Map<Object, Object> globals = new HashMap<>();
    private final Semantics semantics;
    private final StringBuilder output = new StringBuilder();
    private final Input input;

    private TacInterpreter(Analysis analysis, String typed) {
        semantics = analysis.rules().semantics();
        input = new Input(analysis.machine(), text -> {}, false);
        input.add(typed);
        input.close();
    }

    /** What a program prints. It must be one that ends without a run-time error. */
    static String run(Analysis analysis, String input) {
        TacInterpreter interpreter = new TacInterpreter(analysis, input);
        List<TacRoutine> routines = TacGenerator.generate(analysis.checked().program());
        routines.forEach(routine -> interpreter.functions.put(routine.function(), routine));
        interpreter.run(routines.get(0), new HashMap<>());
        return interpreter.output.toString();
    }

    /** An integer, a char and a truth value are each a Long, a real is a Double, and an array is an Object[]. */
    private Object run(TacRoutine routine, Map<Object, Object> frame) {
        List<Quad> code = routine.code();
        List<Object> arguments = new ArrayList<>();
        for (int pc = 0; ; pc++) {
            Quad quad = code.get(pc);
            Object x = valueOf(quad.arg1(), frame);
            Object y = valueOf(quad.arg2(), frame);
            Address z = quad.result();
            switch (quad.op()) {
                case LABEL -> {}
                case DECLARE -> put(z, fresh(z.type()), frame);
                case COPY -> put(z, x, frame);
                case BINARY, UNARY -> put(z, compute(quad.operator(), x, y, z.type()), frame);
                case LOAD -> put(z, ((Object[]) x)[intOf(y)], frame);
                case STORE -> ((Object[]) valueOf(z, frame))[intOf(y)] = x;
                case CHECK -> Objects.checkIndex(intOf(x), y instanceof Object[] array ? array.length : intOf(y));
                case GOTO, IF, IF_FALSE -> {
                    Object test = quad.operator() == null ? x : compute(quad.operator(), x, y, Type.INT);
                    if (quad.op() == Quad.Op.GOTO || test.equals(0L) == (quad.op() == Quad.Op.IF_FALSE)) {
                        pc = IntStream.range(0, code.size())
                                .filter(at -> code.get(at).op() == Quad.Op.LABEL
                                        && code.get(at).result().equals(z))
                                .findFirst()
                                .orElseThrow();
                    }
                }
                case PARAM -> arguments.add(x);
                case CALL -> put(z, call(((Address.Name) quad.arg1()).symbol(), arguments), frame);
                case RETURN, HALT -> {
                    return x;
                }
                case READ, READ_LINE -> read(quad, frame);
                case PRINT -> output.append(printed(x, quad.arg1().type()));
                case NEWLINE -> output.append('\n');
                case COPY_CHARS -> copyChars(x, (Object[]) valueOf(z, frame));
            }
        }
    }

    private Object call(Symbol function, List<Object> arguments) {
        Map<Object, Object> frame = new HashMap<>();
        function.parameters().forEach(parameter -> frame.put(parameter, arguments.remove(0)));
        return run(functions.get(function), frame);
    }

    private Object valueOf(Address address, Map<Object, Object> frame) {
        if (address instanceof Address.Constant constant) {
            return constant.type().is(BaseType.REAL)
                    ? (Object) Double.longBitsToDouble(constant.bits())
                    : (Object) constant.bits();
        } else if (address instanceof Address.Name name) {
            return (name.symbol().isGlobal() ? globals : frame).get(name.symbol());
        }
        return address instanceof Address.Text text ? text.value() : frame.get(address.text());
    }

    /** A temporary is known by its name alone, as a reader of the listing knows it. */
    private void put(Address address, Object value, Map<Object, Object> frame) {
        if (address instanceof Address.Name name) {
            (name.symbol().isGlobal() ? globals : frame).put(name.symbol(), value);
        } else if (address instanceof Address.Temporary) {
            frame.put(address.text(), value);
        }
    }

    private Object fresh(Type type) {
        if (type.isArray()) {
            return Collections.nCopies((int) type.elements(), fresh(Type.of(type.base())))
                    .toArray();
        }
        return switch (type.base()) {
            case REAL -> 0.0;
            case TEXT -> "";
            default -> (long) semantics.initialValue(type.base());
        };
    }

    private static int intOf(Object value) {
        return ((Long) value).intValue();
    }

    private Object compute(Operator operator, Object x, Object y, Type type) {
        if (operator == Operator.SAME_CHARS) {
            return truth(textOf(x).equals(textOf(y)));
        } else if (x instanceof String text) {
            return compute(
                    operator,
                    (long) Arrays.compare(
                            text.codePoints().toArray(),
                            ((String) y).codePoints().toArray()),
                    0L,
                    type);
        } else if (x instanceof Double real) {
            return onReals(operator, real, y == null ? 0 : (Double) y);
        }
        long a = (Long) x;
        long b = y == null ? 0 : (Long) y;
        if (operator == Operator.TO_REAL || operator.isOrdering() || operator.isEquality()) {
            return onReals(operator, a, b);
        }
        long result = switch (operator) {
            case ADD -> a + b;
            case SUBTRACT -> a - b;
            case MULTIPLY -> a * b;
            case DIVIDE -> a / b;
            case REMAINDER -> a % b;
            case POWER ->
                BigInteger.valueOf(a)
                        .modPow(BigInteger.valueOf(b), BigInteger.TWO.pow(32))
                        .longValue();
            case NEGATE -> -a;
            case AND -> a & b;
            case OR -> a | b;
            case XOR -> a ^ b;
            case NOT -> truth(a == 0);
            case COMPLEMENT -> ~a;
            case TO_CHAR -> a;
            default -> throw new IllegalArgumentException(operator.name());
        };
        if (type.is(BaseType.CHAR)) {
            return semantics.signedChars() ? (long) (byte) result : result & 0xFF;
        }
        return Arithmetic.wrap(result, semantics.intBits());
    }

    private static Object onReals(Operator operator, double a, double b) {
        return switch (operator) {
            case ADD -> a + b;
            case SUBTRACT -> a - b;
            case MULTIPLY -> a * b;
            case DIVIDE -> a / b;
            case REMAINDER -> a % b;
            case POWER -> Arithmetic.realPower(a, b);
            case NEGATE -> -a;
            case TO_REAL -> a;
            case TO_INT -> (long) a;
            case EQUAL -> truth(a == b);
            case UNEQUAL -> truth(a != b);
            case LESS -> truth(a < b);
            case AT_MOST -> truth(a <= b);
            case GREATER -> truth(a > b);
            case AT_LEAST -> truth(a >= b);
            default -> throw new IllegalArgumentException(operator.name());
        };
    }

    private static long truth(boolean holds) {
        return holds ? 1 : 0;
    }

    private String printed(Object value, Type type) {
        if (type.isArray() && type.base() != BaseType.CHAR) {
            return Stream.of((Object[]) value)
                    .map(element -> printed(element, Type.of(type.base())) + " ")
                    .collect(joining());
        } else if (type.isArray() || type.is(BaseType.TEXT)) {
            return textOf(value);
        }
        return switch (type.base()) {
            case REAL -> Reals.print((Double) value);
            case CHAR -> Character.toString(intOf(value) & 0xFF);
            case BOOL -> semantics.printsTruthAsDigit() ? value.toString() : Boolean.toString(!value.equals(0L));
            default -> value.toString();
        };
    }

    private String textOf(Object value) {
        return value instanceof Object[] chars
                ? Stream.of(chars)
                        .takeWhile(
                                next -> intOf(next) != semantics.charArrayText().endMark())
                        .map(next -> Character.toString(intOf(next) & 0xFF))
                        .collect(joining())
                : (String) value;
    }

    private void copyChars(Object source, Object[] target) {
        Object[] chars = source instanceof String text
                ? semantics.withEndMark(text).chars().asLongStream().boxed().toArray()
                : (Object[]) source;
        System.arraycopy(chars, 0, target, 0, chars.length);
    }

    private void read(Quad quad, Map<Object, Object> frame) {
        String item = input.read(quad.op() == Quad.Op.READ_LINE, Function.identity());
        if (valueOf(quad.result(), frame) instanceof Object[] chars
                && quad.result().type().isArray()) {
            int room = Math.min(chars.length, semantics.charArrayText().longestLine()) - 1;
            copyChars(item.substring(0, Math.min(room, item.length())), chars);
            return;
        }
        Object value = switch (quad.result().type().base()) {
            case REAL -> Double.valueOf(item);
            case BOOL -> truth(item.equals("true"));
            case CHAR -> (long) (item.isEmpty() ? '\r' : item.charAt(0));
            case TEXT -> item;
            default -> Long.valueOf(item.strip());
        };
        put(quad.result(), value, frame);
    }
}
