package passo.app.window.run;

import java.util.List;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.value.ObservableValue;
import org.jspecify.annotations.Nullable;
import passo.app.window.documents.Document;
import passo.vm.debug.Transcript;

/** A program that has the console. */
public interface RunningProgram {
    Document document();

    /** What it has printed and read, kept up to date while it runs. */
    ReadOnlyObjectProperty<List<Transcript.Piece>> console();

    ObservableValue<Boolean> takesInput();

    /** Gives it lines of input, or with null the end of it. */
    void type(@Nullable String lines);

    /** Stops it at once. */
    void close();
}
