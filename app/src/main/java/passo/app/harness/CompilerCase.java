package passo.app.harness;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import passo.app.files.Bytes;
import passo.compiler.generator.TestProgram;
import passo.compiler.pipeline.Analysis;
import passo.compiler.pipeline.Dialect;

/**
 * One source to try a compiler on.
 *
 * @param input for the program, not for the compiler
 * @param expected from the case's own file; null where Passo has to supply it
 * @param dialect null unless the source is in one of Passo's teaching languages
 */
public record CompilerCase(
        String name,
        String fileName,
        Bytes source,
        Bytes input,
        @Nullable Bytes expected,
        @Nullable Dialect dialect) {
    static CompilerCase of(String name, TestProgram program, Dialect dialect) {
        String fileName = name + "." + dialect.extensions().get(0);
        return new CompilerCase(name, fileName, Bytes.of(program.text()), Bytes.of(program.input()), null, dialect);
    }

    TestProgram program() {
        return new TestProgram(source.text(), input.text());
    }

    /** Another program under the same name, for which the expected file no longer holds. */
    CompilerCase with(TestProgram other) {
        return new CompilerCase(name, fileName, Bytes.of(other.text()), Bytes.of(other.input()), null, dialect);
    }

    Optional<Analysis> analyse() {
        return Optional.ofNullable(dialect)
                .flatMap(known -> known.analyse(source.text()).analysis());
    }
}
