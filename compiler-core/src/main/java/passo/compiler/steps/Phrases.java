package passo.compiler.steps;

import java.util.Locale;
import passo.compiler.ast.Expr;
import passo.compiler.outline.AstOutline;
import passo.compiler.pipeline.Analysis;
import passo.compiler.typed.Symbol;
import passo.compiler.typed.Type;
import passo.vm.text.Message;
import passo.vm.text.SourceText;
import passo.vm.text.Span;

/** How a sentence about the checker names the parts of one program. */
public final class Phrases {
    private static final int LONGEST_NAME = 40;

    private final Analysis analysis;

    Phrases(Analysis analysis) {
        this.analysis = analysis;
    }

    String quote(Span span) {
        return analysis.source().quote(span);
    }

    String type(Type type) {
        return AstOutline.written(type, analysis.rules());
    }

    /** The type that an expression has by itself, before any conversion. */
    Type typeOf(Expr expression) {
        return analysis.checked().types().getOrDefault(expression.span(), Type.INVALID);
    }

    static String name(String name) {
        return SourceText.shorten(name, LONGEST_NAME);
    }

    /** Such as "a parameter of type int". */
    Message symbol(Symbol symbol) {
        Message kind = Message.of("checker.kind." + symbol.kind().name().toLowerCase(Locale.ROOT));
        return symbol.type().isInvalid() || symbol.isRoutine()
                ? kind
                : Message.of("checker.of-type", kind, type(symbol.type()));
    }

    /** Such as "in the scope of main". */
    Message inScope(OpenScopes open) {
        if (open.outer() == null) {
            return Message.of("checker.in.global");
        }
        return open.scope().name().isEmpty()
                ? Message.of("checker.in.block", lineOf(open.scope().span()))
                : Message.of("checker.in.function", name(open.scope().name()));
    }

    int lineOf(Span span) {
        return analysis.source().lineOf(span.start());
    }
}
