package passo.compiler.shrink;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import passo.compiler.outline.Outline;
import passo.compiler.typed.Symbol;
import passo.compiler.typed.TypedProgram;
import passo.vm.text.Span;

/** Changes that put what a name stands for in the place where it is used. */
final class Inlining {
    private Inlining() {}

    /** Deletes {@code x = E;} and puts E where x is next used. */
    static List<Change> assignments(Specimen specimen) {
        List<Change> changes = new ArrayList<>();
        List<Span> expressions =
                specimen.expressions().stream().map(Outline::span).toList();
        for (Outline statement : specimen.statements()) {
            List<Outline> parts = statement
                    .first(Inlining::isAssignment)
                    .map(Outline::children)
                    .orElse(List.of());
            if (!parts.isEmpty()) {
                String target = specimen.text(parts.get(0).span());
                String value = specimen.text(parts.get(2).span());
                expressions.stream()
                        .filter(use -> use.start() >= statement.span().end()
                                && specimen.text(use).equals(target))
                        .min(Comparator.comparingInt(Span::start))
                        .ifPresent(use ->
                                changes.add(Change.deleting(statement.span()).and(Change.replacing(use, value))));
            }
        }
        return changes;
    }

    private static boolean isAssignment(Outline node) {
        return node.children().size() > 2 && node.children().get(1).label().equals("=");
    }

    /** Deletes a routine that is called from one place, and puts its result or its body there. */
    static List<Change> routines(Specimen specimen) {
        List<Change> changes = new ArrayList<>();
        for (TypedProgram.Function function :
                specimen.analysis.checked().program().functions()) {
            Symbol routine = function.symbol();
            Optional<Outline> declaration = Specimen.constructsIn(specimen.nodes.get(0)).stream()
                    .filter(item -> item.span().contains(routine.declaration()))
                    .map(Specimen::core)
                    .findFirst();
            Optional<Outline> call = specimen.nodes.stream()
                    .filter(node ->
                            !node.children().isEmpty() && node.children().get(0).kind() == Outline.Kind.NAME)
                    .filter(node ->
                            routine.uses().contains(node.children().get(0).span()))
                    .findFirst();
            if (declaration.isPresent() && call.isPresent()) {
                Change deleted = Change.deleting(declaration.get().span());
                inPlaceOf(call.get(), routine, declaration.get(), specimen)
                        .forEach(change -> changes.add(deleted.and(change)));
            }
        }
        return changes;
    }

    private static List<Change> inPlaceOf(Outline call, Symbol routine, Outline declaration, Specimen specimen) {
        Outline body = Specimen.constructsIn(declaration).stream()
                .max(Comparator.comparingInt(part -> part.span().length()))
                .orElse(declaration);
        List<Outline> arguments = Specimen.constructsIn(call);
        List<Change.Edit> ofParameters = new ArrayList<>();
        for (int i = 0; i < Math.min(arguments.size(), routine.parameters().size()); i++) {
            String argument = specimen.text(arguments.get(i).span());
            routine.parameters().get(i).uses().forEach(use -> ofParameters.add(new Change.Edit(use, argument)));
        }
        List<Change> changes = new ArrayList<>();
        List<Change.Edit> ofBody = new ArrayList<>();
        declaration.visit((node, depth) -> {
            if (node.label().equals("return") && node.children().size() > 2) {
                String result = new Change(ofParameters)
                        .applyTo(specimen.text(), node.children().get(1).span());
                changes.add(Change.replacing(call.span(), result));
                // Outside its function a result can only be seen by printing it.
                ofBody.add(new Change.Edit(node.span(), specimen.writer().print(result)));
            }
        });
        ofBody.addAll(ofParameters);
        String statements = new Change(ofBody).applyTo(specimen.text(), body.span());
        specimen.nodes.stream()
                .filter(node -> node.span().contains(call.span()))
                .filter(node ->
                        node.label().equals(body.label()) || node.label().equals("statement"))
                .forEach(caller -> changes.add(Change.replacing(caller.span(), statements)));
        return changes;
    }
}
