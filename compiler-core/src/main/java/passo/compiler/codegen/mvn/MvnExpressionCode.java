package passo.compiler.codegen.mvn;

import java.util.Locale;
import java.util.OptionalLong;
import org.jspecify.annotations.Nullable;
import passo.compiler.ast.Operator;
import passo.compiler.codegen.Effects;
import passo.compiler.codegen.SymbolUses;
import passo.compiler.codegen.Trees;
import passo.compiler.typed.Symbol;
import passo.compiler.typed.TypedExpr;
import passo.vm.mvn.MvnOpcode;

/** Translates expressions into code that leaves their value in the accumulator. A truth value is 1 or 0. */
final class MvnExpressionCode implements TypedExpr.Visitor<Void> {
    private final DataSection data;
    private final SymbolUses uses;
    private final Effects effects;
    private final RoutineCode code;
    private final MvnCalls calls;
    private final MvnConditionCode conditions;

    /** {@code frame} labels the frame of the function being translated, if that function calls itself. */
    MvnExpressionCode(
            DataSection data,
            SymbolUses uses,
            Effects effects,
            RoutineCode code,
            @Nullable Symbol function,
            String frame) {
        this.data = data;
        this.uses = uses;
        this.effects = effects;
        this.code = code;
        this.calls = new MvnCalls(data, code, function, frame);
        this.conditions = new MvnConditionCode(data, effects, code, this);
    }

    MvnConditionCode conditions() {
        return conditions;
    }

    void value(TypedExpr expression) {
        expression.accept(this);
    }

    @Override
    public Void visitConstant(TypedExpr.Constant constant) {
        code.load(constant.bits());
        return null;
    }

    @Override
    public Void visitText(TypedExpr.Text text) {
        code.add(MvnOpcode.LD, data.text(text.value()));
        return null;
    }

    @Override
    public Void visitVariable(TypedExpr.Variable variable) {
        code.add(MvnOpcode.LD, data.of(variable.symbol()));
        return null;
    }

    /** Emits {@code LD v_3} for an element that has a label, and {@code <address>; SC rt_load} for any other. */
    @Override
    public Void visitElement(TypedExpr.Element element) {
        String word = labelOf(element);
        if (word != null) {
            code.add(MvnOpcode.LD, word);
        } else {
            address(element);
            code.useSupport(MvnOpcode.SC, "rt_load");
        }
        return null;
    }

    /** The machine has neither operator, so {@code -x} is {@code x * -1} and {@code not x} is {@code x * -1 + 1}. */
    @Override
    public Void visitUnary(TypedExpr.Unary unary) {
        if (unary.operator() != Operator.NEGATE && unary.operator() != Operator.NOT) {
            throw MvnGenerator.unsupported(unary.operator().name());
        }
        OptionalLong literal = literal(unary);
        if (literal.isPresent()) {
            code.load(literal.getAsLong());
            return null;
        }
        value(unary.operand());
        code.add(MvnOpcode.ML, data.constant(-1));
        if (unary.operator() == Operator.NOT) {
            code.add(MvnOpcode.AD, data.constant(1));
        }
        return null;
    }

    @Override
    public Void visitCall(TypedExpr.Call call) {
        calls.call(call, this::value);
        return null;
    }

    @Override
    public Void visitRead(TypedExpr.Read read) {
        code.noteLine(read.span());
        code.useSupport(MvnOpcode.SC, "rt_read_" + read.type().base().name().toLowerCase(Locale.ROOT));
        return null;
    }

    @Override
    public Void visitChoice(TypedExpr.Choice choice) {
        throw MvnGenerator.unsupported("a conditional expression");
    }

    @Override
    public Void visitSequence(TypedExpr.Sequence sequence) {
        throw MvnGenerator.unsupported("an increment");
    }

    @Override
    public Void visitInvalid(TypedExpr.Invalid invalid) {
        throw new IllegalArgumentException("a program with errors has no code");
    }

    /** The value of a constant, with or without a minus; empty for any other expression. */
    static OptionalLong literal(TypedExpr expression) {
        if (expression instanceof TypedExpr.Unary signed
                && signed.operator() == Operator.NEGATE
                && signed.operand() instanceof TypedExpr.Constant constant) {
            return OptionalLong.of(-constant.bits());
        }
        return expression instanceof TypedExpr.Constant constant
                ? OptionalLong.of(constant.bits())
                : OptionalLong.empty();
    }

    /** The label of a word that holds the value with no code at all, or null if there is none. */
    private @Nullable String wordOf(TypedExpr expression) {
        OptionalLong literal = literal(expression);
        if (literal.isPresent()) {
            return data.constant(literal.getAsLong());
        }
        if (expression instanceof TypedExpr.Text text) {
            return data.text(text.value());
        }
        return expression instanceof TypedExpr.Place place ? labelOf(place) : null;
    }

    /** An element has a label only if its indexes are literals that are in range, and its array does not move. */
    private @Nullable String labelOf(TypedExpr.Place place) {
        if (!(place instanceof TypedExpr.Element element)) {
            return data.of(place.symbol());
        }
        int position = 0;
        for (int dimension = 0; dimension < element.indexes().size(); dimension++) {
            OptionalLong index = literal(element.indexes().get(dimension));
            if (index.isEmpty() || !uses.isSafeIndex(element, dimension)) {
                return null;
            }
            position = position * element.symbol().type().sizes().get(dimension) + (int) index.getAsLong();
        }
        return data.ofElement(element.symbol(), position);
    }

    /** For {@code m[i][j]} it leaves {@code offset(i) * columns + offset(j) + m}. */
    private void address(TypedExpr.Element element) {
        offset(element, 0);
        if (element.indexes().size() == 2) {
            code.add(MvnOpcode.ML, data.constant(element.symbol().type().columns()));
            String row = code.hold();
            offset(element, 1);
            code.add(MvnOpcode.AD, row);
            code.release(1);
        }
        code.add(MvnOpcode.AD, data.of(element.symbol()));
    }

    /** One index, counted in bytes. Unless it is certain to be in range, {@code rt_index} checks and doubles it. */
    private void offset(TypedExpr.Element element, int dimension) {
        TypedExpr index = element.indexes().get(dimension);
        boolean safe = uses.isSafeIndex(element, dimension);
        if (safe && literal(index).isPresent()) {
            code.load(MvnGenerator.WORD_BYTES * literal(index).orElseThrow());
        } else if (safe) {
            value(index);
            code.add(MvnOpcode.ML, data.constant(MvnGenerator.WORD_BYTES));
        } else {
            value(index);
            code.useSupport(MvnOpcode.MM, "rt_left");
            code.noteLine(element.span());
            code.load(element.symbol().type().sizes().get(dimension));
            code.useSupport(MvnOpcode.SC, "rt_index");
        }
    }

    /**
     * The machine cannot store through an address, so for an element the program builds the {@code MM} that does it,
     * and writes that into its own code.
     *
     * <pre>{@code
     * x = e               <e>
     *                     MM  x
     *
     * v[i] = e            <address of v[i]>
     *                     AD  rt_MM
     *                     MM  store7
     *                     <e>
     *             store7  K   /0
     * }</pre>
     */
    @Override
    public Void visitAssign(TypedExpr.Assign assign) {
        String word = labelOf(assign.target());
        if (word != null) {
            value(assign.value());
            code.add(MvnOpcode.MM, word);
            return null;
        }
        Assembly.Label store = code.label("store", assign.span());
        address((TypedExpr.Element) assign.target());
        code.useSupport(MvnOpcode.AD, "rt_MM");
        if (assign.value().contains(calls::isRecursive)) {
            // The inner call may run this very statement and build its own instruction.
            String instruction = code.hold();
            value(assign.value());
            String value = code.hold();
            code.add(MvnOpcode.LD, instruction);
            code.add(MvnOpcode.MM, store);
            code.add(MvnOpcode.LD, value);
            code.release(2);
        } else {
            code.add(MvnOpcode.MM, store);
            value(assign.value());
        }
        code.assembly.place(store);
        code.assembly.add("K", "/0", "MM " + data.of(assign.target().symbol()) + "[...]");
        return null;
    }

    /**
     * On 1 and 0, {@code a and b} is {@code a * b}, {@code a or b} is {@code (a + b + 1) / 2}, and xor is "unequal".
     */
    @Override
    public Void visitBinary(TypedExpr.Binary binary) {
        switch (binary.operator()) {
            case ADD -> combine(binary, MvnOpcode.AD);
            case SUBTRACT -> combine(binary, MvnOpcode.SB);
            case MULTIPLY, AND -> combine(binary, MvnOpcode.ML);
            case OR -> {
                combine(binary, MvnOpcode.AD);
                code.add(MvnOpcode.AD, data.constant(1));
                code.add(MvnOpcode.DV, data.constant(2));
            }
            case DIVIDE, REMAINDER -> divide(binary);
            case EQUAL, UNEQUAL, LESS, AT_MOST, GREATER, AT_LEAST, XOR -> conditions.truthValue(binary);
            case POWER, AND_THEN, OR_ELSE, SAME_CHARS, NEGATE, KEEP_SIGN, NOT, COMPLEMENT, TO_REAL, TO_INT, TO_CHAR ->
                throw MvnGenerator.unsupported(binary.operator().name());
        }
        return null;
    }

    /**
     * An instruction takes its right operand from memory, so one that has no word of its own goes through a scratch
     * word.
     *
     * <pre>{@code
     * <a> - x      <a>; SB x
     * <a> + <b>    <a>; MM tmp1; <b>; AD tmp1
     * <a> - <b>    <a>; MM tmp1; <b>; MM tmp2; LD tmp1; SB tmp2
     * }</pre>
     */
    void combine(TypedExpr.Binary binary, MvnOpcode opcode) {
        boolean commutes = opcode == MvnOpcode.AD || opcode == MvnOpcode.ML;
        String right = wordOf(binary.right());
        if (right != null) {
            value(binary.left());
            code.add(opcode, right);
            return;
        }
        int held = 0;
        String left = mayWait(binary) ? wordOf(binary.left()) : null;
        if (left == null) {
            value(binary.left());
            left = code.hold();
            held++;
        }
        value(binary.right());
        if (commutes) {
            code.add(opcode, left);
        } else {
            right = code.hold();
            held++;
            code.add(MvnOpcode.LD, left);
            code.add(opcode, right);
        }
        code.release(held);
    }

    /** Whether the left side has the same value after the right side has been evaluated. */
    private boolean mayWait(TypedExpr.Binary binary) {
        return !Effects.conflict(effects.of(binary.left()), effects.of(binary.right()));
    }

    private void divide(TypedExpr.Binary binary) {
        boolean checked = Trees.needsDivisorCheck(binary);
        if (binary.operator() == Operator.REMAINDER) {
            callSupport(binary, checked ? "rt_remainder" : "rt_modulo", checked);
        } else if (checked) {
            callSupport(binary, "rt_divide", true);
        } else {
            combine(binary, MvnOpcode.DV);
        }
        // In a word the literal 32768 reads as -32768, so the result has the wrong sign.
        if (literal(binary.left()).orElse(0) > Short.MAX_VALUE) {
            code.add(MvnOpcode.ML, data.constant(-1));
        }
    }

    /** Calls a routine that takes the left side in {@code rt_left} and the right side in the accumulator. */
    void callSupport(TypedExpr.Binary binary, String routine, boolean mayFail) {
        boolean simple = literal(binary.right()).isPresent() || wordOf(binary.right()) != null;
        String right = null;
        value(binary.left());
        if (!simple) {
            String left = code.hold();
            value(binary.right());
            right = code.hold();
            code.add(MvnOpcode.LD, left);
            code.release(2);
        }
        code.useSupport(MvnOpcode.MM, "rt_left");
        if (mayFail) {
            code.noteLine(binary.span());
        }
        if (right == null) {
            value(binary.right());
        } else {
            code.add(MvnOpcode.LD, right);
        }
        code.useSupport(MvnOpcode.SC, routine);
    }
}
