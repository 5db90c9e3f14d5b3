package passo.vm.mvn;

import static java.util.stream.Collectors.joining;

import java.util.BitSet;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import passo.vm.bytecode.Scalar;
import passo.vm.bytecode.Shape;
import passo.vm.text.Message;
import passo.vm.text.SourceText;
import passo.vm.text.Span;

/**
 * A program for the MVN with its debug information.
 *
 * @param words in the order in which they are loaded, so a later one overwrites an earlier
 * @param labels the address of each name
 * @param variables the data that the debugger lists at the top level
 * @param aliases for each file of a linked program, the other names by which its code knows some of the labels
 * @param compiled null unless the source is in another language than the machine's own
 */
public record MvnImage(
        SourceText source,
        List<Word> words,
        Map<String, Integer> labels,
        List<Data> variables,
        Start start,
        List<Map<String, String>> aliases,
        @Nullable Compiled compiled) {
    public static final int BYTES = 4096;

    /** Where the run-time support starts in a program that has none. */
    public static final int NO_SUPPORT = Integer.MAX_VALUE;

    public MvnImage(SourceText source, List<Word> words, Map<String, Integer> labels, List<Data> variables) {
        this(source, words, labels, variables, Start.ZERO, List.of(), null);
    }

    /**
     * Where execution begins.
     *
     * @param fault why the run stops at once, if nothing there could ever run
     * @param blamed the source at which that is reported
     */
    public record Start(
            int address, @Nullable Message fault, @Nullable Span blamed) {
        public static final Start ZERO = at(0);

        public static Start at(int address) {
            return new Start(address, null, null);
        }
    }

    /**
     * One word of memory.
     *
     * @param span the source that it came from
     * @param startsStatement whether stepping by statement pauses before it
     */
    public record Word(int address, int value, Span span, boolean startsStatement) {
        public String objectCode() {
            return MvnOpcode.hex(address) + " " + MvnOpcode.hex(value);
        }
    }

    /**
     * A named run of words. If its shape is that of an array, the word at {@code address} holds the address of the run.
     */
    public record Data(String name, Span declaration, int address, int words, Shape shape, boolean parameter) {
        public Data(String name, Span declaration, int address, int words) {
            this(name, declaration, address, words, Shape.of(Scalar.INT), false);
        }
    }

    /** What a compiler adds. The code from {@code supportStart} on has no source, and is shown at its caller's. */
    public record Compiled(List<Function> functions, int supportStart) {}

    /**
     * A compiled function.
     *
     * @param frame the address of the words that it copies away before it calls itself, or -1 if it never does
     */
    public record Function(String name, Scalar result, int entry, int frame, List<Data> variables) {
        /** How far into a frame, or a copy of one, the address of the next older copy is. */
        public static final int LINK = 4;
    }

    /** The object code in the one form that every simulator of the course reads. */
    public String objectCode() {
        // Words at odd addresses may overlap, so each is listed as the memory holds it once all are loaded.
        MvnState loaded = new MvnState();
        BitSet listed = new BitSet();
        listed.set(0);
        for (Word word : words) {
            loaded.setWord(word.address(), word.value());
            listed.set(word.address());
        }
        return listed.stream()
                .mapToObj(address -> MvnOpcode.hex(address) + " " + MvnOpcode.hex(loaded.word(address)) + "\n")
                .collect(joining());
    }

    /** The label that a name means to the code at a span. Two modules may each have a label of one name. */
    String labelMeant(String name, Span code) {
        return aliases.isEmpty()
                ? name
                : aliases.get(source.fileOf(code).index()).getOrDefault(name, name);
    }
}
