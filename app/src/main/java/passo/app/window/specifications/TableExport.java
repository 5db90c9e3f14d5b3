package passo.app.window.specifications;

import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javafx.scene.control.MenuButton;
import javafx.scene.layout.Region;
import org.kordamp.ikonli.codicons.Codicons;
import org.kordamp.ikonli.javafx.FontIcon;
import passo.app.tables.Report;
import passo.app.tables.Table;
import passo.app.window.controls.Command;
import passo.app.window.controls.Controls;
import passo.compiler.diagnostic.Wording;
import passo.vm.text.Message;

/** The button that writes a view's table to a file. */
final class TableExport {
    private TableExport() {}

    /** {@code name} ends the name of the file. The table is empty while the view has none. */
    static MenuButton button(ViewParts parts, String name, Supplier<Optional<Table>> table) {
        Controls controls = parts.controls();
        MenuButton button = Controls.styled(
                controls.explained(new MenuButton(null, new FontIcon(Codicons.SAVE_AS)), "table.export"),
                "flat",
                "no-arrow",
                "table-export");
        button.setId("export-" + name);
        button.setMinWidth(Region.USE_PREF_SIZE);
        Function<String, Command> as = format -> Command.of(
                "table-" + format,
                () -> table.get()
                        .ifPresentOrElse(
                                shown -> export(parts, "-" + name + "." + format, format, shown),
                                () -> parts.exporter().refuse(Message.of("table.nothing-to-export"))));
        button.getItems()
                .setAll(controls.menu()
                        .add(Stream.of("md", "tex", "csv").map(as).toList())
                        .items());
        return button;
    }

    private static void export(ViewParts parts, String suffix, String format, Table table) {
        Wording wording = parts.controls().appearance().wording().get();
        parts.exporter()
                .exportSlowly(
                        suffix,
                        switch (format) {
                            case "md" -> table::writeMarkdown;
                            case "tex" -> new Report(Report.Format.LATEX).table(table);
                            default -> writer -> table.writeCsv(writer, wording);
                        });
    }
}
