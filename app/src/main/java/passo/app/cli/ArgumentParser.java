package passo.app.cli;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import passo.app.files.UserException;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.PositionalParamSpec;

/**
 * Reads a verb's words and writes its help, through picocli. Its description is built by hand, which starts sooner than
 * annotations and lets the help be translated.
 */
final class ArgumentParser {
    private static final List<String> SHARED_OPTIONS = List.of("--lang", "--locale", "-o", "--base", "--start");

    private final Options options;
    private final CommandLine line;

    /** {@code help} words a key. */
    ArgumentParser(String verb, Options options, UnaryOperator<String> help) {
        this.options = options;
        CommandSpec spec = CommandSpec.create().name(("passo " + verb).strip());
        spec.parser()
                .expandAtFiles(false)
                .overwrittenOptionsAllowed(true)
                .unmatchedOptionsArePositionalParams(!options.namesFiles() && !options.takesCommand());
        spec.usageMessage()
                .synopsisHeading(help.apply("help.usage") + " ")
                .optionListHeading("%n")
                .parameterListHeading("%n")
                .width(100)
                .longOptionsMaxWidth(24)
                .sortOptions(false)
                .sortSynopsis(false)
                .description(help.apply(verb.isEmpty() ? "help.passo" : "help." + verb));
        spec.addPositional(PositionalParamSpec.builder()
                .paramLabel((options.takesCommand() ? "-- " : "") + options.argumentLabel())
                .arity(options.argumentCount())
                .required(options.needsArgument())
                .type(List.class)
                .auxiliaryTypes(String.class)
                .description(help.apply("help.argument." + options.argumentLabel()))
                .build());
        for (Options.Option option : options.all()) {
            String owner = SHARED_OPTIONS.contains(option.name()) ? "" : verb + ".";
            spec.addOption(OptionSpec.builder(option.name())
                    .paramLabel(option.label())
                    .type(option.repeated() ? List.class : String.class)
                    .auxiliaryTypes(String.class)
                    .description(help.apply("help." + owner + option.name().replaceFirst("-+", "")))
                    .build());
        }
        spec.addOption(OptionSpec.builder("-h", "--help")
                .usageHelp(true)
                .description(help.apply("help.help"))
                .build());
        line = new CommandLine(spec).setSeparator("=");
    }

    String help() {
        return line.getUsageMessage(CommandLine.Help.Ansi.OFF);
    }

    Options.Given read(List<String> words) {
        CommandLine.ParseResult parsed = parse(words);
        Map<String, List<String>> values = new HashMap<>();
        for (Options.Option option : options.all()) {
            OptionSpec matched = parsed.matchedOption(option.name());
            if (matched != null) {
                values.put(option.name(), option.repeated() ? matched.getValue() : List.of(matched.<String>getValue()));
            }
        }
        List<String> arguments = parsed.matchedPositionals().isEmpty()
                ? List.of()
                : parsed.matchedPositionals().get(0).getValue();
        return new Options.Given(arguments, values, parsed.isUsageHelpRequested());
    }

    private CommandLine.ParseResult parse(List<String> words) {
        try {
            return line.parseArgs(words.toArray(String[]::new));
        } catch (CommandLine.UnmatchedArgumentException unknown) {
            throw new UserException("usage.unknown", unknown.getUnmatched().get(0), line.getCommandName());
        } catch (CommandLine.MissingParameterException missing) {
            CommandLine.Model.ArgSpec absent = missing.getMissing().get(0);
            throw absent instanceof OptionSpec option
                    ? new UserException("usage.missing-value", option.longestName())
                    : new UserException("usage.missing", absent.paramLabel());
        } catch (CommandLine.ParameterException wrong) {
            throw new UserException("usage.unknown", String.join(" ", words), line.getCommandName());
        }
    }
}
