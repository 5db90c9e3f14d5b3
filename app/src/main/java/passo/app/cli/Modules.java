package passo.app.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import passo.app.files.UserException;
import passo.compiler.pipeline.Dialect;
import passo.compiler.pipeline.Linker;
import passo.compiler.registry.Detection;

/** Reads the program of a verb that takes {@code MAIN LIB... --base HEX --start HEX}. */
final class Modules {
    private static final List<String> OPTIONS = List.of("--base", "--start");

    private Modules() {}

    /** The main file decides the language. One that has no linker takes one file and neither option. */
    static Request.Source link(Request request) {
        List<String> paths = request.arguments();
        Request.Source main = request.source(paths.get(0));
        Optional<String> option =
                OPTIONS.stream().filter(name -> request.value(name).isPresent()).findFirst();
        if (paths.size() == 1 && option.isEmpty()) {
            return request.inVariantThatSuits(main);
        }
        Linker linker = main.dialect()
                .linker()
                .orElseThrow(() -> paths.size() > 1
                        ? new UserException("usage.one-file", paths.get(1))
                        : new UserException("usage.only-for-mvn", option.orElseThrow()));
        Linker.Options options =
                new Linker.Options(address(request, linker, "--base").orElse(0), address(request, linker, "--start"));
        List<Linker.Input> inputs = new ArrayList<>();
        inputs.add(
                new Linker.Input(main.fileName(), main.compileResult().source().text()));
        paths.stream().skip(1).forEach(path -> inputs.add(library(request, main.dialect(), path)));
        return new Request.Source(paths, main.dialect(), linker.link(inputs, options));
    }

    private static Linker.Input library(Request request, Dialect dialect, String path) {
        Path file = Wildcards.pathOf(path);
        Dialect byExtension = Detection.byExtension(path).orElse(dialect);
        if (request.chosenDialect().isEmpty() && !byExtension.equals(dialect)) {
            throw new UserException("link.other-language", path, byExtension.title(), dialect.title());
        }
        return new Linker.Input(String.valueOf(file.getFileName()), request.readInput(file));
    }

    private static OptionalInt address(Request request, Linker linker, String option) {
        Optional<String> written = request.value(option);
        if (written.isPresent() && linker.address(written.get()).isEmpty()) {
            throw new UserException("usage.address", option, written.get());
        }
        return written.map(linker::address).orElse(OptionalInt.empty());
    }
}
