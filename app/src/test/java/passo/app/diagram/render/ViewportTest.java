package passo.app.diagram.render;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class ViewportTest {
    private static final Box HOME = new Box(4990, 0, 20, 20);

    private final Viewport viewport = new Viewport();

    @Test
    void aWideDrawingStartsLegibleAtItsHomeAndFitsOnRequest() {
        viewport.resize(new Box(0, 0, 5000, 100), 500, 400);
        viewport.settle(1, HOME, false);
        assertThat(viewport.scale()).isEqualTo(0.8);
        assertThat(viewport.inSight().contains(HOME.centre())).isTrue();

        viewport.reveal(new Box(100, 50, 20, 20));
        assertThat(viewport.inSight().contains(new Point(100, 50))).isTrue();

        viewport.fit(1, HOME);
        assertThat(viewport.inSight().width()).isEqualTo(5000);
    }

    @Test
    void zoomingKeepsWhatIsUnderTheMouseAndPanningNeverLosesTheDrawing() {
        Box drawing = new Box(0, 0, 1000, 1000);
        Point mouse = new Point(100, 300);
        viewport.resize(drawing, 500, 400);
        Point under = viewport.toDrawing(mouse);
        viewport.zoom(2, mouse);
        assertThat(viewport.toScreen(under)).isEqualTo(mouse);

        viewport.pan(-1e9, 1e9);
        assertThat(viewport.inSight().intersects(drawing)).isTrue();
    }
}
