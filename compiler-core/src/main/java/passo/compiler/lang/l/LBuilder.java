package passo.compiler.lang.l;

import java.util.ArrayList;
import java.util.List;
import org.antlr.v4.runtime.tree.ParseTree;
import passo.compiler.antlr.LParser;
import passo.compiler.antlr.LParser.AssignmentContext;
import passo.compiler.antlr.LParser.BodyContext;
import passo.compiler.antlr.LParser.ConstantContext;
import passo.compiler.antlr.LParser.DeclarationContext;
import passo.compiler.antlr.LParser.ExpressionContext;
import passo.compiler.antlr.LParser.FactorContext;
import passo.compiler.antlr.LParser.ForContext;
import passo.compiler.antlr.LParser.GroupContext;
import passo.compiler.antlr.LParser.IfContext;
import passo.compiler.antlr.LParser.ItemContext;
import passo.compiler.antlr.LParser.LiteralContext;
import passo.compiler.antlr.LParser.ProgramContext;
import passo.compiler.antlr.LParser.ReadContext;
import passo.compiler.antlr.LParser.StatementContext;
import passo.compiler.antlr.LParser.SumContext;
import passo.compiler.antlr.LParser.TermContext;
import passo.compiler.antlr.LParser.ValueContext;
import passo.compiler.antlr.LParser.VariableContext;
import passo.compiler.antlr.LParser.WriteContext;
import passo.compiler.ast.BaseType;
import passo.compiler.ast.CompilationUnit;
import passo.compiler.ast.Expr;
import passo.compiler.ast.Stmt;
import passo.compiler.diagnostic.Diagnostics;
import passo.compiler.lang.TreeBuilder;
import passo.vm.text.Span;

/** From the parse tree of {@link LParser} to the shared AST. */
final class LBuilder extends TreeBuilder {
    LBuilder(Diagnostics diagnostics) {
        super(diagnostics);
    }

    CompilationUnit program(ProgramContext program) {
        List<Stmt> items = new ArrayList<>();
        for (DeclarationContext declaration : program.declaration()) {
            ConstantContext constant = declaration.constant();
            if (constant != null) {
                items.add(new Stmt.Constant(span(constant), name(constant.ID()), value(constant.value())));
            }
            for (GroupContext group : declaration.group()) {
                for (ItemContext item : group.item()) {
                    items.add(variable(type(group.type()), item));
                }
            }
        }
        items.addAll(each(program.statement(), this::statement));
        return unit(program, items);
    }

    private Stmt variable(BaseType type, ItemContext item) {
        List<Expr> sizes = item.literal() == null ? List.of() : List.of(literal(item.literal()));
        return new Stmt.Declare(
                span(item), type, name(item.ID()), sizes, false, item.value() == null ? null : value(item.value()));
    }

    private Expr value(ValueContext value) {
        return value.getChildCount() == 1
                ? literal(value.literal())
                : prefixed(value, value, () -> literal(value.literal()));
    }

    private Expr literal(LiteralContext literal) {
        if (literal.CHAR() != null) {
            return literal(literal.CHAR(), BaseType.CHAR, LBuilder::character);
        }
        return literal.INT() != null
                ? number(literal.INT())
                : literal(literal.TEXT(), BaseType.TEXT, TreeBuilder::unquoted);
    }

    /** A char is written in quotes or as a hexadecimal code: {@code 'A'} or {@code 0x41}. */
    private static String character(String written) {
        if (written.startsWith("'")) {
            return unquoted(written);
        }
        return Character.toString(Integer.parseInt(written.substring("0x".length()), 16));
    }

    private Stmt statement(StatementContext statement) {
        Span span = span(statement);
        ParseTree first = statement.getChild(0);
        if (first instanceof AssignmentContext assignment) {
            return new Stmt.Evaluate(
                    span,
                    new Expr.Assign(
                            upTo(assignment, 2), place(assignment.variable()), expression(assignment.expression())));
        } else if (first instanceof ForContext loop) {
            Expr step = loop.literal() == null ? null : literal(loop.literal());
            return new Stmt.Count(
                    span,
                    upTo(loop, loop.getChildCount() - 3),
                    Stmt.Way.TO,
                    name(loop.ID()),
                    expression(loop.expression(0)),
                    expression(loop.expression(1)),
                    step,
                    body(loop.body()));
        } else if (first instanceof IfContext choice) {
            return new Stmt.If(
                    span,
                    upTo(choice, 1),
                    "if",
                    expression(choice.expression()),
                    false,
                    body(choice.body(0)),
                    choice.body(1) == null ? null : body(choice.body(1)));
        } else if (first instanceof ReadContext read) {
            if (read.variable().expression() != null) {
                diagnostics.warning(span(read.variable()), "l.read-element");
            }
            return new Stmt.Read(span, "readln", place(read.variable()), true);
        } else if (first instanceof WriteContext write) {
            return new Stmt.Print(
                    span,
                    keyword(write),
                    each(write.expression(), this::expression),
                    keyword(write).equals("writeln"));
        } else if (first.getText().equals(";")) {
            return new Stmt.Empty(span);
        }
        throw unknownAlternative(statement);
    }

    private Stmt body(BodyContext body) {
        return body.getChildCount() == 1
                ? statement(body.statement(0))
                : new Stmt.Block(span(body), each(body.statement(), this::statement), false);
    }

    Expr expression(ExpressionContext expression) {
        return chain(expression, expression.sum(), this::sum);
    }

    private Expr sum(SumContext sum) {
        TermContext first = sum.term(0);
        Expr signed = sum.sign == null ? term(first) : prefixed(sum, first, () -> term(first));
        return chain(sum, signed, sum.term(), this::term);
    }

    private Expr term(TermContext term) {
        return chain(term, term.factor(), this::factor);
    }

    private Expr factor(FactorContext factor) {
        if (factor.factor() != null) {
            return prefixed(factor, factor, () -> factor(factor.factor()));
        } else if (factor.expression() != null) {
            return expression(factor.expression());
        }
        return factor.literal() != null ? literal(factor.literal()) : place(factor.variable());
    }

    private Expr.Place place(VariableContext variable) {
        return new Expr.Place(
                span(variable),
                name(variable.ID()),
                variable.expression() == null ? List.of() : List.of(expression(variable.expression())));
    }
}
