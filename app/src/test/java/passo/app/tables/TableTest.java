package passo.app.tables;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import passo.compiler.diagnostic.Wording;

class TableTest {
    @ParameterizedTest
    @ValueSource(strings = {"=1+1", "+1+1", "-1+1", "@SUM(A1)", " =1", "\t1"})
    void noCellIsReadAsAFormula(String cell) {
        assertThat(new Table(List.of("a"), List.of(List.of(cell))).toCsv(Wording.english()))
                .endsWith("\"'" + cell + "\"\r\n");
    }

    @Test
    void numbersQuotesAndLineEndsSurviveInCsv() {
        assertThat(new Table(List.of("n", "é"), List.of(List.of("-5", "a \"b\",\nc"))).toCsv(Wording.english()))
                .isEqualTo("\uFEFF\"n\",\"é\"\r\n\"-5\",\"a \"\"b\"\",\nc\"\r\n");
    }

    @Test
    void aCellStaysTextInMarkdown() {
        assertThat(new Table(List.of("v[0]"), List.of(List.of("a*b*c | <b>\n"))).toMarkdown())
                .isEqualTo("| v\\[0\\] |\n|---|\n| a\\*b\\*c \\| \\<b\\>  |\n");
    }

    @Test
    void aPortugueseSpreadsheetGetsDecimalCommasInNumbersOnly() {
        Table table = new Table(List.of("x"), List.of(List.of("1.875"), List.of("-2.5E-7"), List.of("x = 1.5;")));
        assertThat(table.toCsv(Wording.portuguese())).contains("\"1,875\"", "\"-2,5E-7\"", "\"x = 1.5;\"");
        assertThat(table.toCsv(Wording.english())).contains("\"1.875\"");
    }
}
