package passo.app.window.commands;

import java.util.HashMap;
import java.util.Map;
import java.util.function.Consumer;
import javafx.beans.binding.BooleanBinding;
import javafx.beans.property.SimpleBooleanProperty;
import passo.app.window.controls.Command;
import passo.app.window.run.CurrentWalkthrough;
import passo.app.window.run.Walkthrough;

/** What the debugger's commands do in a grammar or a regular expression, where there is no run but a walkthrough. */
final class WalkthroughCommands {
    private final CurrentWalkthrough walkthrough;
    private final Map<String, Command> byId = new HashMap<>();

    WalkthroughCommands(CurrentWalkthrough walkthrough) {
        this.walkthrough = walkthrough;
        BooleanBinding hasSteps = walkthrough.count().greaterThan(0);
        BooleanBinding isStepping = walkthrough.position().isNotEqualTo(Walkthrough.RESULT);
        BooleanBinding hasLater =
                walkthrough.position().lessThan(walkthrough.count().subtract(1));
        BooleanBinding hasEarlier =
                walkthrough.position().isNotEqualTo(0).and(walkthrough.count().greaterThan(1));
        add("into", hasLater, Walkthrough::forward);
        add("over", hasLater, Walkthrough::leapForward);
        add("back", hasEarlier, Walkthrough::back);
        add("back-over", hasEarlier, Walkthrough::leapBack);
        add("debug", hasLater, steps -> steps.goTo(steps.isStepping() ? Integer.MAX_VALUE : 0));
        add("restart", hasSteps, steps -> steps.goTo(0));
        add("back-continue", hasEarlier, steps -> steps.goTo(0));
        add("stop", isStepping, Walkthrough::showResult);
        byId.put(
                "play",
                Command.of("play", walkthrough::togglePlaying).when(hasLater).tickedWhen(walkthrough.playing()));
        byId.put("pause", Command.of("pause", walkthrough::pause).when(walkthrough.playing()));
    }

    private void add(String id, BooleanBinding condition, Consumer<Walkthrough> move) {
        byId.put(id, Command.of(id, () -> walkthrough.move(move)).when(condition));
    }

    /** The command that takes the place of one of the debugger's. It is never enabled if that has no meaning here. */
    Command inPlaceOf(Command command) {
        return byId.getOrDefault(command.id(), command.when(new SimpleBooleanProperty(false)));
    }
}
