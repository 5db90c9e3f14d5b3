package passo.compiler.typed;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import passo.compiler.ast.BaseType;
import passo.vm.bytecode.Shape;

/** A base type, with a size for each dimension if it is an array. */
public record Type(BaseType base, List<Integer> sizes) {
    /** The size of a parameter that takes an array of any length. */
    public static final int ANY_SIZE = -1;

    private static final List<Type> PLAIN =
            Stream.of(BaseType.values()).map(base -> new Type(base, List.of())).toList();

    public static final Type INT = of(BaseType.INT);
    public static final Type INVALID = of(BaseType.INVALID);

    @SuppressWarnings("EnumOrdinal")
    public static Type of(BaseType base) {
        return PLAIN.get(base.ordinal());
    }

    public boolean isArray() {
        return !sizes.isEmpty();
    }

    public boolean is(BaseType plain) {
        return base == plain && !isArray();
    }

    public boolean isInvalid() {
        return base == BaseType.INVALID;
    }

    /** How many elements an array has. It is zero for any other type, and for an array of any size. */
    public long elements() {
        if (!isArray() || sizes.contains(ANY_SIZE)) {
            return 0;
        }
        long elements = 1;
        for (int size : sizes) {
            elements *= size;
        }
        return elements;
    }

    /** The sizes as a declaration writes them, such as {@code [2][3]}; empty if it is not an array. */
    public String brackets() {
        return sizes.stream()
                .map(size -> size == ANY_SIZE ? "[]" : "[" + size + "]")
                .collect(joining());
    }

    /** The length of a matrix's row, and zero for any other type. */
    public int columns() {
        return sizes.size() == 2 ? sizes.get(1) : 0;
    }

    public Shape shape() {
        return new Shape(isArray() ? Shape.Form.ARRAY : Shape.Form.VALUE, base.scalar(), columns());
    }

    // A record's own equals and hashCode are made when first called, which would slow every start.
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Type type && base == type.base && sizes.equals(type.sizes);
    }

    @Override
    public int hashCode() {
        return 31 * base.hashCode() + sizes.hashCode();
    }
}
