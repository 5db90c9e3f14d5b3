package passo.app.window.views;

import java.util.List;
import javafx.scene.Node;
import passo.app.diagram.IndexMarkers;

/** The cells of an array, arranged with their indexes. */
interface ArrayLayout {
    Node node();

    /** Draws the variables that index it, in place of those drawn before. */
    void showMarkers(List<IndexMarkers.Marker> markers);
}
