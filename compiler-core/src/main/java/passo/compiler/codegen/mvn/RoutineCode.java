package passo.compiler.codegen.mvn;

import java.util.ArrayList;
import java.util.List;
import passo.vm.mvn.MvnOpcode;
import passo.vm.text.SourceText;
import passo.vm.text.Span;

/** The instructions of one function, or of the top level, and the scratch words that they use. */
final class RoutineCode {
    /** The course's simulators disagree about a larger operand of {@code LV}. */
    private static final int LARGEST_IMMEDIATE = 0x7FF;

    final Assembly assembly = new Assembly();

    private final DataSection data;
    private final SourceText source;
    private final String prefix;
    private final List<String> temporaries = new ArrayList<>();
    private int temporariesInUse;
    private int quotedLine;

    /** What {@code rt_line} is certain to hold here, or zero. */
    private int notedLine;

    RoutineCode(DataSection data, SourceText source, String prefix) {
        this.data = data;
        this.source = source;
        this.prefix = prefix;
    }

    /** Starts the code of a piece of source, under a comment that quotes its line. */
    void begin(Span span, MvnProgram.Stop stop) {
        int line = lineOf(span);
        assembly.from(span, stop);
        if (line != quotedLine) {
            assembly.comment(source.quoteWithNumber(line));
            quotedLine = line;
        }
    }

    int lineOf(Span span) {
        return source.lineOf(span.start());
    }

    void add(MvnOpcode opcode, Object operand) {
        assembly.add(opcode, operand);
    }

    void load(long value) {
        if (value >= 0 && value <= LARGEST_IMMEDIATE) {
            add(MvnOpcode.LV, "=" + value);
        } else {
            add(MvnOpcode.LD, data.constant(value));
        }
    }

    void useSupport(MvnOpcode opcode, String label) {
        add(opcode, data.support(label));
    }

    void callFunction(String entry) {
        add(MvnOpcode.SC, entry);
        notedLine = 0;
    }

    /** Tells the run-time support which line to blame if the next check fails. It overwrites the accumulator. */
    void noteLine(Span span) {
        if (lineOf(span) != notedLine) {
            notedLine = lineOf(span);
            load(notedLine);
            useSupport(MvnOpcode.MM, "rt_line");
        }
    }

    /** Labels that belong together carry the line of their statement. */
    Assembly.Label label(String purpose, Span span) {
        return new Assembly.Label(data.labels.fresh(purpose + lineOf(span)));
    }

    /** A jump may arrive here from any line, so what {@code rt_line} holds is no longer known. */
    void place(Assembly.Label label) {
        assembly.place(label);
        notedLine = 0;
    }

    /** Stores the accumulator in a scratch word, which is taken until {@link #release}. Returns its label. */
    String hold() {
        if (temporariesInUse == temporaries.size()) {
            temporaries.add(data.labels.fresh(prefix + "tmp" + (temporaries.size() + 1)));
        }
        String label = temporaries.get(temporariesInUse++);
        add(MvnOpcode.MM, label);
        return label;
    }

    void release(int count) {
        temporariesInUse -= count;
    }

    List<String> temporaries() {
        return temporaries;
    }
}
