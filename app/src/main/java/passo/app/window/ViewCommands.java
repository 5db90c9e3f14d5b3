package passo.app.window;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.NavigableSet;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ReadOnlyIntegerProperty;
import javafx.scene.control.Menu;
import org.jspecify.annotations.Nullable;
import passo.app.cli.Cli;
import passo.app.window.controls.Appearance;
import passo.app.window.controls.Command;
import passo.app.window.controls.Controls;
import passo.app.window.controls.MenuBuilder;
import passo.app.window.controls.Prompts;
import passo.app.window.controls.Theme;
import passo.app.window.documents.Documents;
import passo.app.window.views.StackView;
import passo.app.window.views.ViewKind;
import passo.compiler.diagnostic.Wording;
import passo.vm.text.Message;

/** The View and Help menus. */
final class ViewCommands {
    private static final NavigableSet<Integer> ZOOMS =
            new TreeSet<>(List.of(75, 90, 100, 110, 125, 150, 175, 200, 250));

    /** The groups that have a submenu, in the order of their keys: Ctrl+1, Ctrl+2 and so on. */
    private static final List<ViewKind.Group> STAGES =
            List.copyOf(EnumSet.range(ViewKind.Group.EXECUTION, ViewKind.Group.CODE));

    /** The tabs of a grammar, and those of a regular expression. Each row takes the same keys, from Ctrl+1 on. */
    private static final List<Set<ViewKind.Group>> SPECIFICATION_TABS = List.of(
            EnumSet.range(ViewKind.Group.RULES, ViewKind.Group.PARSE),
            EnumSet.range(ViewKind.Group.NFA, ViewKind.Group.MINIMAL));

    private final Controls controls;
    private final Appearance appearance;
    private final Prompts prompts;
    private final Documents documents;
    private final Panes panes;
    private final List<ViewKind> kinds;
    private final Runnable newDocument;

    ViewCommands(
            Controls controls,
            Prompts prompts,
            Documents documents,
            Panes panes,
            List<ViewKind> kinds,
            Runnable newDocument) {
        this.controls = controls;
        this.appearance = controls.appearance();
        this.prompts = prompts;
        this.documents = documents;
        this.panes = panes;
        this.kinds = kinds;
        this.newDocument = newDocument;
    }

    Menu viewMenu(Consumer<Wording> chooseLanguage, BooleanProperty showsValues) {
        MenuBuilder menu = controls.menu();
        for (int stage = 0; stage < STAGES.size(); stage++) {
            ViewKind.Group group = STAGES.get(stage);
            Menu views = controls.menu()
                    .add(viewsOf(group, "Shortcut+" + (stage + 1)))
                    .titled("group." + group.id());
            views.visibleProperty().bind(documents.frontIsSpecification().not());
            menu.submenu(views);
        }
        for (Set<ViewKind.Group> tabs : SPECIFICATION_TABS) {
            int key = 1;
            for (ViewKind.Group group : tabs) {
                menu.addWhileEnabled(viewsOf(group, "Shortcut+" + key++));
            }
        }
        return menu.addWhileEnabled(viewsOf(ViewKind.Group.MODULES))
                .separator()
                .add(show("editor").keys("Shortcut+E"))
                .add(show("console").keys("Shortcut+J").when(documents.frontIsProgram()))
                .add(show("problems").keys("Shortcut+M"))
                .add(
                        show("breakpoints").when(documents.frontIsProgram()),
                        show("tests").when(documents.frontIsProgram()))
                .separator()
                .add(toggle("values-in-code", showsValues).keys("Shortcut+Shift+V"))
                .add(Command.of("first-bars", this::toggleBars)
                        .keys("Shortcut+B")
                        .when(documents.frontIsProgram()))
                .add(toggle("two-views", panes.twoViews())
                        .keys("Shortcut+D")
                        .when(documents.front().isNotNull()))
                .add(Command.of("next-tab", () -> documents.turnTab(1)).keys("Shortcut+Page Down"))
                .add(Command.of("previous-tab", () -> documents.turnTab(-1)).keys("Shortcut+Page Up"))
                .separator()
                .add(zooming())
                .add(toggle("present", appearance.presenting()).keys("F4"))
                .submenu(
                        "menu.theme", Stream.of(Theme.values()).map(this::theme).toList())
                .submenu(
                        "menu.language",
                        List.of(
                                language(Wording.portuguese(), chooseLanguage),
                                language(Wording.english(), chooseLanguage)))
                .titled("menu.view");
    }

    private void toggleBars() {
        if (panes.show("stack")
                .filter(view -> ((StackView) view).toggleFirstBars())
                .isEmpty()) {
            prompts.notice().set(Message.of("notice.no-array"));
        }
    }

    private static Command toggle(String id, BooleanProperty setting) {
        return Command.of(id, () -> setting.set(!setting.get())).tickedWhen(setting);
    }

    private Command theme(Theme theme) {
        return Command.of("theme-" + theme.id(), () -> appearance.theme().set(theme))
                .tickedWhen(appearance.theme().isEqualTo(theme));
    }

    private Command language(Wording wording, Consumer<Wording> choose) {
        return Command.of("language-" + wording.language(), () -> choose.accept(wording))
                .tickedWhen(appearance.wording().isEqualTo(wording));
    }

    private List<Command> zooming() {
        ReadOnlyIntegerProperty zoom = appearance.zoom();
        return List.of(
                Command.of("zoom-in", () -> zoomTo(ZOOMS.higher(zoom.get())))
                        .keys("Shortcut+Equals")
                        .when(zoom.lessThan(Appearance.GREATEST_ZOOM)),
                Command.of("zoom-out", () -> zoomTo(ZOOMS.lower(zoom.get())))
                        .keys("Shortcut+Minus")
                        .when(zoom.greaterThan(Appearance.LEAST_ZOOM)),
                Command.of("zoom-reset", () -> zoomTo(100)).keys("Shortcut+0"));
    }

    private void zoomTo(@Nullable Integer percent) {
        if (percent != null) {
            appearance.setZoom(percent);
        }
    }

    Menu helpMenu(Command openGrammar) {
        return controls.menu()
                .add(help("students"), help("teachers"))
                .separator()
                .add(
                        help("reference").keys("F1"),
                        openGrammar,
                        help("shortcuts").keys("Shift+F1"))
                .separator()
                .add(Command.of("about", this::tellAbout))
                .titled("menu.help");
    }

    private void tellAbout() {
        prompts.showModal(Message.of("about", Cli.version(), System.getProperty("java.version")));
    }

    /** The views stand beside a document, so asking for help on the start page opens an empty one. */
    private Command help(String id) {
        return Command.of("show-" + id, () -> {
            if (documents.inFront().isEmpty()) {
                newDocument.run();
            }
            focus(id);
        });
    }

    /** The keys open the group's first view. */
    private List<Command> viewsOf(ViewKind.Group group, String keys) {
        List<Command> commands = new ArrayList<>(viewsOf(group));
        commands.set(0, commands.get(0).keys(keys));
        return commands;
    }

    private List<Command> viewsOf(ViewKind.Group group) {
        return kinds.stream()
                .filter(kind -> kind.group() == group)
                .map(kind -> show(kind.id()).when(documents.frontPasses(kind.appliesTo())))
                .toList();
    }

    private Command show(String id) {
        return Command.of("show-" + id, () -> focus(id))
                .titled("view." + id)
                .when(documents.front().isNotNull());
    }

    private void focus(String id) {
        panes.show(id).ifPresent(view -> Platform.runLater(view::takeFocus));
    }
}
