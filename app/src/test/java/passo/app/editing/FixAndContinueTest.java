package passo.app.editing;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import java.util.function.Consumer;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import passo.app.examples.Example;
import passo.app.examples.SampleRuns;
import passo.compiler.diagnostic.Wording;
import passo.compiler.lexer.SourceToken;
import passo.compiler.lexer.TokenKind;
import passo.compiler.pipeline.CompileResult;
import passo.compiler.pipeline.Dialect;
import passo.compiler.registry.Dialects;
import passo.vm.debug.Bookmark;
import passo.vm.debug.Breakpoint;
import passo.vm.debug.Cancellation;
import passo.vm.debug.Debugger;
import passo.vm.debug.Move;
import passo.vm.debug.Resumption;
import passo.vm.debug.Snapshot;
import passo.vm.debug.SnapshotDetail;
import passo.vm.debug.StepSize;
import passo.vm.machine.Status;
import passo.vm.text.Message;

class FixAndContinueTest {
    private static final Cancellation NEVER = Cancellation.never();
    private static final String SUM = """
            void main(void) { int i; int sum;
                i = input(); sum = 0;
                while (i < 9) {
                    println(i);
                    sum = sum + i;
                    i = i + 1;
                }
                println(sum / (i - 9));
            }""";

    private Debugger after;
    private Message outcome;

    private void apply(Debugger debugger, CompileResult before, CompileResult edited, Consumer<Debugger> prepare) {
        after = SampleRuns.debugger(edited, "");
        prepare.accept(after);
        outcome = Resumption.resume(Bookmark.of(debugger), after, new StatementDiff(before, edited), NEVER);
    }

    /** Pauses {@link #SUM} on that pass of the line, replaces a piece of its text, and says where the new run is. */
    private String edit(int line, int pass, String piece, String replacement) {
        CompileResult before = Dialects.DEFAULT.analyse(SUM);
        Debugger debugger = SampleRuns.debugger(before, "1");
        for (int i = 0; i < pass; i++) {
            debugger.runToLine(line, NEVER);
        }
        apply(debugger, before, Dialects.DEFAULT.analyse(SUM.replace(piece, replacement)), fresh -> {});
        return outcome.key() + " line " + after.line() + " i="
                + after.evaluate("i", 1).value() + " sum="
                + after.evaluate("sum", 1).value();
    }

    static LongStream generateSeeds() {
        return new Random(21).longs(150);
    }

    @ParameterizedTest
    @MethodSource("generateSeeds")
    void anEditOfCommentsLandsOnTheIdenticalState(long seed) {
        Random random = new Random(seed);
        Example example = SampleRuns.ALL.get(random.nextInt(SampleRuns.ALL.size()));
        CompileResult before = example.dialect().analyse(example.text());
        // Without its input a program is left waiting, which is a state to come back to as well.
        Debugger debugger = SampleRuns.debugger(before, random.nextInt(6) == 0 ? "" : example.input());
        StepSize size = StepSize.values()[random.nextInt(3)];
        debugger.setStepSize(size);
        debugger.goNear(random.nextInt(1 << random.nextInt(13)), NEVER);
        if (random.nextInt(6) == 0) {
            debugger.stepForward(Move.CONTINUE, NEVER);
            debugger.goTo(debugger.now(), NEVER);
        }
        CompileResult edited = example.dialect().analyse(withOtherComments(example.dialect(), before, random));

        apply(debugger, before, edited, fresh -> fresh.setStepSize(size));

        assertThat(outcome.key()).isIn("resume.same-place", "resume.same-end");
        assertThat(stateOf(after)).as(edited.source().text()).isEqualTo(stateOf(debugger));
        after.stepForward(Move.CONTINUE, NEVER);
        debugger.stepForward(Move.CONTINUE, NEVER);
        assertThat(stateOf(after)).isEqualTo(stateOf(debugger));
    }

    /** Some comments go, and new ones come at the ends of lines and on lines of their own. */
    private static String withOtherComments(Dialect dialect, CompileResult program, Random random) {
        // Fase has no comments, so it only gets more lines.
        String comment =
                dialect.commentMarks().isEmpty() ? "\n" : " " + String.join(" x = 1 ", dialect.commentMarks()) + "\n";
        StringBuilder text = new StringBuilder(comment);
        for (SourceToken token : program.tokens()) {
            String written = token.text(program.source().text());
            if (written.isBlank() && random.nextBoolean()) {
                text.append(written.replace("\n", comment + comment));
            } else {
                text.append(token.kind() == TokenKind.COMMENT && random.nextBoolean() ? " " : written);
            }
        }
        return text.toString();
    }

    /** All but the places in the text, which have moved. */
    private static List<Object> stateOf(Debugger debugger) {
        Snapshot snapshot = debugger.snapshot(SnapshotDetail.PICTURE);
        return List.of(
                debugger.now(),
                snapshot.pc(),
                snapshot.status(),
                snapshot.hasUnreadInput(),
                SampleRuns.consoleOf(snapshot),
                snapshot.operands().stream().map(Snapshot.Operand::text).toList(),
                snapshot.frames().stream()
                        .map(frame -> frame.heading()
                                + frame.variables().stream()
                                        .map(Snapshot.Named::summary)
                                        .toList())
                        .toList());
    }

    @Test
    void anEditedStatementIsMetOnTheSamePassWithTheNewValues() {
        assertThat(edit(5, 3, "sum + i;", "sum + 10 * i;")).isEqualTo("resume.same-place line 5 i=3 sum=30");
        assertThat(Wording.english().say(outcome)).endsWith("pass 3 of line 5.");
    }

    @Test
    void statementsMayComeAndMove() {
        assertThat(edit(6, 2, "sum = sum + i;", "sum = sum + i;\nsum = sum * 2;\n"))
                .isEqualTo("resume.same-place line 8 i=2 sum=8");
        assertThat(edit(4, 2, "i = input(); sum = 0;", "sum = 0;\ni = input();"))
                .isEqualTo("resume.same-place line 5 i=2 sum=1");
    }

    @Test
    void otherOutputPausesJustAfterIt() {
        assertThat(edit(6, 6, "println(i);", "println(i + i / 3);")).isEqualTo("resume.other-output line 5 i=3 sum=3");
        assertThat(outcome.arguments()).containsExactly(4);
    }

    @Test
    void lessOutputIsSaid() {
        assertThat(edit(6, 2, "println(i);", "")).isEqualTo("resume.less-output line 6 i=2 sum=3");
    }

    @Test
    void aPassThatNeverComesPausesWhereThePathsPart() {
        assertThat(edit(6, 6, "i < 9", "i < 3")).isEqualTo("resume.other-path line 8 i=3 sum=3");
    }

    @Test
    void anEndlessLoopThatIsMendedPausesAtItsFirstNewOutput() {
        CompileResult before = Dialects.DEFAULT.analyse(SUM.replace("i = i + 1;", ""));
        Debugger debugger = SampleRuns.debugger(before, "1");
        debugger.goNear(3_000_000, NEVER);
        apply(debugger, before, Dialects.DEFAULT.analyse(SUM), fresh -> {});
        assertThat(outcome.key()).isEqualTo("resume.other-output");
        assertThat(SampleRuns.consoleOf(after.snapshot(SnapshotDetail.DEFAULT))).isEqualTo("1\n1\n2\n");
    }

    @Test
    void aProgramThatNoLongerEndsIsNotWaitedFor() {
        assertThat(edit(8, 1, "sum = sum + i;", "sum = sum + i; while (i == 2) { }"))
                .startsWith("resume.other-path line 5 i=2");
    }

    @Test
    void aDeletedStatementPausesWhereItFirstRan() {
        assertThat(edit(5, 3, "sum = sum + i;", "")).isEqualTo("resume.deleted line 6 i=1 sum=0");
    }

    @Test
    void anErrorOrAQuestionOnTheWayIsWhereItPauses() {
        assertThat(edit(6, 5, "sum + i;", "sum + i / (i - 2);")).startsWith("resume.stops-sooner line 5 i=2");
        assertThat(after.status()).isEqualTo(Status.FAILED);
        assertThat(edit(6, 5, "sum + i;", "sum + input();")).startsWith("resume.stops-sooner line 5 i=1");
        assertThat(after.status()).isEqualTo(Status.WAITING);
    }

    @Test
    void anErrorComesBackUnlessTheEditCuresIt() {
        edit(9, 1, "sum = 0;", "sum = 1;");
        assertThat(after.status()).isEqualTo(Status.FAILED);
        assertThat(edit(9, 1, "(i - 9)", "(i - 1)")).isEqualTo("resume.same-place line 8 i=9 sum=36");
        assertThat(after.status()).isEqualTo(Status.READY);
    }

    @Test
    void breakpointsKeepTheirCountsAndWatchpointsStay() {
        CompileResult before = Dialects.DEFAULT.analyse(SUM);
        Debugger debugger = SampleRuns.debugger(before, "1");
        debugger.breakpoints().addLine(6, "").breakpoint().ignore(2);
        debugger.stepForward(Move.CONTINUE, NEVER);
        debugger.breakpoints().addWatchpoint("sum", 1);

        apply(
                debugger,
                before,
                Dialects.DEFAULT.analyse("\n" + SUM),
                fresh -> fresh.breakpoints().addLine(7, "").breakpoint().ignore(2));

        assertThat(after.breakpoints().all()).extracting(Breakpoint::hits).containsExactly(3L, 0L);
        after.stepForward(Move.CONTINUE, NEVER);
        assertThat(after.reached().expression()).isEqualTo("sum");
    }
}
