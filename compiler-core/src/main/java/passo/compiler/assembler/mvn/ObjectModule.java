package passo.compiler.assembler.mvn;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import passo.vm.text.Span;

/**
 * One file, assembled or read, before it is linked. Its relocatable addresses count from zero, and its imports are
 * still names.
 *
 * @param words in the order of their lines
 * @param labels every name that the module defines, exported or not
 * @param imports the first declaration of each name that it imports
 */
record ObjectModule(
        List<Word> words,
        Map<String, Label> labels,
        List<Variable> variables,
        List<Export> exports,
        List<MvnText.Field> imports) {
    /** An address, or any other number. The linker adds the module's offset to one that is relocatable. */
    record Address(int value, boolean relocatable) {
        static Address absolute(int value) {
            return new Address(value, false);
        }

        Address plus(int bytes) {
            return new Address(value + bytes, relocatable);
        }

        int movedBy(int offset) {
            return relocatable ? value + offset : value;
        }
    }

    /**
     * A word whose value is {@code operation} plus the final value of its operand.
     *
     * @param operation the top four bits, in their place
     * @param imported the name whose address takes the place of {@code operand}, if any
     */
    record Word(
            Address address,
            int operation,
            Address operand,
            @Nullable String imported,
            Span line) {}

    record Label(Address address, Span definition) {}

    /** The label of a {@code K} or a {@code $}, with the number of words there. */
    record Variable(String name, Label label, int words) {}

    /** The label is null if the module does not define the name. */
    record Export(String name, Span declaration, @Nullable Label label) {}

    /** How far the next module is moved on. Gaps between origins do not count, as in the course's linker. */
    int relocatableBytes() {
        return 2
                * (int) words.stream()
                        .filter(word -> word.address().relocatable())
                        .count();
    }
}
