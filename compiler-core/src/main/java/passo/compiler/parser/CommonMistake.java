package passo.compiler.parser;

import static java.util.Objects.requireNonNullElse;

import java.util.Optional;
import java.util.function.Function;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import passo.compiler.diagnostic.Diagnostic;
import passo.vm.text.Message;
import passo.vm.text.SourcePatterns;
import passo.vm.text.SourceText;
import passo.vm.text.Span;

/**
 * Something that students write because another language has it. When parsing fails where the pattern matches, the
 * mistake's message replaces the general one.
 *
 * @param meaning how this language says it, if that is known; parsing goes on as if that had been written
 * @param rule if not empty, the mistake applies only while the parser is stuck in this rule
 * @param expected if not empty, the mistake applies only where this token could have come
 * @param isForeign whether it is a whole construct of another language, which is named even where the parser has lost
 *     its way
 */
public record CommonMistake(
        Pattern pattern,
        String key,
        @Nullable Function<MatchResult, String> meaning,
        boolean offersFix,
        String rule,
        String expected,
        boolean isForeign) {

    /** The message gets the matched text and its meaning as arguments. */
    public static CommonMistake of(String regex, String key) {
        return new CommonMistake(SourcePatterns.compile(regex), key, null, false, "", "", false);
    }

    /** The language spells the same thing differently. */
    public static CommonMistake spelling(String regex, String replacement) {
        return of(regex, "mistake.spelling").mendedBy(replacement);
    }

    /** A comment as another language writes it, which the parser then skips. */
    public static CommonMistake comment(String regex, String key) {
        return of(regex, key).readAs("");
    }

    /** In the text, {@code $1} stands for the pattern's first group. */
    public CommonMistake mendedBy(String text) {
        return mendedBy(match -> text.contains("$1") ? text.replace("$1", match.group(1)) : text);
    }

    /** The replacement is offered to the student as a fix. */
    public CommonMistake mendedBy(Function<MatchResult, String> replacement) {
        return new CommonMistake(pattern, key, replacement, true, rule, expected, isForeign);
    }

    /** The text only keeps the parser going, and is not offered as a fix. */
    public CommonMistake readAs(String text) {
        return new CommonMistake(pattern, key, match -> text, false, rule, expected, isForeign);
    }

    public CommonMistake in(String stuckRule) {
        return new CommonMistake(pattern, key, meaning, offersFix, stuckRule, expected, isForeign);
    }

    public CommonMistake expecting(String token) {
        return new CommonMistake(pattern, key, meaning, offersFix, rule, token, isForeign);
    }

    /** Without a meaning to go on with, such a construct makes nonsense of whatever the parser finds after it. */
    public CommonMistake foreign() {
        return new CommonMistake(pattern, key, meaning, offersFix, rule, expected, true);
    }

    public boolean appliesAnywhere() {
        return rule.isEmpty() && expected.isEmpty();
    }

    /** A mistake found in a text. */
    public record Match(
            Span span, Message message, @Nullable String meaning, boolean offersFix) {
        public Diagnostic asError(Diagnostic.Phase phase, Span shown) {
            Diagnostic error = Diagnostic.error(phase, shown, message);
            return offersFix && meaning != null ? error.withFix(span, meaning) : error;
        }
    }

    /** The match that starts exactly at the offset. The pattern may look at the text before it. */
    public Optional<Match> at(SourceText source, int offset) {
        Matcher matcher = pattern.matcher(source.text())
                .region(offset, source.text().length())
                .useTransparentBounds(true);
        if (!matcher.lookingAt()) {
            return Optional.empty();
        }
        Span span = new Span(offset, matcher.end());
        String meant = meaning == null ? null : meaning.apply(matcher);
        Message message = Message.of(
                key, source.quote(span), requireNonNullElse(meant, "").strip());
        return Optional.of(new Match(span, message, meant, offersFix));
    }
}
