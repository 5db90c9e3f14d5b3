package passo.compiler.assembler.mvn;

import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import passo.compiler.lexer.SourceToken;
import passo.compiler.pipeline.CompileResult;
import passo.compiler.pipeline.Dialect;
import passo.compiler.pipeline.Linker;

/** Assembly and object code for the MVN, which are told apart by their text. */
public final class MvnDialect implements Dialect {
    @Override
    public String id() {
        return "mvn";
    }

    @Override
    public String title() {
        return "MVN";
    }

    @Override
    public List<String> extensions() {
        return List.of("asm", "mvn");
    }

    @Override
    public List<String> commentMarks() {
        return List.of(";", "");
    }

    @Override
    public List<SourceToken> scan(String text) {
        return new MvnText(text).tokens();
    }

    @Override
    public CompileResult analyse(String text) {
        return MvnResult.of(text);
    }

    @Override
    public Pattern fingerprint() {
        return MvnText.FINGERPRINT;
    }

    @Override
    public Optional<Linker> linker() {
        return Optional.of(new MvnLinker());
    }
}
