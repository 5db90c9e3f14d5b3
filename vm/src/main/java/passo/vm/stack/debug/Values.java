package passo.vm.stack.debug;

import java.util.Locale;
import java.util.StringJoiner;
import java.util.function.IntFunction;
import passo.vm.bytecode.Listing;
import passo.vm.bytecode.Notation;
import passo.vm.bytecode.Scalar;
import passo.vm.bytecode.Shape;
import passo.vm.stack.Cells;
import passo.vm.stack.Reals;
import passo.vm.stack.StackMachine;
import passo.vm.text.SourceText;

/** Cells as the program's language writes them. */
final class Values {
    static final String NOTHING = "∅";

    private static final int ELEMENTS_IN_A_LINE = 20;
    private static final int ROWS_IN_A_LINE = 5;
    private static final int LONGEST_TEXT = 200;

    private final StackMachine machine;
    private final Notation notation;

    Values(StackMachine machine) {
        this.machine = machine;
        this.notation = machine.program().notation();
    }

    String scalar(long cell, Scalar type) {
        if (Cells.isNothing(cell)) {
            return NOTHING;
        }
        long value = Cells.value(cell);
        return switch (type) {
            case INT -> Long.toString(value);
            case REAL -> real(Cells.real(value));
            case CHAR -> character(Cells.character(value));
            case BOOL -> value != 0 ? notation.trueWord() : notation.falseWord();
            case TEXT -> text(value);
        };
    }

    /** Any value on one line. */
    String describe(long cell, Shape shape) {
        return switch (shape.form()) {
            case VALUE -> scalar(cell, shape.scalar());
            case ADDRESS -> "@" + cell;
            case ARRAY -> shape.scalar() == Scalar.CHAR ? text(cell) : elements(cell, shape);
        };
    }

    private String elements(long array, Shape shape) {
        if (shape.columns() == 0) {
            return list(Cells.length(array), ELEMENTS_IN_A_LINE, i -> stored(Cells.address(array) + i, shape.scalar()));
        }
        int columns = shape.columns();
        Shape row = new Shape(Shape.Form.ARRAY, shape.scalar(), 0);
        return list(
                Cells.length(array) / columns,
                ROWS_IN_A_LINE,
                i -> elements(Cells.array(Cells.address(array) + i * columns, columns), row));
    }

    private static String list(int count, int mostShown, IntFunction<String> item) {
        StringJoiner items = new StringJoiner(", ", "[", count > mostShown ? ", …]" : "]");
        for (int index = 0; index < Math.min(count, mostShown); index++) {
            items.add(item.apply(index));
        }
        return items.toString();
    }

    /** What a cell holds, or a question mark if it has not been assigned. */
    String stored(int address, Scalar type) {
        long cell = machine.state().cell(address);
        return Cells.isUnassigned(cell) ? "?" : scalar(cell, type);
    }

    /** The zeros that fill the rest of a char array are left out, and any other zero is shown as a dot. */
    private String text(long cell) {
        String text =
                machine.printed(cell, Scalar.TEXT).replaceFirst("\0++$", "").replace('\0', '·');
        return Listing.quoted(SourceText.shorten(text, LONGEST_TEXT), notation.textQuote());
    }

    private static String real(double real) {
        return Double.isFinite(real) ? Double.toString(real) : Reals.print(real);
    }

    private static String character(char character) {
        return Character.isISOControl(character)
                ? String.format(Locale.ROOT, "0x%02X", (int) character)
                : "'" + character + "'";
    }
}
