package passo.compiler.codegen.bytecode;

import static java.util.Objects.requireNonNull;

import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import passo.compiler.ast.BaseType;
import passo.compiler.ast.Operator;
import passo.compiler.flow.Reach;
import passo.compiler.flow.Reachability;
import passo.compiler.typed.Semantics;
import passo.compiler.typed.Symbol;
import passo.compiler.typed.TypedExpr;
import passo.compiler.typed.TypedProgram;
import passo.vm.bytecode.Instruction;
import passo.vm.bytecode.Opcode;
import passo.vm.bytecode.Shape;
import passo.vm.bytecode.Site;
import passo.vm.text.Span;

/**
 * Generates the code of expressions: the operands in order, then the operation. Each visit emits code that leaves one
 * more value on the stack, and tells the buffer so. In the sketches, {@code <e>} stands for the code of {@code e}.
 */
final class ExpressionCode implements TypedExpr.Visitor<Void> {
    private final CodeBuffer buffer;
    private final Semantics semantics;
    private final Map<Symbol, Integer> routineNumbers = new HashMap<>();
    private final Set<Symbol> mayGiveNothing = new HashSet<>();

    ExpressionCode(CodeBuffer buffer, Semantics semantics, List<TypedProgram.Function> functions) {
        this.buffer = buffer;
        this.semantics = semantics;
        for (TypedProgram.Function function : functions) {
            // Routine 0 is the top level.
            routineNumbers.put(function.symbol(), routineNumbers.size() + 1);
            if (semantics.mayReturnNothing() && Reachability.endOf(function) == Reach.REACHABLE) {
                mayGiveNothing.add(function.symbol());
            }
        }
    }

    /** Code that leaves the expression's value on the stack. */
    void value(TypedExpr expression) {
        expression.accept(this);
    }

    /**
     * Code that has the expression's effects and leaves nothing. An assignment and a call have shorter ways to that.
     */
    void effect(TypedExpr expression) {
        if (expression instanceof TypedExpr.Assign assign) {
            assign(assign, false);
        } else if (expression instanceof TypedExpr.Call call) {
            callForEffect(call, Site.Role.CALL);
        } else {
            value(expression);
            buffer.emit(Opcode.POP, 0, expression.span());
        }
    }

    @Override
    public Void visitConstant(TypedExpr.Constant constant) {
        Opcode opcode = constant.type().is(BaseType.REAL) ? Opcode.PUSH_REAL : Opcode.PUSH;
        buffer.emit(opcode, constant.bits(), constant.span());
        return leaves(constant);
    }

    @Override
    public Void visitText(TypedExpr.Text text) {
        buffer.emit(Opcode.PUSH_TEXT, buffer.numberOf(text.value()), text.span());
        return leaves(text);
    }

    @Override
    public Void visitVariable(TypedExpr.Variable variable) {
        Symbol symbol = variable.symbol();
        Opcode opcode = symbol.isGlobal() ? Opcode.LOAD_GLOBAL : Opcode.LOAD_LOCAL;
        Site.Role role = symbol.type().isArray() ? Site.Role.NONE : unlessTemporary(symbol, Site.Role.VALUE);
        emit(opcode, symbol.slot(), variable.span(), role, symbol.name());
        buffer.push(symbol.type().shape(), variable.span(), symbol.name());
        return null;
    }

    /** The debugger does not narrate what happens to a variable that the student never wrote. */
    private static Site.Role unlessTemporary(Symbol variable, Site.Role role) {
        return variable.kind() == Symbol.Kind.TEMPORARY ? Site.Role.NONE : role;
    }

    /** Emits {@code <address>; LOAD}. */
    @Override
    public Void visitElement(TypedExpr.Element element) {
        address(element);
        emit(Opcode.LOAD, 0, element.span(), Site.Role.VALUE, element.symbol().name());
        return leaves(element);
    }

    /**
     * Leaves the address of an element.
     *
     * <pre>{@code
     * v[i]       <v>; <i>; INDEX
     * m[i][j]    <m>; <i>; ROW columns; <j>; INDEX
     * }</pre>
     */
    private void address(TypedExpr.Element element) {
        Symbol array = element.symbol();
        Shape shape = array.type().shape();
        List<TypedExpr> indexes = element.indexes();
        Span span = element.span();
        int nameEnd = Math.min(span.end(), span.start() + array.name().length());
        Span name = new Span(span.start(), nameEnd);
        value(new TypedExpr.Variable(name, array));
        if (indexes.size() == 2) {
            value(indexes.get(0));
            emit(Opcode.ROW, shape.columns(), span, Site.Role.NONE, array.name());
            buffer.push(shape, name, array.name());
        }
        value(indexes.get(indexes.size() - 1));
        emit(Opcode.INDEX, 0, span, Site.Role.NONE, array.name());
        leavesAddress(element);
    }

    @Override
    public Void visitUnary(TypedExpr.Unary unary) {
        value(unary.operand());
        if (unary.operator() == Operator.TO_INT && unary.operand().type().is(BaseType.BOOL)) {
            // A truth value is 0 or 1 already.
            relabelTop(unary);
            return null;
        }
        Opcode opcode = Opcodes.of(unary.operator(), unary.operand().type().base());
        emit(opcode, 0, unary.span(), roleOf(unary.written()), unary.written());
        return leaves(unary);
    }

    /** An implicit conversion has no spelling, and is not narrated. */
    private static Site.Role roleOf(String operator) {
        return operator.isEmpty() ? Site.Role.NONE : Site.Role.OPERATION;
    }

    /** For {@code a + b - c} it emits {@code <a>; <b>; ADD; <c>; SUB}. */
    @Override
    public Void visitBinary(TypedExpr.Binary binary) {
        Deque<TypedExpr.Binary> links = binary.chain();
        value(links.getFirst().left());
        for (TypedExpr.Binary link : links) {
            if (link.operator() == Operator.AND_THEN || link.operator() == Operator.OR_ELSE) {
                shortCircuit(link);
            } else {
                operation(link);
            }
        }
        return null;
    }

    /** The left operand is on the stack already. Arithmetic on chars is followed by a cut back to one byte. */
    private void operation(TypedExpr.Binary binary) {
        value(binary.right());
        Opcode opcode = Opcodes.of(binary.operator(), binary.left().type().base());
        emit(opcode, 0, binary.span(), roleOf(binary.written()), binary.written());
        leaves(binary);
        if (binary.type().is(BaseType.CHAR)) {
            buffer.emit(semantics.signedChars() ? Opcode.TO_SIGNED_CHAR : Opcode.TO_CHAR, 0, binary.span());
            leaves(binary);
        }
    }

    /**
     * The left operand is on the stack already. This is {@code and}; {@code or} has {@code JUMP_IF_TRUE} and
     * {@code PUSH 1}.
     *
     * <pre>{@code
     *          JUMP_IF_FALSE decided
     *          <right>
     *          JUMP end
     * decided: PUSH 0
     * end:
     * }</pre>
     */
    private void shortCircuit(TypedExpr.Binary binary) {
        boolean isOr = binary.operator() == Operator.OR_ELSE;
        CodeBuffer.Label decided = new CodeBuffer.Label();
        Opcode test = isOr ? Opcode.JUMP_IF_TRUE : Opcode.JUMP_IF_FALSE;
        buffer.jump(test, decided, binary.span(), Site.Role.SHORT_CIRCUIT, binary.written());
        either(binary, binary.right(), decided, new TypedExpr.Constant(binary.span(), binary.type(), isOr ? 1 : 0));
    }

    /**
     * Like an if, but each side leaves a value.
     *
     * <pre>{@code
     *            <condition>
     *            JUMP_IF_FALSE otherwise
     *            <then>
     *            JUMP end
     * otherwise: <otherwise>
     * end:
     * }</pre>
     */
    @Override
    public Void visitChoice(TypedExpr.Choice choice) {
        CodeBuffer.Label otherwise = new CodeBuffer.Label();
        value(choice.condition());
        buffer.jump(Opcode.JUMP_IF_FALSE, otherwise, choice.span(), Site.Role.NONE, "");
        either(choice, choice.then(), otherwise, choice.otherwise());
        return null;
    }

    /** Leaves {@code first} if control falls through to here, and {@code second} if it jumps to the label. */
    private void either(TypedExpr whole, TypedExpr first, CodeBuffer.Label label, TypedExpr second) {
        CodeBuffer.Label end = new CodeBuffer.Label();
        value(first);
        buffer.jump(end, second.span());
        buffer.place(label);
        value(second);
        buffer.place(end);
        relabelTop(whole);
    }

    @Override
    public Void visitAssign(TypedExpr.Assign assign) {
        assign(assign, true);
        relabelTop(assign);
        return null;
    }

    /**
     * The instructions in brackets keep a copy of the value, for an assignment inside an expression.
     *
     * <pre>{@code
     * x = e       <e>; [DUP]; STORE_LOCAL x
     * v[i] = e    <address>; <e>; [TUCK]; STORE
     * }</pre>
     */
    private void assign(TypedExpr.Assign assign, boolean keepsValue) {
        Symbol target = assign.target().symbol();
        if (assign.target() instanceof TypedExpr.Element element) {
            address(element);
            value(assign.value());
            if (keepsValue) {
                buffer.emit(Opcode.TUCK, 0, assign.span());
                leaves(assign.value());
                leavesAddress(element);
                leaves(assign.value());
            }
            emit(Opcode.STORE, 0, assign.span(), Site.Role.ASSIGNMENT, target.name());
        } else {
            value(assign.value());
            if (keepsValue) {
                buffer.emit(Opcode.DUP, 0, assign.span());
                leaves(assign.value());
                leaves(assign.value());
            }
            store(target, assign.span());
        }
    }

    /** The value waits on the stack while the effects after it run: {@code x++} is {@code <x>; <x = x + 1>}. */
    @Override
    public Void visitSequence(TypedExpr.Sequence sequence) {
        sequence.before().forEach(this::effect);
        value(sequence.value());
        relabelTop(sequence);
        sequence.after().forEach(this::effect);
        return null;
    }

    /** Pops the top value into a variable. */
    void store(Symbol variable, Span span) {
        Opcode opcode = variable.isGlobal() ? Opcode.STORE_GLOBAL : Opcode.STORE_LOCAL;
        emit(opcode, variable.slot(), span, unlessTemporary(variable, Site.Role.ASSIGNMENT), variable.name());
    }

    /** Emits the call, and then {@code NEED_VALUE} if the function can end without a result. */
    @Override
    public Void visitCall(TypedExpr.Call call) {
        call(call, Site.Role.CALL);
        if (mayGiveNothing.contains(call.function())) {
            emit(
                    Opcode.NEED_VALUE,
                    0,
                    call.span(),
                    Site.Role.NONE,
                    call.function().name());
            leaves(call);
        }
        return null;
    }

    /** Emits the call, and then {@code POP} if the function has a result. */
    void callForEffect(TypedExpr.Call call, Site.Role role) {
        call(call, role);
        if (!call.type().is(BaseType.VOID)) {
            buffer.emit(Opcode.POP, 0, call.span());
        }
    }

    /** For {@code f(a, b)} it emits {@code <a>; <b>; CALL f}. */
    private void call(TypedExpr.Call call, Site.Role role) {
        Symbol function = call.function();
        call.arguments().forEach(this::value);
        emit(Opcode.CALL, requireNonNull(routineNumbers.get(function)), call.span(), role, function.name());
        buffer.drop(call.arguments().size());
        if (!call.type().is(BaseType.VOID)) {
            leaves(call);
        }
    }

    @Override
    public Void visitRead(TypedExpr.Read read) {
        Opcode opcode = read.wholeLine() ? Opcode.READ_LINE : Opcode.READ;
        emit(opcode, read.type().base().scalar().code(), read.span(), Site.Role.INPUT, "");
        return leaves(read);
    }

    @Override
    public Void visitInvalid(TypedExpr.Invalid invalid) {
        throw new IllegalArgumentException("a program with errors has no code");
    }

    private void emit(Opcode opcode, long operand, Span span, Site.Role role, String label) {
        buffer.emit(new Instruction(opcode, operand), span, role, label);
    }

    /**
     * Tells the buffer that the last instruction leaves the expression's value, for the debugger's view of the stack.
     */
    private Void leaves(TypedExpr expression) {
        buffer.push(expression.type().shape(), expression.span(), "");
        return null;
    }

    private void leavesAddress(TypedExpr.Element element) {
        Symbol array = element.symbol();
        Shape shape = array.type().shape();
        buffer.push(new Shape(Shape.Form.ADDRESS, shape.scalar(), shape.columns()), element.span(), array.name());
    }

    /** The value on top was computed as a part, and from here on is shown as the value of the whole. */
    private void relabelTop(TypedExpr whole) {
        buffer.drop(1);
        leaves(whole);
    }
}
