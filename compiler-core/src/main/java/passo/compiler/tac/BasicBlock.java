package passo.compiler.tac;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * A run of instructions that is entered only at its first and left only at its last.
 *
 * @param number from 1, within its routine
 * @param successors the numbers of the blocks that may run next, the one that it falls into first
 */
public record BasicBlock(int number, List<Quad> code, List<Integer> successors) {
    /** A block starts at each leader: the first instruction, the target of a jump, and whatever follows a jump. */
    public static List<BasicBlock> of(List<Quad> code) {
        List<List<Quad>> runs = new ArrayList<>();
        Map<Address, Integer> blockOfLabel = new HashMap<>();
        for (int i = 0; i < code.size(); i++) {
            Quad quad = code.get(i);
            if (i == 0 || isLeader(code.get(i - 1), quad)) {
                runs.add(new ArrayList<>());
            }
            runs.get(runs.size() - 1).add(quad);
            if (quad.op() == Quad.Op.LABEL) {
                blockOfLabel.put(quad.result(), runs.size());
            }
        }
        List<BasicBlock> blocks = new ArrayList<>();
        for (List<Quad> run : runs) {
            int number = blocks.size() + 1;
            Quad last = run.get(run.size() - 1);
            Set<Integer> successors = new LinkedHashSet<>();
            if (last.fallsThrough()) {
                successors.add(number + 1);
            }
            if (last.isJump()) {
                successors.add(requireNonNull(blockOfLabel.get(last.result())));
            }
            blocks.add(new BasicBlock(number, run, List.copyOf(successors)));
        }
        return blocks;
    }

    /** Several labels in a row name one instruction, so only the first of them leads. */
    private static boolean isLeader(Quad before, Quad quad) {
        return before.isJump()
                || !before.fallsThrough()
                || (quad.op() == Quad.Op.LABEL && before.op() != Quad.Op.LABEL);
    }
}
