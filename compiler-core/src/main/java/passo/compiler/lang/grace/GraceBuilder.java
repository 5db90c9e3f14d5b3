package passo.compiler.lang.grace;

import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import org.antlr.v4.runtime.tree.ParseTree;
import org.antlr.v4.runtime.tree.TerminalNode;
import passo.compiler.antlr.GraceParser;
import passo.compiler.antlr.GraceParser.AssignmentContext;
import passo.compiler.antlr.GraceParser.BlockContext;
import passo.compiler.antlr.GraceParser.CallContext;
import passo.compiler.antlr.GraceParser.ComparisonContext;
import passo.compiler.antlr.GraceParser.ConjunctionContext;
import passo.compiler.antlr.GraceParser.DeclarationContext;
import passo.compiler.antlr.GraceParser.ExpressionContext;
import passo.compiler.antlr.GraceParser.ForContext;
import passo.compiler.antlr.GraceParser.FunctionContext;
import passo.compiler.antlr.GraceParser.IfContext;
import passo.compiler.antlr.GraceParser.InputContext;
import passo.compiler.antlr.GraceParser.LiteralContext;
import passo.compiler.antlr.GraceParser.NegationContext;
import passo.compiler.antlr.GraceParser.OutputContext;
import passo.compiler.antlr.GraceParser.ProgramContext;
import passo.compiler.antlr.GraceParser.StatementContext;
import passo.compiler.antlr.GraceParser.SumContext;
import passo.compiler.antlr.GraceParser.TermContext;
import passo.compiler.antlr.GraceParser.UnaryContext;
import passo.compiler.antlr.GraceParser.VariableContext;
import passo.compiler.antlr.GraceParser.WhileContext;
import passo.compiler.ast.BaseType;
import passo.compiler.ast.CompilationUnit;
import passo.compiler.ast.Expr;
import passo.compiler.ast.Stmt;
import passo.compiler.diagnostic.Diagnostics;
import passo.compiler.lang.TreeBuilder;
import passo.vm.text.Span;

/** From the parse tree of {@link GraceParser} to the shared AST. */
final class GraceBuilder extends TreeBuilder {
    GraceBuilder(Diagnostics diagnostics) {
        super(diagnostics);
    }

    CompilationUnit program(ProgramContext program) {
        List<Stmt> items = new ArrayList<>();
        for (ParseTree child : program.children) {
            if (child instanceof FunctionContext function) {
                items.add(function(function));
            } else if (child instanceof StatementContext statement) {
                items.add(statement(statement));
            }
        }
        return unit(program, items);
    }

    private Stmt function(FunctionContext function) {
        List<Stmt.Declare> parameters =
                each(function.declaration(), parameter -> declaration(parameter, span(parameter)));
        List<Stmt> body = each(function.block().statement(), this::statement);
        body.add(new Stmt.Return(
                span(function.return_()), expression(function.return_().expression())));
        return new Stmt.Function(
                span(function), type(function.type()), name(function.ID()), parameters, body, lastToken(function));
    }

    private Stmt.Declare declaration(DeclarationContext declaration, Span span) {
        return Stmt.Declare.of(
                span, type(declaration.type()), name(declaration.ID()), each(declaration.INT(), this::number));
    }

    private Stmt statement(StatementContext statement) {
        return statement(statement.getChild(0), span(statement));
    }

    private Stmt statement(ParseTree rule, Span span) {
        if (rule instanceof DeclarationContext declaration) {
            return declaration(declaration, span);
        } else if (rule instanceof AssignmentContext assignment) {
            return new Stmt.Evaluate(
                    span,
                    new Expr.Assign(
                            span(assignment), place(assignment.variable()), expression(assignment.expression())));
        } else if (rule instanceof InputContext input) {
            return new Stmt.Read(span, "input", place(input.variable()), false);
        } else if (rule instanceof OutputContext output) {
            return new Stmt.Print(span, "output", List.of(expression(output.expression())), true);
        } else if (rule instanceof IfContext choice) {
            return new Stmt.If(
                    span,
                    upTo(choice, 3),
                    "if",
                    expression(choice.expression()),
                    false,
                    block(choice.block(0)),
                    choice.block(1) == null ? null : block(choice.block(1)));
        } else if (rule instanceof WhileContext loop) {
            return new Stmt.While(span, upTo(loop, 3), expression(loop.expression()), block(loop.block()));
        } else if (rule instanceof ForContext loop) {
            return forLoop(loop, span);
        }
        throw unknownAlternative(rule);
    }

    /** The children are {@code for ( start ; condition ; step )}, and then the body. */
    private Stmt forLoop(ForContext loop, Span span) {
        ParseTree start = loop.getChild(2);
        ParseTree step = loop.getChild(6);
        return new Stmt.For(
                span,
                upTo(loop, 7),
                List.of(statement(start, span(start))),
                expression(loop.expression()),
                statement(step, span(step)),
                block(loop.block()),
                false);
    }

    private Stmt block(BlockContext block) {
        return new Stmt.Block(span(block), each(block.statement(), this::statement), false);
    }

    Expr expression(ExpressionContext expression) {
        return chain(expression, expression.conjunction(), this::conjunction);
    }

    private Expr conjunction(ConjunctionContext conjunction) {
        return chain(conjunction, conjunction.negation(), this::negation);
    }

    private Expr negation(NegationContext negation) {
        ComparisonContext comparison = negation.comparison();
        if (comparison == null) {
            return prefixed(negation, negation, () -> negation(negation.negation()));
        }
        return chain(comparison, comparison.sum(), this::sum);
    }

    private Expr sum(SumContext sum) {
        return chain(sum, sum.term(), this::term);
    }

    private Expr term(TermContext term) {
        return chain(term, term.unary(), this::unary);
    }

    private Expr unary(UnaryContext unary) {
        ParseTree first = unary.getChild(0);
        if (first instanceof VariableContext variable) {
            return place(variable);
        } else if (first instanceof CallContext call) {
            return new Expr.Call(span(call), name(call.ID()), each(call.expression(), this::expression));
        } else if (first instanceof LiteralContext literal) {
            return literal(literal);
        }
        return unary.unary() != null
                ? prefixed(unary, unary, () -> unary(unary.unary()))
                : expression(unary.expression());
    }

    private Expr literal(LiteralContext literal) {
        TerminalNode token = (TerminalNode) literal.getChild(0);
        if (literal.TEXT() != null) {
            return literal(token, BaseType.TEXT, TreeBuilder::unquoted);
        }
        return literal.INT() != null || literal.REAL() != null
                ? number(token)
                : literal(token, BaseType.BOOL, UnaryOperator.identity());
    }

    private Expr.Place place(VariableContext variable) {
        return new Expr.Place(span(variable), name(variable.ID()), each(variable.expression(), this::expression));
    }
}
