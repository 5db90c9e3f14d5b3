package passo.app.toolchain;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import passo.app.files.Bytes;
import passo.app.files.HeldFiles;
import passo.app.files.OutputFile;
import passo.app.files.ShippedText;
import passo.app.files.UserException;
import passo.app.processes.ChildProcess;
import passo.app.processes.Ending;
import passo.app.processes.Limits;
import passo.app.processes.ScratchFolder;
import passo.app.processes.SearchPath;
import passo.app.windows.Windows;
import passo.compiler.diagnostic.Wording;
import passo.compiler.pipeline.Analysis;
import passo.compiler.registry.Target;
import passo.vm.text.SourceText;

/** A C or LLVM compiler on the PATH, which turns a program into assembly or an executable. No shell ever starts it. */
public final class NativeCompiler {
    /** What it can make. The id is as given to {@code --target}. */
    public enum Product {
        ASSEMBLY("asm"),
        EXECUTABLE("exe");

        private final String id;

        Product(String id) {
            this.id = id;
        }

        public String id() {
            return id;
        }

        /** A name for it beside the source, which is never the source's own. */
        public Path beside(Path source) {
            String name = String.valueOf(source.getFileName());
            String stem = name.lastIndexOf('.') > 0 ? name.substring(0, name.lastIndexOf('.')) : name;
            String ofExecutable = Windows.IS_THIS_SYSTEM ? ".exe" : "";
            String wanted = stem + (this == ASSEMBLY ? ".s" : ofExecutable);
            return source.resolveSibling(wanted.equalsIgnoreCase(name) ? name + ".out" : wanted);
        }
    }

    private static final String WINDOWS_CONSOLE = "windows-console.c";
    static final List<String> C_COMPILERS = List.of("gcc", "clang", "cc");

    /** Makes assembly from LLVM IR, but cannot link. */
    private static final String LLC = "llc";

    /** A busy computer must not make gcc miss them. */
    static final Limits FOR_A_TOOL = new Limits(Duration.ofMinutes(5), 16 << 20);

    private static final int LONGEST_COMPLAINT = 400;

    private final Path command;
    private final Product product;
    private final Target input;

    private NativeCompiler(Path command, Product product, Target input) {
        this.command = command;
        this.product = product;
        this.input = input;
    }

    /** Throws a {@link UserException} that says what to install if there is none. */
    public static NativeCompiler find(Product product) {
        return find(product, SearchPath.OF_THIS_PROCESS.folders());
    }

    public static NativeCompiler find(Product product, String searchPath) {
        SearchPath path = new SearchPath(searchPath);
        return cCompilerOn(path)
                .map(command -> new NativeCompiler(command, product, Target.C))
                .or(() -> path.tool(LLC)
                        .filter(command -> product == Product.ASSEMBLY)
                        .map(command -> new NativeCompiler(command, product, Target.LLVM)))
                .orElseThrow(() -> new UserException("toolchain.missing", product.id(), C_COMPILERS));
    }

    static Optional<Path> cCompilerOn(SearchPath path) {
        return C_COMPILERS.stream().flatMap(name -> path.tool(name).stream()).findFirst();
    }

    /**
     * Compiles a program that has no errors. The output appears whole or not at all. Interrupting the thread stops the
     * compiler.
     *
     * @param fileName names the program in its run-time errors
     */
    public void build(Analysis program, String fileName, Wording wording, OutputFile output) {
        output.write(compile(program, fileName, wording));
        Path path = output.getPath();
        if (product == Product.EXECUTABLE
                && Files.isRegularFile(path)
                && !path.toFile().setExecutable(true, false)) {
            throw new UserException("toolchain.not-executable", path);
        }
    }

    /** The bytes of the product. The compiler works in a folder of its own, on names that no student chose. */
    public byte[] compile(Analysis program, String fileName, Wording wording) {
        String code = input.generate(program, fileName, wording).text();
        try (ScratchFolder scratch = new ScratchFolder()) {
            Path folder = scratch.path();
            String inputName = "program." + input.extension();
            String outputName = product == Product.ASSEMBLY ? "program.s" : "program.exe";
            Files.write(folder.resolve(inputName), code.getBytes(UTF_8));
            if (Windows.IS_THIS_SYSTEM) {
                Files.writeString(
                        folder.resolve(WINDOWS_CONSOLE), ShippedText.read("/passo/app/toolchain/" + WINDOWS_CONSOLE));
            }
            check(ChildProcess.run(arguments(inputName, outputName), folder, Bytes.NONE, FOR_A_TOOL));
            Path built = folder.resolve(outputName);
            return HeldFiles.USUAL.retry(() -> Files.readAllBytes(built), built);
        } catch (IOException failure) {
            throw new UserException("toolchain.cannot-run", command, UserException.causeOf(failure));
        } catch (InterruptedException stopped) {
            Thread.currentThread().interrupt();
            throw new UserException("toolchain.stopped");
        }
    }

    /** Assembly is for reading, so it is not optimised. */
    private List<String> arguments(String inputName, String outputName) {
        List<String> arguments = new ArrayList<>(List.of(command.toString(), inputName, "-o", outputName));
        if (input == Target.LLVM) {
            arguments.add("-O0");
        } else if (product == Product.ASSEMBLY) {
            arguments.addAll(List.of("-std=c99", "-S", "-fno-asynchronous-unwind-tables"));
        } else {
            arguments.addAll(List.of("-std=c99", "-O1", "-ffp-contract=off", "-lm"));
            // Unless it is static, an executable may need DLLs that only a computer with MinGW has.
            arguments.addAll(Windows.IS_THIS_SYSTEM ? List.of(WINDOWS_CONSOLE, "-static") : List.of("-pthread"));
        }
        return arguments;
    }

    private void check(Ending ending) {
        if (ending.kind() == Ending.Kind.TIMED_OUT) {
            throw new UserException(
                    "toolchain.too-slow", command, FOR_A_TOOL.time().toSeconds());
        } else if (ending.status() != 0) {
            String said = (ending.output().text() + ending.errors()).strip().replaceAll("\\s+", " ");
            throw new UserException(
                    "toolchain.failed", command, ending.status(), SourceText.shorten(said, LONGEST_COMPLAINT));
        }
    }
}
