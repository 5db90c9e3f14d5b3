package passo.app.cli;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import passo.app.files.DeviceFiles;
import passo.app.files.FileIdentity;
import passo.app.files.OpenDevices;
import passo.app.files.OutputFile;
import passo.app.files.OutputGuard;
import passo.app.files.Overwrite;
import passo.app.files.TextFile;
import passo.app.files.UserException;
import passo.compiler.diagnostic.Wording;
import passo.compiler.lang.CourseFormats;
import passo.compiler.pipeline.Analysis;
import passo.compiler.pipeline.CompileResult;
import passo.compiler.pipeline.Dialect;
import passo.compiler.registry.Detection;
import passo.compiler.registry.Dialects;
import passo.vm.machine.MachineModel;
import passo.vm.text.SourceFile;

/** One invocation: what was asked, and where and in which language to answer. */
record Request(Options.Given given, Options options, Terminal terminal, Wording wording, OutputGuard guard) {
    private static final Path STANDARD_INPUT = Path.of("/dev/stdin");
    private static final Path STANDARD_OUTPUT = Path.of("/dev/stdout");

    Request(Options.Given given, Options options, Terminal terminal, Wording wording) {
        this(given, options, terminal, wording, new OutputGuard(List.of()));
    }

    /** A program as it was read from its files, which are named as they were typed. */
    record Source(List<String> paths, Dialect dialect, CompileResult compileResult) {
        /** The main file. */
        String path() {
            return paths.get(0);
        }

        List<Path> files() {
            return paths.stream().map(Path::of).toList();
        }

        /** A line of the program as editors and scripts read it: {@code lib.asm:3}. */
        String placeOf(int line) {
            SourceFile file = compileResult.source().fileOfLine(line);
            return paths.get(file.index()) + ":" + file.toOwn(line);
        }

        String fileName() {
            return String.valueOf(Path.of(path()).getFileName());
        }

        String inCourseFormat(
                String verb, BiFunction<CourseFormats, CourseFormats.Submission, Optional<String>> format) {
            Optional<String> text = compileResult
                    .analysis()
                    .flatMap(analysis -> format.apply(analysis.language().course(), analysis.asSubmission(fileName())));
            return text.orElseThrow(() -> new UserException("usage.no-course-format", dialect.title(), verb));
        }

        /** For what only the teaching languages have, such as a tree. */
        Analysis analysis(String what) {
            return compileResult
                    .analysis()
                    .orElseThrow(() -> new UserException("usage.not-for-assembly", what, dialect.title()));
        }
    }

    List<String> arguments() {
        return given.arguments();
    }

    Optional<String> value(String name) {
        return values(name).stream().findFirst();
    }

    List<String> values(String name) {
        return given.values().getOrDefault(name, List.of());
    }

    String required(String name) {
        return value(name).orElseThrow(() -> new UserException("usage.missing", name));
    }

    /** The first choice is the default. */
    String choice(String name) {
        List<String> choices = options.choicesOf(name);
        String chosen = value(name).orElse(choices.get(0));
        if (!choices.contains(chosen)) {
            throw new UserException("usage.choice", name, choices, chosen);
        }
        return chosen;
    }

    /** For an option whose choices were declared in the order of these values. Empty if it was not given. */
    <T> Optional<T> optionalChoice(String name, T[] values) {
        return value(name).map(given -> values[options.choicesOf(name).indexOf(choice(name))]);
    }

    long count(String name, long otherwise) {
        Optional<String> digits = value(name);
        if (digits.isPresent() && !digits.get().matches("[0-9]{1,18}")) {
            throw new UserException("usage.count", name, digits.get());
        }
        return digits.map(Long::parseLong).orElse(otherwise);
    }

    Optional<Dialect> chosenDialect() {
        return value("--lang")
                .map(id -> Dialects.withId(id)
                        .orElseThrow(() -> new UserException(
                                "usage.choice",
                                "--lang",
                                Dialects.ALL.stream().map(Dialect::id).toList(),
                                id)));
    }

    /** The one file that the verb takes. */
    Source source() {
        if (arguments().size() > 1) {
            throw new UserException("usage.one-file", arguments().get(1));
        }
        return inVariantIfNeeded(source(arguments().get(0)));
    }

    Source source(String path) {
        Optional<Dialect> chosen = chosenDialect();
        String text = readInput(Wildcards.pathOf(path));
        List<Dialect> candidates = chosen.map(List::of).orElseGet(() -> Detection.candidates(path, text));
        if (candidates.size() > 1) {
            throw new UserException(
                    text.isBlank() ? "file.empty" : "file.which-language",
                    path,
                    candidates.stream().map(Dialect::id).toList());
        }
        return new Source(List.of(path), candidates.get(0), candidates.get(0).analyse(text));
    }

    /**
     * The program in the variant of its dialect that alone accepts it, with a note, or else as it is. Whatever a course
     * grades by does not ask for this, and a dialect that was named is never changed.
     */
    Source inVariantIfNeeded(Source source) {
        return inVariant(source, Detection::variantThatCompiles);
    }

    /** The same for a program that is about to run, which also gets the variant if that leaves fewer errors to mend. */
    Source inVariantThatSuits(Source source) {
        return inVariant(source, Detection::variantThatSuits);
    }

    private Source inVariant(Source source, BiFunction<Dialect, CompileResult, Optional<Detection.Variant>> search) {
        if (chosenDialect().isPresent() || value("--format").equals(Optional.of("course"))) {
            return source;
        }
        Optional<Detection.Variant> variant = search.apply(source.dialect(), source.compileResult());
        if (variant.isEmpty()) {
            return source;
        }
        // Like `error` and `warning`, the word `note` is for editors and scripts, and is not translated.
        String note = wording.say(
                "file.variant", variant.get().dialect().id(), source.dialect().id());
        terminal.complain(DiagnosticText.printable(source.path()) + ": note: " + note + "\n");
        return new Source(source.paths(), variant.get().dialect(), variant.get().result());
    }

    /** Prints the errors and warnings, and says whether the program can be used. */
    boolean report(Source source) {
        terminal.complain(DiagnosticText.of(source, source.compileResult().diagnostics(), wording));
        if (chosenDialect().isEmpty() && source.paths().size() == 1) {
            Detection.otherThatCompiles(source.dialect(), source.compileResult())
                    .ifPresent(other -> terminal.complain(wording.say(
                                    "file.other-language",
                                    source.path(),
                                    source.dialect().title(),
                                    other.title(),
                                    other.id())
                            + "\n"));
        }
        return !source.compileResult().hasErrors();
    }

    /** The text of the file that {@code --input} names. */
    Optional<String> inputText() {
        return value("--input").map(name -> readInput(Path.of(name)));
    }

    /** Reads a text file, which no output of this command may then replace. */
    String readInput(Path path) {
        guard.addInput(path);
        return TextFile.read(path).text();
    }

    /**
     * The devices that {@code --device} attaches, and those listed beside the program. A machine without devices gets
     * none.
     */
    OpenDevices openDevices(Source source) {
        MachineModel machine = source.compileResult().machine();
        return parseAttachments(machine).openInMemory(machine, source.files(), guard, List.of());
    }

    /** Like {@link #openDevices}, for a run whose writes will be saved. */
    OpenDevices openWritableDevices(Source source) {
        MachineModel machine = source.compileResult().machine();
        OpenDevices devices = parseAttachments(machine).open(machine, source.files(), guard);
        // Added afterwards, so that a device may read the file behind standard input but not replace it.
        guard.addInput(STANDARD_INPUT);
        return devices;
    }

    private DeviceFiles parseAttachments(MachineModel machine) {
        DeviceFiles files = new DeviceFiles();
        Set<Integer> numbers = new HashSet<>();
        for (String attachment : machine.hasDevices() ? values("--device") : List.<String>of()) {
            String[] numberAndFile = attachment.split("=", 2);
            OptionalInt number = machine.deviceNumber(numberAndFile[0]);
            if (numberAndFile.length < 2 || number.isEmpty()) {
                throw new UserException("usage.device", attachment);
            }
            if (!numbers.add(number.getAsInt())) {
                throw new UserException("usage.duplicate-device", numberAndFile[0]);
            }
            Path file = Path.of(numberAndFile[1]);
            if (Files.isRegularFile(file) && FileIdentity.isSameFile(file, STANDARD_OUTPUT)) {
                throw new UserException("file.duplicate-output", file, STANDARD_OUTPUT);
            }
            files.attach(number.getAsInt(), file);
        }
        return files;
    }

    /** Writes to the file named by {@code -o}, or else to standard output. */
    void deliver(String result) {
        writeResult(writer -> writer.write(result));
    }

    /**
     * Streams text in UTF-8 to the file named by {@code -o}, or else to standard output. The file is replaced only if
     * {@code content} completes.
     */
    void writeResult(OutputFile.TextContent content) {
        Optional<String> name = value("-o");
        if (name.isPresent()) {
            openOutput(name.get()).accept(content);
        } else {
            printResult(content);
        }
    }

    /**
     * Checks the output that the user named, and returns what writes it. Standard output stays a stream under any name,
     * since replacing the file behind it would discard what was printed.
     */
    Consumer<OutputFile.TextContent> openOutput(String name) {
        Path path = Path.of(name);
        OutputFile file = addOutput(path, Overwrite.NAMED_BY_USER);
        if (FileIdentity.isSameFile(path, STANDARD_OUTPUT)) {
            return this::printResult;
        }
        return content -> file.write(content.toUtf8());
    }

    /** Declares an output of this command, or throws {@link UserException} if it would replace a protected file. */
    OutputFile addOutput(Path path, Overwrite overwrite) {
        protectNamedInputs();
        return guard.addOutput(path, overwrite);
    }

    /** Covers the arguments that a verb reads by itself, and a file that the shell redirected to standard input. */
    private void protectNamedInputs() {
        if (options.namesFiles()) {
            arguments().forEach(argument -> guard.addInput(Path.of(argument)));
        }
        guard.addInput(STANDARD_INPUT);
    }

    private void printResult(OutputFile.TextContent content) {
        try {
            content.toUtf8().writeTo(terminal.out());
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }
}
