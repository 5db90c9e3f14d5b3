package passo.compiler.assembler.tm;

import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import passo.compiler.assembler.AssemblyResult;
import passo.compiler.lexer.SourceToken;
import passo.compiler.pipeline.Dialect;
import passo.compiler.pipeline.SimulatorError;
import passo.vm.text.SourcePatterns;

/** Code for Louden's Tiny Machine. */
public final class TmDialect implements Dialect {
    private static final Pattern FINGERPRINT =
            SourcePatterns.compile("(?m)^[ \\t]*+[0-9]++[ \\t]*+:[ \\t]*+[A-Z]{2,5}\\b");

    @Override
    public String id() {
        return "tm";
    }

    @Override
    public String title() {
        return "TM";
    }

    @Override
    public List<String> extensions() {
        return List.of("tm");
    }

    @Override
    public List<String> commentMarks() {
        return List.of("*", "");
    }

    @Override
    public List<SourceToken> scan(String text) {
        return analyse(text).tokens();
    }

    @Override
    public AssemblyResult analyse(String text) {
        return TmLoader.load(text);
    }

    /** A text of comments alone loads, but nothing in it says that it is for this machine. */
    @Override
    public boolean accepts(String text) {
        return FINGERPRINT.matcher(text).find() && !analyse(text).hasErrors();
    }

    @Override
    public Optional<SimulatorError> findSimulatorError(byte[] code) {
        return LoudenCheck.findError(code);
    }

    @Override
    public Pattern fingerprint() {
        return FINGERPRINT;
    }
}
