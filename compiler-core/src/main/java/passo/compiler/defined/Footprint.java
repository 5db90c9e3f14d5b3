package passo.compiler.defined;

import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** The cells that some evaluation has read and written. */
final class Footprint {
    private final Set<Cell> read = new HashSet<>();
    private final Set<Cell> written = new HashSet<>();

    void noteRead(Cell cell) {
        read.add(cell);
    }

    void noteWritten(Cell cell) {
        written.add(cell);
    }

    void add(Footprint other) {
        read.addAll(other.read);
        written.addAll(other.written);
    }

    boolean hasWritten(Cell cell) {
        return written.contains(cell);
    }

    boolean hasWrittenAny() {
        return !written.isEmpty();
    }

    /** Whether it could matter which of the two comes first: one writes what the other reads or writes. */
    boolean conflictsWith(Footprint other) {
        return disturbs(other) || other.disturbs(this);
    }

    private boolean disturbs(Footprint other) {
        return written.stream().anyMatch(cell -> other.read.contains(cell) || other.written.contains(cell));
    }

    /** A call's own variables end with it, so nothing outside can tell that they were used. */
    void forget(List<Cell> cells) {
        cells.forEach(read::remove);
        cells.forEach(written::remove);
    }
}
