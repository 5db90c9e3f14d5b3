package passo.app.window.tester;

import java.util.List;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.ListCell;
import javafx.scene.control.ListView;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.codicons.Codicons;
import org.kordamp.ikonli.javafx.FontIcon;
import passo.app.harness.Finding;
import passo.app.harness.Outcome;
import passo.app.window.controls.Appearance;
import passo.app.window.controls.Controls;

/** The cases, the failures first. A case that passed is a finding with nothing to show. */
final class CaseList extends ListView<Finding> {
    private final Appearance appearance;
    private int failures;

    CaseList(Controls controls) {
        this.appearance = controls.appearance();
        setId("tester-cases");
        getStyleClass().add("items");
        controls.named(this, "tester.cases");
        setCellFactory(list -> new ListCell<>() {
            @Override
            protected void updateItem(@Nullable Finding finding, boolean empty) {
                super.updateItem(finding, empty);
                setPrefWidth(0);
                setGraphic(finding == null ? null : row(finding));
                setAccessibleText(
                        finding == null ? null : finding.outcome().test().name() + " " + resultOf(finding));
            }
        });
        appearance.wording().subscribe(this::refresh);
    }

    private Node row(Finding finding) {
        boolean passed = finding.outcome().passed();
        Label result = Controls.styled(new Label(resultOf(finding)), "muted");
        Label name = new Label(finding.outcome().test().name());
        return Controls.styled(
                Controls.row(
                        new FontIcon(passed ? Codicons.PASS : Codicons.ERROR), passed ? name : new VBox(name, result)),
                passed ? "success" : "error");
    }

    private String resultOf(Finding finding) {
        String result = appearance.say("tester.result." + finding.outcome().result());
        return finding.cases().size() == 1
                ? result
                : appearance.say("tester.in-cases", result, finding.cases().size());
    }

    int failures() {
        return failures;
    }

    void clear() {
        getItems().clear();
        failures = 0;
    }

    void add(Outcome outcome) {
        getItems().add(outcome.passed() ? getItems().size() : failures++, Finding.asItIs(outcome));
    }

    /** Puts the shrunk failures in place of those that were listed as they came. */
    void replaceFailures(List<Finding> findings) {
        getSelectionModel().clearSelection();
        getItems().remove(0, failures);
        getItems().addAll(0, findings);
        failures = findings.size();
        if (failures > 0) {
            getSelectionModel().selectFirst();
            scrollTo(0);
        }
    }
}
