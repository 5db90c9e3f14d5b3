package passo.app.window;

import java.util.List;
import java.util.stream.Stream;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.Slider;
import javafx.scene.layout.HBox;
import passo.app.window.commands.SteppingCommands;
import passo.app.window.controls.Appearance;
import passo.app.window.controls.Controls;
import passo.app.window.run.CurrentWalkthrough;
import passo.app.window.run.Walkthrough;

/** The tool bar's buttons and slider while a grammar or a regular expression is in front. */
final class WalkthroughBar extends HBox {
    private boolean following;

    WalkthroughBar(Controls controls, CurrentWalkthrough walkthrough, SteppingCommands commands) {
        Appearance appearance = controls.appearance();
        getStyleClass().addAll("row", "stepping", "walkthrough");
        for (String id : List.of("restart", "back", "into", "over", "stop")) {
            Button button = Controls.styled(controls.button(commands.get(id).titled("walk." + id)), "flat");
            if (id.equals("over")) {
                button.textProperty().bind(walkthrough.chapter().flatMap(unit -> appearance.text("walk.next-" + unit)));
            }
            getChildren().add(button);
        }
        Slider slider = Controls.styled(Controls.growing(controls.explained(new Slider(), "walk.slider")), "small");
        slider.setId("walk-slider");
        slider.setMinWidth(0);
        slider.setBlockIncrement(1);
        slider.disableProperty().bind(walkthrough.count().lessThan(2));
        slider.valueProperty().subscribe((before, step) -> {
            if (!following) {
                walkthrough.move(steps -> steps.goTo((int) Math.round(step.doubleValue())));
            }
        });
        Label clock = Controls.styled(new Label(), "muted");
        clock.setId("walk-clock");
        clock.minWidthProperty().bind(appearance.ems(8));
        getChildren().addAll(controls.iconButton(commands.get("play")), slider, clock);

        Runnable follow = () -> {
            int count = walkthrough.count().get();
            int position = walkthrough.position().get();
            String atRest = count == 0 ? appearance.say("walk.nothing") : appearance.say("walk.steps", count);
            clock.setText(
                    position == Walkthrough.RESULT ? atRest : appearance.say("walk.step-of", position + 1, count));
            following = true;
            slider.setMax(Math.max(1, count - 1));
            slider.setValue(position == Walkthrough.RESULT ? count - 1 : position);
            following = false;
        };
        Stream.of(walkthrough.count(), walkthrough.position(), appearance.wording())
                .forEach(source -> source.subscribe(value -> follow.run()));
    }
}
