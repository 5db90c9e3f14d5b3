package passo.app.toolchain;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import passo.app.files.Bytes;
import passo.app.files.UserException;
import passo.app.processes.ChildProcess;
import passo.app.processes.Ending;
import passo.app.processes.Limits;
import passo.app.processes.ScratchFolder;
import passo.app.processes.SearchPath;
import passo.compiler.registry.Target;

/** Builds and runs the C or the LLVM IR that a student's compiler has made, with whichever tools are installed. */
public final class NativeCode {
    /** If the code was not built, the ending is the tool's, and its errors say why. */
    public record Run(boolean built, Ending ending) {}

    private static final String EXECUTABLE = "program.exe";

    /**
     * Linked into every program, so that a normal exit has status 0. A {@code void main} returns an arbitrary status,
     * which could otherwise not be distinguished from death by a signal.
     */
    private static final String EXIT_HOOK_SOURCE = """
            #include <stdio.h>
            #include <stdlib.h>
            __attribute__((destructor)) static void exit_with_zero(void) { fflush(NULL); _Exit(0); }
            """;

    private static final String EXIT_HOOK_OBJECT = "exit-hook.o";
    private static final Pattern INTERPRETER_ERROR = Pattern.compile("(?m)^.*\\blli[-.\\w]*: |^JIT session error");

    private final String sourceName;
    private final List<List<String>> buildSteps;

    /** Empty where the build leaves an executable. */
    private final List<String> start;

    private @Nullable Bytes exitHookObject;

    private NativeCode(String sourceName, List<List<String>> buildSteps, List<String> start) {
        this.sourceName = sourceName;
        this.buildSteps = buildSteps;
        this.start = start;
    }

    /** For {@link Target#C} or {@link Target#LLVM}. Throws a {@link UserException} that says what to install. */
    public static NativeCode of(Target target) {
        return of(target, SearchPath.OF_THIS_PROCESS);
    }

    static NativeCode of(Target target, SearchPath path) {
        String source = "program." + target.extension();
        Optional<Path> cc = NativeCompiler.cCompilerOn(path);
        if (target == Target.C) {
            return cc.map(tool -> built(source, List.of(link(tool, source, "-std=gnu11", "-fwrapv"))))
                    .orElseThrow(() -> new UserException("process.no-c-compiler", NativeCompiler.C_COMPILERS));
        }
        return path.tool("llc")
                .flatMap(llc -> cc.map(linker -> built(
                        source,
                        List.of(
                                List.of(llc.toString(), "-O0", "-relocation-model=pic", source, "-o", "program.s"),
                                link(linker, "program.s")))))
                .or(() -> path.tool("clang").map(clang -> built(source, List.of(link(clang, source)))))
                .or(() ->
                        path.tool("lli").map(lli -> new NativeCode(source, List.of(), List.of(lli.toString(), source))))
                .orElseThrow(() -> new UserException("process.no-llvm"));
    }

    private static NativeCode built(String source, List<List<String>> steps) {
        return new NativeCode(source, steps, List.of());
    }

    private static List<String> link(Path compiler, String file, String... options) {
        List<String> command =
                new ArrayList<>(List.of(compiler.toString(), "-w", EXIT_HOOK_OBJECT, file, "-o", EXECUTABLE, "-lm"));
        Stream.of(options).forEach(command::add);
        return command;
    }

    /** Any number of threads may call it at once. */
    public Run run(Bytes code, Bytes input, Limits limits) throws InterruptedException {
        try (ScratchFolder folder = new ScratchFolder()) {
            Files.write(folder.path().resolve(sourceName), code.toArray());
            if (!start.isEmpty()) {
                return classifyInterpretedRun(ChildProcess.run(start, folder.path(), input, limits));
            }
            Files.write(
                    folder.path().resolve(EXIT_HOOK_OBJECT), getExitHookObject().toArray());
            for (List<String> step : buildSteps) {
                Ending tool = ChildProcess.run(step, folder.path(), Bytes.NONE, NativeCompiler.FOR_A_TOOL);
                if (tool.status() != 0) {
                    return new Run(false, tool);
                }
            }
            List<String> command = List.of(folder.path().resolve(EXECUTABLE).toString());
            return new Run(true, ChildProcess.run(command, folder.path(), input, limits));
        } catch (IOException failure) {
            throw ChildProcess.cannotStart(EXECUTABLE, failure);
        }
    }

    /** Compiles the hook on the first call, with the compiler that links. */
    private synchronized Bytes getExitHookObject() throws IOException, InterruptedException {
        if (exitHookObject == null) {
            try (ScratchFolder scratch = new ScratchFolder()) {
                String compiler = buildSteps.getLast().getFirst();
                List<String> command = List.of(compiler, "-c", "-xc", "-", "-o", EXIT_HOOK_OBJECT);
                Ending tool = ChildProcess.run(
                        command, scratch.path(), Bytes.of(EXIT_HOOK_SOURCE), NativeCompiler.FOR_A_TOOL);
                if (tool.status() != 0) {
                    throw new UserException(
                            "toolchain.failed",
                            compiler,
                            tool.status(),
                            tool.errors().strip());
                }
                exitHookObject = new Bytes(Files.readAllBytes(scratch.path().resolve(EXIT_HOOK_OBJECT)));
            }
        }
        return exitHookObject;
    }

    /** {@code lli} reports invalid code itself, and prints a stack dump when the program receives a signal. */
    private static Run classifyInterpretedRun(Ending ending) {
        if (ending.kind() == Ending.Kind.CRASHED && !ending.errors().contains("Stack dump")) {
            return new Run(true, new Ending(Ending.Kind.EXITED, ending.status(), ending.output(), ending.errors()));
        }
        boolean isRejected = ending.status() == 1
                && INTERPRETER_ERROR.matcher(ending.errors()).find();
        return new Run(!isRejected, ending);
    }
}
