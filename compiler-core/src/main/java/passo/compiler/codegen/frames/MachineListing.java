package passo.compiler.codegen.frames;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import passo.compiler.codegen.GeneratedCode;
import passo.compiler.diagnostic.Spelling;
import passo.compiler.tac.Quad;
import passo.compiler.tac.TacRoutine;
import passo.compiler.typed.Symbol;
import passo.vm.debug.StopPoints;
import passo.vm.registers.DebugInfo;
import passo.vm.registers.Slot;
import passo.vm.text.SourceText;
import passo.vm.text.Span;

/** Collects a back end's lines, and for each instruction the source that it came from. One line is one instruction. */
public final class MachineListing {
    private final SourceText source;
    private final String commentMark;
    private final List<GeneratedCode.Line> lines = new ArrayList<>();
    private final List<Integer> lineOfPc = new ArrayList<>();
    private final List<Span> spans = new ArrayList<>();
    private final List<Span> statements = new ArrayList<>();
    private final BitSet statementStarts = new BitSet();
    private final NavigableMap<Integer, Integer> byLine = new TreeMap<>();
    private final Set<Integer> linesOfLoops = new HashSet<>();
    private final Map<Integer, DebugInfo.Routine> routines = new HashMap<>();
    private final Map<Integer, DebugInfo.Failure> failures = new HashMap<>();

    /** Null while the run-time support is being added. */
    private @Nullable Span span;

    private Span statement = Span.at(0);
    private Quad.Stop stop = Quad.Stop.NONE;
    private int shownLine;
    private int supportStart = Integer.MAX_VALUE;

    public MachineListing(SourceText source, String commentMark) {
        this.source = source;
        this.commentMark = commentMark;
    }

    /** How many instructions there are so far, which is the position of the next. */
    public int pc() {
        return spans.size();
    }

    /**
     * Adds a routine: its prologue, and then the translation of each quadruple under the source line that it came from.
     */
    public void addRoutine(TacRoutine routine, ActivationRecord record, Runnable prologue, Consumer<Quad> translate) {
        int entry = pc();
        span = routine.span();
        statement = routine.span();
        stop = Quad.Stop.NONE;
        if (routine.function() != null) {
            gap();
            showLine(source.lineOf(statement.start()));
        }
        prologue.run();
        List<Integer> pcOfQuad = new ArrayList<>();
        for (Quad quad : routine.code()) {
            pcOfQuad.add(pc());
            begin(quad);
            translate.accept(quad);
        }
        pcOfQuad.add(pc());
        routines.put(entry, record.describe(pcOfQuad::get));
    }

    /** A quadruple that needs no instruction passes its stop on to the next of its statement. */
    private void begin(Quad quad) {
        if (quad.stop() != Quad.Stop.NONE || !quad.statement().equals(statement)) {
            stop = quad.stop();
        }
        statement = quad.statement();
        int line = source.lineOf(statement.start());
        if ((quad.stop() != Quad.Stop.NONE || quad.op() == Quad.Op.DECLARE) && line != shownLine) {
            span = statement;
            showLine(line);
        }
        span = quad.span();
    }

    private void showLine(int line) {
        shownLine = line;
        comment(source.quoteWithNumber(line));
    }

    /** All that follows is run-time support, which has no source. */
    public void beginSupport() {
        span = null;
        stop = Quad.Stop.NONE;
        supportStart = pc();
    }

    /** A line that is no instruction, such as a label or a directive. */
    public void add(String text) {
        lines.add(new GeneratedCode.Line(plain(text), span));
    }

    public void comment(String text) {
        add(commentMark + " " + text);
    }

    public void gap() {
        lines.add(new GeneratedCode.Line("", null));
    }

    public void instruction(String text) {
        if (stop != Quad.Stop.NONE) {
            statementStarts.set(pc());
            // A breakpoint goes to the first statement of its line, but on a loop it is meant for every pass.
            int line = source.lineOf(statement.start());
            if ((stop == Quad.Stop.LOOP_TEST && linesOfLoops.add(line)) || !byLine.containsKey(line)) {
                byLine.put(line, pc());
            }
            stop = Quad.Stop.NONE;
        }
        lineOfPc.add(lines.size());
        lines.add(new GeneratedCode.Line(plain(text), span, pc()));
        spans.add(requireNonNullElse(span, Span.at(0)));
        statements.add(statement);
    }

    /** Backpatching: an instruction gets its final text once the place that it jumps to is known. */
    public void rewrite(int pc, String text) {
        int line = lineOfPc.get(pc);
        lines.set(line, new GeneratedCode.Line(plain(text), lines.get(line).span(), pc));
    }

    /** If the next instruction faults, that stands for this error of the source program. */
    public void failureOfNext(String key, Integer... registers) {
        failures.put(pc(), new DebugInfo.Failure(key, List.of(registers)));
    }

    /** SPIM 8.0 hangs on a character outside ASCII, even in a comment, and Louden's simulator takes no tab. */
    private static String plain(String text) {
        return Spelling.withoutAccents(text).replaceAll("[^ -~]", "?").stripTrailing();
    }

    public List<GeneratedCode.Line> lines() {
        return lines;
    }

    /**
     * The assembled program's debug information, turned into that of the source.
     *
     * @param addresses of the globals
     */
    DebugInfo describe(DebugInfo assembly, DebugInfo.Linkage linkage, Map<Symbol, Integer> addresses, int wordSize) {
        List<Slot> globals = new ArrayList<>();
        addresses.forEach((global, address) ->
                globals.add(ActivationRecord.slotOf(global, address, wordSize, 0, Integer.MAX_VALUE)));
        Map<Integer, String> labels = new HashMap<>(assembly.labels());
        int startOfMain = -1;
        for (Map.Entry<Integer, DebugInfo.Routine> routine : routines.entrySet()) {
            if (routine.getKey() > 0) {
                labels.put(routine.getKey(), routine.getValue().name());
            }
            if (routine.getValue().name().equals("main")) {
                startOfMain = statementStarts.nextSetBit(routine.getKey());
            }
        }
        int size = assembly.spans().size();
        StopPoints plain = StopPoints.ofMachineCode(size, statementStarts, byLine);
        StopPoints stops = new StopPoints(statementStarts, plain.byStepSize(), byLine, Map.of(), startOfMain);
        DebugInfo.Compiled compiled = new DebugInfo.Compiled(
                assembly, padded(statements, size), stops, routines, linkage, supportStart, failures);
        return new DebugInfo(source, padded(spans, size), labels, globals, compiled);
    }

    private static List<Span> padded(List<Span> spans, int size) {
        return Stream.concat(spans.stream(), Stream.generate(() -> Span.at(0)))
                .limit(size)
                .toList();
    }
}
