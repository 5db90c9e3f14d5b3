package passo.compiler.assembler.mips;

import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import passo.compiler.assembler.AssemblyResult;
import passo.compiler.lexer.SourceToken;
import passo.compiler.pipeline.Dialect;
import passo.compiler.pipeline.SimulatorError;
import passo.vm.text.SourcePatterns;

/** Assembly for MIPS. */
public final class MipsDialect implements Dialect {
    private static final Pattern FINGERPRINT = SourcePatterns.compile("\\$(?:[avts][0-9]|sp|fp|ra|zero)\\b|"
            + "(?<![^\\s:])(?:\\.(?:text|data|globl|word|asciiz|space)|syscall)\\b");

    @Override
    public String id() {
        return "mips";
    }

    @Override
    public String title() {
        return "MIPS";
    }

    @Override
    public List<String> extensions() {
        return List.of("s", "mips");
    }

    @Override
    public List<String> borrowedExtensions() {
        return List.of("asm");
    }

    @Override
    public List<String> commentMarks() {
        return List.of("#", "");
    }

    @Override
    public List<SourceToken> scan(String text) {
        return MipsScanner.scan(text);
    }

    @Override
    public AssemblyResult analyse(String text) {
        return MipsAssembler.assemble(text);
    }

    @Override
    public Optional<SimulatorError> findSimulatorError(byte[] code) {
        return SpimCheck.findError(code);
    }

    @Override
    public Pattern fingerprint() {
        return FINGERPRINT;
    }
}
