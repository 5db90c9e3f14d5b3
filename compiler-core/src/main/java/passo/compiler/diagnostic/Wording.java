package passo.compiler.diagnostic;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Properties;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import passo.vm.text.Message;

/**
 * Puts messages into a human language. In a pattern, <code>{0}</code> is the first argument and backquotes enclose
 * code. A list reads as alternatives.
 */
public final class Wording {
    private static final List<String> BUNDLES = List.of(
            "compiler",
            "runtime",
            "command",
            "window",
            "targets",
            "diagrams",
            "mvn",
            "grammars",
            "machines",
            "harness");
    private static final Map<String, Wording> LOADED = new ConcurrentHashMap<>();

    private final String language;
    private final Map<String, Properties> bundles = new ConcurrentHashMap<>();

    private Wording(String language) {
        this.language = language;
    }

    /** Portuguese for any Portuguese locale, and English for the rest. */
    public static Wording of(Locale locale) {
        return LOADED.computeIfAbsent(locale.getLanguage().equals("pt") ? "pt" : "en", Wording::new);
    }

    public static Wording english() {
        return of(Locale.ENGLISH);
    }

    public static Wording portuguese() {
        return of(Locale.forLanguageTag("pt"));
    }

    /** {@code en} or {@code pt}. */
    public String language() {
        return language;
    }

    public String say(String key, Object... arguments) {
        return say(Message.of(key, arguments));
    }

    public String say(Message message) {
        String pattern = pattern(message.key());
        if (pattern == null) {
            throw new IllegalArgumentException("No wording for " + message.key());
        }
        StringBuilder said = new StringBuilder();
        boolean inCode = false;
        for (int i = 0; i < pattern.length(); i++) {
            if (pattern.charAt(i) == '{'
                    && pattern.startsWith("}", i + 2)
                    && Character.isDigit(pattern.charAt(i + 1))) {
                int index = pattern.charAt(i + 1) - '0';
                String argument = argument(message.arguments().get(index));
                // A backquote in the student's text would end the code early, so a look-alike stands for it.
                said.append(inCode ? argument.replace('`', 'ˋ') : argument);
                i += 2;
            } else {
                inCode ^= pattern.charAt(i) == '`';
                said.append(pattern.charAt(i));
            }
        }
        return said.toString();
    }

    /** Messages start in lower case, as a compiler's do. Standing alone, they read better with a capital. */
    public static String capitalised(String said) {
        return said.isEmpty() ? said : Character.toUpperCase(said.charAt(0)) + said.substring(1);
    }

    /** The diagnostic's own hint, or else its message's; empty if neither has one. */
    public String hint(Diagnostic diagnostic) {
        return diagnostic.hint() != null ? say(diagnostic.hint()) : hint(diagnostic.message());
    }

    public String hint(Message message) {
        String key = message.key() + ".hint";
        return pattern(key) == null ? "" : say(new Message(key, message.arguments()));
    }

    private String argument(Object argument) {
        if (argument instanceof Message message) {
            return say(message);
        }
        if (argument instanceof List<?> choices) {
            List<String> said = choices.stream().map(this::argument).toList();
            int last = said.size() - 1;
            return last < 1
                    ? String.join("", said)
                    : say("list.or", String.join(", ", said.subList(0, last)), said.get(last));
        }
        return argument.toString();
    }

    /** Loads every bundle now, so that no later message waits for one. */
    public void loadBundles() {
        BUNDLES.forEach(bundle -> bundles.computeIfAbsent(bundle, this::load));
    }

    private @Nullable String pattern(String key) {
        for (String bundle : BUNDLES) {
            String pattern = bundles.computeIfAbsent(bundle, this::load).getProperty(key);
            if (pattern != null) {
                return pattern;
            }
        }
        return null;
    }

    private Properties load(String bundle) {
        String path = "passo/messages/" + bundle + "_" + language + ".properties";
        try (InputStream stream = requireNonNull(Wording.class.getClassLoader().getResourceAsStream(path), path)) {
            Properties patterns = new Properties();
            patterns.load(new InputStreamReader(stream, UTF_8));
            return patterns;
        } catch (IOException unreadable) {
            throw new UncheckedIOException(unreadable);
        }
    }
}
