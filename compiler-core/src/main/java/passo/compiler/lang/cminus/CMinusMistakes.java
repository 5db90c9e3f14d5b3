package passo.compiler.lang.cminus;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import passo.compiler.diagnostic.Diagnostic;
import passo.compiler.lang.TokenTexts;
import passo.compiler.lexer.SourceToken;
import passo.compiler.parser.CommonMistake;
import passo.compiler.parser.SharedMistakes;
import passo.vm.text.Message;
import passo.vm.text.SourcePatterns;
import passo.vm.text.SourceText;
import passo.vm.text.Span;

/** What students often write in C-minus because another language has it. The first that matches counts. */
final class CMinusMistakes {
    /** Any text up to a semicolon, a brace or a closing parenthesis, where parentheses may be nested twice. */
    private static final String CLAUSE = "(?:[^;(){}]|\\((?:[^;(){}]|\\([^;(){}]{0,200}+\\)){0,200}+\\)){0,200}+";

    private static final String TYPES = "int|void|float|bool|char|double";
    private static final String AFTER_TYPE = "(?<=\\b(?:" + TYPES + ")\\s{0,9})";

    private CMinusMistakes() {}

    static List<CommonMistake> of(boolean relaxed) {
        List<CommonMistake> mistakes = new ArrayList<>(restOfC());
        mistakes.addAll(relaxed ? onlyWhenRelaxed() : additionsOfTheRelaxedDialect());
        mistakes.addAll(List.of(
                CommonMistake.spelling("<>", "!="),
                CommonMistake.spelling(":=", "="),
                SharedMistakes.BLOCK_WORD,
                CommonMistake.of("begin\\b", "mistake.block-word").foreign(),
                CommonMistake.of("then\\b", "mistake.absent").mendedBy(""),
                SharedMistakes.SIZE_BEFORE_NAME,
                SharedMistakes.MATRIX,
                SharedMistakes.sizeNotWritten(relaxed ? "item" : "varDeclaration"),
                SharedMistakes.sizeComputed(relaxed ? "item" : "varDeclaration"),
                CommonMistake.of("(?<=\\[\\s{0,9})\\w{1,99}(?=\\s*\\])", "cminus.sized-parameter")
                        .mendedBy("")
                        .in("parameter"),
                SharedMistakes.UNTYPED_PARAMETER,
                SharedMistakes.bareArgument("println|output"),
                SharedMistakes.emptyBranch("selection"),
                CommonMistake.of("(printf|scanf|read)\\b", "cminus.input-output"),
                CommonMistake.of("=(?!=)", "syntax.assignment-target")
                        .readAs("+")
                        .expecting("*")));
        return mistakes;
    }

    /** What neither dialect has. */
    private static List<CommonMistake> restOfC() {
        return List.of(
                CommonMistake.comment("#\\s*include.*", "cminus.include").foreign(),
                CommonMistake.of("#\\s*(define|ifdef|ifndef|pragma)\\b", "cminus.preprocessor")
                        .foreign(),
                CommonMistake.of(AFTER_TYPE + "\\*(?=\\**\\s*[a-zA-Z_])", "cminus.pointer")
                        .foreign(),
                CommonMistake.of("(struct|union|enum|typedef|switch|goto|sizeof)\\b", "cminus.only-in-c")
                        .foreign(),
                CommonMistake.of(
                                "(unsigned|signed|long|short|const|static|extern)(?=\\s+(" + TYPES
                                        + "|long|unsigned)\\b)",
                                "cminus.only-in-c")
                        .readAs("")
                        .foreign(),
                CommonMistake.of("(unsigned|signed|long|short|char)\\b", "cminus.only-in-c")
                        .readAs("int")
                        .foreign(),
                CommonMistake.of("\\(\\s*(int|float|double|char|long)\\s*\\)(?=\\s*[\\w(])", "cminus.cast")
                        .readAs(""),
                CommonMistake.of("\\?[^;?:]{1,200}:", "cminus.conditional").readAs("+"),
                CommonMistake.of("(?<=[(,=]\\s{0,9})[&*](?=[a-zA-Z_])", "cminus.pointer")
                        .readAs(""),
                CommonMistake.of("<<|>>|\\^|(?<![&|])[&|](?![&|])", "cminus.bitwise")
                        .readAs("+"),
                CommonMistake.of("~", "cminus.bitwise").readAs(""),
                CommonMistake.of("(?<=\\]\\s{0,9})=\\s*\\{[^;{}]{0,2000}\\}", "cminus.array-initialiser")
                        .readAs(""),
                CommonMistake.of("0[xX]\\p{XDigit}+\\b", "cminus.hexadecimal").readAs("0"));
    }

    private static List<CommonMistake> onlyWhenRelaxed() {
        return List.of(
                CommonMistake.spelling("double\\b", "float"),
                CommonMistake.spelling("boolean\\b", "bool"),
                CommonMistake.spelling("and\\b", "&&"),
                CommonMistake.spelling("or\\b", "||"),
                CommonMistake.spelling("not\\b", "!"),
                CommonMistake.spelling("(\\d{1,99}\\.\\d{0,99})[fF]\\b", "$1"),
                CommonMistake.of("\"([^\"\\\\\\r\\n]|\\\\[nt\"\\\\]){0,200}+\"", "cminus.lone-text")
                        .readAs("0"),
                CommonMistake.of("(?<=\"\\s{0,9})," + CLAUSE, "cminus.lone-text")
                        .readAs("")
                        .in("call"),
                CommonMistake.of("(int|float|bool)\\b[^;{}]{1,200};", "cminus.declaration-as-body")
                        .readAs(";")
                        .expecting("if"),
                CommonMistake.of("\\{", "cminus.unnamed-parameter")
                        .in("prototype")
                        .expecting(";"),
                CommonMistake.of(",", "cminus.comma").readAs("; ").in("start"),
                CommonMistake.of("," + CLAUSE + "(?=\\))", "cminus.comma")
                        .readAs("")
                        .in("for"));
    }

    /** Each of these messages names the relaxed dialect. */
    private static List<CommonMistake> additionsOfTheRelaxedDialect() {
        return List.of(
                CommonMistake.comment("//.*", "cminus.line-comment"),
                CommonMistake.of("(?<=\\(\\s{0,9})\\)", "cminus.empty-parameters")
                        .mendedBy("void)")
                        .in("funDeclaration")
                        .expecting("void"),
                CommonMistake.of("&&|\\|\\|", "cminus.logic").readAs(")+(").expecting(")"),
                CommonMistake.of("&&|\\|\\|", "cminus.logic").readAs("+"),
                CommonMistake.of("!(?!=)", "cminus.logic").readAs(""),
                CommonMistake.of("\\+\\+|--(?!\\s*[\\w(])|(?<![\\w\\]]\\s{0,9})--(?=\\s*[a-zA-Z])", "cminus.increment")
                        .readAs(""),
                CommonMistake.of("[-+*/%]=", "cminus.compound-assignment").readAs("="),
                CommonMistake.of("%", "cminus.remainder").readAs("/"),
                CommonMistake.of("[-+](?=\\s*[-\\w(!'.])", "cminus.sign")
                        .readAs("")
                        .expecting("INT"),
                SharedMistakes.underscore("cminus.underscore"),
                CommonMistake.of("\"(\\\\.|[^\"\\r\\n]){0,200}+\"?|'(\\\\.|[^'\\r\\n]){0,200}+'?", "cminus.text")
                        .readAs("0"),
                CommonMistake.of(
                                "(\\d{1,99}\\.\\d{0,99}|\\.\\d{1,99})([eE][-+]?\\d+)?|\\d{1,99}[eE][-+]?\\d+\\b",
                                "cminus.real")
                        .readAs("0"),
                CommonMistake.of("(true|false)\\b", "cminus.other-type").readAs("0"),
                CommonMistake.of("bool\\b", "cminus.other-type").readAs("int"),
                CommonMistake.of("float\\b", "cminus.float").readAs("int"),
                CommonMistake.of("(double|string|boolean)\\b", "cminus.only-int")
                        .readAs("int"),
                CommonMistake.of("for\\s*\\(" + CLAUSE + ";" + CLAUSE + ";" + CLAUSE + "\\)", "cminus.for")
                        .readAs("while (0)"),
                CommonMistake.of("for\\b", "cminus.for"),
                CommonMistake.of("do\\b", "cminus.do").readAs(""),
                CommonMistake.of("(break|continue)\\b", "cminus.jump"),
                CommonMistake.of(
                        "(write|print|writeinteger|outputFloat|readinteger|putchar)\\b", "cminus.other-builtin"),
                CommonMistake.of("(?<=\\bint\\s[^;(]{1,200}),", "cminus.declaration-list")
                        .mendedBy("; int")
                        .in("varDeclaration")
                        .expecting(";"),
                CommonMistake.of("=(?:[^,;(){}]|\\(" + CLAUSE + "\\)){0,200}+", "cminus.initialiser")
                        .readAs("")
                        .in("varDeclaration"),
                CommonMistake.of(";(?!\\s*\\{)", "cminus.prototype")
                        .in("funDeclaration")
                        .expecting("{")
                        .readAs("{}"),
                CommonMistake.of(AFTER_TYPE + "[,)\\[][^;{}]{0,200};", "cminus.prototype")
                        .in("parameter")
                        .readAs("name) {}"),
                CommonMistake.of("(int|void)\\s+\\w+\\s*([\\[=,][^;\\r\\n]{0,200})?;", "cminus.late-declaration")
                        .readAs(";")
                        .in("compound"));
    }

    /**
     * The University of Idaho teaches a language called C-, whose files also end in {@code .c-}. Any one of its marks
     * could be a slip, so it takes two.
     */
    static Optional<Diagnostic> asIdahosLanguage(SourceText source, List<SourceToken> tokens) {
        if (!source.text().contains("##") && !source.text().contains("begin")) {
            return Optional.empty();
        }
        Pattern marks = SourcePatterns.compile(
                "(?m)(##)|\\b(begin)\\b|^[ \\t]*+\\w++(?:\\[[^\\]\\n]*+\\])?[ \\t]*+(<=)[^;\\n]*+;");
        Set<String> found = new HashSet<>();
        Span first = null;
        for (Matcher mark = marks.matcher(TokenTexts.withoutComments(source, tokens)); mark.find(); ) {
            found.add(requireNonNullElse(mark.group(1), requireNonNullElse(mark.group(2), "<=")));
            first = first == null ? new Span(mark.start(), mark.end()) : first;
        }
        return first == null || found.size() < 2
                ? Optional.empty()
                : Optional.of(Diagnostic.error(Diagnostic.Phase.SYNTAX, first, Message.of("cminus.idaho")));
    }
}
