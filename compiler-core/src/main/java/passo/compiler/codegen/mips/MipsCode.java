package passo.compiler.codegen.mips;

import static java.util.stream.Collectors.joining;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import passo.compiler.codegen.frames.MachineListing;
import passo.compiler.diagnostic.Wording;
import passo.compiler.typed.Symbol;
import passo.vm.text.SourceText;

/** Writes lines of MIPS assembly in columns, and notes the texts and the support that they need. */
final class MipsCode {
    private static final String INDENT = "    ";
    private static final int MNEMONIC_WIDTH = 6;
    private static final int COMMENT_COLUMN = 28;
    private static final int LONGEST_COMMENT = 70;

    private final MachineListing listing;
    private final Wording wording;
    private final Set<String> supportUsed = new HashSet<>();
    private final Map<String, String> texts = new LinkedHashMap<>();
    private String comment = "";

    MipsCode(MachineListing listing, Wording wording) {
        this.listing = listing;
        this.wording = wording;
    }

    /** A student's name may be an instruction's, as {@code b} and {@code add} are, so every label has a prefix. */
    static String labelOf(Symbol symbol) {
        return (symbol.isRoutine() ? "f_" : "g_") + symbol.name();
    }

    static String lengthLabelOf(Symbol array) {
        return "length_" + array.name();
    }

    /** The comment of the next instruction. */
    MipsCode noting(String text) {
        comment = SourceText.shorten(text, LONGEST_COMMENT);
        return this;
    }

    /** The same, in the reader's language. */
    MipsCode saying(String key, Object... arguments) {
        return noting(wording.say(key, arguments));
    }

    void emit(String mnemonic, Object... operands) {
        String list = Stream.of(operands).map(String::valueOf).collect(joining(", "));
        listing.instruction(commented(INDENT + padded(mnemonic, MNEMONIC_WIDTH) + list, comment));
        comment = "";
    }

    void callSupport(String routine) {
        supportUsed.add(routine);
        emit("jal", routine);
    }

    void label(String name) {
        listing.add(name + ":");
    }

    void directive(String text) {
        listing.add(INDENT + text);
    }

    void data(String label, String directive, String note) {
        listing.add(commented(padded(label + ":", INDENT.length()) + directive, note));
    }

    private static String commented(String line, String note) {
        return note.isEmpty() ? line : padded(line, COMMENT_COLUMN) + "# " + note;
    }

    private static String padded(String text, int width) {
        return text + " ".repeat(Math.max(1, width - text.length()));
    }

    String labelOfText(String text) {
        return texts.computeIfAbsent(text, unseen -> "text" + (texts.size() + 1));
    }

    MachineListing listing() {
        return listing;
    }

    Set<String> supportUsed() {
        return supportUsed;
    }

    Map<String, String> texts() {
        return texts;
    }
}
