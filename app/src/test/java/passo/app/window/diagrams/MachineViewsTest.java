package passo.app.window.diagrams;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import javafx.scene.control.ListView;
import org.junit.jupiter.api.Test;
import passo.compiler.diagnostic.Wording;

class MachineViewsTest extends DrawingTestBase {
    @Test
    void theLexerStepsBothWaysAndShowsWhereItFails() {
        open("a.l", "IF<0xG");
        showView("lexer");
        sees("#lexer-narration", "starts in state 0");
        push("lexer-step", 2);
        sees("#lexer-narration", "The lexeme is now `IF`");
        eventually(() -> assertThat(current("lexer")).endsWith("ID"));
        push("lexer-step", 1);
        sees("#lexer-narration", "table of keywords", "`<` is given back");
        push("lexer-back", 2);
        assertThat(get(this::selectedText)).isEqualTo("I");

        push("lexer-token", 3);
        sees("#lexer-narration", "not final: `0x` is a lexical error");
        push("lexer-back", 1);
        push("lexer-table", 1);
        sees(".transitions", "State", "X x");
    }

    @Test
    void theParserStepsBothWaysAndTellsWhatCouldComeNext() {
        open("a.grace", "program output 1 + ; end");
        showView("parser");
        select(";");
        sees("#parser-narration", "Syntax error", "`sum`", "INT");
        assertThat(get(() ->
                        List.copyOf(this.<ListView<String>>find("#parser-stack").getItems())))
                .startsWith("sum 0")
                .endsWith("output 2", "statement 1", "program 1");
        eventually(() -> assertThat(labels("growing-tree")).contains("+"));

        push("parser-token-back", 2);
        assertThat(get(this::selectedText)).isEqualTo("1");
        eventually(() -> assertThat(labels("growing-tree")).contains("1").doesNotContain("+"));
        eventually(() -> assertThat(graph("submachine").title()).isEqualTo("literal"));
        push("parser-step", 1);
        sees("#parser-narration", "`literal` is complete");

        showView("grammar");
        sees("#grammar", "sum → term { ( '+' | '-' ) term }", "FOLLOW");
        showView("parse-tree");
        eventually(() -> assertThat(selected("parse-tree")).isEqualTo("+"));
    }

    @Test
    void theFlowGraphLightsTheRunningBlockAndCountsItsEdges() {
        open("a.cm", "void main(void) { int i; i = 0; while (i < 3) i = i + 1; input(); }");
        showView("flow");
        click("flow", "i = i + 1;");
        eventually(() -> assertThat(selectedText()).isEqualTo("i = i + 1;"));

        step("debug");
        eventually(() -> assertThat(current("flow")).isEqualTo("i = 0;"));
        step("debug");
        eventually(() -> assertThat(current("flow")).isEqualTo("input();"));
        assertThat(get(() -> graph("flow").edges()).stream()
                        .flatMap(edge -> edge.label().stream())
                        .map(String::strip))
                .containsExactly("×1", "true ×3", "false ×1", "×3", "×0");
    }

    @Test
    void everyViewSaysWhatWillAppearInBothLanguages() {
        open("a.cm", "");
        for (Wording wording : List.of(Wording.portuguese(), Wording.english())) {
            act(() -> appearance.wording().set(wording));
            for (String id : List.of(
                    "calls",
                    "lexer",
                    "ast",
                    "parse-tree",
                    "parser",
                    "grammar",
                    "symbols",
                    "checker",
                    "generator",
                    "flow")) {
                showView(id);
                sees(".root", id.equals("grammar") ? "FIRST" : wording.say(id + ".empty"));
            }
        }
    }
}
