package passo.app.diagram;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.groupingBy;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import passo.compiler.outline.IndexVariables;
import passo.compiler.pipeline.CompileResult;
import passo.vm.debug.Snapshot;
import passo.vm.text.SourceText;
import passo.vm.text.Span;

/** Says which variables to draw under the cells of each array of a paused run. */
public final class IndexMarkers {
    private static final int MOST_FOR_AN_ARRAY = 6;

    /**
     * A variable that indexes an array.
     *
     * @param axis 0 for a matrix's rows and for a plain array, and 1 for a matrix's columns
     * @param index its value, which may be outside the array; null until it has been assigned
     */
    public record Marker(String name, int axis, @Nullable Long index) {
        /** The position that it is drawn at: its own, or the nearer end of those that are shown. */
        public int within(int first, int last) {
            return (int) Math.max(first, Math.min(last, requireNonNull(index)));
        }

        /** Its name, with an arrow if it points beyond the positions that are shown. */
        public String label(int first, int last) {
            long position = requireNonNull(index);
            return (position < first ? "←" : "") + SourceText.shorten(name, 12) + (position > last ? "→" : "");
        }
    }

    private final Map<Span, List<IndexVariables.Use>> usesByVariable;

    /** Assembly has no indexes, and so no markers. */
    public IndexMarkers(CompileResult program) {
        usesByVariable = program.analysis().stream()
                .flatMap(analysis -> IndexVariables.of(analysis.checked().program()).stream())
                .collect(groupingBy(IndexVariables.Use::variable));
    }

    /**
     * By the array's address, so that a parameter's markers are drawn on the caller's array. They are those of the call
     * at the level, or else of its nearest caller that indexes that array, and the globals.
     */
    public Map<Integer, List<Marker>> in(Snapshot snapshot, int level) {
        List<Snapshot.Frame> frames = snapshot.frames();
        Snapshot.Frame globals = frames.get(0);
        Map<Integer, List<Marker>> found = new HashMap<>();
        for (int i = frames.size() - 1; i > 0; i--) {
            if (frames.get(i).level() <= level) {
                markersOf(frames.get(i), globals).forEach(found::putIfAbsent);
            }
        }
        markersOf(globals, globals)
                .forEach((address, markers) -> found.computeIfAbsent(address, unseen -> new ArrayList<>())
                        .addAll(markers));
        found.replaceAll((_, markers) -> selectDistinct(markers));
        return found;
    }

    private static List<Marker> selectDistinct(List<Marker> markers) {
        List<Marker> distinct = new ArrayList<>();
        for (Marker marker : markers) {
            if (distinct.size() < MOST_FOR_AN_ARRAY && !distinct.contains(marker)) {
                distinct.add(marker);
            }
        }
        return List.copyOf(distinct);
    }

    /** Those in which the variable or the array is the frame's own; the other may be a global. */
    private Map<Integer, List<Marker>> markersOf(Snapshot.Frame frame, Snapshot.Frame globals) {
        Set<Span> own = new HashSet<>();
        Map<Span, Snapshot.Named> visible = new LinkedHashMap<>();
        for (Snapshot.Named named : frame.variables()) {
            own.add(named.declaration());
            visible.put(named.declaration(), named);
        }
        globals.variables().forEach(named -> visible.put(named.declaration(), named));
        Map<Integer, List<Marker>> markers = new HashMap<>();
        for (Snapshot.Named variable : visible.values()) {
            for (IndexVariables.Use use : usesByVariable.getOrDefault(variable.declaration(), List.of())) {
                Snapshot.Named array = visible.get(use.array());
                if (array != null
                        && array.array() != null
                        && (own.contains(use.array()) || own.contains(use.variable()))) {
                    double value = variable.cells().get(0).number();
                    markers.computeIfAbsent(array.array().address(), unseen -> new ArrayList<>())
                            .add(new Marker(
                                    variable.name(),
                                    use.axis(),
                                    Double.isNaN(value) ? null : Long.valueOf((long) value)));
                }
            }
        }
        return markers;
    }
}
