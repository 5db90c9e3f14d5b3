package passo.app.share;

import com.google.gson.Gson;
import com.google.gson.GsonBuilder;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;
import passo.app.diagram.IndexMarkers;
import passo.app.diagram.StepSentence;
import passo.compiler.diagnostic.Wording;
import passo.compiler.pipeline.CompileResult;
import passo.vm.debug.Narration;
import passo.vm.debug.Snapshot;
import passo.vm.machine.Status;
import passo.vm.text.Message;
import passo.vm.text.SourceText;
import passo.vm.text.Span;

/**
 * All that the page shows of one step, as keys with texts. A text that is a list is in JSON. {@code L} is a call's
 * level, and {@code N} counts its variables.
 *
 * <pre>
 * sentence, returned           what is said under the code, and on the card of a call that has just ended
 * next, ran, failed            the start and the end of a mark in the source
 * console                      how many characters of the console there are by now
 * read, written                the marked cells, as lists of L, N, first and last
 * L/heading, L/line            a card's title
 * L/variables                  each variable's name and form
 * L/N                          a single value; missing until it is assigned
 * L/N/cells, L/N/markers       an array's values, one a line, and its index variables as label, axis and position
 * </pre>
 */
final class StepFacts {
    static final String CELLS = "/cells";

    private static final Gson JSON = new GsonBuilder().disableHtmlEscaping().create();

    private final SourceText source;
    private final IndexMarkers indexMarkers;
    private final Wording wording;

    // Names and lines recur at every step, so each is formatted once.
    private final Map<String, String> quotedStrings = new HashMap<>();
    private final Map<Integer, String> lineLabels = new HashMap<>();

    private Map<String, String> facts = new LinkedHashMap<>();
    private Map<Integer, List<IndexMarkers.Marker>> markers = Map.of();

    /** By its address, the {@code L/N} of each array that is drawn. */
    private final Map<Integer, String> arrays = new HashMap<>();

    private StringJoiner read = createJsonArray();
    private StringJoiner written = createJsonArray();

    StepFacts(CompileResult program, Wording wording) {
        this.source = program.source();
        this.indexMarkers = new IndexMarkers(program);
        this.wording = wording;
    }

    Map<String, String> collectFacts(Snapshot snapshot, int consoleLength) {
        facts = new LinkedHashMap<>();
        markers = indexMarkers.in(snapshot, snapshot.innermost().level());
        arrays.clear();
        read = createJsonArray();
        written = createJsonArray();
        facts.put("sentence", StepSentence.of(snapshot, source, noticeFor(snapshot), wording));
        facts.put("console", Integer.toString(consoleLength));
        if (snapshot.status() != Status.FINISHED) {
            mark(snapshot.status() == Status.FAILED ? "failed" : "next", snapshot.next());
            mark("ran", snapshot.narration().span());
        }
        Narration.Returned returned = snapshot.narration().returned();
        if (returned != null) {
            facts.put("returned", wording.say("stack.returned", returned.call(), returned.value()));
        }
        snapshot.frames().forEach(this::addCard);
        facts.put("read", read.toString());
        facts.put("written", written.toString());
        return facts;
    }

    private static StringJoiner createJsonArray() {
        return new StringJoiner(",", "[", "]");
    }

    private String quoteString(String text) {
        return quotedStrings.computeIfAbsent(text, JSON::toJson);
    }

    /** At the two ends of a run the window's own sentences name its keys and its console. */
    private static @Nullable Message noticeFor(Snapshot snapshot) {
        return switch (snapshot.status()) {
            case READY -> snapshot.narration().sentence() == null ? Message.of("page.at-start") : null;
            case FINISHED -> Message.of("page.finished");
            case WAITING -> Message.of("page.waiting");
            case FAILED -> null;
        };
    }

    private void mark(String name, @Nullable Span span) {
        if (span != null) {
            facts.put(name, "[" + span.start() + "," + span.end() + "]");
        }
    }

    /** Cards come from the globals inward, so an array is always met before the parameters that refer to it. */
    private void addCard(Snapshot.Frame frame) {
        if (frame.level() > 0) {
            facts.put(frame.level() + "/heading", frame.heading());
            facts.put(
                    frame.level() + "/line",
                    lineLabels.computeIfAbsent(
                            frame.line(), line -> wording.say("line-number", source.describeLine(line))));
        }
        StringJoiner forms = createJsonArray();
        int number = 0;
        for (Snapshot.Named named : frame.drawnVariables()) {
            forms.add("{\"name\":" + quoteString(named.name()) + addVariable(named, frame.level(), number++) + "}");
        }
        facts.put(frame.level() + "/variables", forms.toString());
    }

    /** Returns the JSON members of its form that follow its name. */
    private String addVariable(Snapshot.Named named, int level, int number) {
        String key = level + "/" + number;
        String members = "";
        Snapshot.Array array = named.array();
        if (array == null) {
            for (Snapshot.Cell cell : named.cells()) {
                if (cell.assigned()) {
                    facts.put(key, textOf(cell));
                }
            }
        } else if (named.parameter() && arrays.containsKey(array.address())) {
            return ",\"owner\":" + quoteString(array.owner()) + ",\"target\":\"" + arrays.get(array.address()) + "\"";
        } else {
            arrays.put(array.address(), key);
            members = ",\"length\":" + array.length() + ",\"columns\":" + array.columns() + ",\"bars\":"
                    + array.isRowOfNumbers();
            StringJoiner cells = new StringJoiner("\n");
            named.cells().forEach(cell -> cells.add(textOf(cell)));
            facts.put(key + CELLS, cells.toString());
            addMarkers(key, array, named.cells().size());
        }
        addMarked(named.cells(), level, number);
        return members;
    }

    private static String textOf(Snapshot.Cell cell) {
        return cell.label().replace('\n', '↵');
    }

    private void addMarkers(String key, Snapshot.Array array, int cells) {
        List<IndexMarkers.Marker> variables = markers.get(array.address());
        if (variables == null || cells == 0) {
            return;
        }
        int width = Math.max(1, array.columns());
        StringJoiner labels = createJsonArray();
        for (IndexMarkers.Marker marker : variables) {
            int last = marker.axis() == 0 ? (cells - 1) / width : Math.min(width, cells) - 1;
            if (marker.index() != null) {
                labels.add("[" + quoteString(marker.label(0, last)) + "," + marker.axis() + "," + marker.within(0, last)
                        + "]");
            }
        }
        facts.put(key + "/markers", labels.toString());
    }

    /** Neighbours with the same mark, such as the characters of a text, make one entry. */
    private void addMarked(List<Snapshot.Cell> cells, int level, int number) {
        int first = 0;
        for (int last = 0; last < cells.size(); last++) {
            Snapshot.Mark mark = cells.get(last).mark();
            if (last + 1 == cells.size() || cells.get(last + 1).mark() != mark) {
                if (mark != Snapshot.Mark.NONE) {
                    StringJoiner entries = mark == Snapshot.Mark.READ ? read : written;
                    entries.add("[" + level + "," + number + "," + first + "," + last + "]");
                }
                first = last + 1;
            }
        }
    }
}
