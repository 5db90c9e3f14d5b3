package passo.app.window.views;

import javafx.beans.value.ObservableValue;
import passo.app.files.ShippedText;
import passo.app.window.controls.Controls;

/** A page of the manual, which is shipped inside Passo, in the user's language. */
final class ManualView extends View {
    private final String id;
    private final ObservableValue<String> pageName;

    /** The name is that of a file under {@code docs}, without its extension; null while there is nothing to show. */
    ManualView(Controls controls, String id, ObservableValue<String> pageName) {
        super(controls);
        this.id = id;
        this.pageName = pageName;
        refreshOn(pageName);
    }

    @Override
    protected void refresh() {
        if (pageName.getValue() == null) {
            return;
        }
        String folder = appearance.wording().get().language().equals("pt") ? "/passo/help/pt/" : "/passo/help/";
        String markdown = ShippedText.read(folder + pageName.getValue() + ".md");
        setCenter(scrolling(new MarkdownPage(markdown, folder, appearance), "view." + id));
    }
}
