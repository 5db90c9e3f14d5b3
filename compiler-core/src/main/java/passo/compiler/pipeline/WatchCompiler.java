package passo.compiler.pipeline;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import passo.compiler.ast.Expr;
import passo.compiler.checker.Checker;
import passo.compiler.checker.Rules;
import passo.compiler.codegen.bytecode.BytecodeGenerator;
import passo.compiler.diagnostic.Diagnostic;
import passo.compiler.diagnostic.Diagnostics;
import passo.compiler.lang.Language;
import passo.compiler.lexer.SourceToken;
import passo.compiler.lexer.TokenKind;
import passo.compiler.parser.Grammar;
import passo.compiler.parser.recovery.Parse;
import passo.compiler.typed.SideEffects;
import passo.compiler.typed.Symbol;
import passo.compiler.typed.TypedExpr;
import passo.vm.bytecode.Program;
import passo.vm.bytecode.Routine;
import passo.vm.stack.debug.ExpressionCompiler;
import passo.vm.text.Message;
import passo.vm.text.SourceText;
import passo.vm.text.Span;

/** Compiles an expression in the program's own language, with the names that are visible at an instruction. */
final class WatchCompiler implements ExpressionCompiler {
    private static final int LONGEST = 2_000;

    private final Analysis analysis;
    private final Program program;
    private final Language language;
    private final Map<Span, Symbol> byDeclaration = new HashMap<>();

    WatchCompiler(Analysis analysis) {
        this.analysis = analysis;
        this.language = analysis.language().forWatches();
        this.program = requireNonNull(analysis.bytecode());
        analysis.symbols().forEach(symbol -> byDeclaration.put(symbol.declaration(), symbol));
    }

    @Override
    public Result compile(String expression, int pc, boolean asCondition) {
        if (expression.isBlank() || expression.length() > LONGEST) {
            return new Result(null, Message.of("debug.watch-length", LONGEST));
        }
        return DeepStack.call(() -> compile(new SourceText(expression), visibleAt(pc), asCondition));
    }

    private Result compile(SourceText source, List<Symbol> visible, boolean asCondition) {
        Rules rules = language.rules(analysis.ast());
        Diagnostics diagnostics = new Diagnostics();
        Parse parse = Parse.of(
                language.grammar(),
                Grammar.WATCH,
                source,
                asInProgram(language.scan(source.text()), source, visible),
                diagnostics);
        Expr expression = language.buildWatch(parse.tree(), diagnostics);
        TypedExpr typed = diagnostics.errorCount() > 0
                ? new TypedExpr.Invalid(expression.span())
                : Checker.check(expression, asCondition, visible, rules, source, diagnostics);
        Optional<Diagnostic> error =
                diagnostics.sorted().stream().filter(Diagnostic::isError).findFirst();
        if (error.isPresent()) {
            return new Result(null, wordedForWatch(error.get()));
        }
        if (SideEffects.possibleIn(typed)) {
            boolean assigns = typed.contains(TypedExpr.Assign.class::isInstance);
            return new Result(null, Message.of(assigns ? "debug.watch-assigns" : "debug.watch-calls"));
        }
        return new Result(BytecodeGenerator.generate(typed, source, rules.semantics()), null);
    }

    private static Message wordedForWatch(Diagnostic error) {
        return switch (error.message().key()) {
            case Checker.UNDECLARED, Checker.DECLARED_LATER -> Message.of("debug.not-visible", error.lexeme());
            case "syntax.ends-early" -> Message.of("debug.watch-incomplete");
            default -> error.message();
        };
    }

    /** A word that the program uses as a name is one here too, though on its own it would be taken for a keyword. */
    private List<SourceToken> asInProgram(List<SourceToken> tokens, SourceText source, List<Symbol> visible) {
        int nameType = language.grammar().lexicon().type("ID");
        List<String> names = visible.stream().map(Symbol::name).toList();
        List<SourceToken> retyped = new ArrayList<>();
        for (SourceToken token : tokens) {
            boolean isName = token.kind() == TokenKind.KEYWORD && names.contains(token.text(source.text()));
            retyped.add(isName ? new SourceToken(nameType, TokenKind.NAME, token.start(), token.end()) : token);
        }
        return retyped;
    }

    /** Every function, the globals declared before the running function, and the running routine's live variables. */
    private List<Symbol> visibleAt(int pc) {
        Routine routine = program.routineAt(pc);
        boolean inFunction = routine.entry() > 0; // The code of the top level comes first.
        List<Symbol> visible = new ArrayList<>();
        for (Symbol global : analysis.checked().scope().symbols()) {
            boolean isEarlierVariable = !global.isRoutine()
                    && global.declaration().start() < routine.span().start();
            if (global.kind() == Symbol.Kind.FUNCTION || (inFunction && isEarlierVariable)) {
                visible.add(global);
            }
        }
        routine.variables().stream()
                .filter(variable -> variable.isLiveAt(pc))
                .forEach(variable -> visible.add(requireNonNull(byDeclaration.get(variable.declaration()))));
        return visible;
    }
}
