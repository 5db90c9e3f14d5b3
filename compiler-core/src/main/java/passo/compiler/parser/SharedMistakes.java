package passo.compiler.parser;

import java.util.List;
import org.jspecify.annotations.Nullable;
import passo.compiler.diagnostic.Spelling;

/** Mistakes that mean the same in several languages. */
public final class SharedMistakes {
    /** A name with a non-ASCII letter. It is tried first, since the lexer splits such a name into unrelated tokens. */
    static final CommonMistake ACCENTED_NAME = CommonMistake.of(
                    "(?!\\d)[a-zA-Z0-9_]{0,99}+[\\p{L}\\p{M}][\\p{L}\\p{M}0-9_]{0,99}", "lexical.accent")
            .mendedBy(word -> Spelling.withoutAccents(word.group()));

    /** What a word processor or a PDF puts in place of plain characters. */
    static final List<CommonMistake> PASTED = List.of(
            CommonMistake.of("[‘’]([^‘’\\r\\n]{0,200})[‘’]", "mistake.curly-quote")
                    .mendedBy("'$1'"),
            CommonMistake.of("[“”]([^“”\\r\\n]{0,200})[“”]", "mistake.curly-quote")
                    .mendedBy("\"$1\""),
            CommonMistake.of("[‘’´]", "mistake.curly-quote").mendedBy("'"),
            CommonMistake.of("[“”]", "mistake.curly-quote").mendedBy("\""),
            CommonMistake.of("[\\u00A0\\u2000-\\u200A\\u202F\\u3000]+", "mistake.hard-space")
                    .mendedBy(spaces -> " ".repeat(spaces.group().length())),
            CommonMistake.of("[\\u200B-\\u200D\\u00AD\\uFEFF]+", "mistake.invisible")
                    .mendedBy(""),
            CommonMistake.of("[\\u2010-\\u2015\\u2212]", "mistake.dash").mendedBy("-"),
            CommonMistake.spelling("≤", "<="),
            CommonMistake.spelling("≥", ">="),
            CommonMistake.spelling("×", "*"),
            CommonMistake.spelling("÷", "/"));

    /** What none of the languages has. These are tried after a language's own. */
    static final List<CommonMistake> EVERYWHERE = List.of(
            CommonMistake.of("\\+\\+|(?<=[\\w\\]])--", "mistake.increment").readAs("= 0"),
            CommonMistake.of("[-+*/]=", "mistake.compound-assignment").readAs("="),
            CommonMistake.spelling("=<", "<="),
            CommonMistake.spelling("=>", ">="),
            CommonMistake.of("[<>]=?|==|<>|!=", "mistake.chained-comparison").expecting("*"),
            CommonMistake.of("else\\b", "mistake.lone-else").expecting("if"),
            CommonMistake.of("(?i)repeat\\b", "mistake.repeat").foreign(),
            CommonMistake.of("switch\\b", "mistake.absent").foreign(),
            CommonMistake.of("continue\\b", "mistake.absent"));

    /** For the languages whose blocks have braces. */
    public static final CommonMistake BLOCK_WORD = CommonMistake.of(
                    "(?i)(endif|endwhile|endfor|fi)\\b(?![ \\t]*\\()", "mistake.block-word")
            .foreign();

    /** For the languages that write their logic in words. */
    public static final List<CommonMistake> LOGIC_IN_WORDS = List.of(
            CommonMistake.spelling("!=|=!", "<>"), word("&&", "and"), word("\\|\\|", "or"), word("!(?!=)", "not"));

    /** For the languages whose strings take single quotes alone. */
    public static final List<CommonMistake> SINGLE_QUOTES = List.of(
            CommonMistake.of("\"([^\"'\\r\\n]{0,200})\"", "mistake.single-quotes")
                    .mendedBy("'$1'"),
            CommonMistake.of("\"[^\"\\r\\n]{0,200}\"?", "mistake.single-quotes").readAs("''"),
            CommonMistake.of("[“”]([^“”'\\r\\n]{0,200})[“”]", "mistake.curly-quote")
                    .mendedBy("'$1'"));

    /** For the languages that have reals. */
    public static final List<CommonMistake> REALS = List.of(
            CommonMistake.of("\\d{1,99},\\d{1,99}(?!\\s*[,:)\\]])", "mistake.decimal-comma")
                    .mendedBy(number -> number.group().replace(',', '.')),
            CommonMistake.of("(?<![\\w.])(\\.\\d{1,99})", "mistake.bare-point").mendedBy("0$1"),
            CommonMistake.of("(\\d{1,99}\\.)(?![\\w.])", "mistake.bare-point")
                    .mendedBy(number -> number.group() + "0"));

    /** For the languages in which an assignment is not an expression. */
    public static final CommonMistake ASSIGNMENT_AS_TEST = CommonMistake.of("=(?![=<>])", "mistake.assignment-as-test")
            .mendedBy("==")
            .expecting("==");

    /** For the languages without {@code break}. */
    public static final CommonMistake BREAK = CommonMistake.of("break\\b", "mistake.absent");

    /** For the languages with arrays, whose size follows the name. */
    public static final CommonMistake SIZE_BEFORE_NAME = CommonMistake.of(
                    "((?:\\[\\d{1,9}\\]){1,2})\\s*([a-zA-Z]\\w{0,99})", "mistake.spelling")
            .mendedBy(match -> " " + match.group(2) + match.group(1))
            .expecting("ID");

    /** For the languages whose arrays have one dimension. */
    public static final CommonMistake MATRIX = CommonMistake.of(
                    "(?<=\\])\\[[^\\[\\];\\r\\n]{0,99}\\]", "mistake.matrix")
            .readAs("");

    /** For the languages with routines. */
    public static final CommonMistake UNTYPED_PARAMETER = CommonMistake.of(
                    "(?<=[(,]\\s{0,9})[a-zA-Z]\\w{0,99}(?=\\s*[,)])", "mistake.untyped-parameter")
            .readAs("int name")
            .expecting("int");

    private SharedMistakes() {}

    /** A routine that prints, written like a keyword. */
    public static CommonMistake bareArgument(String routines) {
        return CommonMistake.of("(" + routines + ")[ \\t]+([\\w\"'][^;\\r\\n]{0,200})(?=;)", "mistake.bare-argument")
                .mendedBy(call -> call.group(1) + "(" + call.group(2) + ")");
    }

    /** A routine that ends a line, called with nothing to print. */
    public static CommonMistake emptyLine(String routine) {
        return CommonMistake.spelling("(" + routine + ")\\s*(\\(\\s*\\)\\s*)?;", "$1(\"\");");
    }

    /** A name, or nothing, where the rule {@code declaration} wants an array's size. */
    public static CommonMistake sizeNotWritten(String declaration) {
        return CommonMistake.of("(?<=\\[\\s{0,9})[^\\[\\];\\r\\n]{0,99}\\]", "mistake.size-not-written")
                .readAs("1]")
                .in(declaration);
    }

    /** An operator after the number, where the rule {@code declaration} wants an array's size to end. */
    public static CommonMistake sizeComputed(String declaration) {
        return CommonMistake.of(
                        "(?<=\\[\\s{0,9}\\d{1,9}\\s{0,9})[-+*/][^\\[\\];\\r\\n]{1,99}\\]", "mistake.size-computed")
                .readAs("]")
                .in(declaration);
    }

    /** An {@code else} where the rule of the {@code if} still waits for its first statement. */
    public static CommonMistake emptyBranch(String ifRule) {
        return CommonMistake.of("(?i)(?<!else\\s{0,99})else\\b", "mistake.empty-branch")
                .readAs("; else")
                .in(ifRule)
                .expecting(";");
    }

    /** Types that the language lacks. The parser goes on with {@code standIn}. */
    public static CommonMistake absentType(String types, String standIn) {
        return CommonMistake.of("(" + types + ")\\b", "mistake.absent-type").readAs(standIn);
    }

    /** A comma in a declaration. {@code types} matches the keyword that the next name needs for itself. */
    public static CommonMistake oneDeclaration(String types) {
        return CommonMistake.of("(?<=\\b(" + types + ")\\s[^;(]{1,200}),", "mistake.one-declaration")
                .mendedBy("; $1")
                .expecting(";");
    }

    /** For a language whose names have no underscore. */
    public static CommonMistake underscore(String key) {
        return CommonMistake.of("(?!\\d)[a-zA-Z0-9]{0,99}+_\\w{0,99}", key).readAs("name");
    }

    /** A word needs the spaces around it that a symbol did without. */
    private static CommonMistake word(String symbol, String word) {
        return CommonMistake.of("(?<=(.))?" + symbol + "(?=(.)?)", "mistake.spelling")
                .mendedBy(match -> spaceAt(match.group(1)) + word + spaceAt(match.group(2)));
    }

    private static String spaceAt(@Nullable String neighbour) {
        return neighbour != null && neighbour.matches("[\\w.]") ? " " : "";
    }
}
