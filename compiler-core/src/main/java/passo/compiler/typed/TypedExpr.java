package passo.compiler.typed;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.function.Predicate;
import passo.compiler.ast.BaseType;
import passo.compiler.ast.Operator;
import passo.vm.text.Span;

/**
 * An expression of the typed tree: names are symbols, conversions are explicit, and nothing depends on the source
 * language.
 */
public sealed interface TypedExpr {
    Span span();

    Type type();

    /** The expressions directly inside this one, in the order in which they are evaluated. */
    List<TypedExpr> parts();

    <R> R accept(Visitor<R> visitor);

    /**
     * A walk over typed expressions. It has a method for each kind, so a new kind fails to compile until every walk
     * handles it.
     */
    interface Visitor<R> {
        R visitConstant(Constant constant);

        R visitText(Text text);

        R visitVariable(Variable variable);

        R visitElement(Element element);

        R visitUnary(Unary unary);

        R visitBinary(Binary binary);

        R visitChoice(Choice choice);

        R visitAssign(Assign assign);

        R visitSequence(Sequence sequence);

        R visitCall(Call call);

        R visitRead(Read read);

        R visitInvalid(Invalid invalid);
    }

    /** Any constant but a text. A real is held as its IEEE bits. */
    record Constant(Span span, Type type, long bits) implements TypedExpr {
        @Override
        public List<TypedExpr> parts() {
            return List.of();
        }

        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.visitConstant(this);
        }
    }

    record Text(Span span, String value) implements TypedExpr {
        @Override
        public Type type() {
            return Type.of(BaseType.TEXT);
        }

        @Override
        public List<TypedExpr> parts() {
            return List.of();
        }

        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.visitText(this);
        }
    }

    /** What can be assigned to. */
    sealed interface Place extends TypedExpr {
        Symbol symbol();
    }

    record Variable(Span span, Symbol symbol) implements Place {
        @Override
        public Type type() {
            return symbol.type();
        }

        @Override
        public List<TypedExpr> parts() {
            return List.of();
        }

        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.visitVariable(this);
        }
    }

    record Element(Span span, Symbol symbol, List<TypedExpr> indexes) implements Place {
        @Override
        public Type type() {
            return Type.of(symbol.type().base());
        }

        @Override
        public List<TypedExpr> parts() {
            return indexes;
        }

        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.visitElement(this);
        }
    }

    record Unary(Span span, Type type, Operator operator, String written, TypedExpr operand) implements TypedExpr {
        @Override
        public List<TypedExpr> parts() {
            return List.of(operand);
        }

        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.visitUnary(this);
        }
    }

    /** Both operands have one type, except for {@link Operator#SAME_CHARS}. */
    record Binary(Span span, Type type, Operator operator, String written, TypedExpr left, TypedExpr right)
            implements TypedExpr {
        /**
         * The operations down the left side, innermost first: for {@code a + b - c}, the {@code +} and then the
         * {@code -}. A loop over them spares a long sum a deep recursion.
         */
        public Deque<Binary> chain() {
            Deque<Binary> links = new ArrayDeque<>(2);
            for (TypedExpr link = this; link instanceof Binary binary; link = binary.left()) {
                links.push(binary);
            }
            return links;
        }

        @Override
        public List<TypedExpr> parts() {
            return List.of(left, right);
        }

        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.visitBinary(this);
        }
    }

    /** Like {@code ? :} in C, it evaluates only the side that the condition chooses. */
    record Choice(Span span, Type type, TypedExpr condition, TypedExpr then, TypedExpr otherwise) implements TypedExpr {
        @Override
        public List<TypedExpr> parts() {
            return List.of(condition, then, otherwise);
        }

        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.visitChoice(this);
        }
    }

    record Assign(Span span, Place target, TypedExpr value) implements TypedExpr {
        @Override
        public Type type() {
            return target.type();
        }

        /** The target is written, not evaluated, so only its indexes count. */
        @Override
        public List<TypedExpr> parts() {
            List<TypedExpr> parts = new ArrayList<>(target.parts());
            parts.add(value);
            return parts;
        }

        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.visitAssign(this);
        }
    }

    /**
     * A value with effects before and after it. The value of {@code x++} is {@code x}, with {@code x = x + 1} after it.
     */
    record Sequence(Span span, List<TypedExpr> before, TypedExpr value, List<TypedExpr> after) implements TypedExpr {
        @Override
        public Type type() {
            return value.type();
        }

        @Override
        public List<TypedExpr> parts() {
            List<TypedExpr> parts = new ArrayList<>(before);
            parts.add(value);
            parts.addAll(after);
            return parts;
        }

        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.visitSequence(this);
        }
    }

    record Call(Span span, Symbol function, List<TypedExpr> arguments) implements TypedExpr {
        @Override
        public Type type() {
            return function.type();
        }

        @Override
        public List<TypedExpr> parts() {
            return arguments;
        }

        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.visitCall(this);
        }
    }

    /** Reads the next word of the input, or the next whole line. */
    record Read(Span span, Type type, boolean wholeLine) implements TypedExpr {
        @Override
        public List<TypedExpr> parts() {
            return List.of();
        }

        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.visitRead(this);
        }
    }

    /** Stands where an error has been reported, so it never reaches a code generator. */
    record Invalid(Span span) implements TypedExpr {
        @Override
        public Type type() {
            return Type.INVALID;
        }

        @Override
        public List<TypedExpr> parts() {
            return List.of();
        }

        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.visitInvalid(this);
        }
    }

    /** Whether the test holds for this expression or any inside it. */
    default boolean contains(Predicate<TypedExpr> test) {
        Deque<TypedExpr> waiting = new ArrayDeque<>(List.of(this));
        while (!waiting.isEmpty()) {
            TypedExpr expression = waiting.pop();
            if (test.test(expression)) {
                return true;
            }
            waiting.addAll(expression.parts());
        }
        return false;
    }
}
