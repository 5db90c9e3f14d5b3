package passo.app.cli;

import java.util.List;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;
import passo.vm.text.Message;
import passo.vm.text.SourceFile;
import passo.vm.text.SourceText;

/** Finds the line that a command of the terminal debugger means by {@code 7} or {@code lib.asm:7}. */
record TypedLines(Request.Source program) {
    /** Ends one command, and not the conversation. */
    static final class NotFound extends RuntimeException {
        private static final long serialVersionUID = 1L;
        private final transient Message reason;

        NotFound(String key, Object... arguments) {
            super(key);
            this.reason = Message.of(key, arguments);
        }

        Message reason() {
            return reason;
        }
    }

    /**
     * The program's number of the first line with code from that one on, in the same file. Throws {@link NotFound} if
     * there is none.
     *
     * @param fileName null for the file that the run is in, as in gdb. A program of one file takes any name.
     */
    int find(@Nullable String fileName, int line, int presentLine) {
        SourceText source = program.compileResult().source();
        SourceFile file =
                fileName == null || !source.hasSeveralFiles() ? source.fileOfLine(presentLine) : named(fileName);
        OptionalInt found = program.compileResult().executable().stops().lineWithCode(file, line);
        if (line < 1 || found.isEmpty()) {
            throw new NotFound(
                    "debug.no-code",
                    source.hasSeveralFiles() ? Message.of("link.line-of-file", line, file.name()) : line);
        }
        return file.toProgram(found.getAsInt());
    }

    /** By its path as it was typed, by its name, or by its name without the extension. */
    private SourceFile named(String name) {
        List<SourceFile> files = program.compileResult().source().files();
        return files.stream()
                .filter(file -> program.paths().get(file.index()).equals(name)
                        || file.name().equals(name))
                .findFirst()
                .or(() -> files.stream()
                        .filter(file ->
                                file.name().replaceFirst("\\.[^.]*$", "").equals(name))
                        .findFirst())
                .orElseThrow(() -> new NotFound(
                        "terminal.no-file",
                        DiagnosticText.printable(name),
                        files.stream().map(SourceFile::name).toList()));
    }
}
