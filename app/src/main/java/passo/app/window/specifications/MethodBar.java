package passo.app.window.specifications;

import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.control.ToggleButton;
import javafx.scene.layout.FlowPane;
import org.kordamp.ikonli.codicons.Codicons;
import org.kordamp.ikonli.javafx.FontIcon;
import passo.app.grammars.TableSentences;
import passo.app.window.controls.Controls;
import passo.app.window.controls.Sentence;
import passo.compiler.grammar.table.GrammarAnalysis;
import passo.compiler.grammar.table.ParsingMethod;

/** A button for each method, marked with whether the grammar fits it. */
final class MethodBar extends FlowPane {
    /** The other nodes stand after the buttons. */
    MethodBar(Controls controls, GrammarChoice choice, Node... others) {
        getStyleClass().add("method-bar");
        for (ParsingMethod method : ParsingMethod.values()) {
            ToggleButton button = Controls.styled(new ToggleButton(method.title()), "flat");
            button.setId("method-" + method.id());
            ObservableValue<GrammarAnalysis.Fit> fit =
                    choice.fits().map(fits -> fits.get(method)).orElse(GrammarAnalysis.Fit.UNKNOWN);
            button.graphicProperty().bind(fit.map(MethodBar::iconOf));
            Controls.withTooltip(
                    button,
                    fit.flatMap(known -> controls.appearance()
                            .text("method." + known.name().toLowerCase(Locale.ROOT), method.title())));
            choice.method().subscribe(now -> button.setSelected(now == method));
            button.setOnAction(event -> {
                button.setSelected(true);
                choice.chooseMethod(method);
            });
            getChildren().add(button);
        }
        getChildren().addAll(others);
    }

    private static Node iconOf(GrammarAnalysis.Fit fit) {
        return switch (fit) {
            case YES, BY_PRECEDENCE -> Controls.styled(new FontIcon(Codicons.CHECK), "fits");
            case NO -> Controls.styled(new FontIcon(Codicons.CLOSE), "fails");
            case UNKNOWN -> new FontIcon(Codicons.QUESTION);
        };
    }

    /** The line that says which classes the grammar is in. */
    static Sentence classLine(Controls controls, GrammarChoice choice) {
        Sentence line = new Sentence("", "class-line");
        line.setId("classes");
        Runnable fill = () -> {
            Map<ParsingMethod, GrammarAnalysis.Fit> fits = choice.fits().get();
            line.setText(
                    fits.isEmpty()
                            ? " "
                            : new TableSentences(controls.appearance().wording().get()).classes(fits));
        };
        Stream.of(choice.fits(), controls.appearance().wording())
                .forEach(source -> source.subscribe(value -> fill.run()));
        return line;
    }
}
