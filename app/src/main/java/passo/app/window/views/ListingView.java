package passo.app.window.views;

import org.jspecify.annotations.Nullable;
import passo.app.window.controls.Controls;
import passo.app.window.documents.Documents;
import passo.app.window.documents.SharedSelection;
import passo.app.window.run.CurrentRun;
import passo.compiler.pipeline.CompileResult;
import passo.vm.debug.Snapshot;

/** A view that lists something made from the analysis. The list is made once an analysis, and marked at every step. */
abstract class ListingView extends View {
    protected final SpanList list;
    protected final Documents documents;
    protected final CurrentRun currentRun;
    private @Nullable CompileResult listed;

    ListingView(
            Controls controls, Documents documents, CurrentRun currentRun, SharedSelection sharedSelection, String id) {
        super(controls);
        this.documents = documents;
        this.currentRun = currentRun;
        list = new SpanList(controls, sharedSelection, "view." + id, id);
        appearance.wording().subscribe((before, now) -> listed = null);
        refreshOn(documents.compileResult(), sharedSelection.focus(), currentRun.snapshot());
    }

    /** Fills the list and shows it, or says why it is empty. */
    protected abstract void fill(@Nullable CompileResult compiled);

    /** The row of what runs next, or -1. */
    protected int runningRow(Snapshot snapshot) {
        return -1;
    }

    @Override
    @SuppressWarnings("ReferenceEquality") // A new analysis is a new object.
    protected void refresh() {
        CompileResult compiled = documents.compileResult().get();
        if (compiled == null || compiled != listed) {
            listed = compiled;
            fill(compiled);
        }
        Snapshot snapshot = currentRun.snapshot().get();
        list.follow(snapshot == null ? -1 : runningRow(snapshot));
    }
}
