package passo.vm.mvn;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import java.io.ByteArrayOutputStream;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import passo.vm.bytecode.Listing;
import passo.vm.bytecode.Scalar;
import passo.vm.bytecode.Shape;
import passo.vm.debug.Access;
import passo.vm.debug.MemoryRange;
import passo.vm.debug.Snapshot;
import passo.vm.debug.SnapshotDetail;
import passo.vm.text.SourceText;
import passo.vm.text.Span;

/** Finds the variables of an MVN program in memory, at any level of its calls, and shows their values. */
final class MvnVariables {
    private static final int ELEMENTS_IN_A_LINE = 20;
    private static final int LONGEST_TEXT = 200;

    /** A variable, and where its first word is just now. */
    record Located(MvnImage.Data data, int address) {
        boolean isArray() {
            return data.words() > 1 || data.shape().form() == Shape.Form.ARRAY;
        }
    }

    private final MvnMachine machine;

    private final MvnImage image;
    private final Map<Integer, MvnImage.Function> functionsByEntry = new HashMap<>();

    MvnVariables(MvnMachine machine, MvnImage image) {
        this.machine = machine;

        this.image = image;
        if (image.compiled() != null) {
            image.compiled().functions().forEach(function -> functionsByEntry.put(function.entry(), function));
        }
    }

    /** The subroutine that a level above zero runs. */
    int entryAt(int level) {
        return MvnOpcode.operandOf(machine.word(machine.pcAt(level - 1)));
    }

    MvnImage.@Nullable Function functionAt(int entry) {
        return functionsByEntry.get(entry);
    }

    /** The innermost level up to this one that runs the student's code rather than the run-time support. */
    int sourceLevel(int level) {
        int found = Math.min(level, machine.depth());
        while (image.compiled() != null && found > 0 && functionAt(entryAt(found)) == null) {
            found--;
        }
        return found;
    }

    /** The globals at level zero, and a compiled function's parameters and declared locals above it. */
    List<Located> at(int level) {
        if (level == 0) {
            return located(image.variables(), 0);
        }
        MvnImage.Function function = functionAt(entryAt(level));
        if (function == null) {
            return List.of();
        }
        // A function's variables have fixed addresses, so it copies them away before it calls itself. The copies are
        // linked from the newest to the oldest, and each further call of the function is one more link to follow.
        int frame = function.frame();
        for (int inner = level + 1; inner <= machine.depth() && entryAt(inner) == function.entry(); inner++) {
            frame = machine.word(frame + MvnImage.Function.LINK);
        }
        // Before its declaration a local does not exist, and its name may still mean a global.
        int position = machine.spanAt(machine.pcAt(level)).start();
        List<MvnImage.Data> declared = function.variables().stream()
                .filter(data -> data.parameter() || data.declaration().start() < position)
                .toList();
        return located(declared, frame - function.frame());
    }

    /** The shift is how far the variables have been copied from the addresses that they were compiled for. */
    List<Located> located(List<MvnImage.Data> variables, int shift) {
        return variables.stream().map(data -> locate(data, shift)).toList();
    }

    private Located locate(MvnImage.Data data, int shift) {
        int address = data.address() + shift;
        boolean holdsAnAddress = data.shape().form() == Shape.Form.ARRAY;
        return new Located(data, holdsAnAddress ? machine.word(address) : address);
    }

    /** What a name means to the code at a level. */
    Optional<Located> find(String name, int level) {
        return Stream.concat(at(sourceLevel(level)).stream(), at(0).stream())
                .filter(variable -> variable.data().name().equals(name))
                .findFirst();
    }

    boolean isDeclaredAnywhere(String name) {
        return Stream.concat(
                        image.variables().stream(),
                        functionsByEntry.values().stream().flatMap(function -> function.variables().stream()))
                .anyMatch(data -> data.name().equals(name));
    }

    Snapshot.Named named(Located variable, SnapshotDetail detail) {

        MvnImage.Data data = variable.data();
        SnapshotDetail.Page page =
                detail.pageOf(variable.address(), data.words(), data.shape().columns());
        List<Snapshot.Cell> cells = page.indexes()
                .mapToObj(index -> cell(variable, variable.address() + 2 * index))
                .toList();
        Snapshot.Array array = variable.isArray()
                ? new Snapshot.Array(
                        variable.address(),
                        data.words(),
                        2,
                        data.shape().columns(),
                        data.shape().scalar().isNumber(),
                        owner(variable),
                        page.number(),
                        page.count())
                : null;
        String summary = array == null ? cells.get(0).text() : summary(variable);
        return new Snapshot.Named(data.name(), data.declaration(), data.parameter(), summary, cells, array);
    }

    /** The name that an array was declared with. */
    String owner(Located array) {
        if (!array.data().parameter()) {
            return array.data().name();
        }
        for (int level = 0; level <= machine.depth(); level++) {
            for (Located other : at(level)) {
                if (other.isArray() && !other.data().parameter() && other.address() == array.address()) {
                    return other.data().name();
                }
            }
        }
        return array.data().name();
    }

    private Snapshot.Cell cell(Located variable, int address) {
        int word = (short) machine.word(address);

        Scalar type = variable.data().shape().scalar();
        return new Snapshot.Cell(
                address,
                variable.isArray() ? value(word, type) : valueWithHex(word, type),
                true,
                type == Scalar.INT ? word : Double.NaN,
                Snapshot.Mark.NONE);
    }

    /** The use of a word by the running code, if the word belongs to a variable that the code can name. */
    @Nullable
    Access access(Access.Kind kind, int address, Span span) {
        int level = sourceLevel(machine.depth());
        for (Located variable :
                Stream.concat(at(level).stream(), at(0).stream()).toList()) {
            int index = Math.floorDiv(address - variable.address(), 2);
            // The run-time support fetches elements for the program. Any other variable it merely copies away.
            boolean counts = variable.isArray() || level == machine.depth();
            if (counts && index >= 0 && index < variable.data().words()) {
                Shape shape = variable.data().shape();
                return new Access(
                        kind,
                        variable.data().name() + (variable.isArray() ? Shape.subscript(index, shape.columns()) : ""),
                        value((short) machine.word(address), shape.scalar()),
                        span,
                        new MemoryRange(address, 1),
                        machine.entryStepAt(level));
            }
        }
        return null;
    }

    String summary(Located variable) {
        int words = variable.data().words();
        String values = IntStream.range(0, Math.min(words, ELEMENTS_IN_A_LINE))
                .mapToObj(i -> value(
                        (short) machine.word(variable.address() + 2 * i),
                        variable.data().shape().scalar()))
                .collect(joining(", "));
        if (!variable.isArray()) {
            return values;
        }
        return "[" + values + (words > ELEMENTS_IN_A_LINE ? ", …]" : "]");
    }

    /** To someone who writes for the machine itself, a word is also shown in hexadecimal. */
    String valueWithHex(int word, Scalar type) {
        return value(word, type) + (image.compiled() == null ? " (/" + MvnOpcode.hex(word) + ")" : "");
    }

    String value(int word, Scalar type) {
        return switch (type) {
            case BOOL -> Boolean.toString(word != 0);
            case TEXT -> Listing.quoted(SourceText.shorten(text(word), LONGEST_TEXT), '\'');
            default -> Integer.toString(word);
        };
    }

    /** A compiled text is zero if it is empty, or else the address just before its bytes. */
    String text(int word) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        for (int at = word + 2; word > 0 && machine.word(at) != 0; at += 2) {
            bytes.write(MvnState.highByte(machine.word(at)));
            bytes.write(MvnState.lowByte(machine.word(at)));
        }
        return bytes.toString(UTF_8).replace("\0", "");
    }
}
