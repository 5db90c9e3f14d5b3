package passo.app.window.views;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import javafx.scene.layout.VBox;
import passo.app.window.controls.Command;
import passo.app.window.controls.Controls;
import passo.app.window.controls.Sentence;

/** Every keyboard shortcut, read from the commands themselves. */
final class ShortcutsView extends View {
    private final Supplier<List<Command>> commands;

    ShortcutsView(Controls controls, Supplier<List<Command>> commands) {
        super(controls);
        this.commands = commands;
    }

    @Override
    protected void refresh() {
        List<List<String>> rows =
                new ArrayList<>(List.of(List.of(appearance.say("shortcuts.action"), appearance.say("shortcuts.keys"))));
        for (Command command : commands.get()) {
            if (command.shortcut() != null) {
                rows.add(List.of(
                        appearance.say(command.key()), "`" + command.shortcut().getDisplayText() + "`"));
            }
        }
        setCenter(scrolling(
                Controls.styled(
                        new VBox(MarkdownPage.table(rows), new Sentence(appearance.say("shortcuts.more"))), "manual"),
                "view.shortcuts"));
    }
}
