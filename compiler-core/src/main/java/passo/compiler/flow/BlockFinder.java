package passo.compiler.flow;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import passo.vm.bytecode.Opcode;
import passo.vm.bytecode.Program;
import passo.vm.bytecode.Routine;
import passo.vm.bytecode.Site;
import passo.vm.text.Span;

/** The textbook algorithm: a block starts at the entry, at the target of a jump, and after a jump or a return. */
final class BlockFinder {
    private static final Set<Site.Role> BRANCHES = Set.of(Site.Role.CHOICE, Site.Role.LOOP_EXIT, Site.Role.LOOP_REPEAT);

    private final Program program;
    private final Routine routine;

    /** The instruction that ends a routine which runs off its end, or else the end of its code. */
    private final int exitPc;

    private final NavigableSet<Integer> leaders = new TreeSet<>();
    private final Map<Span, List<Integer>> startsOfStatement = new HashMap<>();

    /** A leader is the first instruction of a block. This is the block number of each one that has statements. */
    private final Map<Integer, Integer> numbers = new LinkedHashMap<>();

    BlockFinder(Program program, Routine routine) {
        this.program = program;
        this.routine = routine;
        this.exitPc = findExit();
        leaders.addAll(List.of(routine.entry(), exitPc));
        for (int pc = routine.entry(); pc < exitPc; pc++) {
            if (isJump(pc) || isBranch(pc)) {
                leaders.add(target(pc));
            }
            if (isJump(pc) || isBranch(pc) || isReturn(pc)) {
                leaders.add(pc + 1);
            }
            if (site(pc).startsStatement()) {
                startsOfStatement
                        .computeIfAbsent(site(pc).statement(), absent -> new ArrayList<>())
                        .add(pc);
            }
        }
    }

    /** Finds the code of the function's closing token. The debugger stops there, but the graph shows it as the exit. */
    private int findExit() {
        int last = routine.end() - 1;
        Opcode opcode = program.code().get(last).opcode();
        if (opcode == Opcode.HALT || opcode == Opcode.MISSING_RETURN) {
            return last;
        }
        if (last > routine.entry() && program.code().get(last - 1).opcode() == Opcode.PUSH_NOTHING) {
            return last - 1;
        }
        boolean closes = opcode == Opcode.RETURN
                && site(last).span().end() == routine.span().end();
        return closes ? last : routine.end();
    }

    FlowGraph graph() {
        List<FlowGraph.Block> blocks = new ArrayList<>();
        blocks.add(new FlowGraph.Block(routine.entry(), routine.entry(), List.of()));
        for (int leader : leaders.headSet(exitPc)) {
            List<FlowGraph.Line> lines = linesOf(leader);
            if (!lines.isEmpty()) {
                numbers.put(leader, blocks.size());
                blocks.add(new FlowGraph.Block(leader, endOf(leader), lines));
            }
        }
        blocks.add(new FlowGraph.Block(exitPc, routine.end(), List.of()));

        List<FlowGraph.Edge> edges = new ArrayList<>();
        edges.add(new FlowGraph.Edge(0, blockFrom(routine.entry()), FlowGraph.Branch.ALWAYS));
        numbers.forEach((leader, block) -> edges.addAll(edgesOf(block, endOf(leader) - 1)));
        return new FlowGraph(routine, blocks, edges);
    }

    private List<FlowGraph.Line> linesOf(int leader) {
        Set<FlowGraph.Line> lines = new LinkedHashSet<>();
        for (int pc = leader; pc < endOf(leader); pc++) {
            if (site(pc).startsStatement()) {
                lines.add(new FlowGraph.Line(site(pc).statement(), partAt(pc)));
            }
        }
        return List.copyOf(lines);
    }

    private List<FlowGraph.Edge> edgesOf(int block, int last) {
        if (isReturn(last)) {
            return List.of(new FlowGraph.Edge(block, blockFrom(exitPc), FlowGraph.Branch.RETURN));
        }
        int next = blockFrom(isJump(last) ? target(last) : last + 1);
        if (!isBranch(last) || blockFrom(target(last)) == next) {
            return List.of(new FlowGraph.Edge(block, next, FlowGraph.Branch.ALWAYS));
        }
        int jumped = blockFrom(target(last));
        boolean jumpsIfTrue = program.code().get(last).opcode() == Opcode.JUMP_IF_TRUE;
        return List.of(
                new FlowGraph.Edge(block, jumpsIfTrue ? jumped : next, FlowGraph.Branch.TRUE),
                new FlowGraph.Edge(block, jumpsIfTrue ? next : jumped, FlowGraph.Branch.FALSE));
    }

    /** The first block with statements that control reaches from a leader. Every loop has one, so this ends. */
    private int blockFrom(int leader) {
        int pc = leader;
        while (pc < exitPc && !numbers.containsKey(pc)) {
            int last = endOf(pc) - 1;
            pc = isJump(last) ? target(last) : last + 1;
        }
        int exitBlock = numbers.size() + 1;
        return numbers.getOrDefault(pc, exitBlock);
    }

    /** A counting loop's header starts three times in the code: before its test, at it, and after the body. */
    private FlowGraph.Part partAt(int pc) {
        List<Integer> starts = startsOfStatement.getOrDefault(site(pc).statement(), List.of());
        int test = starts.stream().filter(this::isLoopTest).findFirst().orElse(-1);
        if (test < 0 || starts.size() == 1) {
            return FlowGraph.Part.WHOLE;
        }
        if (pc == test) {
            return FlowGraph.Part.TEST;
        }
        return pc < test ? FlowGraph.Part.START : FlowGraph.Part.STEP;
    }

    private boolean isLoopTest(int pc) {
        return leaders.contains(pc) && site(endOf(pc) - 1).role() == Site.Role.LOOP_EXIT;
    }

    private int endOf(int leader) {
        return Objects.requireNonNull(leaders.higher(leader));
    }

    /** A jump with operands on the stack is inside an expression, such as a short circuit, and does not end a block. */
    private boolean isJump(int pc) {
        return program.code().get(pc).opcode() == Opcode.JUMP && site(pc).stack() == null;
    }

    private boolean isBranch(int pc) {
        return BRANCHES.contains(site(pc).role());
    }

    private boolean isReturn(int pc) {
        return site(pc).role() == Site.Role.RETURN;
    }

    private int target(int pc) {
        return program.code().get(pc).index();
    }

    private Site site(int pc) {
        return program.sites().get(pc);
    }
}
