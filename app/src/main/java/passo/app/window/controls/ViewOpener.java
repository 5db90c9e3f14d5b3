package passo.app.window.controls;

/** Brings a view, or the editor, to the user's eye. */
public interface ViewOpener {
    /** The id is a view's, such as {@code console}, or {@code editor}. */
    void show(String id);
}
