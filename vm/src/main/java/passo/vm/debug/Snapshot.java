package passo.vm.debug;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;
import passo.vm.machine.MachineModel;
import passo.vm.machine.Status;
import passo.vm.text.Message;
import passo.vm.text.SourceText;
import passo.vm.text.Span;

/**
 * A paused program as the views show it. It is immutable, so the window never touches a machine.
 *
 * @param exitStatus the status that the finished program passed to its exit call, or 0
 * @param next the source that runs next, or that failed
 * @param model the kind of machine, whose code {@code pc} is an address in
 * @param frames from the top level, which holds the globals, inward; levels are missing where the stack is folded
 * @param operands the operand stack of the innermost call, from the bottom up
 * @param hasUnreadInput whether going forward will reuse input that was given before
 * @param lineValues by line, what the call that {@link SnapshotDetail#valuesLevel} names last used or made there
 */
public record Snapshot(
        MachineModel model,
        Clock clock,
        Status status,
        @Nullable Message fault,
        int exitStatus,
        StepSize stepSize,
        int pc,
        Span next,
        int line,
        Narration narration,
        List<Frame> frames,
        List<Operand> operands,
        List<Transcript.Piece> console,
        boolean hasUnreadInput,
        Map<Integer, List<Access>> lineValues) {

    /** Counts of instructions: at the first statement, now, and the furthest reached. */
    public record Clock(long origin, long now, long horizon) {}

    /** One call. {@code entryStep} tells it from every other. */
    public record Frame(int level, long entryStep, String name, Span statement, int line, List<Named> variables) {
        private static final int MOST_DRAWN = 80;

        /** As many of its variables as a card shows. */
        public List<Named> drawnVariables() {
            return variables.subList(0, Math.min(MOST_DRAWN, variables.size()));
        }

        /** As in {@code gcd(u=18, v=12)}. */
        public String heading() {
            StringJoiner heading = new StringJoiner(", ", name + "(", ")");
            for (Named variable : variables) {
                if (variable.parameter()) {
                    heading.add(variable.name() + "=" + argument(variable));
                }
            }
            return heading.toString();
        }

        /** As in {@code gcd(18, 12)}. */
        public String call() {
            return variables.stream()
                    .filter(Named::parameter)
                    .map(Frame::argument)
                    .collect(joining(", ", name + "(", ")"));
        }

        /** An array is passed by reference, so it is shown by its own name. */
        private static String argument(Named parameter) {
            Array array = parameter.array();
            return array == null ? parameter.summary() : array.owner();
        }
    }

    /** A variable: one cell, or the cells of an array that are shown. */
    public record Named(
            String name,
            Span declaration,
            boolean parameter,
            String summary,
            List<Cell> cells,
            @Nullable Array array) {}

    /**
     * An array's extent.
     *
     * @param owner the name that it was declared with, which differs from a parameter's
     * @param columns zero unless it is a matrix
     * @param numeric whether its elements are integers or reals
     */
    public record Array(
            int address,
            int length,
            int addressesPerCell,
            int columns,
            boolean numeric,
            String owner,
            int page,
            int pages) {
        /** Whether it can be drawn as bars. */
        public boolean isRowOfNumbers() {
            return numeric && columns == 0;
        }

        public int indexOf(Cell cell) {
            return (cell.address() - address) / addressesPerCell;
        }
    }

    /**
     * One cell.
     *
     * @param number its value if it has been assigned an integer or a real, and otherwise NaN
     */
    public record Cell(int address, String text, boolean assigned, double number, Mark mark) {
        private static final int LONGEST_LABEL = 40;

        /** One that is only shown as text. */
        public Cell(int address, String text, boolean assigned) {
            this(address, text, assigned, Double.NaN, Mark.NONE);
        }

        /** What its box shows. */
        public String label() {
            return assigned ? SourceText.shorten(text, LONGEST_LABEL) : "?";
        }

        public boolean changed() {
            return mark == Mark.WRITTEN;
        }
    }

    /** What the last step did with a cell. One that it both read and wrote counts as written. */
    public enum Mark {
        NONE,
        READ,
        WRITTEN
    }

    /** A value on the operand stack and the source that it stands for. */
    public record Operand(String text, Span span, boolean isValue) {}

    public Frame innermost() {
        return frames.get(frames.size() - 1);
    }
}
