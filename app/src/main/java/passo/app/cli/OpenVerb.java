package passo.app.cli;

import java.nio.file.Files;
import java.util.List;
import passo.app.files.UserException;
import passo.compiler.diagnostic.Spelling;

/** What the command does without a verb: it opens the IDE. */
record OpenVerb(Cli.WindowOpener window, List<String> verbs) implements Verb {
    @Override
    public void declare(Options options) {
        options.arguments("FILE", "0..*");
    }

    @Override
    public int run(Request request) {
        for (String argument : request.arguments()) {
            if (!argument.contains(".") && !Files.exists(Wildcards.pathOf(argument))) {
                throw new UserException(
                        "usage.no-verb",
                        argument,
                        Spelling.closest(argument, verbs).map(List::of).orElse(verbs));
            }
        }
        window.open(
                request.arguments().stream().map(Wildcards::pathOf).toList(),
                request.chosenDialect().orElse(null),
                request.value("--locale").isPresent() ? request.wording() : null);
        return Exit.DONE;
    }
}
