package passo.app.window.documents;

import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import passo.vm.text.SourceFile;
import passo.vm.text.SourceText;
import passo.vm.text.Span;

/** Goes to a place in a program, whichever of its files that is in. A module that has no tab is opened. */
public final class SourceNavigator {
    private final Documents documents;
    private final DocumentOpener opener;
    private final SharedSelection sharedSelection;

    public SourceNavigator(Documents documents, DocumentOpener opener, SharedSelection sharedSelection) {
        this.documents = documents;
        this.opener = opener;
        this.sharedSelection = sharedSelection;
    }

    /** Brings one file of a main document's program to the front, and hands it over if it could. */
    public void show(Document main, int index, Consumer<Document> then) {
        List<ProgramFiles.Member> members = documents.programs().filesOf(main).members();
        if (index >= members.size()) {
            return;
        }
        Document tab = members.get(index).tab();
        if (tab != null) {
            documents.show(tab);
            then.accept(tab);
        } else {
            members.get(index)
                    .path()
                    .ifPresent(path -> opener.open(path, main.dialect().get(), then));
        }
    }

    /** Marks a span of the source of a main document's program. */
    public void select(Document main, SourceText source, Span span) {
        reach(main, source, span, (tab, own) -> sharedSelection.span().set(own));
    }

    /** The same, and it puts the caret there. */
    public void goTo(Document main, SourceText source, Span span) {
        reach(main, source, span, (tab, own) -> {
            tab.caret().set(own.start());
            sharedSelection.span().set(own);
        });
    }

    private void reach(Document main, SourceText source, Span span, BiConsumer<Document, Span> then) {
        SourceFile file = source.fileOf(span);
        show(
                main,
                file.index(),
                tab -> tab.whenAnalysed(result -> {
                    if (tab.equals(documents.front().get())
                            && tab.text().equals(file.source().text())) {
                        then.accept(tab, file.toOwn(span));
                    }
                }));
    }
}
