package passo.compiler.generator;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.Supplier;
import passo.compiler.diagnostic.Diagnostic;
import passo.compiler.diagnostic.Diagnostic.Phase;
import passo.compiler.lang.Language;
import passo.compiler.outline.Outline;
import passo.compiler.outline.ParseOutline;
import passo.compiler.pipeline.Analysis;
import passo.compiler.writer.Dice;
import passo.vm.text.SourceText;
import passo.vm.text.Span;

/** Puts one mistake into a right program. It tries changes at random until Passo finds exactly one error. */
final class MistakeMaker {
    private record Change(Span span, String replacement) {}

    /** A kind of mistake. Its change is made at a random place, and is empty if the program has no such place. */
    private record Kind(Phase phase, Supplier<Optional<Change>> change) {}

    private static final int TRIES_OF_A_KIND = 12;

    /** The first is illegal everywhere, and the others are at least no token. */
    private static final List<String> STRAY_CHARACTERS = List.of("~", "@", "`", "&");

    /** Without a brace or an {@code end}, right compilers notice the loss in different places. */
    private static final Set<String> DISPENSABLE = Set.of(";", ",", "(", ")", "]", "=", ":", "then");

    private static final List<String> LITERALS = List.of("1", "1.5", "'a'", "'abc'", "\"abc\"");

    private final Language language;
    private final String text;
    private final Dice dice;
    private final Analysis analysis;
    private final List<Outline> nodes = new ArrayList<>();

    /** Most are for the checker, which has the most rules to forget. */
    private final List<Kind> kinds = List.of(
            new Kind(Phase.SEMANTIC, this::undeclaredName),
            new Kind(Phase.LEXICAL, this::strayCharacter),
            new Kind(Phase.SEMANTIC, this::otherArguments),
            new Kind(Phase.SYNTAX, this::missingToken),
            new Kind(Phase.SEMANTIC, this::declaredTwice),
            new Kind(Phase.SEMANTIC, this::otherReturn),
            new Kind(Phase.LEXICAL, this::malformedNumber),
            new Kind(Phase.SEMANTIC, this::otherName),
            new Kind(Phase.SEMANTIC, this::otherIndexes),
            new Kind(Phase.SYNTAX, this::extraToken),
            new Kind(Phase.SEMANTIC, this::voidVariable),
            new Kind(Phase.SEMANTIC, this::otherLiteral),
            new Kind(Phase.LEXICAL, this::unclosedComment));

    MistakeMaker(Language language, String text, Dice dice) {
        this.language = language;
        this.text = text;
        this.dice = dice;
        this.analysis = Analysis.of(language, text);
        ParseOutline.of(analysis).visit((node, depth) -> nodes.add(node));
    }

    /**
     * The kinds take turns, so that a short run meets them all. One that the program has no place for gives way to the
     * next, and a stray character always has a place.
     */
    String withOne(Demands.Mistakes judged, int turn) {
        List<Kind> allowed = kinds.stream()
                .filter(kind -> judged == Demands.Mistakes.ANY || kind.phase() == Phase.LEXICAL)
                .toList();
        for (int tries = 0; ; tries++) {
            Kind kind = allowed.get((turn + tries / TRIES_OF_A_KIND) % allowed.size());
            Optional<String> changed =
                    kind.change().get().map(this::apply).filter(result -> hasOneError(result, kind.phase()));
            if (changed.isPresent()) {
                return changed.get();
            }
        }
    }

    private String apply(Change change) {
        return text.substring(0, change.span().start())
                + change.replacement()
                + text.substring(change.span().end());
    }

    private boolean hasOneError(String candidate, Phase phase) {
        List<Diagnostic> errors = Analysis.of(language, candidate).diagnostics().stream()
                .filter(Diagnostic::isError)
                .toList();
        return errors.size() == 1 && errors.get(0).phase() == phase;
    }

    private Optional<Change> strayCharacter() {
        return node(node -> node.children().isEmpty())
                .map(token -> after(token, " " + dice.pickFrom(STRAY_CHARACTERS) + " "));
    }

    private Optional<Change> malformedNumber() {
        return number().map(number -> after(number, "x"));
    }

    private Optional<Change> unclosedComment() {
        return Optional.of(language.commentMarks())
                .filter(marks -> !marks.isEmpty() && !marks.get(1).isEmpty())
                .map(marks -> new Change(Span.at(text.length()), marks.get(0) + " never closed\n"));
    }

    private Optional<Change> missingToken() {
        return node(node -> DISPENSABLE.contains(node.label())).map(token -> new Change(token.span(), " "));
    }

    private Optional<Change> extraToken() {
        return number().map(number -> after(number, dice.pick(" *", " 1", ")")));
    }

    private Optional<Change> undeclaredName() {
        return use().map(use -> new Change(use, "missing"));
    }

    /** Another name may be out of scope, or be of another kind or type. */
    private Optional<Change> otherName() {
        return use().flatMap(use -> anyOf(analysis.symbols()).map(other -> new Change(use, other.name())));
    }

    private Optional<Change> declaredTwice() {
        SourceText source = analysis.source();
        return anyOf(analysis.symbols())
                .map(symbol -> source.line(source.lineOf(symbol.declaration().start())))
                .map(line -> new Change(line, source.text(line) + "\n" + source.text(line)));
    }

    private Optional<Change> voidVariable() {
        return node(node -> node.label().equals("type")).map(type -> new Change(type.span(), "void"));
    }

    private Optional<Change> otherLiteral() {
        return node(node -> node.kind() == Outline.Kind.LITERAL)
                .map(literal -> new Change(literal.span(), dice.pickFrom(LITERALS)));
    }

    private Optional<Change> otherReturn() {
        return node(node ->
                        node.kind() == Outline.Kind.CONSTRUCT && node.label().equals("return"))
                .map(statement ->
                        new Change(statement.span(), statement.children().size() > 2 ? "return;" : "return 1;"));
    }

    /** A plain variable gets an index, or an array loses its own. */
    private Optional<Change> otherIndexes() {
        return node(node -> node.label().equals("variable"))
                .map(variable -> variable.children().size() == 1
                        ? after(variable, "[0]")
                        : new Change(variable.span(), variable.children().get(0).label()));
    }

    /** One argument more, or one fewer. A call is a name and then parentheses, whatever the grammar calls it. */
    private Optional<Change> otherArguments() {
        return node(node -> node.children().size() > 3
                        && node.children().get(0).kind() == Outline.Kind.NAME
                        && node.children().get(1).label().equals("("))
                .map(Outline::children)
                .map(parts -> {
                    Outline last = parts.get(parts.size() - 2);
                    Span withComma = parts.size() > 4
                            ? parts.get(parts.size() - 3).span().to(last.span())
                            : last.span();
                    return dice.oneIn(2) ? after(last, ", 1") : new Change(withComma, "");
                });
    }

    private static Change after(Outline node, String added) {
        return new Change(Span.at(node.span().end()), added);
    }

    private Optional<Span> use() {
        return anyOf(analysis.symbols().stream()
                .flatMap(symbol -> symbol.uses().stream())
                .toList());
    }

    private Optional<Outline> number() {
        return node(node -> node.kind() == Outline.Kind.LITERAL && node.label().matches("\\d+"));
    }

    private Optional<Outline> node(Predicate<Outline> wanted) {
        return anyOf(nodes.stream().filter(wanted).toList());
    }

    private <T> Optional<T> anyOf(List<T> choices) {
        return choices.isEmpty() ? Optional.empty() : Optional.of(dice.pickFrom(choices));
    }
}
