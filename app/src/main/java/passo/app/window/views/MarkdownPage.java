package passo.app.window.views;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import javafx.beans.binding.Bindings;
import javafx.scene.control.Label;
import javafx.scene.image.ImageView;
import javafx.scene.layout.ColumnConstraints;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Pane;
import javafx.scene.layout.VBox;
import org.commonmark.ext.gfm.tables.TableBlock;
import org.commonmark.ext.gfm.tables.TablesExtension;
import org.commonmark.node.Code;
import org.commonmark.node.FencedCodeBlock;
import org.commonmark.node.Heading;
import org.commonmark.node.Image;
import org.commonmark.node.IndentedCodeBlock;
import org.commonmark.node.ListItem;
import org.commonmark.node.Node;
import org.commonmark.node.Paragraph;
import org.commonmark.node.SoftLineBreak;
import org.commonmark.node.Text;
import org.commonmark.parser.Parser;
import passo.app.window.controls.Appearance;
import passo.app.window.controls.Controls;
import passo.app.window.controls.Sentence;

/** A page of the manual, set as running text. */
final class MarkdownPage extends VBox {
    private final String folder;
    private final Appearance appearance;

    /** Its pictures are found in that folder of the resources. */
    MarkdownPage(String markdown, String folder, Appearance appearance) {
        this.folder = folder;
        this.appearance = appearance;
        setMinWidth(0);
        getStyleClass().add("manual");
        children(Parser.builder()
                        .extensions(List.of(TablesExtension.create()))
                        .build()
                        .parse(markdown))
                .forEach(block -> add(block, this));
    }

    private static Stream<Node> children(Node parent) {
        return Stream.iterate(parent.getFirstChild(), Objects::nonNull, Node::getNext);
    }

    private void add(Node block, Pane parent) {
        if (block instanceof Heading heading) {
            parent.getChildren().add(new Sentence(inline(block), "heading-" + Math.min(3, heading.getLevel())));
        } else if (block instanceof FencedCodeBlock code) {
            parent.getChildren().add(listing(code.getLiteral()));
        } else if (block instanceof IndentedCodeBlock code) {
            parent.getChildren().add(listing(code.getLiteral()));
        } else if (block instanceof ListItem) {
            VBox item = Controls.growing(new VBox());
            children(block).forEach(inner -> add(inner, item));
            Label bullet = new Label("•  ");
            bullet.setMinWidth(USE_PREF_SIZE);
            parent.getChildren().add(new HBox(bullet, item));
        } else if (block instanceof TableBlock) {
            parent.getChildren()
                    .add(table(children(block)
                            .flatMap(MarkdownPage::children)
                            .map(row -> children(row).map(MarkdownPage::inline).toList())
                            .toList()));
        } else if (block instanceof Paragraph && block.getFirstChild() instanceof Image image) {
            parent.getChildren().add(picture(image));
        } else if (block instanceof Paragraph) {
            parent.getChildren().add(new Sentence(inline(block)));
        } else {
            children(block).forEach(inner -> add(inner, parent));
        }
    }

    /** It grows with the zoom, up to the page's width. */
    private ImageView picture(Image image) {
        String path = folder + image.getDestination();
        ImageView picture = new ImageView(
                requireNonNull(MarkdownPage.class.getResource(path), path).toExternalForm());
        picture.setPreserveRatio(true);
        picture.setAccessibleText(inline(image));
        picture.fitWidthProperty()
                .bind(Bindings.min(
                        appearance.scale().multiply(picture.getImage().getWidth()),
                        widthProperty().subtract(appearance.ems(2))));
        return Controls.styled(picture, "picture");
    }

    private static String inline(Node node) {
        if (node instanceof Text text) {
            return text.getLiteral();
        } else if (node instanceof Code code) {
            return "`" + code.getLiteral() + "`";
        }
        return node instanceof SoftLineBreak
                ? " "
                : children(node).map(MarkdownPage::inline).collect(joining());
    }

    private static Label listing(String text) {
        Label listing = Controls.styled(new Label(text.stripTrailing()), "listing");
        listing.setWrapText(true);
        listing.setMinHeight(USE_PREF_SIZE);
        listing.setMaxWidth(Double.MAX_VALUE);
        return listing;
    }

    /** The first row is the heading. A column's width follows the length of its texts. */
    static GridPane table(List<List<String>> rows) {
        GridPane grid = Controls.styled(new GridPane(), "table");
        double[] weights = new double[rows.get(0).size()];
        for (int row = 0; row < rows.size(); row++) {
            for (int column = 0; column < weights.length; column++) {
                String text = rows.get(row).get(column);
                weights[column] = Math.max(weights[column], Math.sqrt(text.length() + 1));
                grid.add(new Sentence(text, row == 0 ? "title" : "entry"), column, row);
            }
        }
        for (double weight : weights) {
            ColumnConstraints column = new ColumnConstraints();
            column.setPercentWidth(100 * weight / Arrays.stream(weights).sum());
            grid.getColumnConstraints().add(column);
        }
        return grid;
    }
}
