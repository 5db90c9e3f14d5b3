package passo.compiler.regex;

import static java.util.Objects.requireNonNull;

import java.text.Normalizer;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import passo.compiler.diagnostic.Diagnostics;
import passo.vm.text.Span;

/**
 * Reads a regular expression by recursive descent, and stops at its first error.
 *
 * <pre>
 * union         = concatenation { "|" concatenation }
 * concatenation = { repetition }
 * repetition    = atom { "*" | "+" | "?" }
 * atom          = "(" union ")" | "[" [ "^" ] { member } "]" | "." | "ε" | character
 * </pre>
 */
final class RegexParser {
    static final int LONGEST = 1_000;

    private static final CharacterSet DIGIT = CharacterSet.range('0', '9');
    private static final Map<Character, CharacterSet> NAMED = Map.of(
            'd', DIGIT,
            'w',
                    DIGIT.union(CharacterSet.range('a', 'z'))
                            .union(CharacterSet.range('A', 'Z'))
                            .union(CharacterSet.of("_")),
            's', CharacterSet.of(" \t\n\u000B\f\r"));
    private static final Map<Character, Character> CONTROLS = Map.of('n', '\n', 't', '\t', 'r', '\r', 'f', '\f');
    private static final Map<Character, Regex.Kind> REPETITIONS =
            Map.of('*', Regex.Kind.STAR, '+', Regex.Kind.PLUS, '?', Regex.Kind.OPTIONAL);
    private static final Pattern COUNT = Pattern.compile("\\{([0-9]+(,[0-9]*)?|,[0-9]+)}");
    private static final Pattern ACCENTED_LETTER = Pattern.compile("\\p{L}\\p{M}+");
    private static final Pattern BY_NUMBER = Pattern.compile("u\\p{XDigit}{4}|x\\p{XDigit}{2}");

    /** Each is a sound expression here, but means something else in some books or in Lex. */
    private static final Map<String, Pattern> OTHER_NOTATIONS = Map.of(
            "regex.blanks", Pattern.compile(" [|+] "),
            "regex.plus-as-union", Pattern.compile("\\(\\w{1,3}(\\+\\w{1,3})+\\)"),
            "regex.plain-sign", Pattern.compile("[∗∪⁺∅∣𝜀𝜖ɛ]"),
            "regex.definition", Pattern.compile("\\{\\p{L}\\w+}"));

    /** Unwinds the descent. The error has been reported. */
    private static final class Failure extends RuntimeException {
        private static final long serialVersionUID = 1L;
    }

    private final String text;
    private final Span expression;
    private final Diagnostics diagnostics;
    private int position;

    private RegexParser(String text, Span expression, Diagnostics diagnostics) {
        this.text = text;
        this.expression = expression;
        this.diagnostics = diagnostics;
        this.position = expression.start();
    }

    /** Reads the span of the text. Empty if it has an error. */
    static Optional<Regex> parse(String text, Span expression, Diagnostics diagnostics) {
        try {
            return Optional.of(new RegexParser(text, expression, diagnostics).whole());
        } catch (Failure reported) {
            return Optional.empty();
        }
    }

    private Regex whole() {
        if (expression.length() > LONGEST) {
            throw failure(expression.start() + LONGEST, "regex.too-long", LONGEST);
        }
        Regex regex = union();
        if (hasMore()) {
            throw failure(position, "regex.unopened");
        }
        return regex;
    }

    private Regex union() {
        int start = position;
        Regex left = concatenation();
        while (skip('|')) {
            Regex right = concatenation();
            left = Regex.of(Regex.Kind.UNION, from(start), left, right);
        }
        return left;
    }

    private Regex concatenation() {
        int start = position;
        Regex left = null;
        while (hasMore() && peek() != '|' && peek() != ')') {
            Regex right = repetition();
            left = left == null ? right : Regex.of(Regex.Kind.CONCATENATION, from(start), left, right);
        }
        return left == null ? Regex.of(Regex.Kind.EMPTY, from(start)) : left;
    }

    private Regex repetition() {
        int start = position;
        Regex operand = atom();
        Regex.Kind previousKind = Regex.Kind.SYMBOL;
        while (hasMore() && REPETITIONS.containsKey(peek())) {
            Regex.Kind kind = requireNonNull(REPETITIONS.get(text.charAt(position++)));
            if (kind == Regex.Kind.OPTIONAL && previousKind == Regex.Kind.PLUS) {
                diagnostics.warning(new Span(position - 2, position), "regex.lazy-plus");
            }
            previousKind = kind;
            operand = Regex.of(kind, from(start), operand);
        }
        return operand;
    }

    private Regex atom() {
        int start = position;
        refuseWhatOtherToolsHave();
        warnOfOtherNotations();
        if (skip('(')) {
            Regex inside = union();
            if (!skip(')')) {
                throw failure(start, "regex.unclosed", "(", ")");
            }
            return inside;
        } else if (skip('ε') || skip('ϵ') || skip('λ')) {
            return Regex.of(Regex.Kind.EMPTY, from(start));
        }
        CharacterSet characters;
        if (skip('[')) {
            characters = characterClass(start);
        } else {
            characters = skip('.') ? CharacterSet.DOT : character();
        }
        return new Regex(Regex.Kind.SYMBOL, characters, List.of(), from(start));
    }

    private void warnOfOtherNotations() {
        OTHER_NOTATIONS.forEach((key, pattern) -> {
            Matcher found = pattern.matcher(text).region(position, expression.end());
            if (found.lookingAt()) {
                diagnostics.warning(new Span(position, found.end()), key, found.group());
            }
        });
    }

    /** Read as plain characters, these would quietly give an automaton for something else. */
    private void refuseWhatOtherToolsHave() {
        if (REPETITIONS.containsKey(peek())) {
            throw failure(position, "regex.nothing-to-repeat", peek());
        } else if (COUNT.matcher(text).region(position, expression.end()).lookingAt()) {
            throw failure(position, "regex.count");
        } else if ((peek() == '^' && position == expression.start())
                || (peek() == '$' && position == expression.end() - 1)) {
            throw failure(position, "regex.anchor", peek());
        }
    }

    /** A bracket that comes first is a member, and so is a hyphen that has no character on one side. */
    private CharacterSet characterClass(int start) {
        boolean isNegated = skip('^');
        CharacterSet members = CharacterSet.NONE;
        while (members.isEmpty() || !skip(']')) {
            if (!hasMore()) {
                throw failure(start, "regex.unclosed", "[", "]");
            }
            if (text.startsWith("[:", position)) {
                throw failure(position, "regex.named-class");
            }
            members = members.union(member());
        }
        CharacterSet characters = isNegated ? members.complement() : members;
        if (characters.isEmpty()) {
            throw failure(start, "regex.empty-class");
        }
        return characters;
    }

    private CharacterSet member() {
        int start = position;
        CharacterSet first = character();
        boolean isRange = first.isOneCharacter()
                && position + 1 < expression.end()
                && peek() == '-'
                && text.charAt(position + 1) != ']';
        if (!isRange) {
            return first;
        }
        position++;
        CharacterSet last = character();
        if (!last.isOneCharacter() || last.first() < first.first()) {
            throw failure(start, "regex.bad-range", text.substring(start, position));
        }
        return CharacterSet.range(first.first(), last.first());
    }

    /** One character as it stands, or an escape. */
    private CharacterSet character() {
        int start = position;
        boolean isEscaped = skip('\\');
        if (!hasMore()) {
            throw failure(start, "regex.lone-backslash");
        }
        Matcher number = BY_NUMBER.matcher(text).region(position, expression.end());
        if (isEscaped && number.lookingAt()) {
            position = number.end();
            return CharacterSet.of(
                    Character.toString(Integer.parseInt(number.group().substring(1), 16)));
        }
        int character = readCodePoint();
        boolean isAsciiLetterOrDigit = character < 128 && Character.isLetterOrDigit(character);
        return isEscaped && isAsciiLetterOrDigit
                ? escape((char) character, start)
                : CharacterSet.range(character, character);
    }

    /** A letter and its combining accents are one character, as when the accented letter is typed directly. */
    private int readCodePoint() {
        Matcher accented = ACCENTED_LETTER.matcher(text).region(position, expression.end());
        if (accented.lookingAt()) {
            String composed = Normalizer.normalize(accented.group(), Normalizer.Form.NFC);
            if (composed.length() == 1) {
                position = accented.end();
                return composed.charAt(0);
            }
        }
        int codePoint = text.codePointAt(position);
        position += Character.charCount(codePoint);
        return codePoint;
    }

    private CharacterSet escape(char letter, int start) {
        Character control = CONTROLS.get(letter);
        CharacterSet named = NAMED.get(Character.toLowerCase(letter));
        if (control != null) {
            return CharacterSet.range(control, control);
        } else if (named == null) {
            throw failure(start, "regex.bad-escape", "\\" + letter);
        }
        return Character.isUpperCase(letter) ? named.complement() : named;
    }

    private boolean hasMore() {
        return position < expression.end();
    }

    private char peek() {
        return text.charAt(position);
    }

    private boolean skip(char wanted) {
        boolean isThere = hasMore() && peek() == wanted;
        position += isThere ? 1 : 0;
        return isThere;
    }

    private Span from(int start) {
        return new Span(start, position);
    }

    private Failure failure(int at, String key, Object... arguments) {
        diagnostics.syntaxError(new Span(at, at + 1), key, arguments);
        return new Failure();
    }
}
