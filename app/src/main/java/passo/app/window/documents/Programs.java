package passo.app.window.documents;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import javafx.beans.property.LongProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyLongProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.SimpleLongProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.collections.ObservableList;
import javafx.util.Subscription;
import org.jspecify.annotations.Nullable;
import passo.app.storage.LinkSettings;
import passo.compiler.pipeline.CompileResult;
import passo.compiler.pipeline.Linker;

/**
 * Which open documents make one program. A main file lists its modules. A module that is in front stands for the
 * program that lists it, so running, watching and the problems are the same from any of its tabs.
 */
public final class Programs {
    private final ObservableList<Document> all;
    private final ReadOnlyObjectProperty<@Nullable Document> front;
    private final ObjectProperty<@Nullable Document> inFront = new SimpleObjectProperty<>();
    private final LongProperty changes = new SimpleLongProperty();
    private final LongProperty breakpointChanges = new SimpleLongProperty();

    /** Each open document with what it was last called, so that the lists can follow when it is saved elsewhere. */
    private final Map<Document, String> references = new HashMap<>();

    private final Map<Document, Subscription> subscriptions = new HashMap<>();

    Programs(ObservableList<Document> all, ReadOnlyObjectProperty<@Nullable Document> front) {
        this.all = all;
        this.front = front;
        all.subscribe(this::tabsChanged);
        // Invalidation is told before any change, so whoever follows the front finds this up to date.
        front.subscribe(this::update);
    }

    /** The main document of the program in front, or null on the start page. */
    public ReadOnlyObjectProperty<@Nullable Document> mainInFront() {
        return inFront;
    }

    public Optional<ProgramFiles> inFront() {
        return Optional.ofNullable(inFront.get()).map(this::filesOf);
    }

    /** Counts the changes to any text, and to which texts belong together. */
    public ReadOnlyLongProperty changes() {
        return changes;
    }

    /** Counts the changes to the breakpoints of any open document. */
    public ReadOnlyLongProperty breakpointChanges() {
        return breakpointChanges;
    }

    public ProgramFiles filesOf(Document main) {
        Optional<Linker> linker = main.dialect().get().linker();
        List<ProgramFiles.Member> members = new ArrayList<>(List.of(new ProgramFiles.Member(main.reference(), main)));
        for (String reference : modulesOf(main)) {
            Document tab = all.stream()
                    .filter(open -> open.reference().equals(reference))
                    .findFirst()
                    .orElse(null);
            members.add(new ProgramFiles.Member(reference, tab));
        }
        return new ProgramFiles(
                main, members, linker.map(main.link().get()::options).orElse(Linker.Options.USUAL));
    }

    /** The list is kept while the document is in a language without modules, but it does not count then. */
    private static List<String> modulesOf(Document main) {
        return main.dialect().get().linker().isPresent() ? main.link().get().modules() : List.of();
    }

    /** A library that several programs list belongs to the one that was last in front. */
    private Document mainOf(Document document) {
        if (!modulesOf(document).isEmpty()) {
            return document;
        }
        return Stream.concat(Stream.ofNullable(inFront.get()).filter(all::contains), all.stream())
                .filter(main -> main.dialect().get().equals(document.dialect().get())
                        && modulesOf(main).contains(document.reference()))
                .filter(main -> filesOf(main).indexOf(document) >= 0)
                .findFirst()
                .orElse(document);
    }

    /**
     * Hands over the whole program of a document. Modules that are not open are read again, since nothing watches their
     * files.
     */
    public void whenLinked(Document document, Consumer<CompileResult> then) {
        filesOf(mainOf(document)).tabs().forEach(tab -> tab.rereadClosedModules(tab.equals(front.get())));
        document.whenAnalysed(result -> then.accept(result.wholeProgram()));
    }

    private void tabsChanged() {
        for (Document closed : List.copyOf(subscriptions.keySet())) {
            if (!all.contains(closed)) {
                requireNonNull(subscriptions.remove(closed)).unsubscribe();
                references.remove(closed);
            }
        }
        all.forEach(open -> subscriptions.computeIfAbsent(open, this::follow));
        update();
        breakpointChanges.set(breakpointChanges.get() + 1);
    }

    private Subscription follow(Document document) {
        references.put(document, document.reference());
        return Subscription.combine(
                document.textProperty().subscribe((before, now) -> update()),
                document.dialect().subscribe((before, now) -> update()),
                document.link().subscribe((before, now) -> update()),
                document.origin().subscribe((before, now) -> renamed(document)),
                document.name().subscribe((before, now) -> renamed(document)),
                document.breakpoints().subscribe((before, now) -> breakpointChanges.set(breakpointChanges.get() + 1)));
    }

    private void renamed(Document document) {
        String now = document.reference();
        String before = references.put(document, now);
        if (!now.equals(before)) {
            for (Document main : all) {
                LinkSettings link = main.link().get();
                main.link()
                        .set(link.withModules(link.modules().stream()
                                .map(module -> module.equals(before) ? now : module)
                                .toList()));
            }
            update();
        }
    }

    private void update() {
        Document shown = front.get();
        inFront.set(shown == null ? null : mainOf(shown));
        for (Document document : all) {
            Document main = mainOf(document);
            boolean isLinked = main.dialect().get().linker().isPresent()
                    && (!modulesOf(main).isEmpty() || main.link().get().hasAddresses());
            document.analyseAs(isLinked ? LinkJob.of(filesOf(main), document) : null, document.equals(shown));
        }
        changes.set(changes.get() + 1);
    }
}
