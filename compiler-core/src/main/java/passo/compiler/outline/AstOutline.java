package passo.compiler.outline;

import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import passo.compiler.ast.BaseType;
import passo.compiler.ast.Expr;
import passo.compiler.ast.Name;
import passo.compiler.ast.Stmt;
import passo.compiler.checker.Rules;
import passo.compiler.pipeline.Analysis;
import passo.compiler.pipeline.DeepStack;
import passo.compiler.typed.Symbol;
import passo.compiler.typed.Type;
import passo.vm.text.SourceText;
import passo.vm.text.Span;

/** The AST under the names that the student wrote. */
public final class AstOutline implements Stmt.Visitor<Outline>, Expr.Visitor<Outline> {
    private static final int LONGEST_NAME = 60;

    private final Analysis analysis;

    private AstOutline(Analysis analysis) {
        this.analysis = analysis;
    }

    public static Outline of(Analysis analysis) {
        AstOutline outline = new AstOutline(analysis);
        return DeepStack.call(() -> construct(
                "program",
                analysis.ast().span(),
                outline.statements(analysis.ast().items())));
    }

    /** A type as the language writes it. */
    public static String written(Type type, Rules rules) {
        if (type.isInvalid()) {
            return "";
        }
        String keyword =
                requireNonNullElse(rules.keywordOf(type.base()), type.base() == BaseType.BOOL ? "logical" : "string");
        return keyword + type.brackets();
    }

    /** A symbol's type, which for a function includes its parameters: {@code int(int, int[])}. */
    public static String signature(Symbol symbol, Rules rules) {
        String type = written(symbol.type(), rules);
        if (symbol.kind() == Symbol.Kind.BUILTIN) {
            // The language's own rules check the arguments, so it has no list of parameters.
            return type + "(…)";
        }
        if (!symbol.isRoutine()) {
            return type;
        }
        return symbol.parameters().stream()
                .map(parameter -> written(parameter.type(), rules))
                .collect(joining(", ", type + "(", ")"));
    }

    static String typeAt(Analysis analysis, Span span) {
        return written(analysis.checked().types().getOrDefault(span, Type.INVALID), analysis.rules());
    }

    private List<Outline> statements(List<? extends Stmt> statements) {
        List<Outline> nodes = new ArrayList<>();
        for (Stmt statement : statements) {
            nodes.add(statement.accept(this));
        }
        return nodes;
    }

    private List<Outline> expressions(List<Expr> expressions) {
        List<Outline> nodes = new ArrayList<>();
        for (Expr expression : expressions) {
            nodes.add(expression.accept(this));
        }
        return nodes;
    }

    /** No node for an optional part that is absent, and otherwise one. */
    private List<Outline> optional(@Nullable Expr expression) {
        return expression == null ? List.of() : List.of(expression.accept(this));
    }

    @Override
    public Outline visitDeclare(Stmt.Declare declaration) {
        StringBuilder label = new StringBuilder(typeAndName(declaration.type(), declaration.name()));
        if (declaration.anySize()) {
            label.append("[]");
        }
        for (Expr size : declaration.sizes()) {
            label.append("[" + analysis.source().quote(size.span()) + "]");
        }
        return construct(label.toString(), declaration.span(), optional(declaration.initial()));
    }

    @Override
    public Outline visitConstant(Stmt.Constant constant) {
        return construct(
                "const " + shown(constant.name()),
                constant.span(),
                List.of(constant.value().accept(this)));
    }

    @Override
    public Outline visitFunction(Stmt.Function function) {
        List<Outline> children = statements(function.parameters());
        Span body = function.body().isEmpty()
                ? function.end()
                : function.body().get(0).span().to(function.end());
        children.add(construct("block", body, statements(function.body())));
        return construct(typeAndName(function.result(), function.name()) + "()", function.span(), children);
    }

    @Override
    public Outline visitPrototype(Stmt.Prototype prototype) {
        return construct(
                typeAndName(prototype.result(), prototype.name()) + "();",
                prototype.span(),
                statements(prototype.parameters()));
    }

    @Override
    public Outline visitEvaluate(Stmt.Evaluate evaluate) {
        return evaluate.expression().accept(this);
    }

    @Override
    public Outline visitPrint(Stmt.Print print) {
        return construct(print.keyword(), print.span(), expressions(print.items()));
    }

    @Override
    public Outline visitRead(Stmt.Read read) {
        return construct(read.keyword(), read.span(), List.of(read.target().accept(this)));
    }

    @Override
    public Outline visitIf(Stmt.If ifStatement) {
        List<Outline> children = new ArrayList<>();
        children.add(ifStatement.condition().accept(this));
        children.add(ifStatement.then().accept(this));
        if (ifStatement.otherwise() != null) {
            children.add(ifStatement.otherwise().accept(this));
        }
        return construct(ifStatement.keyword(), ifStatement.span(), children);
    }

    @Override
    public Outline visitWhile(Stmt.While loop) {
        Outline condition = loop.condition().accept(this);
        return construct("while", loop.span(), List.of(condition, loop.body().accept(this)));
    }

    @Override
    public Outline visitDoLoop(Stmt.DoLoop loop) {
        Outline body = loop.body().accept(this);
        return construct(
                loop.until() ? "do until" : "do while",
                loop.span(),
                List.of(body, loop.condition().accept(this)));
    }

    @Override
    public Outline visitFor(Stmt.For loop) {
        // An absent part keeps its place, or `for (i = 0; ; )` would look like `for (; ; i = 0)`.
        Supplier<Outline> absent = () -> construct("ε", Span.at(loop.header().end()), List.of());
        List<Outline> children =
                loop.start().isEmpty() ? new ArrayList<>(List.of(absent.get())) : statements(loop.start());
        children.add(loop.condition() == null ? absent.get() : loop.condition().accept(this));
        children.add(loop.step() == null ? absent.get() : loop.step().accept(this));
        children.add(loop.body().accept(this));
        return construct("for", loop.span(), children);
    }

    @Override
    public Outline visitCount(Stmt.Count loop) {
        Expr counter = new Expr.Place(loop.counter().span(), loop.counter(), List.of());
        List<Outline> children = expressions(List.of(counter, loop.from(), loop.to()));
        children.addAll(optional(loop.step()));
        children.add(loop.body().accept(this));
        return construct("for " + loop.way().name().toLowerCase(Locale.ROOT), loop.span(), children);
    }

    @Override
    public Outline visitBreak(Stmt.Break breakStatement) {
        return construct("break", breakStatement.span(), List.of());
    }

    @Override
    public Outline visitContinue(Stmt.Continue continueStatement) {
        return construct("continue", continueStatement.span(), List.of());
    }

    @Override
    public Outline visitReturn(Stmt.Return returnStatement) {
        return construct("return", returnStatement.span(), optional(returnStatement.value()));
    }

    @Override
    public Outline visitBlock(Stmt.Block block) {
        return construct("block", block.span(), statements(block.statements()));
    }

    @Override
    public Outline visitEmpty(Stmt.Empty empty) {
        return construct(";", empty.span(), List.of());
    }

    @Override
    public Outline visitLiteral(Expr.Literal literal) {
        return node(analysis.source().quote(literal.span()), literal, Outline.Kind.LITERAL, List.of());
    }

    @Override
    public Outline visitPlace(Expr.Place place) {
        String label = shown(place.name()) + "[]".repeat(place.indexes().size());
        Outline.Kind kind = place.name().isMissing() ? Outline.Kind.MISSING : Outline.Kind.NAME;
        return node(label, place, kind, place.indexes());
    }

    @Override
    public Outline visitCall(Expr.Call call) {
        return node(shown(call.name()) + "()", call, Outline.Kind.NAME, call.arguments());
    }

    @Override
    public Outline visitUnary(Expr.Unary unary) {
        return node(unary.written(), unary, Outline.Kind.OPERATOR, List.of(unary.operand()));
    }

    @Override
    public Outline visitBinary(Expr.Binary binary) {
        return node(binary.written(), binary, Outline.Kind.OPERATOR, List.of(binary.left(), binary.right()));
    }

    @Override
    public Outline visitAssign(Expr.Assign assign) {
        return node("=", assign, Outline.Kind.OPERATOR, List.of(assign.target(), assign.value()));
    }

    /** A dot stands for the target, which tells {@code ++·} from {@code ·++}. */
    @Override
    public Outline visitUpdate(Expr.Update update) {
        if (update.amount() != null) {
            return node(update.written(), update, Outline.Kind.OPERATOR, List.of(update.target(), update.amount()));
        }
        String label = update.postfix() ? "·" + update.written() : update.written() + "·";
        return node(label, update, Outline.Kind.OPERATOR, List.of(update.target()));
    }

    @Override
    public Outline visitItems(Expr.Items items) {
        return node("[ ]", items, Outline.Kind.OPERATOR, items.items());
    }

    @Override
    public Outline visitMissing(Expr.Missing missing) {
        return node("?", missing, Outline.Kind.MISSING, List.of());
    }

    private String typeAndName(BaseType type, Name name) {
        String keyword = written(Type.of(type), analysis.rules());
        // A parameter of a prototype needs no name, so none is shown as missing in a correct program.
        return name.isMissing() && !analysis.hasErrors() ? keyword : keyword + " " + shown(name);
    }

    private Outline node(String label, Expr expression, Outline.Kind kind, List<Expr> children) {
        return new Outline(label, typeAt(analysis, expression.span()), expression.span(), kind, expressions(children));
    }

    private static Outline construct(String label, Span span, List<Outline> children) {
        return new Outline(label, "", span, Outline.Kind.CONSTRUCT, children);
    }

    private static String shown(Name name) {
        return name.isMissing() ? "?" : SourceText.shorten(name.text(), LONGEST_NAME);
    }
}
