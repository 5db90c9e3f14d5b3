package passo.vm.debug;

import java.util.HashMap;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * How much a snapshot holds. Deep stacks and long arrays are folded, so that taking one is always quick.
 *
 * @param frames how many of the innermost calls
 * @param pages for an array's address, which page of its cells to show if not the first
 * @param valuesLevel the call whose lines are given their values; any level beyond the innermost means the innermost
 */
public record SnapshotDetail(int frames, Map<Integer, Integer> pages, int valuesLevel) {
    /** One of an array's pages, which holds the elements from {@code first} up to {@code end}. */
    public record Page(int number, int count, int first, int end) {
        public IntStream indexes() {
            return IntStream.range(first, end);
        }
    }

    public static final int NO_VALUES = -1;
    public static final SnapshotDetail DEFAULT = new SnapshotDetail(8, Map.of());
    /** As many calls as a drawn stack has room for. */
    public static final SnapshotDetail PICTURE = new SnapshotDetail(12, Map.of());

    public static final int PAGE = 100;

    public SnapshotDetail(int frames, Map<Integer, Integer> pages) {
        this(frames, pages, NO_VALUES);
    }

    public SnapshotDetail withValuesAt(int level) {
        return new SnapshotDetail(frames, pages, level);
    }

    public SnapshotDetail withPage(int address, int page) {
        Map<Integer, Integer> turned = new HashMap<>(pages);
        turned.put(address, page);
        return new SnapshotDetail(frames, Map.copyOf(turned), valuesLevel);
    }

    /** The page to show of the array at an address. A matrix's pages hold whole rows, if a row fits in one. */
    public Page pageOf(int address, int length, int columns) {
        int size = columns > 0 && columns <= PAGE ? PAGE / columns * columns : PAGE;
        int count = Math.max(1, (length + size - 1) / size);
        int number = Math.max(0, Math.min(count - 1, pages.getOrDefault(address, 0)));
        return new Page(number, count, number * size, Math.min(length, (number + 1) * size));
    }

    public SnapshotDetail withMoreFrames() {
        return new SnapshotDetail(frames + 20, pages, valuesLevel);
    }
}
