package passo.app.window.controls;

import javafx.scene.AccessibleRole;
import javafx.scene.text.Text;
import javafx.scene.text.TextFlow;

/** A message as running text, with what stands between backquotes set as code. */
public final class Sentence extends TextFlow {
    private String text = "";

    public Sentence(String text, String... styleClasses) {
        getStyleClass().add("sentence");
        getStyleClass().addAll(styleClasses);
        setAccessibleRole(AccessibleRole.TEXT);
        setText(text);
    }

    public String getText() {
        return text;
    }

    public void setText(String said) {
        text = said;
        setAccessibleText(said.replace("`", ""));
        getChildren().clear();
        boolean code = false;
        for (String part : said.split("`", -1)) {
            getChildren().add(Controls.styled(new Text(part), code ? "code" : "words"));
            code = !code;
        }
    }
}
