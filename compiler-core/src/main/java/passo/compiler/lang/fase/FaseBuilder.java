package passo.compiler.lang.fase;

import static passo.compiler.lang.RulesByName.inside;
import static passo.compiler.lang.RulesByName.token;

import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import org.antlr.v4.runtime.ParserRuleContext;
import org.antlr.v4.runtime.tree.TerminalNode;
import passo.compiler.antlr.Fase2Parser;
import passo.compiler.antlr.Fase3Parser;
import passo.compiler.ast.BaseType;
import passo.compiler.ast.CompilationUnit;
import passo.compiler.ast.Expr;
import passo.compiler.ast.Operator;
import passo.compiler.ast.Stmt;
import passo.compiler.diagnostic.Diagnostics;
import passo.compiler.lang.RulesByName;
import passo.compiler.lang.TreeBuilder;
import passo.vm.text.Span;

/** From the parse tree of either phase to the shared AST. */
final class FaseBuilder extends TreeBuilder {
    private final boolean phase3;
    private final RulesByName rules;

    FaseBuilder(boolean phase3, Diagnostics diagnostics) {
        super(diagnostics);
        this.phase3 = phase3;
        this.rules = new RulesByName(phase3 ? Fase3Parser.ruleNames : Fase2Parser.ruleNames);
    }

    CompilationUnit program(ParserRuleContext program) {
        return unit(program, phase3 ? each(inside(program), this::function) : body(rules.one(program, "body")));
    }

    private Stmt function(ParserRuleContext function) {
        List<Stmt.Declare> parameters =
                each(rules.all(function, "parameter"), parameter -> variable(parameter, rules.one(parameter, "item")));
        return new Stmt.Function(
                span(function),
                type(rules.one(function, "type")),
                name(token(function, 1)),
                parameters,
                body(rules.one(function, "body")),
                lastToken(function));
    }

    private List<Stmt> body(ParserRuleContext body) {
        List<Stmt> statements = new ArrayList<>();
        for (ParserRuleContext declaration : rules.all(body, "declaration")) {
            statements.addAll(each(rules.all(declaration, "item"), item -> variable(declaration, item)));
        }
        statements.addAll(each(rules.all(body, "statement"), this::statement));
        return statements;
    }

    /** The declaration starts with the type. */
    private Stmt.Declare variable(ParserRuleContext declaration, ParserRuleContext item) {
        return Stmt.Declare.of(span(item), type(declaration), name(token(item, 0)), each(inside(item), this::signed));
    }

    private Stmt statement(ParserRuleContext statement) {
        Span span = span(statement);
        if (!(statement.getChild(0) instanceof ParserRuleContext rule)) {
            return new Stmt.Break(span);
        }
        List<ParserRuleContext> parts = inside(rule);
        return switch (rules.nameOf(rule)) {
            case "assignment" ->
                new Stmt.Evaluate(span, new Expr.Assign(upTo(rule, 2), place(parts.get(0)), expression(parts.get(1))));
            case "call" -> new Stmt.Evaluate(span, expression(rule));
            case "print" -> new Stmt.Print(span, "print", each(parts, this::expression), !phase3);
            case "return" -> new Stmt.Return(span, parts.isEmpty() ? null : expression(parts.get(0)));
            case "if" ->
                new Stmt.If(
                        span,
                        upTo(rule, 1),
                        "if",
                        expression(parts.get(0)),
                        false,
                        block(parts.get(1)),
                        parts.size() > 2 ? block(parts.get(2)) : null);
            case "while" -> new Stmt.While(span, upTo(rule, 1), expression(parts.get(0)), block(parts.get(1)));
            case "for" ->
                new Stmt.Count(
                        span,
                        upTo(rule, 7),
                        Stmt.Way.INRANGE,
                        name(token(rule, 1)),
                        bound(parts.get(0)),
                        bound(parts.get(1)),
                        null,
                        block(parts.get(2)));
            default -> throw unknownAlternative(statement);
        };
    }

    private Stmt block(ParserRuleContext block) {
        return new Stmt.Block(span(block), each(inside(block), this::statement), false);
    }

    @Override
    protected Operator meaningOf(String written) {
        return switch (written) {
            case "and" -> Operator.AND_THEN;
            case "or" -> Operator.OR_ELSE;
            default -> super.meaningOf(written);
        };
    }

    /** The node of any rule that stands for a value. */
    Expr expression(ParserRuleContext rule) {
        List<ParserRuleContext> parts = inside(rule);
        boolean startsWithToken = rule.getChild(0) instanceof TerminalNode;
        return switch (rules.nameOf(rule)) {
            case "expression", "conjunction", "comparison", "sum", "term" -> chain(rule, parts, this::expression);
            case "negation" ->
                startsWithToken ? prefixed(rule, rule, () -> expression(parts.get(0))) : expression(parts.get(0));
            // A sign binds more loosely than ^.
            case "factor" -> startsWithToken ? prefixed(rule, rule, () -> power(rule, parts)) : power(rule, parts);
            case "atom" -> startsWithToken ? textOrTruth(token(rule, 0)) : expression(parts.get(0));
            case "variable" -> place(rule);
            case "call" -> new Expr.Call(span(rule), name(token(rule, 0)), each(parts, this::expression));
            case "number" -> signed(rule);
            case "list" -> new Expr.Items(span(rule), each(parts, this::expression));
            default -> throw unknownAlternative(rule);
        };
    }

    private Expr power(ParserRuleContext factor, List<ParserRuleContext> parts) {
        Expr base = expression(parts.get(0));
        return parts.size() == 1
                ? base
                : new Expr.Binary(base.span().to(span(factor)), Operator.POWER, "^", base, expression(parts.get(1)));
    }

    private Expr textOrTruth(TerminalNode token) {
        return token.getText().startsWith("'")
                ? literal(token, BaseType.TEXT, TreeBuilder::unescaped)
                : literal(token, BaseType.BOOL, UnaryOperator.identity());
    }

    private Expr.Place place(ParserRuleContext variable) {
        return new Expr.Place(span(variable), name(token(variable, 0)), each(inside(variable), this::bound));
    }

    private Expr bound(ParserRuleContext bound) {
        return bound.getChild(0) instanceof ParserRuleContext number
                ? signed(number)
                : new Expr.Place(span(bound), name(token(bound, 0)), List.of());
    }

    private Expr signed(ParserRuleContext number) {
        return number.getChildCount() == 1
                ? number(token(number, 0))
                : prefixed(number, number, () -> number(token(number, 1)));
    }
}
