package passo.compiler.assembler.mvn;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import passo.compiler.diagnostic.Diagnostics;
import passo.vm.mvn.MvnImage;
import passo.vm.mvn.MvnOpcode;
import passo.vm.text.Span;

/**
 * Reads object code leniently: a hexadecimal address and a word a line, in any order. In a module that is not yet
 * linked, the first of four address digits holds flags, and two kinds of comment declare symbols:
 *
 * <pre>{@code
 * 2004 0000 ; "SUM>"    exports the relocatable address 004
 * 4000 0000 ; "OUT<"    import number 000 is OUT
 * A006 8002             at the relocatable 006, LD of the relocatable 002
 * D008 9000             at the relocatable 008, MM of import 000
 * }</pre>
 */
final class ObjectCode {
    private static final Pattern WORD = Pattern.compile("[0-9A-Fa-f]{1,4}");
    private static final Pattern TWO_BYTES = Pattern.compile("[0-9A-Fa-f]{2} [0-9A-Fa-f]{2}");
    private static final Pattern SYMBOL = Pattern.compile(";\\h*+\"\\h*+(\\H+?)\\h*+([<>])\\h*+\"");

    // The flag digit is RELOCATABLE_WORD or nothing, plus one of the three kinds of operand.
    private static final int RELOCATABLE_WORD = 8;
    private static final int ABSOLUTE = 0;
    private static final int RELOCATABLE = 2;
    private static final int IMPORTED = 5;
    private static final int DECLARES_IMPORT = 4;
    private static final int TWELVE_BITS = 0xFFF;

    /** A line that has an address and a word. */
    private record Line(int flags, int address, int value, MvnText.Field place, Span span) {}

    private final Diagnostics diagnostics;
    private final List<ObjectModule.Word> words = new ArrayList<>();
    private final Map<String, ObjectModule.Label> labels = new LinkedHashMap<>();
    private final Map<String, MvnText.Field> imports = new LinkedHashMap<>();

    /**
     * The numbers count in decimal, but a declaration and its uses have the same digits, so both are read as
     * hexadecimal.
     */
    private final Map<Integer, String> importsByNumber = new HashMap<>();

    private final Set<Integer> reportedNumbers = new HashSet<>();

    private ObjectCode(Diagnostics diagnostics) {
        this.diagnostics = diagnostics;
    }

    static ObjectModule read(MvnText text, Diagnostics diagnostics) {
        return new ObjectCode(diagnostics).module(text);
    }

    private ObjectModule module(MvnText text) {
        List<Line> loaded = new ArrayList<>();
        for (List<MvnText.Field> fields : text.lines()) {
            Line line = parse(fields);
            if (line != null && !declare(line, text.commentOf(fields))) {
                loaded.add(line);
            }
        }
        // An import may be declared after its uses.
        loaded.forEach(this::load);
        imports.values().stream()
                .filter(name -> labels.containsKey(name.text()))
                .forEach(name -> diagnostics.error(name.span(), "mvn.import-own-export", name.shown()));
        List<ObjectModule.Export> exports = labels.entrySet().stream()
                .map(label ->
                        new ObjectModule.Export(label.getKey(), label.getValue().definition(), label.getValue()))
                .toList();
        return new ObjectModule(words, labels, List.of(), exports, List.copyOf(imports.values()));
    }

    private @Nullable Line parse(List<MvnText.Field> fields) {
        Span span = MvnText.spanOf(fields);
        MvnText.Field place = fields.get(0);
        String value = fields.stream().skip(1).map(MvnText.Field::text).collect(joining(" "));
        if (!WORD.matcher(place.text()).matches()
                || !(WORD.matcher(value).matches() || TWO_BYTES.matcher(value).matches())) {
            diagnostics.syntaxError(span, "mvn.object-line");
            return null;
        }
        int digits = Integer.parseInt(place.text(), 16);
        return new Line(digits >> 12, digits & TWELVE_BITS, Integer.parseInt(value.replace(" ", ""), 16), place, span);
    }

    /** Says whether the line is about a symbol, and so loads nothing. */
    private boolean declare(Line line, String comment) {
        Matcher symbol = SYMBOL.matcher(comment);
        String sign = symbol.lookingAt() ? symbol.group(2) : "";
        if (line.flags() == DECLARES_IMPORT) {
            if (sign.equals("<")) {
                importsByNumber.put(line.address(), symbol.group(1));
                imports.putIfAbsent(symbol.group(1), new MvnText.Field(line.span(), symbol.group(1)));
            } else {
                diagnostics.syntaxError(
                        line.span(), "mvn.import-line", line.place().text());
                reportedNumbers.add(line.address());
            }
            return true;
        }
        boolean exports =
                sign.equals(">") && line.value() == 0 && (line.flags() == ABSOLUTE || line.flags() == RELOCATABLE);
        if (exports) {
            ObjectModule.Address address = new ObjectModule.Address(line.address(), line.flags() == RELOCATABLE);
            labels.put(symbol.group(1), new ObjectModule.Label(address, line.span()));
        }
        return exports;
    }

    private void load(Line line) {
        int kind = line.flags() & ~RELOCATABLE_WORD;
        int operand = line.value() & TWELVE_BITS;
        String imported = kind == IMPORTED ? importsByNumber.get(operand) : null;
        if (kind != ABSOLUTE && kind != RELOCATABLE && kind != IMPORTED) {
            diagnostics.error(
                    line.place().span(),
                    "mvn.flag",
                    line.place().text().charAt(0),
                    line.place().text());
        } else if (line.address() == MvnImage.BYTES - 1) {
            diagnostics.error(line.place().span(), "mvn.past-the-end", MvnOpcode.hex(line.address()));
        } else if (kind == IMPORTED && imported == null) {
            if (reportedNumbers.add(operand)) {
                diagnostics.error(line.span(), "mvn.import-number", MvnOpcode.operandHex(operand));
            }
        } else {
            words.add(new ObjectModule.Word(
                    new ObjectModule.Address(line.address(), line.flags() >= RELOCATABLE_WORD),
                    line.value() - operand,
                    new ObjectModule.Address(operand, kind == RELOCATABLE),
                    imported,
                    line.span()));
        }
    }
}
