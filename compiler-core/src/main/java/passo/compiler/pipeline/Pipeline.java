package passo.compiler.pipeline;

import static java.util.stream.Collectors.toSet;

import java.util.Collections;
import java.util.List;
import java.util.Set;
import passo.compiler.ast.CompilationUnit;
import passo.compiler.checker.Checker;
import passo.compiler.checker.Nesting;
import passo.compiler.checker.Rules;
import passo.compiler.codegen.bytecode.BytecodeGenerator;
import passo.compiler.diagnostic.Diagnostic;
import passo.compiler.diagnostic.Diagnostics;
import passo.compiler.flow.FlowWarnings;
import passo.compiler.lang.Language;
import passo.compiler.lexer.Lexicon;
import passo.compiler.lexer.SourceToken;
import passo.compiler.parser.Grammar;
import passo.compiler.parser.recovery.Parse;
import passo.compiler.typed.Scope;
import passo.compiler.typed.Symbol;
import passo.vm.bytecode.Program;
import passo.vm.text.SourceText;

/** The phases in their order: tokens, parse tree, AST, typed tree, flow warnings, bytecode. */
final class Pipeline {
    private final Language language;
    private final SourceText source;
    private final Diagnostics diagnostics = new Diagnostics();

    Pipeline(Language language, SourceText source) {
        this.language = language;
        this.source = source;
    }

    Analysis run() {
        List<SourceToken> tokens = Collections.unmodifiableList(language.scan(source.text()));
        language.checkTokens(source, tokens, diagnostics);

        // A text that is nested too deep is parsed only that far. What else seems wrong with it then is not reported.
        List<SourceToken> parsed = withinNestingLimit(language, tokens, diagnostics);
        boolean cutShort = parsed.size() < tokens.size();
        Parse parse = Parse.of(
                language.grammar(), Grammar.PROGRAM, source, parsed, cutShort ? new Diagnostics() : diagnostics);

        // These are kept apart until it is known which of them only echo a syntax error.
        Diagnostics fromChecker = new Diagnostics();
        CompilationUnit ast = language.buildProgram(parse.tree(), fromChecker);
        Rules rules = language.rules(ast);
        Checker.Result checked = Checker.check(ast, rules, source, fromChecker);
        if (!cutShort) {
            new CascadeFilter(language, rules, source, parse, checked.scope()).report(fromChecker.all(), diagnostics);
            if (diagnostics.errorCount() > 0) {
                explainOtherLanguages(tokens, parse, checked.scope());
            }
        }

        Program bytecode = null;
        if (diagnostics.errorCount() == 0) {
            FlowWarnings.report(checked.program(), diagnostics);
            bytecode = BytecodeGenerator.generate(checked.program());
        }
        return new Analysis(language, source, tokens, ast, rules, checked, diagnostics.sorted(), bytecode);
    }

    private void explainOtherLanguages(List<SourceToken> tokens, Parse parse, Scope global) {
        Set<String> declared = global.flattened().stream()
                .flatMap(scope -> scope.symbols().stream())
                .filter(symbol -> !parse.repaired().isInStretch(symbol.declaration()))
                .map(Symbol::name)
                .collect(toSet());
        ForeignSyntax.explain(language.grammar(), source, tokens, declared, diagnostics);
        Diagnostic first = diagnostics.sorted().stream()
                .filter(Diagnostic::isError)
                .findFirst()
                .orElseThrow();
        language.asAnotherLanguage(source, tokens, first).ifPresent(onlyError -> {
            diagnostics.removeIf(any -> true);
            diagnostics.add(onlyError);
        });
    }

    /** The tokens up to the first bracket that is nested too deep. */
    static List<SourceToken> withinNestingLimit(Language language, List<SourceToken> tokens, Diagnostics diagnostics) {
        Lexicon lexicon = language.grammar().lexicon();
        int blocks = 0;
        int brackets = 0;
        for (int i = 0; i < tokens.size(); i++) {
            switch (lexicon.name(tokens.get(i).type())) {
                case "{" -> blocks++;
                case "}" -> blocks--;
                case "(", "[" -> brackets++;
                case ")", "]" -> brackets--;
                default -> {}
            }
            if (Math.max(blocks, brackets) > Nesting.LIMIT) {
                diagnostics.syntaxError(tokens.get(i).span(), "limit.nesting", Nesting.LIMIT);
                return tokens.subList(0, i);
            }
        }
        return tokens;
    }
}
