package passo.compiler.assembler.mvn;

import static java.util.Objects.requireNonNull;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import passo.compiler.diagnostic.Diagnostic;
import passo.compiler.diagnostic.Diagnostics;
import passo.compiler.diagnostic.Spelling;
import passo.vm.mvn.MvnImage;
import passo.vm.text.Message;
import passo.vm.text.SourceText;
import passo.vm.text.Span;

/**
 * Reports a module's names that are defined never or twice. One slip often shows in several places: a label that is
 * mistyped where it is defined leaves every use undefined. So each name gets one error, as near to the slip as can be
 * told.
 */
final class NameErrors {
    private final SourceText source;
    private final SymbolTable symbols;
    private final List<Statement> statements;
    private final Diagnostics diagnostics;

    /** Names that draw no error, because one already stands where they were meant to be defined. */
    private final Set<String> excused = new HashSet<>();

    private final Set<String> endMarks = new HashSet<>();
    private int namelessImports;

    NameErrors(SourceText source, SymbolTable symbols, List<Statement> statements, Diagnostics diagnostics) {
        this.source = source;
        this.symbols = symbols;
        this.statements = statements;
        this.diagnostics = diagnostics;
    }

    /** Any field of a line that could not be read may have been its label, perhaps with a sign stuck to it. */
    void excuse(List<MvnText.Field> brokenLine) {
        for (MvnText.Field field : brokenLine) {
            excused.add(field.text());
            excused.add(field.text().replaceAll("^[<>]|[:<>]$", ""));
        }
        if (brokenLine.size() == 1 && brokenLine.get(0).text().equals("<")) {
            namelessImports++;
        }
    }

    void report() {
        statements.stream()
                .filter(each -> each.operation().equals("#"))
                .forEach(mark -> endMarks.add(mark.operand().text()));
        symbols.redefinitions().forEach(this::reportRedefinition);
        for (MvnText.Field name : symbols.imports().values()) {
            if (symbols.labels().containsKey(name.text())) {
                diagnostics.error(
                        name.span(), "mvn.import-own", name.shown(), source.describeLine(definitionOf(name.text())));
            }
        }
        for (String name : undefinedNames()) {
            if (namelessImports > 0) {
                namelessImports--;
            } else if (!isPastTheLimit()) {
                reportUndefined(name, requireNonNull(symbols.uses().get(name)));
            }
        }
    }

    /** Errors past the limit are not listed, and searching every label for each would take quadratic time. */
    private boolean isPastTheLimit() {
        return diagnostics.errorCount() > Diagnostics.MAX_ERRORS;
    }

    private List<String> undefinedNames() {
        return symbols.uses().keySet().stream()
                .filter(name -> !symbols.knows(name) && !excused.contains(name))
                .toList();
    }

    /** If a like name is undefined, one of the two definitions was meant for it. */
    private void reportRedefinition(MvnText.Field label) {
        Diagnostic twice =
                error(label.span(), "mvn.label-twice", label.shown(), source.describeLine(definitionOf(label.text())));
        Optional<String> meant = isPastTheLimit()
                ? Optional.empty()
                : nearest(
                        label.text(),
                        undefinedNames().stream()
                                .filter(name -> !Character.isDigit(name.charAt(0)))
                                .toList());
        meant.ifPresent(excused::add);
        diagnostics.add(meant.map(name -> twice.withHint(Message.of("mvn.label-twice-for", name)))
                .orElse(twice));
    }

    private void reportUndefined(String name, List<Statement> uses) {
        MvnText.Field first = uses.get(0).operand();
        List<String> asNumber = Numbers.withMarks(name);
        if (symbols.labels().containsKey(name + ":")) {
            Span label = definitionOf(name + ":");
            diagnostics.add(error(label, "mvn.label-colon", first.shown()).withFix(label, name));
        } else if (!asNumber.isEmpty()
                && (name.matches("[-0-9].*") || nearest(name, knownNames()).isEmpty())) {
            diagnostics.add(unmarkedNumber(first, asNumber));
        } else {
            diagnostics.add(misspelling(first, uses).orElseGet(() -> missingLabel(first, uses)));
        }
    }

    /** A fix is offered only where it cannot choose the wrong base. */
    static Diagnostic unmarkedNumber(MvnText.Field operand, List<String> spellings) {
        Diagnostic unmarked = error(
                operand.span(),
                "mvn.number-unmarked",
                operand.shown(),
                spellings.stream().map(spelling -> Message.of("code", spelling)).toList());
        boolean allAgree = spellings.stream().map(Numbers::valueOf).distinct().count() == 1;
        return allAgree ? unmarked.withFix(operand.span(), spellings.get(0)) : unmarked;
    }

    /** Those among which a misspelt name is looked for: none in a text with more names than the memory has bytes. */
    private List<String> knownNames() {
        if (symbols.labels().size() + symbols.imports().size() > MvnImage.BYTES) {
            return List.of();
        }
        return Stream.concat(symbols.labels().keySet().stream(), symbols.imports().keySet().stream())
                .toList();
    }

    /** Several mentions of one spelling outvote a definition whose spelling nothing uses. */
    private Optional<Diagnostic> misspelling(MvnText.Field use, List<Statement> uses) {
        String name = use.text();
        List<String> unused =
                knownNames().stream().filter(known -> mentionsOf(known) == 0).toList();
        return nearest(name, unused)
                .or(() -> Spelling.closest(name, knownNames()))
                .map(like -> {
                    Span definition = definitionOf(like);
                    if (mentionsOf(name) > 1 && mentionsOf(like) == 0) {
                        return error(
                                        definition,
                                        "mvn.label-misspelt",
                                        like,
                                        use.shown(),
                                        source.describeLine(uses.get(0).span()))
                                .withFix(definition, name);
                    }
                    Message hint = Message.of("mvn.label-like", like, source.describeLine(definition));
                    // With TEMP1 in use, TEMP2 may as well be a label of its own that was left out.
                    Optional<Message> lost = mentionsOf(like) == 0 ? Optional.empty() : whereItMayBelong(uses);
                    return error(use.span(), "mvn.label-unknown", use.shown())
                            .withHint(lost.map(other -> Message.of("mvn.two-hints", hint, other))
                                    .orElse(hint))
                            .withFix(use.span(), like);
                });
    }

    private int mentionsOf(String name) {
        return symbols.uses().getOrDefault(name, List.of()).size()
                + (symbols.exports().containsKey(name) ? 1 : 0)
                + (endMarks.contains(name) ? 1 : 0);
    }

    /** For candidates that are suspect already, so that even a very short name counts as like another. */
    private static Optional<String> nearest(String name, List<String> suspects) {
        return Spelling.closest(name, suspects)
                .or(() -> suspects.stream()
                        .filter(suspect -> Spelling.isOneEditFrom(name, suspect))
                        .findFirst());
    }

    private Diagnostic missingLabel(MvnText.Field name, List<Statement> uses) {
        Diagnostic unknown = error(name.span(), "mvn.label-unknown", name.shown());
        Optional<Message> exported = Optional.ofNullable(symbols.exports().get(name.text()))
                .map(export -> Message.of("mvn.label-exported", name.shown(), source.describeLine(export.span())));
        return Stream.concat(exported.stream(), whereItMayBelong(uses).stream())
                .reduce((one, other) -> Message.of("mvn.two-hints", one, other))
                .map(unknown::withHint)
                .orElse(unknown);
    }

    private Optional<Message> whereItMayBelong(List<Statement> uses) {
        List<Object> lines = LostLabel.likelyPlaces(statements, uses).stream()
                .map(place -> source.describeLine(place.span()))
                .toList();
        return lines.isEmpty() ? Optional.empty() : Optional.of(Message.of("mvn.label-lost", lines));
    }

    private Span definitionOf(String name) {
        ObjectModule.Label label = symbols.labels().get(name);
        return label != null
                ? label.definition()
                : requireNonNull(symbols.imports().get(name)).span();
    }

    private static Diagnostic error(Span span, String key, Object... arguments) {
        return Diagnostic.error(Diagnostic.Phase.SEMANTIC, span, Message.of(key, arguments));
    }
}
