package passo.app.window.views;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.Comparator;
import java.util.Deque;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.beans.binding.Bindings;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import javafx.scene.control.Tab;
import javafx.scene.control.TabPane;
import javafx.scene.layout.BorderPane;
import org.jspecify.annotations.Nullable;
import passo.app.window.controls.Controls;
import passo.app.window.documents.Documents;
import passo.compiler.pipeline.CompileResult;

/** A tab for each group of views, of which one view is shown. A view is built when it is first asked for. */
public final class ViewDeck extends TabPane {
    private final Controls controls;
    private final List<ViewKind> kinds;
    private final Map<ViewKind.Group, Tab> tabs = new EnumMap<>(ViewKind.Group.class);
    private final Map<ViewKind.Group, ViewKind> lastOfGroup = new EnumMap<>(ViewKind.Group.class);
    private final Map<ViewKind, View> views = new HashMap<>();
    /** The views that were asked for, the latest first. One that does not apply gives way until it does again. */
    private final Deque<ViewKind> asked = new ArrayDeque<>();

    private final BorderPane page = new BorderPane();
    private final ObjectProperty<ViewKind> shown;
    private boolean showing;
    private @Nullable CompileResult judged;

    public ViewDeck(Controls controls, Documents documents, List<ViewKind> kinds, String first) {
        this.controls = controls;
        this.kinds = kinds;
        shown = new SimpleObjectProperty<>(kind(first).orElse(kinds.get(0)));
        asked.push(shown.get());
        getStyleClass().addAll("dense", "deck");
        setTabClosingPolicy(TabClosingPolicy.UNAVAILABLE);
        controls.named(this, "menu.views");
        kinds.forEach(kind -> tabs.computeIfAbsent(kind.group(), this::tabOf));
        page.setMinSize(0, 0);
        documents.compileResult().subscribe(compiled -> {
            judged = compiled == null ? judged : compiled;
            offerWhatApplies();
        });
        getSelectionModel().selectedItemProperty().subscribe((before, tab) -> {
            if (!showing && tab != null) {
                ViewKind.Group group = (ViewKind.Group) tab.getUserData();
                List<ViewKind> offered = offered(group);
                show(
                        offered.contains(lastOfGroup.get(group))
                                ? requireNonNull(lastOfGroup.get(group))
                                : offered.get(0));
            }
        });
    }

    public ReadOnlyObjectProperty<ViewKind> shown() {
        return shown;
    }

    public boolean isFilled() {
        return ((View) page.getCenter()).isFilled();
    }

    public Optional<ViewKind> kind(String id) {
        return kinds.stream().filter(kind -> kind.id().equals(id)).findFirst();
    }

    /** Puts a count after a tab's title, unless it is zero. */
    public void count(ViewKind.Group group, ObservableValue<Integer> number) {
        requireNonNull(tabs.get(group))
                .textProperty()
                .bind(Bindings.concat(
                        controls.appearance().text("group." + group.id()),
                        number.map(count -> count == 0 ? "" : " (" + count + ")")));
    }

    public View show(ViewKind kind) {
        asked.remove(kind);
        asked.push(kind);
        return display(kind);
    }

    private View display(ViewKind kind) {
        View view = views.computeIfAbsent(kind, ViewKind::make);
        Tab tab = requireNonNull(tabs.get(kind.group()));
        showing = true;
        if (tab.getContent() == null) {
            tabs.values().forEach(other -> other.setContent(null));
            tab.setContent(page);
        }
        getSelectionModel().select(tab);
        showing = false;
        lastOfGroup.put(kind.group(), kind);
        shown.set(kind);
        List<ViewKind> siblings = offered(kind.group());
        if (!(page.getTop() instanceof ViewSwitcher switcher && switcher.kinds().equals(siblings))) {
            page.setTop(siblings.size() < 2 ? null : new ViewSwitcher(controls, siblings, shown, this::show));
        }
        page.setCenter(view);
        return view;
    }

    private void offerWhatApplies() {
        showing = true;
        List<Tab> wanted = tabs.values().stream()
                .filter(tab -> !offered((ViewKind.Group) tab.getUserData()).isEmpty())
                .toList();
        if (!wanted.equals(getTabs())) {
            getTabs().setAll(wanted);
        }
        display(asked.stream()
                .flatMap(kind -> Stream.concat(Stream.of(kind), offered(kind.group()).stream()))
                .filter(this::applies)
                .findFirst()
                .orElseGet(() -> kinds.stream()
                        .filter(this::applies)
                        .min(Comparator.comparing(ViewKind::group))
                        .orElseThrow()));
    }

    private List<ViewKind> offered(ViewKind.Group group) {
        return kinds.stream()
                .filter(kind -> kind.group() == group)
                .filter(this::applies)
                .toList();
    }

    /** While a document waits for its first analysis the views stay those of the last one. */
    private boolean applies(ViewKind kind) {
        if (judged == null) {
            // A tab that few documents have must not flash by for all the others.
            return !kind.group().isRare() || kind.equals(shown.get());
        }
        return kind.appliesTo().test(judged);
    }

    private Tab tabOf(ViewKind.Group group) {
        Tab tab = new Tab();
        tab.setId("group-" + group.id());
        tab.setUserData(group);
        tab.textProperty().bind(controls.appearance().text("group." + group.id()));
        return tab;
    }
}
