package passo.compiler.flow;

import java.util.BitSet;
import java.util.List;
import java.util.Map;
import passo.vm.bytecode.Program;
import passo.vm.bytecode.Routine;
import passo.vm.bytecode.Site;
import passo.vm.debug.EdgeCounts;
import passo.vm.text.Span;

/**
 * The basic blocks of a routine, found in its bytecode and labelled with its statements. Jumps inside an expression do
 * not end a block, so a condition stays whole. The first block is the entry and the last is the exit; neither has any
 * statement.
 */
public record FlowGraph(Routine routine, List<Block> blocks, List<Edge> edges) {
    /** The header of a counting loop is carried out in three places. */
    public enum Part {
        WHOLE,
        START,
        TEST,
        STEP
    }

    public enum Branch {
        ALWAYS,
        TRUE,
        FALSE,
        RETURN
    }

    public record Line(Span span, Part part) {}

    /** The instructions from {@code firstPc} to before {@code endPc}. */
    public record Block(int firstPc, int endPc, List<Line> lines) {
        /** From the start of its earliest statement to the end of its latest. */
        public Span span() {
            return new Span(
                    lines.stream().mapToInt(line -> line.span().start()).min().orElse(0),
                    lines.stream().mapToInt(line -> line.span().end()).max().orElse(0));
        }
    }

    /** Between two indexes of {@code blocks}. */
    public record Edge(int from, int to, Branch branch) {}

    public static FlowGraph of(Program program, Routine routine) {
        return new BlockFinder(program, routine).graph();
    }

    /** The routines worth a graph: the functions, after the top level if it has statements of its own or is alone. */
    public static List<Routine> routinesOf(Program program) {
        Routine top = program.topLevel();
        boolean idle = program.sites().subList(top.entry(), top.end()).stream().noneMatch(Site::startsStatement);
        List<Routine> all = program.routines();
        return idle && all.size() > 1 ? all.subList(1, all.size()) : all;
    }

    public int exit() {
        return blocks.size() - 1;
    }

    /** The block of an instruction, or -1 for one between blocks or in another routine. */
    public int blockAt(int pc) {
        for (int i = 0; i < blocks.size(); i++) {
            if (blocks.get(i).firstPc() <= pc && pc < blocks.get(i).endPc()) {
                return i;
            }
        }
        return -1;
    }

    /** The first block with a statement that has the span or lies in it, or -1. */
    public int blockAt(Span span) {
        for (int i = 0; i < blocks.size(); i++) {
            for (Line line : blocks.get(i).lines()) {
                if (line.span().contains(span) || span.contains(line.span())) {
                    return i;
                }
            }
        }
        return -1;
    }

    /** The instructions that {@link #counts} needs the debugger to watch: the first of each block, and returns. */
    public BitSet watched() {
        BitSet watched = new BitSet();
        for (Block block : blocks) {
            if (block.firstPc() < block.endPc()) {
                watched.set(block.firstPc());
            }
        }
        for (Edge edge : edges) {
            if (isReturn(edge)) {
                watched.set(blocks.get(edge.from()).endPc() - 1);
            }
        }
        return watched;
    }

    /**
     * How often each edge was taken by a program that stands before {@code pc}; -1 for the entry's, which is unknown.
     */
    public List<Long> counts(EdgeCounts edgeCounts, int pc) {
        return edges.stream().map(edge -> count(edge, edgeCounts, pc)).toList();
    }

    private long count(Edge edge, EdgeCounts edgeCounts, int pc) {
        if (edge.from() == 0) {
            return -1;
        }
        Block from = blocks.get(edge.from());
        if (!isReturn(edge)) {
            EdgeCounts.Way way =
                    new EdgeCounts.Way(from.firstPc(), blocks.get(edge.to()).firstPc());
            return edgeCounts.counts().getOrDefault(way, 0L);
        }
        // A return leaves the routine, so count the arrivals at it, less one that is still about to be carried out.
        int leaving = from.endPc() - 1;
        long arrivals = edgeCounts.counts().entrySet().stream()
                .filter(way -> way.getKey().to() == leaving)
                .mapToLong(Map.Entry::getValue)
                .sum();
        return Math.max(0, pc == leaving ? arrivals - 1 : arrivals);
    }

    private boolean isReturn(Edge edge) {
        return edge.branch() == Branch.RETURN;
    }
}
