package passo.app.window;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.util.function.Consumer;
import javafx.animation.PauseTransition;
import javafx.beans.binding.Bindings;
import javafx.beans.value.ObservableValue;
import javafx.geometry.Insets;
import javafx.geometry.Rectangle2D;
import javafx.scene.Scene;
import javafx.scene.image.Image;
import javafx.scene.input.DragEvent;
import javafx.scene.input.KeyCombination;
import javafx.scene.input.TransferMode;
import javafx.scene.layout.Region;
import javafx.stage.Screen;
import javafx.stage.Stage;
import javafx.util.Duration;
import javafx.util.Subscription;
import passo.app.storage.Settings;
import passo.app.window.controls.Appearance;
import passo.app.window.documents.Document;
import passo.app.window.documents.Documents;

/** What concerns the window as the desktop sees it: its size, title and icon, full screen, and dropped files. */
final class StageSetup {
    private static final double LEAST_WIDTH = 720;
    private static final double LEAST_HEIGHT = 480;

    // What a desktop adds around the scene.
    private static final double USUAL_FRAME_WIDTH = 8;
    private static final double USUAL_FRAME_HEIGHT = 36;
    private static final double THICKEST_FRAME = 150;

    private StageSetup() {}

    /**
     * Gives the window its first size: the one that it had last, or nearly the whole screen. The size is set on the
     * scene and not on the stage, since a desktop may say how thick its frame is only after the first drawing, and the
     * contents would then jump.
     */
    static Scene place(Stage stage, Region root, Settings.Layout layout) {
        Rectangle2D screen = Screen.getPrimary().getVisualBounds();
        double frameWidth = plausibleFrame(layout.frameWidth());
        double frameHeight = plausibleFrame(layout.frameHeight());
        double roomAcross = screen.getWidth() - Math.max(frameWidth, USUAL_FRAME_WIDTH);
        double roomDown = screen.getHeight() - Math.max(frameHeight, USUAL_FRAME_HEIGHT);
        double width = layout.width() < LEAST_WIDTH ? 0.98 * roomAcross : layout.width() - frameWidth;
        double height = layout.height() < LEAST_HEIGHT ? 0.97 * roomDown : layout.height() - frameHeight;
        Scene scene = new Scene(root, Math.floor(Math.min(width, roomAcross)), Math.floor(Math.min(height, roomDown)));

        stage.setX(screen.getMinX() + (roomAcross - scene.getWidth()) / 2);
        // Above the middle, since some window managers move the window down by the height of its title.
        stage.setY(screen.getMinY() + (roomDown - scene.getHeight()) / 5);
        stage.setMaximized(layout.maximized());
        holdSizeWhileOpening(stage, root, new Insets(0, frameWidth, frameHeight, 0));
        return scene;
    }

    /**
     * Some window managers open a window at its least size whatever it asks for, so at first the two are one. Until the
     * desktop has said how thick its frame is, that stretches the scene by the frame, and the root leaves that part
     * blank.
     */
    private static void holdSizeWhileOpening(Stage stage, Region root, Insets frame) {
        Scene scene = root.getScene();
        double width = scene.getWidth() + frame.getRight();
        double height = scene.getHeight() + frame.getBottom();
        stage.setMinWidth(width);
        stage.setMinHeight(height);
        Subscription holding = scene.heightProperty()
                .subscribe(present -> root.setPadding(present.doubleValue() == height ? frame : Insets.EMPTY));

        PauseTransition opening = new PauseTransition(Duration.seconds(2));
        opening.setOnFinished(event -> {
            holding.unsubscribe();
            root.setPadding(Insets.EMPTY);
            stage.setMinWidth(Math.min(LEAST_WIDTH, width));
            stage.setMinHeight(Math.min(LEAST_HEIGHT, height));
        });
        stage.setOnShown(event -> opening.play());
    }

    /** A frame that was measured in the middle of a resize may have any thickness. */
    private static double plausibleFrame(double measured) {
        return measured > 0 && measured < THICKEST_FRAME ? measured : 0;
    }

    static void decorate(Stage stage, Appearance appearance, Documents documents) {
        stage.titleProperty()
                .bind(documents.front().flatMap(StageSetup::titleOf).orElse("Passo"));
        stage.getIcons().setAll(icon(32), icon(64));
        stage.setFullScreenExitKeyCombination(KeyCombination.NO_MATCH);
        stage.fullScreenExitHintProperty().bind(appearance.text("present.exit"));
        appearance.presenting().subscribe((before, presenting) -> stage.setFullScreen(presenting));
        stage.fullScreenProperty()
                .subscribe((before, full) -> appearance.presenting().set(full));
    }

    private static ObservableValue<String> titleOf(Document document) {
        return document.name()
                .concat(Bindings.when(document.unsaved()).then(" • – Passo").otherwise(" – Passo"));
    }

    private static Image icon(int size) {
        return new Image(requireNonNull(StageSetup.class.getResourceAsStream("/passo/icons/passo-" + size + ".png")));
    }

    /** A desktop may refuse the focus to a window that asks for it. A moment on top shows the window all the same. */
    static void raise(Stage stage) {
        stage.setIconified(false);
        stage.setAlwaysOnTop(true);
        stage.setAlwaysOnTop(false);
        stage.toFront();
        stage.requestFocus();
    }

    static void acceptDroppedFiles(Scene scene, Consumer<Path> open) {
        scene.addEventFilter(DragEvent.DRAG_OVER, drag -> {
            if (drag.getDragboard().hasFiles()) {
                drag.acceptTransferModes(TransferMode.COPY);
            }
        });
        scene.addEventFilter(DragEvent.DRAG_DROPPED, drop -> {
            if (drop.getDragboard().hasFiles()) {
                drop.getDragboard().getFiles().forEach(file -> open.accept(file.toPath()));
                drop.setDropCompleted(true);
            }
        });
    }
}
