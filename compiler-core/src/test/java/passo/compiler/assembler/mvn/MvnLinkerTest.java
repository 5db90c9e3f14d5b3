package passo.compiler.assembler.mvn;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import passo.compiler.diagnostic.Diagnostic;
import passo.compiler.diagnostic.Wording;
import passo.compiler.pipeline.LinkMap;
import passo.compiler.pipeline.Linker;
import passo.vm.mvn.MvnImage;
import passo.vm.text.SourceFile;
import passo.vm.text.SourceText;

class MvnLinkerTest {
    /** A bar stands for a line end, and two part the modules, which are called m0, m1 and so on. */
    private static MvnResult link(String modules, int base, OptionalInt start) {
        List<Linker.Input> inputs = new ArrayList<>();
        for (String text : modules.split(" *\\|\\| *", -1)) {
            inputs.add(new Linker.Input("m" + inputs.size(), text.replace('|', '\n')));
        }
        return new MvnLinker().link(inputs, new Linker.Options(base, start));
    }

    private static MvnResult link(String modules, String base) {
        return link(modules, Integer.parseInt(base, 16), OptionalInt.empty());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '→', quoteCharacter = '`', textBlock = """
            f <|& /0|SC f || f >|& /0|f $ =1|RS f          → 0  → 0000 A002|0002 0000|0004 B002
            < f|JP f || > f|& /0|f HM f|K f|K /8           → 20 → 0000 0020|0020 C020|0022 0020|0024 0008
            & /0|$ =2|& /40|K /1 || & /0|x K x             → 0  → 0000 0000|0002 0000|0006 0006|0040 0001
            & /0|LD a|@ /80|a K b|& /2|b K a || & /0|K /9  → 10 → 0000 0000|0010 8080|0012 0080|0014 0009|0080 0012
            x <|K x || x >|@ /F00|x K /1                   → 10 → 0000 0F00|0F00 0001
            x <|LD x || x >|& /0|x K /1 || x >|& /0|x K /2 → 8  → 0000 800A|0008 0001|000A 0002
            x <|LD x || x >                                → 8  → 0000 8000
            K /1|K /2 || @ /2|K /3                         → 0  → 0000 0001|0002 0003
            a <|& /0|LD a || 2002 0000 ; "a>"|a000 0002|8002 7 → 4 → 0000 0000|0004 8008|0006 0008|0008 0007
            5000 8010|4010 0000 ; "b<"|400a 0 ;"a<" || a >|b >|@ /6|a K /1|b K /2 → 0 → 0000 8008|0006 0001|0008 0002
            2000 0002 || 8000 C000                         → 30 → 0000 0032|0030 C000
            """)
    void links(String modules, String base, String objectCode) {
        MvnResult program = link(modules, base);
        assertThat(program.firstError()).isEmpty();
        assertThat(program.image().objectCode().strip().replace('\n', '|')).isEqualTo(objectCode);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '→', quoteCharacter = '`', textBlock = """
            HM /0 || x <|y < || y <                      → 0   → m1:1 link.unresolved
            Sum <|SC Sum || SUM >|& /2|SUM K /0          → 0   → m0:1 link.unresolved link.exported-like
            f <|SC f || & /2|f K /0                      → 0   → m0:1 link.unresolved link.not-exported
            f <|SC f || & /2|f >|f K                     → 0   → m1:3 mvn.no-operand
            HM /0|x > || x >                             → 0   → m1:1 link.exported-twice
            x <|LD x || y >|x >                          → 0   → m1:2 link.export-undefined
            K /1|K /2|K /3 || @ /3|K /4|K /5             → 0   → m1:2 link.overlap
            & /0|JP e|e $ =2 || & /0|K /1 || & /0|K /2   → FFC → m0:3 link.word-beyond
            & /0|JP e|e #                                → FFE → m0:2 link.operand-beyond
            ; nothing || x >                             → 0   → m0:1 syntax.empty
            & /4|HM /0                                   → 100 → m0:2 link.nothing-at-start
            """)
    void reportsEachMistakeOnceInItsFile(String modules, String base, String expected) {
        MvnResult program = link(modules, base);
        SourceText source = program.source();
        assertThat(program.diagnostics().stream()
                        .map(found -> {
                            SourceFile file = source.fileOf(found.span());
                            return file.name() + ":"
                                    + file.toOwn(source.lineOf(found.span().start())) + " "
                                    + found.message().key()
                                    + (found.hint() == null
                                            ? ""
                                            : " " + found.hint().key());
                        })
                        .collect(joining(", ")))
                .isEqualTo(expected);
    }

    @Test
    void startsWhereAskedElseAtZeroElseAtTheBase() {
        String relocatable = "& /0|HM /0|HM /2";
        assertThat(link(relocatable, "40").image().start()).isEqualTo(MvnImage.Start.at(0x40));
        assertThat(link(relocatable + " || JP /40", "40").image().start()).isEqualTo(MvnImage.Start.ZERO);
        assertThat(link(relocatable + " || JP /40", 0x40, OptionalInt.of(0x42))
                        .image()
                        .start())
                .isEqualTo(MvnImage.Start.at(0x42));
    }

    @Test
    void theMapTellsWhereEachModuleWentAndWhatEachImportGot() {
        MvnResult program = link("f <|JP go|& /0|go SC f || f >|& /0|K /5|f K /0|RS f", "100");
        List<LinkMap.Placement> modules = program.linkMap().orElseThrow().modules();
        assertThat(modules.get(0).segments())
                .containsExactly(
                        new LinkMap.Segment(0, 1, OptionalInt.empty()),
                        new LinkMap.Segment(0x100, 0x101, OptionalInt.of(0x100)));
        assertThat(modules.get(1).segments()).containsExactly(new LinkMap.Segment(0x102, 0x107, OptionalInt.of(0x102)));
        LinkMap.Export export = modules.get(1).exports().get(0);
        assertThat(modules.get(0).imports().get(0).resolved()).isEqualTo(export);
        assertThat(export.address()).isEqualTo(0x104);
        assertThat(Wording.english().say("problems.line", program.source().describeLine(export.definition())))
                .isEqualTo("Line 4 of m1");
    }

    /** A label that is left out can only be reported at a use, so the error need only be alone. */
    @Test
    void anyOneFieldDroppedDoubledOrMistypedGivesOneErrorAtMost() {
        String main = "twice <|limit >|& /0|start LV =3|again SC twice|MM total|- limit|JN back|HM start|"
                + "back LD total|JP again|total $ =1|limit K /20|# start";
        String library = "> twice|< limit|& /0|twice K /0|* two|RS twice|two K =2";
        List<String> lines = List.of((main + "||" + library).split("\\|", -1));
        int refused = 0;
        for (int line = 0; line < lines.size(); line++) {
            for (String slip : slipsOf(lines.get(line))) {
                List<String> slipped = new ArrayList<>(lines);
                slipped.set(line, slip);
                MvnResult program = link(String.join("|", slipped), "0");
                assertThat(program.diagnostics())
                        .as(slip)
                        .filteredOn(Diagnostic::isError)
                        .hasSizeLessThanOrEqualTo(1);
                refused += program.hasErrors() ? 1 : 0;
            }
        }
        assertThat(refused).isGreaterThan(100);
    }

    private static List<String> slipsOf(String line) {
        List<String> slips = new ArrayList<>();
        Pattern.compile("\\S+").matcher(line).results().forEach(field -> {
            for (String instead : List.of("", field.group() + " " + field.group(), field.group() + "x")) {
                slips.add(line.substring(0, field.start()) + instead + line.substring(field.end()));
            }
        });
        return slips;
    }
}
