package passo.compiler.steps;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import passo.compiler.ast.Expr;
import passo.compiler.diagnostic.Diagnostic;
import passo.compiler.typed.Scope;
import passo.compiler.typed.Symbol;
import passo.compiler.typed.Type;
import passo.compiler.typed.TypedExpr;
import passo.vm.text.Message;

/** One thing that the checker does. Its sentence is made only when asked for, since most steps are never looked at. */
public sealed interface SemanticAction {
    Message sentence(CheckerStep step, Phrases phrases);

    /** The entry of the symbol table that it is about. */
    default Optional<Symbol> entry() {
        return Optional.empty();
    }

    /** The global scope opens. With {@code mended}, the tree is what was made of a text with syntax errors. */
    record Start(boolean mended) implements SemanticAction {
        @Override
        public Message sentence(CheckerStep step, Phrases phrases) {
            Message start = Message.of(step.scopes().declared() == 0 ? "checker.starts" : "checker.starts-builtins");
            return mended ? Message.of("checker.mended", start) : start;
        }
    }

    record BeginStatement() implements SemanticAction {
        @Override
        public Message sentence(CheckerStep step, Phrases phrases) {
            return Message.of("checker.statement", phrases.quote(step.span()));
        }
    }

    record OpenScope(Scope scope) implements SemanticAction {
        @Override
        public Message sentence(CheckerStep step, Phrases phrases) {
            return scope.name().isEmpty()
                    ? Message.of("checker.opens-block")
                    : Message.of("checker.opens-function", Phrases.name(scope.name()));
        }
    }

    record CloseScope(Scope scope) implements SemanticAction {
        private static final int MOST_NAMES = 6;

        @Override
        public Message sentence(CheckerStep step, Phrases phrases) {
            Message closes = scope.name().isEmpty()
                    ? Message.of("checker.closes-block", phrases.lineOf(scope.span()))
                    : Message.of("checker.closes-function", Phrases.name(scope.name()));
            List<String> names = scope.symbols().stream()
                    .limit(MOST_NAMES)
                    .map(symbol -> Phrases.name(symbol.name()))
                    .toList();
            String more = scope.symbols().size() > MOST_NAMES ? ", …" : "";
            return names.isEmpty() ? closes : Message.of("checker.forgets", closes, String.join(", ", names) + more);
        }
    }

    record Declare(Symbol symbol, @Nullable Symbol hidden) implements SemanticAction {
        @Override
        public Message sentence(CheckerStep step, Phrases phrases) {
            Message enters = Message.of(
                    "checker.declares",
                    Phrases.name(symbol.name()),
                    phrases.inScope(step.scopes()),
                    phrases.symbol(symbol));
            if (hidden == null) {
                return enters;
            }
            return hidden.kind() == Symbol.Kind.BUILTIN
                    ? Message.of("checker.hides-builtin", enters)
                    : Message.of("checker.hides", enters, phrases.lineOf(hidden.declaration()));
        }

        @Override
        public Optional<Symbol> entry() {
            return Optional.of(symbol);
        }
    }

    /** The symbol is null if the name is not found. */
    record LookUp(@Nullable Symbol symbol) implements SemanticAction {
        @Override
        public Message sentence(CheckerStep step, Phrases phrases) {
            String name = phrases.quote(step.span());
            return symbol == null
                    ? Message.of("checker.misses", name)
                    : Message.of(
                            "checker.finds",
                            name,
                            phrases.inScope(step.scopes().holding(symbol)),
                            phrases.symbol(symbol));
        }

        @Override
        public Optional<Symbol> entry() {
            return Optional.ofNullable(symbol);
        }
    }

    record GiveType(Expr expression, TypedExpr typed) implements SemanticAction {
        @Override
        public Message sentence(CheckerStep step, Phrases phrases) {
            return TypeSentence.of(expression, typed, phrases);
        }
    }

    /** A value is accepted as {@code role}, such as "a condition", after a conversion if the two types differ. */
    record Fit(Type given, Type fitted, Message role) implements SemanticAction {
        @Override
        public Message sentence(CheckerStep step, Phrases phrases) {
            String value = phrases.quote(step.span());
            return given.equals(fitted)
                    ? Message.of("checker.fits", value, phrases.type(given), role)
                    : Message.of("checker.converts", value, phrases.type(given), phrases.type(fitted), role);
        }
    }

    record Report(Diagnostic diagnostic) implements SemanticAction {
        @Override
        public Message sentence(CheckerStep step, Phrases phrases) {
            return Message.of(diagnostic.isError() ? "checker.error" : "checker.warning", diagnostic.message());
        }
    }

    /** {@code errors} counts those that have been steps, and {@code compiles} tells whether any phase found one. */
    record Finish(int errors, boolean compiles) implements SemanticAction {
        @Override
        public Message sentence(CheckerStep step, Phrases phrases) {
            if (errors > 0) {
                return Message.of("checker.ends-errors", errors);
            }
            return Message.of(compiles ? "checker.ends" : "checker.ends-earlier-errors");
        }
    }
}
