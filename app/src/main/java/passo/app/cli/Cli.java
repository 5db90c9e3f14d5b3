package passo.app.cli;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import passo.app.files.SystemLanguage;
import passo.app.files.UserException;
import passo.compiler.diagnostic.Wording;
import passo.compiler.pipeline.DeepStack;
import passo.compiler.pipeline.Dialect;
import passo.vm.text.Message;

/** Reads the command line, hands it to a verb, and turns whatever goes wrong into a sentence and an exit status. */
public final class Cli {
    /** Opens the IDE and returns when it closes. The dialect and wording are null unless they were asked for. */
    public interface WindowOpener {
        void open(List<Path> files, @Nullable Dialect dialect, @Nullable Wording wording);
    }

    private static final List<String> VERBS = List.of(
            "run",
            "check",
            "tokens",
            "ast",
            "build",
            "export",
            "diagram",
            "debug",
            "grade",
            "test-compiler",
            "grammar",
            "regex");

    private final Terminal terminal;
    private final WindowOpener window;

    public Cli(Terminal terminal, WindowOpener window) {
        this.terminal = terminal;
        this.window = window;
    }

    private Verb verb(String name) {
        return switch (name) {
            case "run" -> new RunVerb();
            case "check" -> new CheckVerb();
            case "tokens" -> new TokensVerb();
            case "ast" -> new AstVerb();
            case "build" -> new BuildVerb();
            case "export" -> new ExportVerb();
            case "diagram" -> new DiagramVerb();
            case "debug" -> new DebugVerb();
            case "grade" -> new GradeVerb();
            case "test-compiler" -> new TestCompilerVerb();
            case "grammar" -> new GrammarVerb();
            case "regex" -> new RegexVerb();
            default -> new OpenVerb(window, VERBS);
        };
    }

    public int run(String... arguments) {
        Wording wording = wordingOf(arguments);
        try {
            return DeepStack.call(() -> dispatch(new ArrayList<>(List.of(arguments)), wording));
        } catch (UncheckedIOException stream) {
            // A reader that has seen enough, as `head` has, closes the pipe. That is no news to anyone.
            boolean readerLeft =
                    String.valueOf(stream.getMessage()).toLowerCase(Locale.ROOT).contains("pipe");
            return readerLeft
                    ? Exit.BAD_REQUEST
                    : fail(
                            Message.of("file.stream", UserException.causeOf(requireNonNull(stream.getCause()))),
                            wording);
        } catch (RuntimeException | VirtualMachineError failure) {
            return fail(UserException.reasonFor(failure), wording);
        }
    }

    private int dispatch(List<String> arguments, Wording wording) {
        if (arguments.equals(List.of("--version"))) {
            terminal.print("passo " + version() + "\n");
            return Exit.DONE;
        }
        // --lang and --locale may stand before the verb.
        int position = 0;
        while (position < arguments.size() && arguments.get(position).matches("--l(ang|ocale)(=.*)?")) {
            position += arguments.get(position).contains("=") ? 1 : 2;
        }
        String name = position < arguments.size() && VERBS.contains(arguments.get(position))
                ? arguments.remove(position)
                : "";
        Verb verb = verb(name);
        Options options = new Options();
        verb.declare(options);
        options.value("--lang", "ID").choice("--locale", "en", "pt");
        Options.Given given = read(name, options, arguments);
        if (given.asksForHelp()) {
            terminal.print(new ArgumentParser(name, options, key -> wording.say(key)).help()
                    + (name.isEmpty() ? overview(wording) : ""));
            return Exit.DONE;
        }
        Options.Given expanded = options.namesFiles()
                ? new Options.Given(Wildcards.expand(given.arguments()), given.values(), false)
                : given;
        Request request = new Request(expanded, options, terminal, wording);
        // Asking for it refuses a locale that Passo does not have.
        request.choice("--locale");
        return verb.run(request);
    }

    /** Loading picocli or the messages takes a fifth of a short run, so neither is done without need. */
    private static Options.Given read(String verb, Options options, List<String> words) {
        boolean plain =
                words.stream().noneMatch(word -> word.startsWith("-")) && !(words.isEmpty() && options.needsArgument());
        return plain
                ? new Options.Given(words, Map.of(), false)
                : new ArgumentParser(verb, options, key -> "").read(words);
    }

    private static String overview(Wording wording) {
        return VERBS.stream()
                .map(name -> String.format(Locale.ROOT, "  %-15s%s\n", name, wording.say("help." + name)))
                .collect(joining("", "\n" + wording.say("help.verbs") + "\n", "\n" + wording.say("help.exit") + "\n"));
    }

    public static String version() {
        // A jar has its version in the manifest. In a Windows package Passo is a module, which has it in the
        // descriptor.
        return Optional.ofNullable(Cli.class.getPackage().getImplementationVersion())
                .or(() -> Optional.ofNullable(Cli.class.getModule().getDescriptor())
                        .flatMap(module -> module.rawVersion()))
                .orElse("unpackaged");
    }

    /** Known before the rest is parsed, so that help and usage errors are in the right language too. */
    private static Wording wordingOf(String[] arguments) {
        String all = " "
                + Stream.of(arguments)
                        .takeWhile(word -> !word.equals("--"))
                        .collect(joining(" "))
                        .replace("--locale=", "--locale ")
                + " ";
        if (all.contains(" --locale pt ")) {
            return Wording.portuguese();
        }
        return all.contains(" --locale en ") ? Wording.english() : SystemLanguage.wording();
    }

    private int fail(Message reason, Wording wording) {
        terminal.complain(explain(reason, wording));
        return Exit.BAD_REQUEST;
    }

    static String explain(Message reason, Wording wording) {
        String hint = wording.hint(reason);
        return "passo: " + wording.say(reason) + "\n" + (hint.isEmpty() ? "" : hint + "\n");
    }
}
