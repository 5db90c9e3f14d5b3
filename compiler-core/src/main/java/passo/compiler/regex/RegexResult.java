package passo.compiler.regex;

import java.util.List;
import java.util.Optional;
import passo.compiler.diagnostic.Diagnostic;
import passo.compiler.lexer.SourceToken;
import passo.compiler.pipeline.SpecificationResult;
import passo.vm.text.SourceText;

/**
 * What came of reading a regular expression.
 *
 * @param automata empty if the text has errors
 */
public record RegexResult(
        SourceText source, List<SourceToken> tokens, List<Diagnostic> diagnostics, Optional<RegexAutomata> automata)
        implements SpecificationResult {}
