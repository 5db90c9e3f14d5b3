package passo.compiler.defined;

import java.util.Set;
import org.jspecify.annotations.Nullable;
import passo.compiler.ast.Operator;
import passo.compiler.defined.Objection.Kind;
import passo.compiler.diagnostic.Diagnostic;
import passo.compiler.lexer.SourceToken;
import passo.compiler.lexer.TokenKind;
import passo.compiler.pipeline.Analysis;
import passo.compiler.typed.Symbol;
import passo.compiler.typed.Type;
import passo.compiler.typed.TypedExpr;
import passo.compiler.typed.TypedProgram;
import passo.compiler.typed.TypedStmt;

/** The objections that a compiler could meet without running the program, and so count even in code that never runs. */
final class TextChecks {
    /** Any other warning is of something that the course's own compilers may refuse. */
    private static final Set<String> HARMLESS_WARNINGS = Set.of(
            "flow.unused", "flow.unreachable", "statement.comparison", "statement.empty-body", "condition.assignment");

    private TextChecks() {}

    static void check(Analysis program) {
        for (Diagnostic warning : program.diagnostics()) {
            String key = warning.message().key();
            Kind kind = switch (key) {
                case "flow.unassigned", "flow.no-result" -> Kind.UNASSIGNED;
                case "flow.no-return" -> Kind.NO_RETURN;
                default -> Kind.DOUBTFUL;
            };
            Objection.unless(HARMLESS_WARNINGS.contains(key), kind, warning.span());
        }
        for (SourceToken token : program.tokens()) {
            boolean isOctalInC = token.kind() == TokenKind.NUMBER
                    && token.text(program.source().text()).matches("0\\d+");
            Objection.unless(!isOctalInC, Kind.DOUBTFUL, token.span());
        }
        TypedProgram typed = program.checked().program();
        for (Symbol symbol : program.symbols()) {
            boolean isOwn = symbol.kind() != Symbol.Kind.BUILTIN && !symbol.equals(typed.main());
            Objection.unless(!isOwn || !ReservedNames.has(symbol.name()), Kind.RESERVED_NAME, symbol.declaration());
        }
        Operations operations = new Operations(typed.semantics());
        fold(typed.topLevel(), operations);
        typed.functions().forEach(function -> fold(function.body(), operations));
    }

    private static void fold(TypedStmt statement, Operations operations) {
        statement.expressions().forEach(expression -> fold(expression, operations));
        statement.statements().forEach(inner -> fold(inner, operations));
    }

    /** Works out what is constant, as an optimising compiler would. It gives null for what is not. */
    private static @Nullable Object fold(TypedExpr expression, Operations operations) {
        if (expression instanceof TypedExpr.Constant constant) {
            return operations.constant(constant);
        } else if (expression instanceof TypedExpr.Unary unary) {
            Object operand = fold(unary.operand(), operations);
            return operand == null ? null : operations.unary(unary, operand);
        } else if (expression instanceof TypedExpr.Binary binary) {
            Object left = fold(binary.left(), operations);
            Object right = fold(binary.right(), operations);
            boolean divides = binary.operator() == Operator.DIVIDE || binary.operator() == Operator.REMAINDER;
            Objection.unless(!divides || right == null || Operations.isTrue(right), Kind.NO_VALUE, binary.span());
            return left == null || right == null ? null : operations.binary(binary, left, right);
        } else if (expression instanceof TypedExpr.Element element) {
            foldIndexes(element, operations);
        } else if (expression instanceof TypedExpr.Assign assign) {
            fold(assign.target(), operations);
            fold(assign.value(), operations);
        } else {
            expression.parts().forEach(part -> fold(part, operations));
        }
        return null;
    }

    private static void foldIndexes(TypedExpr.Element element, Operations operations) {
        for (int dimension = 0; dimension < element.indexes().size(); dimension++) {
            int size = element.symbol().type().sizes().get(dimension);
            if (fold(element.indexes().get(dimension), operations) instanceof Long index) {
                Objection.unless(0 <= index && (index < size || size == Type.ANY_SIZE), Kind.INDEX, element.span());
            }
        }
    }
}
