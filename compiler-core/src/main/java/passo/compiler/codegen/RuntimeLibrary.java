package passo.compiler.codegen;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collection;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Run-time support written in a target's own language, of which a program gets only what it uses. In the file, a
 * comment such as {@code //: rt_index} starts a section and lists the names that it defines. A section needs those
 * whose names it mentions. <code>${...}</code> is a blank that the generator fills in.
 */
public final class RuntimeLibrary {
    private static final Pattern HEADING = Pattern.compile("(?m)^(?://|;|#): (.*)\n");
    private static final Pattern WORD = Pattern.compile("[\\w.]+");
    private static final Pattern BLANK = Pattern.compile("\\$\\{([^}]*)}");

    private final List<String> sections = new ArrayList<>();
    private final Map<String, Integer> sectionOfName = new HashMap<>();

    /** Reads a resource that lies beside the class. */
    public RuntimeLibrary(Class<?> owner, String resource) {
        String text = read(owner, resource);
        List<MatchResult> headings = HEADING.matcher(text).results().toList();
        for (int i = 0; i < headings.size(); i++) {
            int end = i + 1 < headings.size() ? headings.get(i + 1).start() : text.length();
            sections.add(text.substring(headings.get(i).end(), end));
            for (String name : words(headings.get(i).group(1))) {
                sectionOfName.put(name, i);
            }
        }
    }

    public static String read(Class<?> owner, String resource) {
        try (InputStream stream = requireNonNull(owner.getResourceAsStream(resource), resource)) {
            return new String(stream.readAllBytes(), UTF_8).replace("\r\n", "\n");
        } catch (IOException unreadable) {
            throw new UncheckedIOException(unreadable);
        }
    }

    public static List<String> words(String text) {
        return WORD.matcher(text).results().map(MatchResult::group).toList();
    }

    /** The section that defines a name, with its blanks still open. */
    public String section(String name) {
        return sections.get(requireNonNull(sectionOfName.get(name), name));
    }

    /** The sections that define those of the names which it knows, and all that they need, in the file's order. */
    public String link(Collection<String> names, UnaryOperator<String> fillBlank) {
        BitSet needed = new BitSet();
        Deque<String> waiting = new ArrayDeque<>(names);
        while (!waiting.isEmpty()) {
            Integer section = sectionOfName.get(waiting.pop());
            if (section != null && !needed.get(section)) {
                needed.set(section);
                waiting.addAll(words(sections.get(section)));
            }
        }
        return BLANK.matcher(needed.stream().mapToObj(sections::get).collect(joining()))
                .replaceAll(blank -> Matcher.quoteReplacement(fillBlank.apply(blank.group(1))));
    }
}
