package passo.compiler.lang.cminus;

import static passo.compiler.lang.RulesByName.inside;
import static passo.compiler.lang.RulesByName.token;

import java.util.ArrayList;
import java.util.List;
import org.antlr.v4.runtime.ParserRuleContext;
import passo.compiler.ast.BaseType;
import passo.compiler.ast.CompilationUnit;
import passo.compiler.ast.Expr;
import passo.compiler.ast.Name;
import passo.compiler.ast.Stmt;
import passo.compiler.diagnostic.Diagnostics;
import passo.compiler.lang.RulesByName;
import passo.compiler.lang.TreeBuilder;
import passo.vm.text.Span;

/** From the parse tree of either dialect to the shared AST: the declarations and the statements. */
final class CMinusBuilder extends TreeBuilder {
    private final RulesByName rules;
    private final CMinusExpressions expressions;

    CMinusBuilder(RulesByName rules, CMinusExpressions expressions, Diagnostics diagnostics) {
        super(diagnostics);
        this.rules = rules;
        this.expressions = expressions;
    }

    CompilationUnit program(ParserRuleContext program) {
        List<ParserRuleContext> declarations =
                each(inside(program), declaration -> inside(declaration).get(0));
        return unit(program, items(declarations));
    }

    /** Declarations and statements in their order. One declaration may make several variables. */
    private List<Stmt> items(List<ParserRuleContext> written) {
        List<Stmt> items = new ArrayList<>();
        for (ParserRuleContext item : written) {
            switch (rules.nameOf(item)) {
                case "varDeclaration" -> items.addAll(variables(item));
                case "funDeclaration" -> items.add(function(item));
                case "prototype" -> items.add(prototype(item));
                default -> items.add(statement(item));
            }
        }
        return items;
    }

    /** The strict grammar has no rule {@code item}: the name and the size follow the type directly. */
    private List<Stmt> variables(ParserRuleContext declaration) {
        BaseType type = type(declaration);
        List<ParserRuleContext> items = rules.all(declaration, "item");
        if (items.isEmpty()) {
            return List.of(variable(span(declaration), type, declaration, 1));
        }
        return each(items, item -> variable(span(items.size() == 1 ? declaration : item), type, item, 0));
    }

    /** The name is the rule's child at {@code position}, and a size or a value may follow it. */
    private Stmt variable(Span span, BaseType type, ParserRuleContext rule, int position) {
        String next = position + 1 < rule.getChildCount()
                ? rule.getChild(position + 1).getText()
                : "";
        List<Expr> sizes = next.equals("[") ? List.of(number(token(rule, position + 2))) : List.of();
        Expr initial = next.equals("=") ? value(rule) : null;
        return new Stmt.Declare(span, type, name(token(rule, position)), sizes, false, initial);
    }

    private Stmt function(ParserRuleContext function) {
        List<Stmt.Declare> parameters = new ArrayList<>();
        for (ParserRuleContext list : rules.all(function, "parameters")) {
            parameters.addAll(each(inside(list), this::parameter));
        }
        List<Stmt> body = items(inside(rules.one(function, "compound")));
        return new Stmt.Function(
                span(function), type(function), name(token(function, 1)), parameters, body, lastToken(function));
    }

    private Stmt prototype(ParserRuleContext prototype) {
        List<ParserRuleContext> written = rules.all(prototype, "parameterType");
        boolean takesNothing = written.size() == 1 && written.get(0).getText().equals("void");
        return new Stmt.Prototype(
                span(prototype),
                type(prototype),
                name(token(prototype, 1)),
                takesNothing ? List.of() : each(written, this::parameter));
    }

    /** A type, then a name unless a prototype leaves it out, then two brackets for an array. */
    private Stmt.Declare parameter(ParserRuleContext parameter) {
        Span span = span(parameter);
        boolean isArray = parameter.getStop().getText().equals("]");
        boolean isNamed = parameter.getChildCount() == (isArray ? 4 : 2);
        Name name = isNamed ? name(token(parameter, 1)) : new Name(Span.at(span.end()), "");
        return new Stmt.Declare(span, type(parameter), name, List.of(), isArray, null);
    }

    private Stmt statement(ParserRuleContext statement) {
        Span span = span(statement);
        if (!(statement.getChild(0) instanceof ParserRuleContext rule)) {
            return switch (keyword(statement)) {
                case "break" -> new Stmt.Break(span);
                case "continue" -> new Stmt.Continue(span);
                default -> new Stmt.Empty(span);
            };
        }
        List<Stmt> bodies = rules.nameOf(rule).equals("compound")
                ? items(inside(rule))
                : each(rules.all(rule, "statement"), this::statement);
        return switch (rules.nameOf(rule)) {
            case "expression" -> new Stmt.Evaluate(span, expressions.of(rule));
            case "compound" -> new Stmt.Block(span, bodies, true);
            case "selection" ->
                new Stmt.If(
                        span,
                        upTo(rule, 3),
                        "if",
                        value(rule),
                        false,
                        bodies.get(0),
                        bodies.size() > 1 ? bodies.get(1) : null);
            case "iteration" -> new Stmt.While(span, upTo(rule, 3), value(rule), bodies.get(0));
            case "do" ->
                new Stmt.DoLoop(
                        span, span(rule.getChild(2)).to(span(rule.getChild(5))), bodies.get(0), value(rule), false);
            case "for" -> forLoop(rule, bodies.get(0));
            case "return" -> new Stmt.Return(span, inside(rule).isEmpty() ? null : value(rule));
            default -> throw unknownAlternative(statement);
        };
    }

    /** The children are {@code for ( start condition ; step ) body}, where the condition and the step may be absent. */
    private Stmt forLoop(ParserRuleContext loop, Stmt body) {
        int closing = loop.getChildCount() - 2;
        List<Stmt> start = new ArrayList<>();
        for (ParserRuleContext part : inside(rules.one(loop, "start"))) {
            start.addAll(rules.nameOf(part).equals("expression") ? List.of(evaluation(part)) : variables(part));
        }
        Expr condition = loop.getChild(3) instanceof ParserRuleContext test ? expressions.of(test) : null;
        Stmt step = loop.getChild(closing - 1) instanceof ParserRuleContext last ? evaluation(last) : null;
        boolean declares = start.stream().anyMatch(Stmt.Declare.class::isInstance);
        return new Stmt.For(span(loop), upTo(loop, closing), start, condition, step, body, declares);
    }

    private Stmt evaluation(ParserRuleContext expression) {
        return new Stmt.Evaluate(span(expression), expressions.of(expression));
    }

    /** The one expression directly inside a rule. */
    private Expr value(ParserRuleContext rule) {
        return expressions.of(rules.one(rule, "expression"));
    }
}
