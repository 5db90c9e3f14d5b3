package passo.app.window.diagrams;

import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import javafx.css.CssMetaData;
import javafx.css.SimpleStyleableObjectProperty;
import javafx.css.StyleConverter;
import javafx.css.Styleable;
import javafx.css.StyleableProperty;
import javafx.scene.layout.Region;
import javafx.scene.paint.Color;
import javafx.scene.paint.Paint;
import passo.app.diagram.render.Ink;

/** A region that gets a colour for each {@link Ink} from the style sheet, as {@code -ink-selected-fill}. */
abstract class InkedRegion extends Region {
    private static final Map<Ink, CssMetaData<InkedRegion, Paint>> PROPERTIES = new EnumMap<>(Ink.class);

    static {
        for (Ink ink : Ink.values()) {
            String name = "-ink-" + ink.name().toLowerCase(Locale.ROOT).replace('_', '-');
            PROPERTIES.put(ink, new CssMetaData<>(name, StyleConverter.getPaintConverter(), Color.web(ink.onPaper())) {
                @Override
                public boolean isSettable(InkedRegion region) {
                    return true;
                }

                @Override
                public StyleableProperty<Paint> getStyleableProperty(InkedRegion region) {
                    return Objects.requireNonNull(region.paints.get(ink));
                }
            });
        }
    }

    private static final List<CssMetaData<? extends Styleable, ?>> ALL_PROPERTIES = Stream.concat(
                    Region.getClassCssMetaData().stream(), PROPERTIES.values().stream())
            .toList();

    private final Map<Ink, SimpleStyleableObjectProperty<Paint>> paints = new EnumMap<>(Ink.class);

    InkedRegion() {
        PROPERTIES.forEach((ink, property) -> {
            SimpleStyleableObjectProperty<Paint> paint =
                    new SimpleStyleableObjectProperty<>(property, property.getInitialValue(this));
            paint.subscribe((before, now) -> requestLayout());
            paints.put(ink, paint);
        });
    }

    final Paint paintOf(Ink ink) {
        return Objects.requireNonNull(paints.get(ink)).get();
    }

    @Override
    public List<CssMetaData<? extends Styleable, ?>> getCssMetaData() {
        return ALL_PROPERTIES;
    }
}
