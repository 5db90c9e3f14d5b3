package passo.compiler.outline;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import passo.compiler.pipeline.Analysis;
import passo.compiler.registry.Dialects;

class IndexVariablesTest {
    private static List<String> uses(String language, String text) {
        Analysis analysis = (Analysis) Dialects.withId(language).orElseThrow().analyse(text);
        assertThat(analysis.hasErrors()).isFalse();
        return IndexVariables.of(analysis.checked().program()).stream()
                .map(use -> analysis.source().text(use.array()) + use.axis() + ":"
                        + analysis.source().text(use.variable()))
                .toList();
    }

    @Test
    void boundsOfASearchArePositionsAndItsLengthAndKeyAreNot() {
        assertThat(uses("cminus", """
                int find(int a[], int n, int key) { int low; int high; int mid;
                    low = 0; high = n - 1;
                    while (low <= high) { mid = (low + high) / 2;
                        if (a[mid] < key) low = mid + 1; else high = mid - 1; }
                    return low; }
                void main(void) { }""")).containsExactlyInAnyOrder("a0:mid", "a0:low", "a0:high");
    }

    @Test
    void aCallMakesItsArgumentsPositionsInTheCallersArray() {
        assertThat(uses("cminus", """
                int get(int a[], int i) { return a[i]; }
                void main(void) { int v[2]; int w[2]; int p; int q;
                    q = get(v, p) + get(w, 1); }""")).containsExactlyInAnyOrder("a0:i", "v0:p");
    }

    @Test
    void aMatrixHasTwoAxes() {
        assertThat(uses("grace", "program int m[2][3]; int r; int c; m[r][c + 1] = 1; end"))
                .containsExactly("m0:r", "m1:c");
    }
}
