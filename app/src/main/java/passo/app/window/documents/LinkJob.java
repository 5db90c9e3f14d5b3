package passo.app.window.documents;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import passo.app.files.TextFile;
import passo.app.files.UserException;
import passo.compiler.pipeline.CompileResult;
import passo.compiler.pipeline.Dialect;
import passo.compiler.pipeline.Linker;
import passo.compiler.pipeline.ModuleResult;

/**
 * The analysis of one module among the others of its program. It holds the texts of those that are open, saved or not,
 * so it can run on any thread; the rest are read from disk then.
 *
 * @param index which of the parts is being analysed
 */
record LinkJob(Dialect dialect, List<Part> parts, Linker.Options options, int index) {
    /** The text is null if the module is not open. */
    record Part(String name, Optional<Path> path, @Nullable String text) {
        private Linker.Input read() {
            try {
                return new Linker.Input(
                        name,
                        text != null
                                ? text
                                : TextFile.read(path.orElseThrow(() -> new UserException("modules.closed", name)))
                                        .text());
            } catch (UserException unreadable) {
                return new Linker.Input(name, "", unreadable.reason());
            }
        }
    }

    static LinkJob of(ProgramFiles program, Document module) {
        List<Part> parts = program.members().stream()
                .map(member -> new Part(
                        member.name(),
                        member.path(),
                        member.tab() == null ? null : member.tab().text()))
                .toList();
        return new LinkJob(program.main().dialect().get(), parts, program.options(), program.indexOf(module));
    }

    boolean readsTheDisk() {
        return parts.stream().anyMatch(part -> part.text() == null);
    }

    CompileResult run() {
        CompileResult program = dialect.linker()
                .orElseThrow()
                .link(parts.stream().map(Part::read).toList(), options);
        return ModuleResult.of(program, index);
    }
}
