package passo.app.cli;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** What a verb takes on the command line. */
final class Options {
    /** The choices are empty where any value will do. */
    record Option(String name, String label, boolean repeated, List<String> choices) {}

    /** What was typed: the words that are no options, and the values of each option that was given. */
    record Given(List<String> arguments, Map<String, List<String>> values, boolean asksForHelp) {}

    private final Map<String, Option> declared = new LinkedHashMap<>();
    private String argumentLabel = "FILE";
    private String argumentCount = "1";
    private boolean namesFiles = true;
    private boolean takesCommand;

    /** {@code count} is as picocli has it: {@code 1}, {@code 0..*}, {@code 1..*}. */
    Options arguments(String label, String count) {
        argumentLabel = label;
        argumentCount = count;
        return this;
    }

    /** One argument that is no file. A star in it is not a wildcard, and it may begin with a hyphen. */
    Options literalArgument(String label) {
        namesFiles = false;
        return arguments(label, "1");
    }

    /** The words of a command to start, which are passed on as they are. */
    Options command() {
        namesFiles = false;
        takesCommand = true;
        return arguments("COMMAND", "1..*");
    }

    boolean takesCommand() {
        return takesCommand;
    }

    boolean namesFiles() {
        return namesFiles;
    }

    Options file() {
        return arguments("FILE", "1");
    }

    /** A program's file, and after it those of any modules to link with it. */
    Options modules() {
        return arguments("FILE", "1..*").value("--base", "HEX");
    }

    Options value(String name, String label) {
        return add(new Option(name, label, false, List.of()));
    }

    Options repeated(String name, String label) {
        return add(new Option(name, label, true, List.of()));
    }

    Options choice(String name, String... values) {
        return add(new Option(name, String.join("|", values), false, List.of(values)));
    }

    private Options add(Option option) {
        declared.put(option.name(), option);
        return this;
    }

    List<Option> all() {
        return List.copyOf(declared.values());
    }

    String argumentLabel() {
        return argumentLabel;
    }

    String argumentCount() {
        return argumentCount;
    }

    boolean needsArgument() {
        return !argumentCount.startsWith("0");
    }

    List<String> choicesOf(String name) {
        Option option = declared.get(name);
        return option == null ? List.of() : option.choices();
    }
}
