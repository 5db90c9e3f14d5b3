package passo.compiler;

import static java.util.Objects.requireNonNullElse;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import passo.compiler.diagnostic.Wording;
import passo.compiler.testing.ProgramCase;
import passo.vm.text.Message;

class MessagesTest {
    private static final Path FOLDER = Path.of("../resources/src/main/resources/passo/messages");
    private static final Pattern PLACEHOLDER = Pattern.compile("\\{\\d\\}");

    private static final Pattern NAMED_KEY =
            Pattern.compile("(?:Message\\.of|Trouble|\\.say|\\.text|\\.label|Choice\\.of|showEmpty)"
                    + "\\(\\s*\"([\\w-]+\\.[\\w.-]+)\"[,)]");

    static List<String> bundles() throws IOException {
        try (Stream<Path> files = Files.list(FOLDER)) {
            return files.map(file -> file.getFileName().toString().replaceFirst("_.*", ""))
                    .distinct()
                    .toList();
        }
    }

    @ParameterizedTest
    @MethodSource("bundles")
    void bothLanguagesHaveTheSameKeysAndPlaceholders(String bundle) throws IOException {
        assertThat(placeholders(bundle + "_pt")).containsExactlyInAnyOrderEntriesOf(placeholders(bundle + "_en"));
    }

    @Test
    void noKeyIsInTwoBundles() throws IOException {
        List<String> keys = new ArrayList<>();
        for (String bundle : bundles()) {
            keys.addAll(placeholders(bundle + "_en").keySet());
        }
        assertThat(keys).doesNotHaveDuplicates();
    }

    @Test
    void everyMessageOfTheCompilerHasACase() throws IOException {
        Set<String> used = new HashSet<>();
        Stream.concat(ProgramCase.all().stream(), ProgramCase.atTheLimits().stream())
                .filter(program -> !program.findings().isEmpty())
                .flatMap(program -> program.dialect().analyse(program.source()).diagnostics().stream())
                .forEach(found -> {
                    collect(found.message(), used);
                    collect(
                            requireNonNullElse(
                                    found.hint(), Message.of(found.message().key() + ".hint")),
                            used);
                    for (Wording wording : List.of(Wording.english(), Wording.portuguese())) {
                        assertThat(wording.say(found.message()) + wording.hint(found))
                                .doesNotContain("``");
                    }
                });
        assertThat(placeholders("compiler_en").keySet().stream().filter(key -> !used.contains(key)))
                .isEmpty();
    }

    @Test
    void everyKeyThatTheSourceNamesIsWorded() throws IOException {
        Set<String> worded = new HashSet<>();
        for (String bundle : bundles()) {
            worded.addAll(placeholders(bundle + "_en").keySet());
        }
        Set<String> named = new HashSet<>();
        for (String module : List.of("vm", "compiler-core", "app")) {
            try (Stream<Path> files = Files.walk(Path.of("..", module, "src/main/java"))) {
                for (Path file : files.filter(Files::isRegularFile).toList()) {
                    NAMED_KEY.matcher(Files.readString(file)).results().forEach(use -> named.add(use.group(1)));
                }
            }
        }
        assertThat(named).hasSizeGreaterThan(200).isSubsetOf(worded);
    }

    private static void collect(Object argument, Set<String> keys) {
        if (argument instanceof Message message) {
            keys.add(message.key());
            message.arguments().forEach(inner -> collect(inner, keys));
        } else if (argument instanceof List<?> choices) {
            keys.add("list.or");
            choices.forEach(inner -> collect(inner, keys));
        }
    }

    private static Map<String, Set<String>> placeholders(String file) throws IOException {
        Properties patterns = new Properties();
        patterns.load(new StringReader(Files.readString(FOLDER.resolve(file + ".properties"))));
        return patterns.stringPropertyNames().stream()
                .collect(Collectors.toMap(
                        key -> key,
                        key -> PLACEHOLDER
                                .matcher(patterns.getProperty(key))
                                .results()
                                .map(MatchResult::group)
                                .collect(Collectors.toSet())));
    }
}
