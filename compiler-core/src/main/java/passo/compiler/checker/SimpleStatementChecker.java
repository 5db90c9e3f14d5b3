package passo.compiler.checker;

import java.util.ArrayList;
import java.util.List;
import passo.compiler.ast.BaseType;
import passo.compiler.ast.Expr;
import passo.compiler.ast.Operator;
import passo.compiler.ast.Stmt;
import passo.compiler.diagnostic.Diagnostics;
import passo.compiler.typed.SideEffects;
import passo.compiler.typed.Symbol;
import passo.compiler.typed.Type;
import passo.compiler.typed.TypedExpr;
import passo.compiler.typed.TypedStmt;
import passo.vm.text.SourceText;
import passo.vm.text.Span;

/** Checks the statements that contain no others: declarations, assignments, calls, input and output. */
final class SimpleStatementChecker {
    private static final int WRONG_SIZE = -1;

    private final Rules rules;
    private final SourceText source;
    private final Diagnostics diagnostics;
    private final SymbolTable scopes;
    private final ExpressionChecker expressions;
    private final TypeRules typing;

    SimpleStatementChecker(
            Rules rules,
            SourceText source,
            Diagnostics diagnostics,
            SymbolTable scopes,
            ExpressionChecker expressions) {
        this.rules = rules;
        this.source = source;
        this.diagnostics = diagnostics;
        this.scopes = scopes;
        this.expressions = expressions;
        this.typing = expressions.typing();
    }

    /** The initial value is checked first, so a name in it means what it did before the declaration. */
    TypedStmt.Declare declare(Stmt.Declare declaration, Symbol.Kind kind) {
        Type type = typeOf(declaration);
        TypedExpr initial = declaration.initial() == null
                ? null
                : expressions.value(
                        declaration.initial(),
                        type,
                        "type.assignment",
                        declaration.name().text());
        if (initial != null && rules.needsConstantGlobals() && scopes.function() == null && !isConstant(initial)) {
            diagnostics.error(
                    initial.span(),
                    "type.global-initialiser",
                    declaration.name().text());
        }
        return new TypedStmt.Declare(declaration.span(), scopes.declare(declaration.name(), kind, type), initial);
    }

    private static boolean isConstant(TypedExpr expression) {
        return !SideEffects.possibleIn(expression) && !expression.contains(TypedExpr.Place.class::isInstance);
    }

    TypedStmt.Declare constant(Stmt.Constant constant) {
        TypedExpr value = expressions.value(constant.value());
        if (value.type().is(BaseType.TEXT)) {
            value = typing.invalid(value.span(), "type.text-constant");
        }
        return new TypedStmt.Declare(
                constant.span(), scopes.declare(constant.name(), Symbol.Kind.CONSTANT, value.type()), value);
    }

    private Type typeOf(Stmt.Declare declaration) {
        if (declaration.type() == BaseType.VOID) {
            diagnostics.error(
                    declaration.name().span(),
                    "type.void-variable",
                    declaration.name().text());
            return Type.INVALID;
        }
        if (declaration.anySize()) {
            return new Type(declaration.type(), List.of(Type.ANY_SIZE));
        }
        List<Integer> sizes = declaration.sizes().stream()
                .map(size -> size(size, declaration.type()))
                .toList();
        return sizes.contains(WRONG_SIZE) ? Type.INVALID : new Type(declaration.type(), sizes);
    }

    /** The size of one dimension, which must be a literal. */
    private int size(Expr written, BaseType element) {
        TypedExpr typed = expressions.value(written);
        long size = TypeRules.literalValue(typed).orElse(WRONG_SIZE);
        if (size == 0 && rules.allowsEmptyArrays()) {
            diagnostics.warning(written.span(), "array.empty");
        } else if (size > rules.largestArray(element)) {
            diagnostics.error(written.span(), "array.too-large", size, rules.largestArray(element));
            return WRONG_SIZE;
        } else if (size <= 0) {
            if (!typed.type().isInvalid()) {
                diagnostics.error(written.span(), "array.size", source.quote(written.span()));
            }
            return WRONG_SIZE;
        }
        return (int) size;
    }

    TypedStmt evaluate(Stmt.Evaluate statement) {
        if (statement.expression() instanceof Expr.Assign assign) {
            return assign(statement.span(), assign);
        }
        if (statement.expression() instanceof Expr.Update update) {
            return new TypedStmt.Evaluate(
                    statement.span(), expressions.updates().steps(update));
        }
        TypedExpr typed = expressions.anything(statement.expression());
        if (typed instanceof TypedExpr.Call call && call.function().kind() == Symbol.Kind.BUILTIN) {
            boolean endsLine = scopes.builtin(call.function()).effect() == Rules.Effect.PRINTS_LINE;
            return new TypedStmt.Print(statement.span(), call.arguments(), endsLine);
        }
        if (typed.type().isArray()) {
            diagnostics.error(typed.span(), "array.as-value", source.quote(typed.span()));
        } else if (typed instanceof TypedExpr.Binary comparison && comparison.operator() == Operator.EQUAL) {
            diagnostics.warning(typed.span(), "statement.comparison");
        }
        return new TypedStmt.Evaluate(statement.span(), List.of(typed));
    }

    private TypedStmt assign(Span statement, Expr.Assign assign) {
        TypedExpr target = expressions.target(assign.target());
        if (target instanceof TypedExpr.Variable array
                && array.type().isArray()
                && assign.value() instanceof Expr.Items list) {
            return assignList(statement, array, list);
        }
        if (target.type().isInvalid() && assign.value() instanceof Expr.Items list) {
            return new TypedStmt.Evaluate(
                    statement, list.items().stream().map(expressions::value).toList());
        }
        TypedExpr value = expressions.value(assign.value());
        if (target instanceof TypedExpr.Variable array && typing.isChars(array)) {
            checkCharsFit(array, value);
            return new TypedStmt.CopyChars(statement, array, value);
        }
        return new TypedStmt.Evaluate(statement, List.of(expressions.assignment(assign.span(), target, value)));
    }

    private void checkCharsFit(TypedExpr.Variable array, TypedExpr value) {
        long room = array.type().elements();
        // A literal needs one more element, for the end mark.
        long needed = value instanceof TypedExpr.Text text
                ? text.value().length() + 1
                : value.type().elements();
        if (!typing.isChars(value)) {
            typing.expect(
                    value,
                    Type.of(BaseType.TEXT),
                    "type.assignment",
                    array.symbol().name());
        } else if (needed > room) {
            String key = value instanceof TypedExpr.Text ? "array.chars-fit" : "array.copy-fit";
            String endMark =
                    Character.toString(rules.semantics().charArrayText().endMark());
            diagnostics.error(value.span(), key, array.symbol().name(), room, needed, endMark);
        }
    }

    /**
     * {@code v = [a, b]} becomes {@code v[0] = a; v[1] = b}. Where an item may read the array, as in {@code v = [v[1],
     * v[0]]}, all the items are first saved in temporaries.
     */
    private TypedStmt assignList(Span statement, TypedExpr.Variable array, Expr.Items list) {
        Type element = Type.of(array.type().base());
        List<TypedExpr> items = new ArrayList<>();
        for (Expr item : list.items()) {
            items.add(expressions.value(
                    item, element, "type.list-item", array.symbol().name()));
        }
        if (items.size() != array.type().elements()) {
            diagnostics.error(
                    list.span(),
                    "list.length",
                    items.size(),
                    array.symbol().name(),
                    array.type().elements());
        }
        boolean mayReadArray = items.stream().anyMatch(SimpleStatementChecker::mayReadAnArray);
        List<TypedStmt> statements = new ArrayList<>();
        List<TypedExpr> saves = new ArrayList<>();
        List<TypedExpr> stores = new ArrayList<>();
        for (TypedExpr item : items) {
            TypedExpr value = item;
            if (mayReadArray) {
                TypedExpr.Variable saved =
                        new TypedExpr.Variable(item.span(), scopes.temporary("item", element, item.span()));
                statements.add(new TypedStmt.Declare(statement, saved.symbol(), null));
                saves.add(new TypedExpr.Assign(item.span(), saved, item));
                value = saved;
            }
            TypedExpr index = new TypedExpr.Constant(item.span(), Type.INT, stores.size());
            stores.add(new TypedExpr.Assign(
                    item.span(), new TypedExpr.Element(item.span(), array.symbol(), List.of(index)), value));
        }
        saves.addAll(stores);
        statements.add(new TypedStmt.Evaluate(statement, saves));
        return new TypedStmt.Block(statement, statements, false);
    }

    private static boolean mayReadAnArray(TypedExpr item) {
        return item.contains(part -> part instanceof TypedExpr.Element || part instanceof TypedExpr.Call);
    }

    TypedStmt print(Stmt.Print print) {
        List<TypedExpr> items = print.items().stream().map(expressions::value).toList();
        for (TypedExpr item : items) {
            if (!item.type().isInvalid() && !rules.prints(item.type())) {
                diagnostics.error(item.span(), "type.unprintable", print.keyword(), rules.describe(item.type()));
            }
        }
        return new TypedStmt.Print(print.span(), items, print.endsLine());
    }

    TypedStmt read(Stmt.Read read) {
        TypedExpr target = expressions.target(read.target());
        if (target instanceof TypedExpr.Variable array && typing.isChars(array)) {
            return new TypedStmt.ReadChars(read.span(), array);
        }
        TypedExpr value = new TypedExpr.Read(read.span(), target.type(), read.wholeLine());
        return new TypedStmt.Evaluate(read.span(), List.of(expressions.assignment(read.span(), target, value)));
    }
}
