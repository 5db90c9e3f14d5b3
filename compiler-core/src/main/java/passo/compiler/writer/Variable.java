package passo.compiler.writer;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.stream.IntStream;
import passo.compiler.ast.BaseType;

/**
 * A variable of the program that is being written.
 *
 * @param sizes one for each dimension of an array
 * @param free whether it may be assigned. A loop's counter and a recursion's fuel may not, so that the program ends.
 */
public record Variable(String name, BaseType type, List<Integer> sizes, boolean free) {
    public boolean isArray() {
        return !sizes.isEmpty();
    }

    /** Such as {@code [2][3]}, and empty if it is not an array. */
    public String brackets() {
        return sizes.stream().map(size -> "[" + size + "]").collect(joining());
    }

    /** Its name alone, or each of its elements: {@code v[0]}, {@code v[1]} and so on. */
    public List<String> places() {
        List<String> places = List.of(name);
        for (int size : sizes) {
            places = places.stream()
                    .flatMap(place -> IntStream.range(0, size).mapToObj(index -> place + "[" + index + "]"))
                    .toList();
        }
        return places;
    }

    boolean canStandFor(Variable parameter) {
        return type == parameter.type && sizes.equals(parameter.sizes);
    }

    Variable readOnly() {
        return new Variable(name, type, sizes, false);
    }
}
