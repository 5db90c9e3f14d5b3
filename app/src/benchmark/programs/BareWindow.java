import atlantafx.base.theme.PrimerLight;
import javafx.animation.PauseTransition;
import javafx.application.Application;
import javafx.application.Platform;
import javafx.scene.Scene;
import javafx.stage.Stage;
import javafx.util.Duration;
import org.fxmisc.richtext.CodeArea;

/** The minimal window that Passo's libraries can show. With an argument it exits, which ends an AOT training run. */
public final class BareWindow {
    public static void main(String[] arguments) {
        Platform.startup(() -> {
            Application.setUserAgentStylesheet(new PrimerLight().getUserAgentStylesheet());
            Stage stage = new Stage();
            stage.setScene(new Scene(new CodeArea("text"), 1330, 710));
            stage.show();
            if (arguments.length > 0) {
                PauseTransition pause = new PauseTransition(Duration.seconds(2));
                pause.setOnFinished(_ -> System.exit(0));
                pause.play();
            }
        });
    }
}
