package passo.compiler.typed;

import java.util.List;
import org.jspecify.annotations.Nullable;
import passo.vm.text.Span;

/** A statement of the typed tree. The span of an {@link If} or a {@link Loop} is its header alone. */
public sealed interface TypedStmt {
    Span span();

    /** The expressions that it evaluates itself, without those of the statements inside it. */
    List<TypedExpr> expressions();

    /** The statements directly inside this one, in the order of the text. */
    List<TypedStmt> statements();

    void accept(Visitor visitor);

    /**
     * A walk over typed statements. It has a method for each kind, so a new kind fails to compile until every walk
     * handles it.
     */
    interface Visitor {
        void visitDeclare(Declare declaration);

        void visitReset(Reset reset);

        void visitEvaluate(Evaluate evaluate);

        void visitPrint(Print print);

        void visitReadChars(ReadChars read);

        void visitCopyChars(CopyChars copy);

        void visitIf(If ifStatement);

        void visitLoop(Loop loop);

        void visitDoLoop(DoLoop loop);

        void visitBreak(Break breakStatement);

        void visitContinue(Continue continueStatement);

        void visitReturn(Return returnStatement);

        void visitBlock(Block block);
    }

    /** Brings a variable into being. It runs before any use, which for some languages takes moving it up. */
    record Declare(Span span, Symbol symbol, @Nullable TypedExpr initial) implements TypedStmt {
        @Override
        public List<TypedExpr> expressions() {
            return initial == null ? List.of() : List.of(initial);
        }

        @Override
        public List<TypedStmt> statements() {
            return List.of();
        }

        @Override
        public void accept(Visitor visitor) {
            visitor.visitDeclare(this);
        }
    }

    /** Stands where a declaration was moved from: the variable starts afresh each time this runs. */
    record Reset(Span span, Symbol symbol) implements TypedStmt {
        @Override
        public List<TypedExpr> expressions() {
            return List.of();
        }

        @Override
        public List<TypedStmt> statements() {
            return List.of();
        }

        @Override
        public void accept(Visitor visitor) {
            visitor.visitReset(this);
        }
    }

    /** Evaluates the expressions in turn, as one statement, and drops their values. */
    record Evaluate(Span span, List<TypedExpr> expressions) implements TypedStmt {
        @Override
        public List<TypedStmt> statements() {
            return List.of();
        }

        @Override
        public void accept(Visitor visitor) {
            visitor.visitEvaluate(this);
        }
    }

    record Print(Span span, List<TypedExpr> items, boolean endsLine) implements TypedStmt {
        @Override
        public List<TypedExpr> expressions() {
            return items;
        }

        @Override
        public List<TypedStmt> statements() {
            return List.of();
        }

        @Override
        public void accept(Visitor visitor) {
            visitor.visitPrint(this);
        }
    }

    /** Reads a line into a char array, and puts the end mark after it. */
    record ReadChars(Span span, TypedExpr.Variable target) implements TypedStmt {
        @Override
        public List<TypedExpr> expressions() {
            return List.of(target);
        }

        @Override
        public List<TypedStmt> statements() {
            return List.of();
        }

        @Override
        public void accept(Visitor visitor) {
            visitor.visitReadChars(this);
        }
    }

    /** Copies a text with its end mark, or a whole char array, into a char array. */
    record CopyChars(Span span, TypedExpr.Variable target, TypedExpr source) implements TypedStmt {
        @Override
        public List<TypedExpr> expressions() {
            return List.of(target, source);
        }

        @Override
        public List<TypedStmt> statements() {
            return List.of();
        }

        @Override
        public void accept(Visitor visitor) {
            visitor.visitCopyChars(this);
        }
    }

    /** With {@code negated}, {@code then} runs when the condition is false. A missing else is an empty block. */
    record If(Span span, String keyword, TypedExpr condition, boolean negated, Block then, Block otherwise)
            implements TypedStmt {
        @Override
        public List<TypedExpr> expressions() {
            return List.of(condition);
        }

        @Override
        public List<TypedStmt> statements() {
            return List.of(then, otherwise);
        }

        @Override
        public void accept(Visitor visitor) {
            visitor.visitIf(this);
        }
    }

    /** Tests, runs the body, then the step. */
    record Loop(
            Span span,
            String keyword,
            TypedExpr condition,
            Block body,
            @Nullable TypedStmt step) implements TypedStmt {
        @Override
        public List<TypedExpr> expressions() {
            return List.of(condition);
        }

        @Override
        public List<TypedStmt> statements() {
            return step == null ? List.of(body) : List.of(step, body);
        }

        @Override
        public void accept(Visitor visitor) {
            visitor.visitLoop(this);
        }
    }

    /** Runs the body, then tests. With {@code until} a true condition ends the loop, and otherwise a false one does. */
    record DoLoop(Span span, Block body, TypedExpr condition, boolean until) implements TypedStmt {
        @Override
        public List<TypedExpr> expressions() {
            return List.of(condition);
        }

        @Override
        public List<TypedStmt> statements() {
            return List.of(body);
        }

        @Override
        public void accept(Visitor visitor) {
            visitor.visitDoLoop(this);
        }
    }

    record Break(Span span) implements TypedStmt {
        @Override
        public List<TypedExpr> expressions() {
            return List.of();
        }

        @Override
        public List<TypedStmt> statements() {
            return List.of();
        }

        @Override
        public void accept(Visitor visitor) {
            visitor.visitBreak(this);
        }
    }

    /** Ends the pass of the innermost loop, which goes on with its step or its test. */
    record Continue(Span span) implements TypedStmt {
        @Override
        public List<TypedExpr> expressions() {
            return List.of();
        }

        @Override
        public List<TypedStmt> statements() {
            return List.of();
        }

        @Override
        public void accept(Visitor visitor) {
            visitor.visitContinue(this);
        }
    }

    record Return(Span span, @Nullable TypedExpr value) implements TypedStmt {
        @Override
        public List<TypedExpr> expressions() {
            return value == null ? List.of() : List.of(value);
        }

        @Override
        public List<TypedStmt> statements() {
            return List.of();
        }

        @Override
        public void accept(Visitor visitor) {
            visitor.visitReturn(this);
        }
    }

    /** With {@code opensScope}, what is declared in it ends with it. */
    record Block(Span span, List<TypedStmt> statements, boolean opensScope) implements TypedStmt {
        @Override
        public List<TypedExpr> expressions() {
            return List.of();
        }

        @Override
        public void accept(Visitor visitor) {
            visitor.visitBlock(this);
        }
    }
}
