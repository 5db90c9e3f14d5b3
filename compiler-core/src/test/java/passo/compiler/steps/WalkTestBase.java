package passo.compiler.steps;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import passo.compiler.codegen.RandomSources;
import passo.compiler.diagnostic.Wording;
import passo.compiler.pipeline.Analysis;
import passo.compiler.registry.Dialects;

abstract class WalkTestBase {
    static Analysis analyse(String dialect, String text) {
        return Dialects.withId(dialect).orElseThrow().analyse(text).analysis().orElseThrow();
    }

    static Stream<Analysis> randomPrograms() {
        return RandomSources.ofEveryLanguage(2).stream()
                .map(source ->
                        source.dialect().analyse(source.text()).analysis().orElseThrow());
    }

    static List<String> sentences(Walk walk, Wording wording) {
        return IntStream.rangeClosed(0, walk.last())
                .mapToObj(position -> wording.say(walk.sentence(position)))
                .toList();
    }

    static List<String> sentences(Walk walk) {
        return sentences(walk, Wording.english());
    }

    /** The sentences, in either language, that quote nothing where they should. Wording an unknown key throws. */
    static List<String> withGaps(Walk walk) {
        return Stream.of(Wording.english(), Wording.portuguese())
                .flatMap(wording -> sentences(walk, wording).stream())
                .filter(said -> said.contains("``"))
                .toList();
    }
}
