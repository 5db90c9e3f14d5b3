package passo.compiler.shrink;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import passo.compiler.defined.Trial;
import passo.compiler.generator.TestProgram;
import passo.compiler.lang.Language;
import passo.compiler.lexer.SourceToken;
import passo.compiler.outline.Outline;
import passo.compiler.outline.ParseOutline;
import passo.compiler.pipeline.Analysis;
import passo.compiler.writer.Brief;
import passo.compiler.writer.Dice;
import passo.compiler.writer.ProgramWriter;
import passo.vm.text.Span;

/** The smallest failing program so far, with what the changes to it are read from. */
final class Specimen {
    /** Of two operators the earlier is the plainer. */
    static final List<String> OPERATORS = List.of("+", "-", "*", "/", "<", ">", "<=", ">=", "==", "!=", "<>");

    private static final int TOKEN_WEIGHT = 20;

    /** A name weighs more than {@code (0 - 5)}, since a value in its place may let its declaration go. */
    private static final int NAME_WEIGHT = 8 * TOKEN_WEIGHT;

    final TestProgram program;
    final Analysis analysis;

    /** Without white space and comments. */
    final List<SourceToken> tokens;

    /** The parse tree's inner nodes, level by level, so that large parts are tried before small ones. */
    final List<Outline> nodes = new ArrayList<>();

    final Trial trial;

    Specimen(TestProgram program, Analysis analysis, Trial trial) {
        this.program = program;
        this.analysis = analysis;
        this.trial = trial;
        this.tokens = analysis.tokens().stream()
                .filter(token -> token.kind().isSignificant())
                .toList();
        nodes.add(ParseOutline.of(analysis));
        for (int next = 0; next < nodes.size(); next++) {
            nodes.addAll(constructsIn(nodes.get(next)));
        }
    }

    static List<Outline> constructsIn(Outline node) {
        return node.children().stream()
                .filter(child ->
                        child.kind() == Outline.Kind.CONSTRUCT && child.span().length() > 0)
                .toList();
    }

    /** The node at the end of a line of only children, such as the sum that is all of an expression. */
    static Outline core(Outline node) {
        Outline core = node;
        while (core.children().size() == 1 && core.children().get(0).kind() == Outline.Kind.CONSTRUCT) {
            core = core.children().get(0);
        }
        return core;
    }

    String text() {
        return program.text();
    }

    String text(Span span) {
        return text().substring(span.start(), span.end());
    }

    String text(SourceToken token) {
        return token.text(text());
    }

    /** One that prints with the same word as this program does, where the courses have two. */
    ProgramWriter writer() {
        Language language = analysis.language();
        ProgramWriter textbook = language.writer(new Dice(0), new Brief(1, Set.of(Brief.Trait.TEXTBOOK)));
        String word = textbook.print("").split("\\W", 2)[0];
        return tokens.stream().anyMatch(token -> text(token).equals(word))
                ? textbook
                : language.writer(new Dice(0), new Brief(1, Set.of()));
    }

    Change becoming(String whole) {
        return Change.replacing(new Span(0, text().length()), whole);
    }

    /** Each expression once, the outer ones first. */
    List<Outline> expressions() {
        Set<Span> whole = new HashSet<>();
        Set<Span> seen = new HashSet<>();
        List<Outline> expressions = new ArrayList<>();
        for (Outline node : nodes) {
            boolean isExpression = node.label().equals("expression") || whole.contains(node.span());
            if (isExpression) {
                constructsIn(node).forEach(part -> whole.add(part.span()));
            }
            if (isExpression && seen.add(node.span())) {
                expressions.add(core(node));
            }
        }
        return expressions;
    }

    List<Outline> statements() {
        return nodes.stream().filter(node -> node.label().equals("statement")).toList();
    }

    /** The ways to write the last value that an integer expression had. Each language takes at least one. */
    List<String> valueOf(Outline expression) {
        Long value = trial.values().get(expression.span());
        if (value == null) {
            return List.of();
        }
        return value < 0 ? List.of("(0 - " + -value + ")", value.toString()) : List.of(value.toString());
    }

    /** Every change that is kept makes this smaller, which is why shrinking ends. */
    static long weight(Language language, String text) {
        long weight = 0;
        for (SourceToken token : language.scan(text)) {
            String spelling = token.text(text);
            weight += switch (token.kind()) {
                case SPACE -> 0;
                case NAME -> NAME_WEIGHT;
                case NUMBER ->
                    TOKEN_WEIGHT + (spelling.length() == 1 ? spelling.charAt(0) - '0' : 9 + spelling.length());
                case TEXT, COMMENT -> TOKEN_WEIGHT + spelling.length();
                default -> TOKEN_WEIGHT + OPERATORS.indexOf(spelling);
            };
        }
        return weight;
    }
}
