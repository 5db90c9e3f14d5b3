package passo.compiler.checker;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import passo.compiler.ast.BaseType;
import passo.compiler.ast.Expr;
import passo.compiler.ast.Name;
import passo.compiler.ast.Operator;
import passo.compiler.diagnostic.Diagnostic;
import passo.compiler.diagnostic.Diagnostics;
import passo.compiler.typed.Symbol;
import passo.compiler.typed.Type;
import passo.compiler.typed.TypedExpr;
import passo.vm.text.Message;
import passo.vm.text.SourceText;
import passo.vm.text.Span;

/** Resolves the names in expressions, and turns the AST's expressions into typed ones. */
final class ExpressionChecker implements Expr.Visitor<TypedExpr> {
    private final Rules rules;
    private final SourceText source;
    private final Diagnostics diagnostics;
    private final SymbolTable scopes;
    private final TypeRules typing;
    private final Nesting nesting;
    private final UpdateChecker updates;
    private final CheckerListener listener;
    private final Map<Span, Type> types = new HashMap<>();

    ExpressionChecker(
            Rules rules, SourceText source, Diagnostics diagnostics, SymbolTable scopes, CheckerListener listener) {
        this.rules = rules;
        this.source = source;
        this.diagnostics = diagnostics;
        this.scopes = scopes;
        this.listener = listener;
        this.typing = new TypeRules(rules, source, diagnostics, listener);
        this.nesting = new Nesting(diagnostics);
        this.updates = new UpdateChecker(scopes, this);
    }

    TypeRules typing() {
        return typing;
    }

    UpdateChecker updates() {
        return updates;
    }

    /** The type of every expression checked so far. */
    Map<Span, Type> types() {
        return types;
    }

    /** An expression that must have a value, though that may be a whole array. */
    TypedExpr value(Expr expression) {
        TypedExpr typed = anything(expression);
        if (typed instanceof TypedExpr.Call call && call.type().is(BaseType.VOID)) {
            return typing.invalid(typed.span(), "call.no-value", call.function().name());
        }
        return typed;
    }

    /** An expression that must have the wanted type. The key and the rest are for {@link TypeRules#expect}. */
    TypedExpr value(Expr expression, Type wanted, String key, Object... more) {
        return typing.expect(value(expression), wanted, key, more);
    }

    TypedExpr condition(Expr expression) {
        if (expression instanceof Expr.Assign assign) {
            warnOfAssignmentAsCondition(assign);
        }
        return typing.condition(value(expression));
    }

    /** As in gcc, {@code if (x = 0)} draws a warning, and {@code if ((x = 0))} says that it is meant. */
    private void warnOfAssignmentAsCondition(Expr.Assign assign) {
        if (source.text().startsWith("((", assign.span().start() - 2)) {
            return;
        }
        Span target = assign.target().span();
        Diagnostic warning = Diagnostic.warning(
                Diagnostic.Phase.SEMANTIC, assign.span(), Message.of("condition.assignment", source.quote(target)));
        int sign = source.text().indexOf('=', target.end());
        diagnostics.add(sign < 0 ? warning : warning.withFix(new Span(sign, sign + 1), "=="));
    }

    /** An expression that may also be a call without a result. */
    TypedExpr anything(Expr expression) {
        TypedExpr typed = expression.accept(this);
        // An operation is noted by visitBinary, with the others of its chain.
        return expression instanceof Expr.Binary ? typed : noted(expression, typed);
    }

    private TypedExpr noted(Expr expression, TypedExpr typed) {
        types.put(expression.span(), typed.type());
        listener.typed(expression, typed);
        return typed;
    }

    @Override
    public TypedExpr visitLiteral(Expr.Literal literal) {
        return typing.literal(literal);
    }

    @Override
    public TypedExpr visitPlace(Expr.Place place) {
        Symbol symbol = scopes.resolve(place.name());
        if (symbol != null && symbol.isRoutine() && rules.callsByBareName()) {
            return call(new Expr.Call(place.span(), place.name(), List.of()), symbol);
        }
        return place(place, symbol);
    }

    @Override
    public TypedExpr visitCall(Expr.Call call) {
        return call(call, scopes.resolve(call.name()));
    }

    @Override
    public TypedExpr visitUnary(Expr.Unary unary) {
        // The smallest integer has no positive twin, so its digits are legal only together with the sign.
        int smallest = rules.semantics().smallestInt();
        if (rules.convertsAsC()
                && unary.operand() instanceof Expr.Literal digits
                && (unary.written() + digits.value()).equals(Integer.toString(smallest))) {
            return new TypedExpr.Constant(unary.span(), Type.INT, smallest);
        }
        return typing.unary(unary, nested(unary.operand()));
    }

    /** A sum of n operands is a tree n deep on its left, so that side is walked by a loop, from the innermost out. */
    @Override
    public TypedExpr visitBinary(Expr.Binary binary) {
        Deque<Expr.Binary> links = new ArrayDeque<>(2);
        for (Expr link = binary; link instanceof Expr.Binary inner; link = inner.left()) {
            links.push(inner);
        }
        TypedExpr left = value(links.getFirst().left());
        for (Expr.Binary link : links) {
            TypedExpr right = link.operator() == Operator.POWER ? nested(link.right()) : value(link.right());
            left = noted(link, typing.binary(link, left, right));
        }
        return left;
    }

    @Override
    public TypedExpr visitAssign(Expr.Assign assign) {
        TypedExpr target = target(assign.target());
        return assignment(assign.span(), target, nested(assign.value()));
    }

    @Override
    public TypedExpr visitUpdate(Expr.Update update) {
        return updates.value(update);
    }

    /** A list that is assigned to an array never gets here: {@link SimpleStatementChecker} takes it apart. */
    @Override
    public TypedExpr visitItems(Expr.Items items) {
        items.items().forEach(this::value);
        return typing.invalid(items.span(), "list.not-array");
    }

    @Override
    public TypedExpr visitMissing(Expr.Missing missing) {
        return new TypedExpr.Invalid(missing.span());
    }

    /**
     * An operand that can nest without brackets, as in {@code - - x} or {@code a = b = c}. Brackets were counted before
     * parsing.
     */
    TypedExpr nested(Expr expression) {
        return nesting.deeper(
                expression.span(), () -> value(expression), () -> new TypedExpr.Invalid(expression.span()));
    }

    TypedExpr assignment(Span span, TypedExpr target, TypedExpr value) {
        if (target.type().isArray()) {
            return typing.invalid(target.span(), "array.assigned-whole", source.quote(target.span()));
        }
        TypedExpr fitted = typing.expect(value, target.type(), "type.assignment", source.quote(target.span()));
        return target instanceof TypedExpr.Place place
                ? new TypedExpr.Assign(span, place, fitted)
                : new TypedExpr.Invalid(span);
    }

    /** A variable or element that is about to be written. */
    TypedExpr target(Expr.Place place) {
        Symbol symbol = scopes.resolve(place.name());
        if (symbol != null && symbol.kind() == Symbol.Kind.CONSTANT) {
            Name name = place.name();
            diagnostics.add(
                    Diagnostic.error(Diagnostic.Phase.SEMANTIC, name.span(), Message.of("name.constant", name.text()))
                            .withLexeme(name.text()));
            return new TypedExpr.Invalid(place.span());
        }
        return noted(place, place(place, symbol));
    }

    private TypedExpr place(Expr.Place place, @Nullable Symbol symbol) {
        List<TypedExpr> indexes = new ArrayList<>();
        for (Expr index : place.indexes()) {
            indexes.add(typing.index(value(index)));
        }
        if (symbol == null || symbol.type().isInvalid()) {
            return new TypedExpr.Invalid(place.span());
        }
        if (symbol.isRoutine()) {
            return typing.invalid(place.name().span(), "name.is-function", symbol.name());
        }
        if (indexes.isEmpty()) {
            return new TypedExpr.Variable(place.span(), symbol);
        }
        List<Integer> sizes = symbol.type().sizes();
        if (sizes.size() != indexes.size()) {
            String key = sizes.isEmpty() ? "array.not-one" : "array.index-count";
            return typing.invalid(place.span(), key, symbol.name(), sizes.size(), indexes.size());
        }
        long first = TypeRules.literalValue(indexes.get(0)).orElse(0);
        if (rules.checksLiteralIndexes() && (first < 0 || first >= sizes.get(0))) {
            diagnostics.error(indexes.get(0).span(), "array.literal-index", first, symbol.name(), sizes.get(0) - 1);
        }
        return new TypedExpr.Element(place.span(), symbol, indexes);
    }

    private TypedExpr call(Expr.Call call, @Nullable Symbol callee) {
        List<TypedExpr> arguments = new ArrayList<>();
        for (Expr argument : call.arguments()) {
            arguments.add(value(argument));
        }
        if (callee == null) {
            return new TypedExpr.Invalid(call.span());
        }
        if (!callee.isRoutine()) {
            return typing.invalid(call.name().span(), "call.not-function", callee.name());
        }
        if (callee.kind() == Symbol.Kind.BUILTIN) {
            return builtinCall(call.span(), callee, arguments);
        }
        List<Symbol> parameters = callee.parameters();
        if (arguments.size() != parameters.size()) {
            return typing.invalid(
                    call.span(), "call.argument-count", callee.name(), parameters.size(), arguments.size());
        }
        for (int i = 0; i < parameters.size(); i++) {
            Type wanted = parameters.get(i).type();
            TypedExpr argument = arguments.get(i);
            if (fitsAsArray(argument, wanted, callee)) {
                listener.fitted(argument, argument, "type.argument", i + 1, callee.name());
            } else {
                arguments.set(i, typing.expect(argument, wanted, "type.argument", i + 1, callee.name()));
            }
        }
        return new TypedExpr.Call(call.span(), callee, arguments);
    }

    /** A builtin that reads takes no argument, and one that prints takes one. */
    private TypedExpr builtinCall(Span span, Symbol callee, List<TypedExpr> arguments) {
        Rules.Builtin builtin = scopes.builtin(callee);
        boolean reads = builtin.effect() == Rules.Effect.READS_INT;
        int wanted = reads ? 0 : 1;
        if (arguments.size() != wanted) {
            return typing.invalid(span, "call.argument-count", callee.name(), wanted, arguments.size());
        }
        if (reads) {
            return new TypedExpr.Read(span, Type.INT, false);
        }
        TypedExpr printed = arguments.get(0);
        Type accepted =
                Type.of(requireNonNullElse(builtin.accepts(), printed.type().base()));
        return new TypedExpr.Call(
                span, callee, List.of(typing.expect(printed, accepted, "type.argument", 1, callee.name())));
    }

    private boolean fitsAsArray(TypedExpr argument, Type parameter, Symbol callee) {
        Type given = argument.type();
        if (!given.isArray()
                || given.base() != parameter.base()
                || given.sizes().size() != parameter.sizes().size()) {
            return false;
        }
        if (given.equals(parameter) || parameter.sizes().get(0) == Type.ANY_SIZE) {
            return true;
        }
        if (rules.needsExactArraySizes()) {
            return false;
        }

        diagnostics.warning(
                argument.span(),
                "array.argument-size",
                source.quote(argument.span()),
                given.elements(),
                callee.name(),
                parameter.elements());
        return true;
    }
}
