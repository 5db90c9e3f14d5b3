package passo.app.window.views;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.geometry.Bounds;
import javafx.scene.Node;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import passo.app.window.controls.Controls;
import passo.app.window.documents.Document;
import passo.app.window.documents.Documents;
import passo.app.window.documents.SourceNavigator;
import passo.app.window.run.CurrentRun;
import passo.app.window.run.DebuggerThread;
import passo.app.window.run.PausedRun;
import passo.vm.debug.Snapshot;
import passo.vm.machine.Status;

/** The variables of every open call, the arrays that have been asked for as bars, and the watches. */
public final class StackView extends View {
    private static final int MOST_CHARTS = 2;

    private final Documents documents;
    private final CurrentRun currentRun;
    private final SourceNavigator navigator;
    private final ScrollPane scroller = scrolling(new Region(), "view.stack");
    private final WatchList watches;

    /** The charts stand above the cards, where calls that come and go do not move them. */
    private final VBox charts = Controls.styled(new VBox(), "charts");

    /** By the array's name, so that a chart outlives a restart or an edit. The oldest is first. */
    private final Map<String, ArrayBars> bars = new LinkedHashMap<>();

    /** Null once the run or the language of the window has changed, since it is made for both. */
    private @Nullable StackPicture picture;

    private long stepShown = -1;
    private boolean mustReveal;

    StackView(Controls controls, Documents documents, CurrentRun currentRun, SourceNavigator navigator) {
        super(controls);
        this.documents = documents;
        this.currentRun = currentRun;
        this.navigator = navigator;
        watches = new WatchList(controls, documents, currentRun);
        setTop(charts);
        setBottom(watches);
        charts.maxHeightProperty().bind(heightProperty().multiply(0.45));
        Stream.of(heightProperty(), widthProperty(), appearance.scale())
                .forEach(source -> source.subscribe((before, now) -> revealAfterLayout()));
        currentRun.debuggerThread().subscribe((before, now) -> bars.values().forEach(ArrayBars::forgetScale));
        Stream.of(currentRun.debuggerThread(), appearance.wording())
                .forEach(source -> source.subscribe((before, now) -> picture = null));
        refreshOn(
                currentRun.pausedRun(),
                currentRun.debuggerThread().flatMap(DebuggerThread::busy),
                documents.programs().mainInFront().flatMap(Document::watches),
                documents.front());
    }

    /** Shows the outermost array of numbers as bars, or hides all bars. Returns false if there is no such array. */
    public boolean toggleFirstBars() {
        Optional<Snapshot.Named> first = numericArrays().findFirst();
        if (charts.getChildren().isEmpty()) {
            first.ifPresent(array -> toggleBars(array.name()));
        } else {
            bars.clear();
            invalidate();
        }
        return first.isPresent();
    }

    private void toggleBars(String name) {
        if (bars.remove(name) == null) {
            if (bars.size() == MOST_CHARTS) {
                bars.remove(bars.keySet().iterator().next());
            }
            bars.put(name, new ArrayBars(controls, () -> toggleBars(name)));
        }
        invalidate();
    }

    /** From the globals inward. A parameter is only another name for one of them. */
    private Stream<Snapshot.Named> numericArrays() {
        return Optional.ofNullable(currentRun.pausedRun().get()).stream()
                .flatMap(paused -> paused.snapshot().frames().stream())
                .flatMap(frame -> frame.variables().stream())
                .filter(named -> !named.parameter() && ArrayBars.canShow(named));
    }

    @Override
    protected void refresh() {
        PausedRun pausedRun = currentRun.pausedRun().get();
        DebuggerThread run = currentRun.debuggerThread().get();
        documents
                .mainInFront()
                .ifPresent(document -> watches.show(
                        document,
                        pausedRun == null ? List.of() : pausedRun.watches(),
                        pausedRun == null ? 0 : pausedRun.level()));
        showCharts(pausedRun);
        if (pausedRun == null || run == null) {
            showEmpty(run != null && run.busy().get() ? "stack.running" : "stack.empty");
        } else if (pausedRun.snapshot().status() == Status.FINISHED
                && pausedRun.snapshot().innermost().variables().isEmpty()) {
            showEmpty("stack.ended");
        } else {
            if (picture == null) {
                picture =
                        new StackPicture(new CallCard.Context(controls, currentRun, navigator, run, this::toggleBars));
                scroller.setContent(picture);
                stepShown = -1;
            }
            picture.show(pausedRun);
            setCenter(scroller);
            if (stepShown != pausedRun.snapshot().clock().now()) {
                stepShown = pausedRun.snapshot().clock().now();
                revealAfterLayout();
            }
        }
    }

    private void showCharts(@Nullable PausedRun pausedRun) {
        List<Node> shown = new ArrayList<>();
        bars.forEach((name, chart) -> numericArrays()
                .filter(array -> array.name().equals(name))
                .reduce((outer, inner) -> inner)
                .ifPresent(array -> {
                    chart.show(array, requireNonNull(pausedRun).markersOf(requireNonNull(array.array())));
                    shown.add(chart);
                }));
        if (!shown.equals(charts.getChildren())) {
            charts.getChildren().setAll(shown);
            revealAfterLayout();
        }
    }

    private void revealAfterLayout() {
        mustReveal = true;
        requestLayout();
    }

    @Override
    protected void layoutChildren() {
        super.layoutChildren();
        if (mustReveal) {
            mustReveal = false;
            scroller.layout();
            revealChosenCall();
        }
    }

    /** Scrolls no further than it must. A card that is taller than the view is left where the user has scrolled it. */
    private void revealChosenCall() {
        Node card = scroller.getContent().lookup(".chosen");
        if (card == null || scroller.getScene() == null) {
            return;
        }

        double visible = scroller.getViewportBounds().getHeight();
        double hidden = scroller.getContent().getLayoutBounds().getHeight() - visible;
        if (hidden > 0) {
            Bounds wanted = card.getBoundsInParent();
            double now = scroller.getVvalue() * hidden;
            boolean isTall = wanted.getHeight() > visible;
            boolean isInView = wanted.getMinY() < now + visible / 2 && wanted.getMaxY() > now + visible / 2;
            double top =
                    isTall && isInView ? now : Math.min(wanted.getMinY(), Math.max(now, wanted.getMaxY() - visible));
            scroller.setVvalue(Math.max(0, top / hidden));
        }
    }
}
