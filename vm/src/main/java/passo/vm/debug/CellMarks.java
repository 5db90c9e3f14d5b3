package passo.vm.debug;

import java.util.ArrayList;
import java.util.List;

/** Marks the cells that the last step read and wrote, in the frames of any machine. */
final class CellMarks {
    private final List<Access> accesses;
    private final List<Snapshot.Frame> beforeTheMove;

    /**
     * Prepares to mark one stop.
     *
     * @param beforeTheMove the frames where a move forward began, or none. Such a move may pass over a whole call, and
     *     what that changed is found by comparing.
     */
    CellMarks(List<Access> accesses, List<Snapshot.Frame> beforeTheMove) {
        this.accesses = accesses;
        this.beforeTheMove = beforeTheMove;
    }

    Snapshot.Frame marked(Snapshot.Frame frame) {
        List<Snapshot.Named> variablesBefore = findVariablesBefore(frame);
        List<Snapshot.Named> variables = new ArrayList<>(frame.variables());
        variables.replaceAll(named -> marked(named, frame, variablesBefore));
        return new Snapshot.Frame(
                frame.level(),
                frame.entryStep(),
                frame.name(),
                frame.statement(),
                frame.line(),
                List.copyOf(variables));
    }

    private Snapshot.Named marked(Snapshot.Named named, Snapshot.Frame frame, List<Snapshot.Named> variablesBefore) {
        // Only its own call can reach a local. Where locals have fixed addresses, another call may have had this one.
        boolean isLocal = frame.level() > 0 && named.array() == null;
        List<Access> relevant = new ArrayList<>(accesses);
        relevant.removeIf(access -> isLocal && access.call() != frame.entryStep());
        List<Snapshot.Cell> before = findCellsBefore(named, variablesBefore);
        List<Snapshot.Cell> cells = new ArrayList<>();
        for (Snapshot.Cell cell : named.cells()) {
            boolean differs = cells.size() < before.size() && differ(before.get(cells.size()), cell);
            Snapshot.Mark mark = differs ? Snapshot.Mark.WRITTEN : markOf(cell, relevant);
            cells.add(new Snapshot.Cell(cell.address(), cell.text(), cell.assigned(), cell.number(), mark));
        }
        return new Snapshot.Named(
                named.name(),
                named.declaration(),
                named.parameter(),
                named.summary(),
                List.copyOf(cells),
                named.array());
    }

    private List<Snapshot.Named> findVariablesBefore(Snapshot.Frame frame) {
        List<Snapshot.Named> variables = new ArrayList<>();
        for (Snapshot.Frame earlier : beforeTheMove) {
            if (earlier.entryStep() == frame.entryStep()) {
                variables.addAll(earlier.variables());
            }
        }
        return variables;
    }

    private static List<Snapshot.Cell> findCellsBefore(Snapshot.Named named, List<Snapshot.Named> variablesBefore) {
        for (Snapshot.Named earlier : variablesBefore) {
            if (earlier.name().equals(named.name())
                    && earlier.declaration().equals(named.declaration())
                    && pageOf(earlier) == pageOf(named)) {
                return earlier.cells();
            }
        }
        return List.of();
    }

    private static int pageOf(Snapshot.Named named) {
        return named.array() == null ? 0 : named.array().page();
    }

    private static boolean differ(Snapshot.Cell before, Snapshot.Cell now) {
        return now.assigned() && !(before.assigned() && before.text().equals(now.text()));
    }

    private static Snapshot.Mark markOf(Snapshot.Cell cell, List<Access> accesses) {
        Snapshot.Mark mark = Snapshot.Mark.NONE;
        for (Access access : accesses) {
            if (access.place() != null && access.place().contains(cell.address())) {
                if (access.kind() == Access.Kind.WRITE) {
                    return Snapshot.Mark.WRITTEN;
                }
                mark = Snapshot.Mark.READ;
            }
        }
        return mark;
    }
}
