package passo.compiler.lang;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.antlr.v4.runtime.ParserRuleContext;
import org.antlr.v4.runtime.Token;
import org.antlr.v4.runtime.tree.ParseTree;
import org.antlr.v4.runtime.tree.TerminalNode;
import passo.compiler.ast.BaseType;
import passo.compiler.ast.CompilationUnit;
import passo.compiler.ast.Expr;
import passo.compiler.ast.Name;
import passo.compiler.ast.Operator;
import passo.compiler.ast.Stmt;
import passo.compiler.diagnostic.Diagnostics;
import passo.compiler.parser.ParseTrees;
import passo.vm.text.Span;

/** What the builders of all languages share: spans, names, literals and chains of operators. */
public abstract class TreeBuilder {
    private static final Map<String, Operator> OPERATORS = Map.ofEntries(
            Map.entry("+", Operator.ADD),
            Map.entry("-", Operator.SUBTRACT),
            Map.entry("*", Operator.MULTIPLY),
            Map.entry("/", Operator.DIVIDE),
            Map.entry("%", Operator.REMAINDER),
            Map.entry("mod", Operator.REMAINDER),
            Map.entry("**", Operator.POWER),
            Map.entry("^", Operator.POWER),
            Map.entry("==", Operator.EQUAL),
            Map.entry("=", Operator.EQUAL),
            Map.entry("!=", Operator.UNEQUAL),
            Map.entry("<>", Operator.UNEQUAL),
            Map.entry("<", Operator.LESS),
            Map.entry("<=", Operator.AT_MOST),
            Map.entry(">", Operator.GREATER),
            Map.entry(">=", Operator.AT_LEAST),
            Map.entry("and", Operator.AND),
            Map.entry("or", Operator.OR),
            Map.entry("&&", Operator.AND_THEN),
            Map.entry("||", Operator.OR_ELSE),
            Map.entry("xor", Operator.XOR));

    private static final Map<String, BaseType> TYPES = Map.of(
            "int",
            BaseType.INT,
            "integer",
            BaseType.INT,
            "float",
            BaseType.REAL,
            "real",
            BaseType.REAL,
            "char",
            BaseType.CHAR,
            "bool",
            BaseType.BOOL,
            "boolean",
            BaseType.BOOL,
            "string",
            BaseType.TEXT,
            "void",
            BaseType.VOID);

    protected final Diagnostics diagnostics;

    /** The index of the token after the latest minus, so that a literal knows whether it follows one. */
    private int afterMinus = -1;

    protected TreeBuilder(Diagnostics diagnostics) {
        this.diagnostics = diagnostics;
    }

    protected static Span span(ParseTree node) {
        return node instanceof TerminalNode terminal
                ? ParseTrees.spanOf(terminal.getSymbol())
                : ParseTrees.spanOf((ParserRuleContext) node);
    }

    /**
     * From the start of a rule to the end of a child, counted from 0: in {@code if ( e ) s}, child 3 ends the header.
     */
    protected static Span upTo(ParserRuleContext rule, int child) {
        return span(rule).to(span(rule.getChild(child)));
    }

    protected static Span lastToken(ParserRuleContext rule) {
        return ParseTrees.spanOf(rule.getStop());
    }

    /** The text of the rule's first token. */
    protected static String keyword(ParserRuleContext rule) {
        return rule.getStart().getText();
    }

    protected static Name name(TerminalNode token) {
        return new Name(span(token), token.getText());
    }

    protected static BaseType type(ParserRuleContext rule) {
        return requireNonNull(TYPES.get(keyword(rule)));
    }

    /** The last child of a {@code program} rule is the end of the text. */
    protected static CompilationUnit unit(ParserRuleContext program, List<Stmt> items) {
        int last = program.getChildCount() - 2;
        ParseTree child = program.getChild(Math.max(0, last));
        Span end = child instanceof ParserRuleContext rule ? lastToken(rule) : span(child);
        return new CompilationUnit(span(program).to(end), items, end);
    }

    protected static <C, T> List<T> each(List<C> rules, Function<C, T> build) {
        List<T> built = new ArrayList<>(rules.size());
        for (C rule : rules) {
            built.add(build.apply(rule));
        }
        return built;
    }

    /** A literal whose value is {@code meaning} applied to its text. */
    protected final Expr literal(TerminalNode token, BaseType type, UnaryOperator<String> meaning) {
        if (token.getText().isEmpty()) {
            return new Expr.Missing(span(token));
        }
        boolean followsMinus = token.getSymbol().getTokenIndex() == afterMinus;
        return new Expr.Literal(span(token), type, meaning.apply(token.getText()), followsMinus);
    }

    protected final Expr number(TerminalNode token) {
        return literal(
                token,
                token.getText().chars().allMatch(Character::isDigit) ? BaseType.INT : BaseType.REAL,
                UnaryOperator.identity());
    }

    protected static String unquoted(String literal) {
        return literal.substring(1, literal.length() - 1);
    }

    /** Gives {@code \n} and {@code \t} their meanings; a backslash before anything else gives that character. */
    protected static String unescaped(String literal) {
        return unescaped(literal, TreeBuilder::meaningOfEscape);
    }

    /** The inside of a quoted literal, where {@code escapes} gives the meaning of a character after a backslash. */
    protected static String unescaped(String literal, UnaryOperator<Character> escapes) {
        String inside = unquoted(literal);
        StringBuilder text = new StringBuilder();
        for (int i = 0; i < inside.length(); i++) {
            char character = inside.charAt(i);
            if (character == '\\') {
                i++;
                character = escapes.apply(inside.charAt(i));
            }
            text.append(character);
        }
        return text.toString();
    }

    private static char meaningOfEscape(char letter) {
        return switch (letter) {
            case 'n' -> '\n';
            case 't' -> '\t';
            default -> letter;
        };
    }

    /** A rule whose first child is a prefix operator, applied to what ends with {@code last}. */
    protected final Expr prefixed(ParserRuleContext rule, ParseTree last, Supplier<Expr> operand) {
        String written = keyword(rule);
        noteIfMinus(rule.getStart());
        Operator operator = switch (written) {
            case "-" -> Operator.NEGATE;
            case "+" -> Operator.KEEP_SIGN;
            default -> Operator.NOT;
        };
        return new Expr.Unary(span(rule).to(span(last)), operator, written, operand.get());
    }

    /**
     * Groups a rule of the form {@code operand (operator operand)*} to the left: {@code a - b - c} is {@code (a - b) -
     * c}.
     */
    protected final <C extends ParserRuleContext> Expr chain(
            ParserRuleContext rule, List<C> operands, Function<C, Expr> build) {
        return chain(rule, build.apply(operands.get(0)), operands, build);
    }

    /** The same, where the first operand has been built already, because a sign stands before it. */
    protected final <C extends ParserRuleContext> Expr chain(
            ParserRuleContext rule, Expr first, List<C> operands, Function<C, Expr> build) {
        Expr left = first;
        for (int i = 1; i < operands.size(); i++) {
            // Operators and operands alternate. Counting from the end allows for a sign before the first operand.
            int operatorIndex = rule.getChildCount() - 2 * (operands.size() - i);
            Token operator = ((TerminalNode) rule.getChild(operatorIndex)).getSymbol();
            noteIfMinus(operator);
            left = new Expr.Binary(
                    span(rule).to(span(operands.get(i))),
                    meaningOf(operator.getText()),
                    operator.getText(),
                    left,
                    build.apply(operands.get(i)));
        }
        return left;
    }

    protected Operator meaningOf(String written) {
        return requireNonNull(OPERATORS.get(written));
    }

    private void noteIfMinus(Token operator) {
        if (operator.getText().equals("-")) {
            afterMinus = operator.getTokenIndex() + 1;
        }
    }

    /** For an alternative that was added to the grammar but not yet to its builder. */
    protected static IllegalStateException unknownAlternative(ParseTree node) {
        return new IllegalStateException("no node is built for " + node.getText());
    }
}
