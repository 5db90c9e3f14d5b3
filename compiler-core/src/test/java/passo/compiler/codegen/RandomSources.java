package passo.compiler.codegen;

import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import passo.compiler.pipeline.Dialect;
import passo.compiler.registry.Dialects;
import passo.compiler.writer.Brief;
import passo.compiler.writer.Brief.Trait;
import passo.compiler.writer.Dice;

/** Seeded random programs that are well typed, in every language. They dare to do what only Passo defines. */
public final class RandomSources {
    static final Brief USUAL = new Brief(5, Set.of(Trait.DARING, Trait.READS_INPUT, Trait.USES_REALS));

    /** For the TM and the MVN, which are small and have no reals. */
    static final Brief SHORT = new Brief(3, Set.of(Trait.DARING, Trait.READS_INPUT));

    private static final long MAX_STEPS = 200_000;

    /** A program's text, and input for it. */
    public record Source(Dialect dialect, String text, String input) {
        public Source(Dialect dialect, String text) {
            this(dialect, text, "");
        }
    }

    private RandomSources() {}

    /** That many programs for each grammar. */
    public static List<Source> ofEveryLanguage(int count) {
        return Dialects.languageIds().stream()
                .flatMap(id -> sources(id, USUAL, count))
                .toList();
    }

    /** Those of that many programs for each grammar that end soon enough, with what they do on the VM. */
    static List<Sample> samples(String language, Brief brief, int count) {
        return sources(language, brief, count)
                .map(source -> Sample.of(language, source.dialect(), source.text(), source.input(), MAX_STEPS))
                .filter(Sample::ends)
                .toList();
    }

    private static Stream<Source> sources(String language, Brief brief, int count) {
        Dialect dialect = Dialects.withId(language).orElseThrow();
        return dialect.language().orElseThrow().editions().stream()
                .flatMap(edition -> IntStream.range(0, count).mapToObj(seed -> edition.writer(new Dice(seed), brief)))
                .map(writer -> new Source(dialect, writer.program(), writer.input()));
    }
}
