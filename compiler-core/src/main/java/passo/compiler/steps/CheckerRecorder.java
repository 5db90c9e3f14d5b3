package passo.compiler.steps;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import passo.compiler.ast.Expr;
import passo.compiler.ast.Name;
import passo.compiler.ast.Stmt;
import passo.compiler.checker.Checker;
import passo.compiler.checker.CheckerListener;
import passo.compiler.diagnostic.Diagnostic;
import passo.compiler.diagnostic.Diagnostics;
import passo.compiler.pipeline.Analysis;
import passo.compiler.typed.Scope;
import passo.compiler.typed.Symbol;
import passo.compiler.typed.TypedExpr;
import passo.vm.text.Message;
import passo.vm.text.Span;

/** Checks a program once more, and writes down each action. */
final class CheckerRecorder implements CheckerListener {
    private static final Span WHOLE_PROGRAM = Span.at(0);

    private final Analysis analysis;
    private final List<CheckerStep> steps = new ArrayList<>();
    private final Deque<Stmt> statements = new ArrayDeque<>();

    /** What the checker has reported since its last action. */
    private final Diagnostics fresh = new Diagnostics();

    /** The diagnostics that the student sees and that have no step yet. An echo of a syntax error is not among them. */
    private final List<Diagnostic> awaited;

    private @Nullable OpenScopes scopes;

    private CheckerRecorder(Analysis analysis) {
        this.analysis = analysis;
        this.awaited = new ArrayList<>(analysis.diagnostics());
    }

    static List<CheckerStep> record(Analysis analysis) {
        CheckerRecorder recorder = new CheckerRecorder(analysis);
        Checker.check(analysis.ast(), analysis.rules(), analysis.source(), recorder.fresh, recorder);
        recorder.finish();
        return List.copyOf(recorder.steps);
    }

    @Override
    public void statementBegun(Stmt statement) {
        catchUp();
        statements.push(statement);
        if (isAnnounced(statement)) {
            add(new SemanticAction.BeginStatement(), statement.span());
        }
    }

    /** The others have nothing to check, or begin with an action that says as much: a name entered, a scope opened. */
    private static boolean isAnnounced(Stmt statement) {
        if (statement instanceof Stmt.Declare declaration) {
            return declaration.initial() != null;
        }
        return !(statement instanceof Stmt.Function
                || statement instanceof Stmt.Block
                || statement instanceof Stmt.Empty);
    }

    @Override
    public void statementEnded() {
        catchUp();
        statements.pop();
    }

    @Override
    public void scopeOpened(Scope scope) {
        catchUp();
        boolean isGlobal = scopes == null;
        scopes = new OpenScopes(scope, scope.symbols().size(), scopes);
        if (isGlobal) {
            boolean mended = analysis.diagnostics().stream()
                    .anyMatch(found -> found.isError() && found.phase() != Diagnostic.Phase.SEMANTIC);
            add(new SemanticAction.Start(mended), WHOLE_PROGRAM);
        } else {
            add(new SemanticAction.OpenScope(scope), scope.span());
        }
    }

    @Override
    public void scopeClosed() {
        catchUp();
        OpenScopes closed = requireNonNull(scopes);
        scopes = closed.outer();
        add(new SemanticAction.CloseScope(closed.scope()), closed.scope().span());
    }

    @Override
    public void declared(Symbol symbol, @Nullable Symbol hidden) {
        catchUp();
        scopes = requireNonNull(scopes).withOneMore();
        // A prototype declares the name in the definition further down, and a result variable is written nowhere.
        Span name = symbol.declaration();
        boolean isWrittenHere = name.length() > 0 && statement().contains(name);
        add(new SemanticAction.Declare(symbol, hidden), isWrittenHere ? name : statement());
    }

    @Override
    public void resolved(Name use, @Nullable Symbol symbol) {
        catchUp();
        if (use.isMissing()) {
            return;
        }
        add(new SemanticAction.LookUp(symbol), use.span());
        if (symbol == null) {
            // The checker words this error only at the end, when it knows what advice to give. The rule fails here.
            report(found -> found.span().equals(use.span()) && found.lexeme().equals(use.text()));
        }
    }

    @Override
    public void typed(Expr expression, TypedExpr typed) {
        catchUp();
        if (expression.span().length() > 0) {
            add(new SemanticAction.GiveType(expression, typed), expression.span());
        }
    }

    @Override
    public void fitted(TypedExpr given, TypedExpr fitted, String rule, Object... details) {
        catchUp();
        // An input statement reads whatever type its target has, so there is nothing to fit.
        boolean isInput = statements.peek() instanceof Stmt.Read && given.span().equals(statement());
        if (!isInput && given.span().length() > 0) {
            Message role = Message.of("checker.role." + rule, details);
            add(new SemanticAction.Fit(given.type(), fitted.type(), role), given.span());
        }
    }

    private void finish() {
        catchUp();
        int errors = (int) steps.stream().filter(Step::isError).count();
        add(
                new SemanticAction.Finish(errors, !analysis.hasErrors()),
                Span.at(analysis.ast().end().end()));
    }

    /** Every action begins with this, so a diagnostic gets the scopes and the statement in which it arose. */
    private void catchUp() {
        List<Diagnostic> reported = fresh.all();
        if (!reported.isEmpty()) {
            fresh.removeIf(any -> true);
            for (Diagnostic diagnostic : reported) {
                report(found -> found.span().equals(diagnostic.span())
                        && found.message().equals(diagnostic.message()));
            }
        }
    }

    private void report(Predicate<Diagnostic> isMeant) {
        awaited.stream().filter(isMeant).findFirst().ifPresent(diagnostic -> {
            awaited.remove(diagnostic);
            add(new SemanticAction.Report(diagnostic), diagnostic.span());
        });
    }

    private void add(SemanticAction action, Span span) {
        steps.add(new CheckerStep(action, span, statement(), requireNonNull(scopes)));
    }

    private Span statement() {
        return statements.isEmpty() ? WHOLE_PROGRAM : statements.getFirst().span();
    }
}
