package passo.compiler.ast;

import java.util.List;
import org.jspecify.annotations.Nullable;
import passo.vm.text.Span;

/**
 * A statement or declaration of any language. A construct keeps the keyword that the student wrote, and a compound one
 * has a {@code header}: the part that the debugger marks while it decides.
 */
public sealed interface Stmt {
    Span span();

    <R> R accept(Visitor<R> visitor);

    /**
     * A walk over statements. It has a method for each kind, so a new kind fails to compile until every walk handles
     * it.
     */
    interface Visitor<R> {
        R visitDeclare(Declare declaration);

        R visitConstant(Constant constant);

        R visitFunction(Function function);

        R visitPrototype(Prototype prototype);

        R visitEvaluate(Evaluate evaluate);

        R visitPrint(Print print);

        R visitRead(Read read);

        R visitIf(If ifStatement);

        R visitWhile(While loop);

        R visitDoLoop(DoLoop loop);

        R visitFor(For loop);

        R visitCount(Count loop);

        R visitBreak(Break breakStatement);

        R visitContinue(Continue continueStatement);

        R visitReturn(Return returnStatement);

        R visitBlock(Block block);

        R visitEmpty(Empty empty);
    }

    /**
     * A variable or a parameter.
     *
     * @param sizes one for each dimension of an array
     * @param anySize whether it is a parameter that takes an array of any length
     */
    record Declare(
            Span span,
            BaseType type,
            Name name,
            List<Expr> sizes,
            boolean anySize,
            @Nullable Expr initial) implements Stmt {
        public static Declare of(Span span, BaseType type, Name name, List<Expr> sizes) {
            return new Declare(span, type, name, sizes, false, null);
        }

        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.visitDeclare(this);
        }
    }

    record Constant(Span span, Name name, Expr value) implements Stmt {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.visitConstant(this);
        }
    }

    /** {@code end} is the token that closes it. */
    record Function(Span span, BaseType result, Name name, List<Declare> parameters, List<Stmt> body, Span end)
            implements Stmt {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.visitFunction(this);
        }
    }

    /** A function's heading alone, which lets it be called above its definition. A parameter's name may be empty. */
    record Prototype(Span span, BaseType result, Name name, List<Declare> parameters) implements Stmt {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.visitPrototype(this);
        }
    }

    /** An expression used as a statement: an assignment or a call, as a rule. */
    record Evaluate(Span span, Expr expression) implements Stmt {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.visitEvaluate(this);
        }
    }

    record Print(Span span, String keyword, List<Expr> items, boolean endsLine) implements Stmt {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.visitPrint(this);
        }
    }

    record Read(Span span, String keyword, Expr.Place target, boolean wholeLine) implements Stmt {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.visitRead(this);
        }
    }

    /** With {@code negated}, the first branch runs when the condition is false. */
    record If(
            Span span,
            Span header,
            String keyword,
            Expr condition,
            boolean negated,
            Stmt then,
            @Nullable Stmt otherwise)
            implements Stmt {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.visitIf(this);
        }
    }

    record While(Span span, Span header, Expr condition, Stmt body) implements Stmt {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.visitWhile(this);
        }
    }

    /** Tests after each pass. With {@code until} a true condition ends the loop, and otherwise a false one does. */
    record DoLoop(Span span, Span header, Stmt body, Expr condition, boolean until) implements Stmt {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.visitDoLoop(this);
        }
    }

    /**
     * The loop of C, with three free parts, each of which may be absent.
     *
     * @param opensScope whether what {@code start} declares ends with the loop
     */
    record For(
            Span span,
            Span header,
            List<Stmt> start,
            @Nullable Expr condition,
            @Nullable Stmt step,
            Stmt body,
            boolean opensScope)
            implements Stmt {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.visitFor(this);
        }
    }

    /** A loop that counts a variable from one bound to another. */
    record Count(
            Span span,
            Span header,
            Way way,
            Name counter,
            Expr from,
            Expr to,
            @Nullable Expr step,
            Stmt body) implements Stmt {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.visitCount(this);
        }
    }

    /** The keyword between a counting loop's bounds. */
    enum Way {
        /** Includes the limit, which is read before every pass. */
        TO,
        DOWNTO,
        /** Excludes the limit, which is read once, and counts towards it. */
        INRANGE
    }

    record Break(Span span) implements Stmt {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.visitBreak(this);
        }
    }

    record Continue(Span span) implements Stmt {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.visitContinue(this);
        }
    }

    record Return(Span span, @Nullable Expr value) implements Stmt {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.visitReturn(this);
        }
    }

    record Block(Span span, List<Stmt> statements, boolean opensScope) implements Stmt {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.visitBlock(this);
        }
    }

    record Empty(Span span) implements Stmt {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.visitEmpty(this);
        }
    }
}
