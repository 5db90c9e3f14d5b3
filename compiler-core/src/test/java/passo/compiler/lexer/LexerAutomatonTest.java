package passo.compiler.lexer;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import passo.compiler.diagnostic.Wording;
import passo.compiler.pipeline.Dialect;
import passo.compiler.registry.Dialects;
import passo.vm.text.SourceText;

class LexerAutomatonTest {
    private static final List<String> FRAGMENTS = List.of(
            "/*", "*/", "//", "0x", "0X", "12", "1.", "aF", "'", "\"", "\\", "\n", "\r\n", " ", "é", "€", "😀", "\0",
            "\uD83D");

    static Stream<String> languages() {
        return Dialects.PROGRAMS.stream()
                .filter(dialect -> dialect.language().isPresent())
                .map(Dialect::id);
    }

    private static Lexicon lexiconOf(String language) {
        return Dialects.withId(language)
                .orElseThrow()
                .language()
                .orElseThrow()
                .grammar()
                .lexicon();
    }

    private static LexerChart chartOf(String language, TokenFamily family) {
        return LexerChart.of(LexerAutomaton.of(lexiconOf(language)), family, Wording.english());
    }

    private static String randomText(Lexicon lexicon, Random random) {
        StringBuilder text = new StringBuilder();
        for (int pieces = random.nextInt(25); pieces >= 0; pieces--) {
            String token = lexicon.name(1 + random.nextInt(lexicon.size() - 1));
            text.append(
                    switch (random.nextInt(6)) {
                        case 0 -> token;
                        case 1 -> token.toUpperCase(Locale.ROOT);
                        case 2, 3 -> FRAGMENTS.get(random.nextInt(FRAGMENTS.size()));
                        default -> Character.toString(random.nextInt(128));
                    });
        }
        return text.toString();
    }

    @ParameterizedTest
    @MethodSource("languages")
    void cutsAnyTextAsTheRealLexerDoes(String language) {
        Lexicon lexicon = lexiconOf(language);
        Random random = new Random(1);
        for (int round = 0; round < 1500; round++) {
            String text = randomText(lexicon, random);
            List<SourceToken> cut = new ArrayList<>();
            for (int at = 0; at < text.length(); at = cut.get(cut.size() - 1).end()) {
                cut.add(new TokenWalk(LexerAutomaton.of(lexicon), text, at).token());
            }
            // The lexer hands a flawed string or comment over as a sound one, and the automaton does not.
            Function<SourceToken, String> described =
                    token -> lexicon.name(token.type()).replace("FLAWED_", "") + token.span();
            assertThat(cut)
                    .as(text)
                    .map(described)
                    .isEqualTo(lexicon.scan(text).stream().map(described).toList());
        }
    }

    @ParameterizedTest
    @MethodSource("languages")
    void theTableAndTheDrawnEdgesAreThoseOfTheAutomaton(String language) {
        LexerAutomaton automaton = LexerAutomaton.of(lexiconOf(language));
        LexerChart chart = chartOf(language, TokenFamily.ALL);
        assertThat(chart.states()).hasSize(automaton.size());
        Set<List<Integer>> moves = new HashSet<>();
        for (int character : IntStream.rangeClosed(0, 300).toArray()) {
            List<Integer> targets = IntStream.range(0, automaton.size())
                    .mapToObj(state -> automaton.next(state, character))
                    .toList();
            assertThat(chart.columns())
                    .filteredOn(column -> column.characters().test(character))
                    .extracting(LexerChart.Column::targets)
                    .containsExactly(targets);
            IntStream.range(0, targets.size())
                    .filter(state -> targets.get(state) != LexerAutomaton.NONE)
                    .forEach(state -> moves.add(List.of(state, targets.get(state))));
        }
        assertThat(chart.edges().stream().map(edge -> List.of(edge.from(), edge.to())))
                .containsExactlyInAnyOrderElementsOf(moves);
    }

    @Test
    void keywordsAddNoStateToTheNames() {
        LexerChart chart = chartOf("grace", TokenFamily.NAMES);

        assertThat(chart.states()).extracting(LexerChart.State::token).containsExactly("", "ID");
        assertThat(chart.edges())
                .extracting(edge -> String.join(" ", edge.words()))
                .containsExactly("letter", "letter digit _");
        assertThat(chart.columns())
                .extracting(LexerChart.Column::heading)
                .containsExactly("letter", "digit _", "other");
    }

    @Test
    void aCommentIsTheTextbooksAutomaton() {
        assertThat(chartOf("cminus", TokenFamily.COMMENTS).edges())
                .extracting(edge -> String.join(" ", edge.words()))
                .containsExactlyInAnyOrder("blank", "blank", "/", "*", "other", "*", "*", "other", "/");
    }

    @ParameterizedTest
    @CsvSource({"grace, 12.x, 12, .x, 4", "cminus, <a, <, a, 2", "cminus, ;a, ;, '', 2", "cminus, abc, abc, '', 4"})
    void givesBackWhatWasReadInVain(String language, String text, String token, String givenBack, int steps) {
        TokenWalk walk = new TokenWalk(LexerAutomaton.of(lexiconOf(language)), text, 0);
        TokenWalk.Step last = walk.step(walk.lastStep());

        assertThat(walk.lastStep()).isEqualTo(steps);
        assertThat(new SourceText(text).text(last.lexeme())).isEqualTo(token);
        assertThat(new SourceText(text).text(last.givenBack())).isEqualTo(givenBack);
    }

    @Test
    void aMistakeStopsInAStateThatIsNotFinal() {
        LexerAutomaton automaton = LexerAutomaton.of(lexiconOf("l"));
        TokenWalk walk = new TokenWalk(automaton, "0xG", 0);

        assertThat(walk.token().kind()).isEqualTo(TokenKind.ERROR);
        assertThat(automaton.isFinal(walk.step(walk.lastStep()).state())).isFalse();
    }
}
