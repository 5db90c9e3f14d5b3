package passo.vm.bytecode;

/**
 * How to read a cell. The machine never needs this, since each instruction knows its operands; the debugger does.
 *
 * @param columns the length of a row, for a matrix and for the address of one of its elements; otherwise zero
 */
public record Shape(Form form, Scalar scalar, int columns) {
    public enum Form {
        VALUE,
        ARRAY,
        ADDRESS
    }

    public static Shape of(Scalar scalar) {
        return new Shape(Form.VALUE, scalar, 0);
    }

    /** How the source picks the element at a position: {@code [7]}, or in a matrix of five columns {@code [1][2]}. */
    public static String subscript(int position, int columns) {
        return columns == 0 ? "[" + position + "]" : "[" + position / columns + "][" + position % columns + "]";
    }
}
