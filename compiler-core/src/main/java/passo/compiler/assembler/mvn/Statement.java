package passo.compiler.assembler.mvn;

import static java.util.Objects.requireNonNullElse;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import passo.vm.mvn.MvnOpcode;
import passo.vm.text.Span;

/**
 * A line of assembly that has the right fields: {@code [label] operation operand}.
 *
 * @param operation in upper case
 * @param operand for an import or an export, its name; for the end mark, whatever field is last
 */
record Statement(MvnText.@Nullable Field label, String operation, MvnText.Field operand, Span span) {
    private static final Set<String> NEED_NO_OPERAND = Set.of("#", ">", "<");
    private static final Set<String> PSEUDO_OPERATIONS = Set.of("@", "&", "K", "$", "#", ">", "<");

    /**
     * Fields are counted: of three the first is a label, and of two it is one only before an operation without operand.
     */
    static int operationIndex(List<MvnText.Field> line) {
        boolean labelled = line.size() > 2
                || (line.size() == 2 && NEED_NO_OPERAND.contains(line.get(1).text()));
        return labelled ? 1 : 0;
    }

    static boolean isOperation(String field) {
        return MvnOpcode.named(field).isPresent() || PSEUDO_OPERATIONS.contains(field.toUpperCase(Locale.ROOT));
    }

    /** Empty if the line is no statement; {@link BrokenLine} then says why. */
    static Optional<Statement> of(List<MvnText.Field> line) {
        int index = operationIndex(line);
        String operation = line.get(index).text().toUpperCase(Locale.ROOT);
        MvnText.Field label = index == 1 ? line.get(0) : null;
        MvnText.Field last = line.get(line.size() - 1);
        Span span = MvnText.spanOf(line);
        if (operation.equals("<") || operation.equals(">")) {
            // The name may stand on either side of the sign.
            return line.size() == 1
                    ? Optional.empty()
                    : Optional.of(new Statement(null, operation, requireNonNullElse(label, last), span));
        }
        boolean complete = operation.equals("#") || (isOperation(operation) && line.size() == index + 2);
        return complete ? Optional.of(new Statement(label, operation, last, span)) : Optional.empty();
    }

    boolean isData() {
        return operation.equals("K") || operation.equals("$");
    }

    boolean isOneOf(MvnOpcode... opcodes) {
        return MvnOpcode.named(operation).filter(List.of(opcodes)::contains).isPresent();
    }
}
