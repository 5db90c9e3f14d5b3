package passo.app.window.specifications;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.function.Supplier;
import javafx.css.PseudoClass;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.MenuButton;
import javafx.scene.control.Tab;
import javafx.scene.control.TabPane;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import passo.app.window.WindowTestBase;
import passo.app.window.diagrams.DrawingTestBase;
import passo.app.window.documents.Document;
import passo.app.window.views.View;

class SpecificationViewsTest extends DrawingTestBase {
    private static final String EXPRESSIONS = "E -> E + T | T\nT -> T * F | F\nF -> ( E ) | id\n";
    private static final String DANGLING_ELSE = "S -> if c then S | if c then S else S | x\n";

    private List<String> tabs() {
        return stage.getScene().getRoot().lookupAll(".deck").stream()
                .flatMap(deck -> ((TabPane) deck).getTabs().stream())
                .map(Tab::getText)
                .toList();
    }

    /** The texts of the cells of a grid that have a look. */
    private List<String> cells(String grid, String look) {
        applyLayout();
        return nodes(find("#" + grid))
                .filter(node -> node.getPseudoClassStates().contains(PseudoClass.getPseudoClass(look)))
                .map(node -> ((Label) node).getText())
                .filter(text -> !text.isEmpty())
                .toList();
    }

    private void clickOn(String within, String text) {
        Supplier<Node> found = () -> nodes(find(within))
                .filter(node -> node instanceof Label label && label.getText().equals(text))
                .reduce((first, last) -> last)
                .orElseThrow();
        eventually(() -> {
            applyLayout();
            found.get();
        });
        robot.clickOn(get(found));
    }

    private void keys(String key, int times) {
        for (int count = 0; count < times; count++) {
            key(key);
        }
    }

    @Test
    void aGrammarHasItsOwnTabsAndAProgramKeepsItsOwn() {
        Document program = open("a.cm", "void main(void) { }");
        showView("ast");
        List<String> before = get(this::tabs);
        open("e.bnf", EXPRESSIONS);
        sees("#pane-rules", "The grammar is SLR(1), LALR(1), LR(1); not LL(1) or LR(0).", "T → T * F");
        sees("#pane-problems", "`E` is left recursive");
        assertThat(get(this::tabs))
                .containsExactlyInAnyOrder(
                        "Problems (2)", "Rules", "Sets", "Table", "Automaton", "Conflicts", "Parse", "Help");
        key("Ctrl+3");
        sees("#parse-table", "acc");
        key("Ctrl+F5");
        assertThat(get(() -> currentRun.program().get())).isNull();
        act(() -> documents.front().set(program));
        eventually(() -> assertThat(labels("ast")).contains("program"));
        assertThat(get(this::tabs)).isEqualTo(before);
        sees(".run-bar", "Debug");
    }

    @Test
    void theTableFollowsTypingAndAnErrorNamesItsLine() {
        open("new.bnf", "");
        showView("table");
        sees("#pane-table", "Write rules such as");
        type("S -> a S | b\n");
        sees("#parse-table", "S → a S", "S → b");
        type("S -> a");
        eventually(() -> assertThat(cells("parse-table", "conflict")).containsExactly("S → a S  /  S → a"));
        type(" '");
        sees("#pane-table", "Line 2 has an error: this quote is not closed");
    }

    @Test
    void aCellAStateAndAProductionMarkEachOther() {
        open("e.bnf", EXPRESSIONS);
        showView("table");
        select("T * F");
        eventually(() -> assertThat(cells("parse-table", "related")).containsExactly("r3", "r3", "r3", "r3"));
        clickOn("#parse-table", "r1");
        sees("#table-detail", "In state 9, on `$`", "since `$` is in `FOLLOW(E)`", "`E → E + T •`");
        assertThat(get(this::selectedText)).isEqualTo("E + T");
        showView("automaton");
        eventually(() -> assertThat(selected("automaton")).startsWith("I9 "));
        click("automaton", "I5 F → id •");
        eventually(() -> assertThat(selectedText()).isEqualTo("id"));
        showView("table");
        eventually(() -> assertThat(cells("parse-table", "chosen")).containsExactly("5"));
    }

    @Test
    void theSetsAreSteppedWithTheDebuggersKeysAndSayWhy() {
        open("e.bnf", EXPRESSIONS);
        showView("sets");
        clickOn("#sets", "+");
        sees("#sets-reasons", "`FOLLOW(F)` gets `+` from `FOLLOW(T)`", "which can come right after `E` in `E → E + T`");
        key("F11");
        sees("#sets-narration", "All sets start empty");
        eventually(() -> assertThat(textOf("#sets").split(" ", -1)).containsExactlyInAnyOrder("E", "T", "F"));
        keys("F10", 2);
        sees("#sets-narration", "FIRST, pass 1: `FIRST(F)` gets `id`");
        key("F7");
        eventually(() -> assertThat(textOf("#sets")).contains("F (").doesNotContain("id"));
        sees("#walk-clock", "step 3 of 16");
        key("Shift+F5");
        sees("#sets", "F ( id + * ) $");
    }

    @Test
    void theAutomatonIsBuiltStateByState() {
        open("e.bnf", EXPRESSIONS);
        showView("automaton");
        sees("#automaton-narration", "SLR(1), 12 states");
        key("F11");
        eventually(() -> assertThat(labels("automaton")).containsExactly("I0 E' → • E"));
        keys("F10", 2);
        eventually(() -> assertThat(labels("automaton")).hasSize(6));
        push("method-lr1", 1);
        sees("#automaton-narration", "LR(1), 22 states");
    }

    @Test
    void aConflictIsExplainedAndTheStudentChoosesAtIt() {
        open("else.bnf", DANGLING_ELSE);
        showView("conflicts");
        sees("#conflict-explanation", "`if c then x • else`", "`if c then if c then x else x` has two trees");
        eventually(() -> assertThat(labels("two-trees")).contains("Choice: shift 7", "Choice: reduce S → if c then S"));
        press("Parse it");
        sees("#parse-narration", "There is a conflict in state 6, on `else`");
        eventually(() -> assertThat(cells("table-in-use", "current")).contains("s7/r1"));
        press("shift 7");
        sees("#parse-narration", "is accepted");
        keys("F7", 5);
        sees("#parse-narration", "The choice is to shift");
        press("reduce S → if c then S");
        sees("#moves", "reduce S → if c then S (chosen)");
        sees("#parse-narration", "Choose what the parser does");
    }

    @Test
    void theLastMoveStaysInSightWhenTheLettersGrow() {
        Document grammar = open("e.bnf", EXPRESSIONS);
        act(() -> grammar.input().set("id + id * id"));
        showView("parse");
        eventually(() -> assertThat(cells("moves", "current")).contains("accept"));
        key("F4");
        eventually(() -> assertThat(cells("moves", "current")).contains("accept"));
    }

    @Test
    void theSentenceFieldLeavesAProgramsInputAlone() {
        Document program = open("a.cm", "void main(void) { }");
        act(() -> program.input().set("7\n12\n"));
        Document grammar = open("e.bnf", EXPRESSIONS);
        showView("parse");
        eventually(() -> this.<Node>find("#parse-sentence").requestFocus());
        type("id");
        sees("#parse-narration", "is accepted");
        act(() -> documents.front().set(program));
        sees(".run-bar", "Debug");
        assertThat(get(() -> List.of(program.input().get(), grammar.input().get())))
                .containsExactly("7\n12\n", "id");
    }

    @Test
    void aRewriteIsOneEditThatCanBeUndone() {
        Document document = open("e.bnf", EXPRESSIONS);
        choose("rewrite-left-recursion");
        sees("#classes", "The grammar is LL(1)");
        choose("rewrite-factor");
        sees("#notice", "No two alternatives");
        choose("undo");
        eventually(() -> assertThat(document.text()).isEqualTo(EXPRESSIONS));
    }

    @Test
    void aLanguagesGrammarOpensAndItsAutomatonIsDrawnAroundOneState() {
        open("a.cm", "void main(void) { }");
        choose("open-grammar");
        eventually(() ->
                assertThat(documents.front().get().text()).startsWith("program = declaration { declaration } .\n"));
        sees("#pane-rules", "Read as Wirth's notation");
        showView("automaton");
        sees("#automaton-narration", "drawn around one state");
        eventually(() -> assertThat(labels("automaton"))
                .hasSizeBetween(2, 12)
                .first()
                .asString()
                .startsWith("I0 "));
        eventually(() -> this.<Node>find("#go-to-state").requestFocus());
        type("I106\n");
        eventually(() -> assertThat(selected("automaton")).startsWith("I106 selection → if"));
        type("0\n");
        sees("#automaton-narration", "numbered from 0 to 112");
    }

    @Test
    void aTableIsExported() {
        open("e.bnf", EXPRESSIONS);
        showView("table");
        sees("#parse-table", "acc");
        picks.add(folder.resolve("table.md"));
        act(() -> this.<MenuButton>find("#export-table").getItems().get(0).fire());
        sees("#notice", "table.md");
        eventually(() -> assertThat(folder.resolve("table.md")).content(UTF_8).contains("| 1 | s6 |"));
    }

    @Test
    void aRegexIsBuiltAndThenRunsAWord() {
        Document document = open("a.regex", "(a|b)*abb");
        sees("#nfa-narration", "States: 11");
        keys("F11", 3);
        eventually(() -> assertThat(selectedText()).isEqualTo("a|b"));
        key("Ctrl+2");
        sees("#dfa-table", "{1,2,4,5,6,7,10}");
        keys("F11", 2);
        sees("#dfa-narration", "From `A`, `a` leads to `{3,8}`", "a new state, `B`");
        showView("minimal");
        sees("#minimal-table", "{A,C}");
        act(() -> document.input().set("abba"));
        push("run-word", 1);
        sees("#minimal-narration", "so it is rejected");
        key("F7");
        eventually(() -> assertThat(current("minimal")).isEqualTo("3"));
    }

    @ParameterizedTest
    @CsvSource({
        "g.bnf, S -> S S | a, rules sets table automaton conflicts parse reference",
        "r.regex, a+b, nfa dfa minimal reference"
    })
    void everyViewIsFilledInPortugueseAndItsControlsHaveNames(String name, String text, String views) {
        choose("language-pt");
        Document document = open(name, text);
        act(() -> document.input().set("a a a"));
        for (String id : views.split(" ", -1)) {
            choose("show-" + id);
            eventually(() -> {
                assertThat(textOf("#pane-" + id)).isNotBlank();
                assertThat(this.<View>find("#pane-" + id).isFilled()).isTrue();
                assertThat(nodes(find(".frame")).filter(WindowTestBase::lacksAName))
                        .as(id)
                        .isEmpty();
            });
        }
    }
}
