package passo.compiler.ast;

import java.util.List;
import org.jspecify.annotations.Nullable;
import passo.vm.text.Span;

/** An expression of any language. Operators keep the spelling that the student used. */
public sealed interface Expr {
    Span span();

    <R> R accept(Visitor<R> visitor);

    /**
     * A walk over expressions. It has a method for each kind, so a new kind fails to compile until every walk handles
     * it.
     */
    interface Visitor<R> {
        R visitLiteral(Literal literal);

        R visitPlace(Place place);

        R visitCall(Call call);

        R visitUnary(Unary unary);

        R visitBinary(Binary binary);

        R visitAssign(Assign assign);

        R visitUpdate(Update update);

        R visitItems(Items items);

        R visitMissing(Missing missing);
    }

    /**
     * A literal.
     *
     * @param value digits for a number, the characters meant for a char or a text, and "true" or "false"
     * @param afterMinus whether a minus stands directly before it: in 16 bits, 32768 is legal only in {@code -32768}
     */
    record Literal(Span span, BaseType type, String value, boolean afterMinus) implements Expr {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.visitLiteral(this);
        }
    }

    /** A variable, or an element of one. */
    record Place(Span span, Name name, List<Expr> indexes) implements Expr {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.visitPlace(this);
        }
    }

    record Call(Span span, Name name, List<Expr> arguments) implements Expr {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.visitCall(this);
        }
    }

    record Unary(Span span, Operator operator, String written, Expr operand) implements Expr {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.visitUnary(this);
        }
    }

    record Binary(Span span, Operator operator, String written, Expr left, Expr right) implements Expr {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.visitBinary(this);
        }
    }

    record Assign(Span span, Place target, Expr value) implements Expr {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.visitAssign(this);
        }
    }

    /**
     * An assignment that starts from its target's value: {@code x += 2}, {@code ++x} or {@code x--}.
     *
     * @param amount null for {@code ++} and {@code --}, which count by one
     * @param postfix whether its value is the one that the target had before
     */
    record Update(
            Span span,
            Operator operator,
            String written,
            Place target,
            @Nullable Expr amount,
            boolean postfix) implements Expr {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.visitUpdate(this);
        }
    }

    /** The values for a whole array. */
    record Items(Span span, List<Expr> items) implements Expr {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.visitItems(this);
        }
    }

    /** Stands where an error has been reported. */
    record Missing(Span span) implements Expr {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.visitMissing(this);
        }
    }
}
