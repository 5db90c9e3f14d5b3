package passo.compiler.defined;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import passo.compiler.defined.Objection.Kind;
import passo.compiler.typed.Symbol;
import passo.vm.text.Span;

/** The variables of a watchful run. It knows which have been assigned, and what each evaluation has touched. */
final class Memory {
    private static final int MOST_CELLS = 200_000;

    /** Stands for the input and the output, since the order in which they are used can be seen too. */
    private final Cell outsideWorld = new Cell();

    private final Map<Symbol, List<Cell>> globals = new HashMap<>();
    private Map<Symbol, List<Cell>> frame = globals;

    /** The cells that the present call has made. An array that it was given is not among them. */
    private List<Cell> own = new ArrayList<>();

    private long cellsMade;
    private Footprint footprint = new Footprint();

    List<Cell> declare(Symbol variable) {
        long count = Math.max(1, variable.type().elements());
        cellsMade += count;
        Objection.unless(cellsMade <= MOST_CELLS, Kind.TOO_LARGE, variable.declaration());
        List<Cell> cells = Stream.generate(Cell::new).limit(count).toList();
        frame.put(variable, cells);
        own.addAll(cells);
        return cells;
    }

    /** Makes a parameter stand for its caller's array. */
    void bind(Symbol parameter, List<Cell> array) {
        frame.put(parameter, array);
    }

    List<Cell> cellsOf(Symbol variable) {
        List<Cell> cells = frame.getOrDefault(variable, globals.get(variable));
        if (cells == null) {
            throw new Objection.Raised(Kind.UNASSIGNED, variable.declaration());
        }
        return cells;
    }

    Object read(Cell cell, Span span) {
        Object value = peek(cell);
        if (value == null) {
            throw new Objection.Raised(Kind.UNASSIGNED, span);
        }
        return value;
    }

    /** For a copy, which may carry over a cell that has no value. */
    @Nullable
    Object peek(Cell cell) {
        footprint.noteRead(cell);
        return cell.value;
    }

    void write(Cell cell, @Nullable Object value) {
        footprint.noteWritten(cell);
        cell.value = value;
    }

    void useInputOrOutput() {
        footprint.noteWritten(outsideWorld);
    }

    /** Does the work, and gives what it touched. That also counts for whatever is being watched around it. */
    Footprint watch(Runnable work) {
        Footprint outer = footprint;
        Footprint inner = new Footprint();
        footprint = inner;
        work.run();
        outer.add(inner);
        footprint = outer;
        return inner;
    }

    void inNewFrame(Runnable call) {
        Map<Symbol, List<Cell>> callersFrame = frame;
        List<Cell> callersOwn = own;
        frame = new HashMap<>();
        own = new ArrayList<>();
        call.run();
        footprint.forget(own);
        frame = callersFrame;
        own = callersOwn;
    }
}
