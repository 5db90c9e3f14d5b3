package passo.compiler.lang.cminus;

import static passo.compiler.lang.RulesByName.inside;
import static passo.compiler.lang.RulesByName.token;

import java.util.List;
import java.util.function.UnaryOperator;
import org.antlr.v4.runtime.ParserRuleContext;
import org.antlr.v4.runtime.tree.TerminalNode;
import passo.compiler.ast.BaseType;
import passo.compiler.ast.Expr;
import passo.compiler.ast.Operator;
import passo.compiler.diagnostic.Diagnostics;
import passo.compiler.lang.RulesByName;
import passo.compiler.lang.TreeBuilder;

/** From the parse tree of either dialect to the shared AST: the expressions. */
final class CMinusExpressions extends TreeBuilder {
    /** The letters that may follow a backslash, and in the same order the characters that they stand for. */
    private static final String ESCAPES = "0abfnrtv";

    private static final String ESCAPED = "\0\007\b\f\n\r\t\013";

    private final RulesByName rules;

    CMinusExpressions(RulesByName rules, Diagnostics diagnostics) {
        super(diagnostics);
        this.rules = rules;
    }

    /** The node of any rule that stands for a value. */
    Expr of(ParserRuleContext rule) {
        List<ParserRuleContext> parts = inside(rule);
        return switch (rules.nameOf(rule)) {
            case "expression" ->
                parts.size() == 1 ? of(parts.get(0)) : assignment(rule, place(parts.get(0)), of(parts.get(1)));
            case "disjunction", "conjunction", "comparison", "sum", "term" -> chain(rule, parts, this::of);
            case "unary" -> unary(rule, parts.get(0));
            case "factor" -> parts.isEmpty() ? number(token(rule, 0)) : factor(rule, parts.get(0));
            case "literal" -> literal(token(rule, 0));
            case "variable" -> place(rule);
            case "call" -> call(rule, parts);
            default -> throw unknownAlternative(rule);
        };
    }

    private Expr assignment(ParserRuleContext rule, Expr.Place target, Expr value) {
        String written = rule.getChild(1).getText();
        return written.equals("=")
                ? new Expr.Assign(span(rule), target, value)
                : new Expr.Update(span(rule), applied(written), written, target, value, false);
    }

    private Expr unary(ParserRuleContext rule, ParserRuleContext operand) {
        if (rule.getChildCount() == 1) {
            return of(operand);
        }
        return rules.nameOf(operand).equals("variable")
                ? new Expr.Update(span(rule), applied(keyword(rule)), keyword(rule), place(operand), null, false)
                : prefixed(rule, rule, () -> of(operand));
    }

    /** Of the factors, only a variable with {@code ++} or {@code --} after it has two children. */
    private Expr factor(ParserRuleContext rule, ParserRuleContext inner) {
        if (rule.getChildCount() != 2) {
            return of(inner);
        }
        String written = rule.getChild(1).getText();
        return new Expr.Update(span(rule), applied(written), written, place(inner), null, true);
    }

    /** The operator that {@code +=} or {@code ++} applies is its first character. */
    private Operator applied(String update) {
        return meaningOf(update.substring(0, 1));
    }

    private Expr.Place place(ParserRuleContext variable) {
        return new Expr.Place(span(variable), name(token(variable, 0)), each(inside(variable), this::of));
    }

    /** A string can only be a call's one argument. */
    private Expr call(ParserRuleContext call, List<ParserRuleContext> arguments) {
        boolean takesText = arguments.isEmpty() && call.getChildCount() == 4;
        List<Expr> values = takesText
                ? List.of(literal(token(call, 2), BaseType.TEXT, CMinusExpressions::characters))
                : each(arguments, this::of);
        return new Expr.Call(span(call), name(token(call, 0)), values);
    }

    /** As in C, {@code 'A'} is the integer 65. */
    private Expr literal(TerminalNode token) {
        String text = token.getText();
        if (text.startsWith("'")) {
            return literal(
                    token,
                    BaseType.INT,
                    quoted -> Integer.toString(characters(quoted).charAt(0)));
        }
        return text.equals("true") || text.equals("false")
                ? literal(token, BaseType.BOOL, UnaryOperator.identity())
                : number(token);
    }

    private static String characters(String quoted) {
        return unescaped(
                quoted, letter -> ESCAPES.indexOf(letter) < 0 ? letter : ESCAPED.charAt(ESCAPES.indexOf(letter)));
    }
}
