package passo.compiler.lang.scurry;

import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import org.antlr.v4.runtime.tree.ParseTree;
import org.antlr.v4.runtime.tree.TerminalNode;
import passo.compiler.antlr.ScurryParser;
import passo.compiler.antlr.ScurryParser.BlockContext;
import passo.compiler.antlr.ScurryParser.ComparisonContext;
import passo.compiler.antlr.ScurryParser.DoContext;
import passo.compiler.antlr.ScurryParser.ExpressionContext;
import passo.compiler.antlr.ScurryParser.ForContext;
import passo.compiler.antlr.ScurryParser.GlobalContext;
import passo.compiler.antlr.ScurryParser.IfContext;
import passo.compiler.antlr.ScurryParser.LiteralContext;
import passo.compiler.antlr.ScurryParser.MainContext;
import passo.compiler.antlr.ScurryParser.NameContext;
import passo.compiler.antlr.ScurryParser.ParameterContext;
import passo.compiler.antlr.ScurryParser.PowerContext;
import passo.compiler.antlr.ScurryParser.ProgramContext;
import passo.compiler.antlr.ScurryParser.RoutineContext;
import passo.compiler.antlr.ScurryParser.SimpleContext;
import passo.compiler.antlr.ScurryParser.StatementContext;
import passo.compiler.antlr.ScurryParser.SumContext;
import passo.compiler.antlr.ScurryParser.TermContext;
import passo.compiler.antlr.ScurryParser.UnaryContext;
import passo.compiler.antlr.ScurryParser.WhileContext;
import passo.compiler.ast.BaseType;
import passo.compiler.ast.CompilationUnit;
import passo.compiler.ast.Expr;
import passo.compiler.ast.Name;
import passo.compiler.ast.Operator;
import passo.compiler.ast.Stmt;
import passo.compiler.diagnostic.Diagnostics;
import passo.compiler.lang.TreeBuilder;
import passo.compiler.parser.ParseTrees;
import passo.vm.text.Span;

/** From the parse tree of {@link ScurryParser} to the shared AST. */
final class ScurryBuilder extends TreeBuilder {
    ScurryBuilder(Diagnostics diagnostics) {
        super(diagnostics);
    }

    CompilationUnit program(ProgramContext program) {
        List<Stmt> items = new ArrayList<>();
        for (ParseTree child : program.children) {
            if (child instanceof GlobalContext global) {
                items.add(Stmt.Declare.of(span(global), type(global.type()), name(global.ID()), List.of()));
            } else if (child instanceof RoutineContext routine) {
                items.add(routine(routine));
            } else if (child instanceof MainContext main) {
                items.add(new Stmt.Function(
                        span(main),
                        BaseType.VOID,
                        new Name(span(main.getChild(0)), "main"),
                        List.of(),
                        block(main.block()).statements(),
                        lastToken(main)));
            }
        }
        return unit(program, items);
    }

    private Stmt routine(RoutineContext routine) {
        List<Stmt.Declare> parameters = each(routine.parameter(), this::parameter);
        List<Stmt> body = block(routine.block()).statements();
        return new Stmt.Function(
                span(routine), type(routine), name(routine.ID()), parameters, body, lastToken(routine));
    }

    private Stmt.Declare parameter(ParameterContext parameter) {
        return Stmt.Declare.of(span(parameter), type(parameter.type()), name(parameter.ID()), List.of());
    }

    private Stmt.Block block(BlockContext block) {
        return new Stmt.Block(span(block), each(block.statement(), this::statement), true);
    }

    private Stmt statement(StatementContext statement) {
        Span span = span(statement);
        ParseTree first = statement.getChild(0);
        if (first instanceof IfContext choice) {
            return choice(choice);
        } else if (first instanceof WhileContext loop) {
            return new Stmt.While(span, upTo(loop, 1), expression(loop.expression()), block(loop.block()));
        } else if (first instanceof DoContext rule) {
            Span footer = ParseTrees.spanOf(rule.closer).to(span(rule.expression()));
            Stmt body = block(rule.block());
            Expr condition = expression(rule.expression());
            return rule.closer.getText().equals("until")
                    ? new Stmt.DoLoop(span, footer, body, condition, true)
                    : new Stmt.If(span, footer, "unless", condition, true, body, null);
        } else if (first instanceof ForContext loop) {
            List<Expr> numbers = each(loop.expression(), this::expression);
            Stmt.Way way = loop.way.getText().equals("to") ? Stmt.Way.TO : Stmt.Way.DOWNTO;
            return new Stmt.Count(
                    span,
                    upTo(loop, loop.getChildCount() - 4),
                    way,
                    name(loop.ID()),
                    numbers.get(0),
                    numbers.get(1),
                    numbers.size() > 2 ? numbers.get(2) : null,
                    block(loop.block()));
        } else if (first instanceof SimpleContext simple) {
            return perhapsUnless(statement, simple);
        } else if (first instanceof ExpressionContext condition) {
            return question(statement, condition);
        }
        throw unknownAlternative(statement);
    }

    private Stmt perhapsUnless(StatementContext statement, SimpleContext simple) {
        if (statement.expression() == null) {
            return simple(simple, span(statement));
        }
        Span header = span(statement.getChild(1)).to(span(statement.expression()));
        Expr condition = expression(statement.expression());
        return new Stmt.If(span(statement), header, "unless", condition, true, simple(simple, span(simple)), null);
    }

    private Stmt question(StatementContext statement, ExpressionContext condition) {
        Expr test = expression(condition);
        List<Stmt> branches = each(statement.simple(), simple -> simple(simple, span(simple)));
        Stmt otherwise = branches.size() > 1 ? branches.get(1) : null;
        return new Stmt.If(span(statement), upTo(statement, 1), "?", test, false, branches.get(0), otherwise);
    }

    /** A name that stands alone as a statement is a call, with or without arguments. */
    private Stmt simple(SimpleContext simple, Span span) {
        if (simple.name() != null) {
            return new Stmt.Evaluate(span, call(simple.name()));
        }
        Name name = name(simple.ID());
        if (simple.type() != null) {
            Expr initial = simple.expression() == null ? null : expression(simple.expression());
            return new Stmt.Declare(span, type(simple.type()), name, List.of(), false, initial);
        }
        Expr.Place target = new Expr.Place(name.span(), name, List.of());
        return new Stmt.Evaluate(span, new Expr.Assign(span(simple), target, expression(simple.expression())));
    }

    private Expr call(NameContext use) {
        return new Expr.Call(span(use), name(use.ID()), each(use.expression(), this::expression));
    }

    private Stmt choice(IfContext choice) {
        Expr condition = expression(choice.expression());
        Stmt then = block(choice.block(0));
        Stmt otherwise = null;
        if (choice.if_() != null) {
            otherwise = choice(choice.if_());
        } else if (choice.block(1) != null) {
            otherwise = block(choice.block(1));
        }
        return new Stmt.If(span(choice), upTo(choice, 1), "if", condition, false, then, otherwise);
    }

    Expr expression(ExpressionContext expression) {
        return chain(expression, expression.comparison(), this::comparison);
    }

    private Expr comparison(ComparisonContext comparison) {
        return chain(comparison, comparison.sum(), this::sum);
    }

    private Expr sum(SumContext sum) {
        return chain(sum, sum.term(), this::term);
    }

    private Expr term(TermContext term) {
        return chain(term, term.power(), this::power);
    }

    private Expr power(PowerContext power) {
        Expr base = unary(power.unary());
        return power.power() == null
                ? base
                : new Expr.Binary(span(power), Operator.POWER, "**", base, power(power.power()));
    }

    private Expr unary(UnaryContext unary) {
        NameContext use = unary.name();
        if (use != null) {
            return use.expression().isEmpty() ? new Expr.Place(span(use), name(use.ID()), List.of()) : call(use);
        } else if (unary.unary() != null) {
            return prefixed(unary, unary, () -> unary(unary.unary()));
        }
        return unary.literal() != null ? literal(unary.literal()) : expression(unary.expression());
    }

    private Expr literal(LiteralContext literal) {
        TerminalNode token = (TerminalNode) literal.getChild(0);
        if (literal.CHAR() != null) {
            return literal(token, BaseType.CHAR, TreeBuilder::unquoted);
        } else if (literal.TEXT() != null) {
            // A string may span lines, and must not depend on the line ends that the file was saved with.
            return literal(
                    token,
                    BaseType.TEXT,
                    text -> unescaped(text.replace("\r\n", "\n").replace('\r', '\n')));
        }
        return literal.INT() != null || literal.REAL() != null
                ? number(token)
                : literal(token, BaseType.BOOL, UnaryOperator.identity());
    }
}
