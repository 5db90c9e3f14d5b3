package passo.app.window.editor;

import java.util.List;
import javafx.geometry.Bounds;
import javafx.geometry.VPos;
import javafx.scene.Node;
import javafx.scene.layout.HBox;
import javafx.scene.text.Text;
import passo.app.window.controls.Controls;
import passo.vm.debug.Access;
import passo.vm.text.SourceText;

/** The values that a line last used or made, drawn after its text. It takes no room, so it never moves anything. */
final class LineValues extends HBox {
    private static final int LONGEST_NAME = 16;
    private static final int LONGEST_VALUE = 18;

    private final Text more = Controls.styled(new Text("…"), "more-values");
    private List<Access> shown = List.of();

    LineValues() {
        getStyleClass().add("line-values");
        setManaged(false);
        setMouseTransparent(true);
        more.setManaged(false);
        more.setTextOrigin(VPos.CENTER);
    }

    void show(List<Access> accesses) {
        if (!accesses.equals(shown)) {
            shown = accesses;
            getChildren().setAll(accesses.stream().map(LineValues::nodeOf).toList());
            if (!accesses.isEmpty()) {
                getChildren().add(more);
            }
        }
    }

    private static Node nodeOf(Access access) {
        String name =
                SourceText.shorten(access.name(), LONGEST_NAME) + (access.kind() == Access.Kind.WRITE ? " ← " : " ");
        return Controls.styled(
                new HBox(
                        Controls.styled(new Text(name), "value-name"),
                        Controls.styled(new Text(SourceText.shorten(access.value(), LONGEST_VALUE)), "value-text")),
                "line-value");
    }

    /**
     * One that is not wholly within the room gives way to an ellipsis, since half a number would read as another
     * number.
     */
    void place(double left, Bounds room) {
        resizeRelocate(left, 0, prefWidth(-1), room.getHeight());
        layout();
        more.setVisible(false);
        for (Node value : getManagedChildren()) {
            Bounds bounds = value.getBoundsInParent();
            boolean isBeyond = left + bounds.getMaxX()
                    > room.getMaxX() - more.getLayoutBounds().getWidth();
            value.setVisible(left + bounds.getMinX() >= room.getMinX() && !isBeyond);
            if (isBeyond && !more.isVisible()) {
                more.setVisible(true);
                more.setX(bounds.getMinX());
                more.setY(bounds.getCenterY());
            }
        }
    }
}
