package passo.compiler.assembler.mvn;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import passo.compiler.diagnostic.Diagnostics;
import passo.vm.mvn.MvnImage;
import passo.vm.mvn.MvnOpcode;
import passo.vm.text.SourceText;

/**
 * The two-pass assembler: the first pass gives each label its address, the second makes the words. Besides the
 * machine's instructions it knows these:
 *
 * <pre>{@code
 * & /100    goes on at that relocatable address; with @, at that absolute one
 * K =7      a word with that value
 * $ =10     that many words of zero
 * # start   marks the end, and makes no word
 * x >       exports a label, as does > x
 * x <       imports a label of another module, as does < x
 * }</pre>
 */
final class Assembler {
    private static final int LARGEST_OPERAND = 0xFFF;
    private static final int LARGEST_WORD = 0xFFFF;

    /** Origins let a text fill the memory again and again, so the words need a limit of their own. */
    private static final int MOST_WORDS = 65_535;

    private static final ObjectModule.Address ZERO = ObjectModule.Address.absolute(0);

    /** A word that a statement takes up. */
    private record Placed(ObjectModule.Address address, Statement statement) {}

    private final Diagnostics diagnostics;
    private final SymbolTable symbols = new SymbolTable();
    private final List<Placed> placed = new ArrayList<>();
    private final List<ObjectModule.Variable> variables = new ArrayList<>();
    private ObjectModule.Address address = ZERO;

    private Assembler(Diagnostics diagnostics) {
        this.diagnostics = diagnostics;
    }

    /** The source is the whole program's, of which the text is one file. */
    static ObjectModule assemble(SourceText source, MvnText text, Diagnostics diagnostics) {
        return new Assembler(diagnostics).module(source, text);
    }

    private ObjectModule module(SourceText source, MvnText text) {
        List<Statement> statements = new ArrayList<>();
        NameErrors nameErrors = new NameErrors(source, symbols, statements, diagnostics);
        for (List<MvnText.Field> line : text.lines()) {
            Statement.of(line).ifPresentOrElse(statements::add, () -> {
                diagnostics.add(BrokenLine.explain(line));
                nameErrors.excuse(line);
            });
        }
        statements.forEach(this::place);
        List<ObjectModule.Word> words = placed.stream().map(this::encode).toList();
        nameErrors.report();
        statements.stream()
                .filter(statement -> statement.isOneOf(MvnOpcode.OS))
                .findFirst()
                .ifPresent(call -> diagnostics.warning(call.span(), "mvn.os"));
        List<ObjectModule.Export> exports = symbols.exports().values().stream()
                .map(name -> new ObjectModule.Export(
                        name.text(), name.span(), symbols.labels().get(name.text())))
                .toList();
        return new ObjectModule(
                words,
                symbols.labels(),
                variables,
                exports,
                List.copyOf(symbols.imports().values()));
    }

    /** The first pass, for one statement. */
    private void place(Statement statement) {
        String operation = statement.operation();
        if (operation.equals("@") || operation.equals("&")) {
            address = new ObjectModule.Address(knownValue(statement, LARGEST_OPERAND), operation.equals("&"));
        }
        if (statement.label() != null) {
            symbols.define(statement.label(), address);
        }
        switch (operation) {
            case "@", "&", "#" -> {}
            case "<" -> symbols.declareImport(statement.operand());
            case ">" -> symbols.declareExport(statement.operand());
            case "$" -> occupy(statement, knownValue(statement, MvnImage.BYTES / 2));
            default -> occupy(statement, 1);
        }
    }

    private void occupy(Statement statement, int count) {
        if (address.value() + 2 * count > MvnImage.BYTES) {
            diagnostics.error(statement.span(), "mvn.past-the-end", MvnOpcode.hex(address.value()));
            // The lines that follow would not fit either, and that is no further mistake.
            address = ZERO;
            return;
        }
        MvnText.Field label = statement.label();
        if (label != null && count > 0 && statement.isData()) {
            variables.add(
                    new ObjectModule.Variable(label.text(), new ObjectModule.Label(address, label.span()), count));
        }
        for (int i = 0; i < count && placed.size() < MOST_WORDS; i++) {
            placed.add(new Placed(address.plus(2 * i), statement));
        }
        address = address.plus(2 * count);
    }

    /** An operand that decides where the next words go, so that the first pass cannot wait for a later label. */
    private int knownValue(Statement statement, int largest) {
        MvnText.Field operand = statement.operand();
        if (Numbers.isNumber(operand.text()) || symbols.labels().containsKey(operand.text())) {
            return value(statement, largest).value();
        }
        List<String> asNumber = Numbers.withMarks(operand.text());
        if (asNumber.isEmpty()) {
            diagnostics.error(operand.span(), "mvn.needs-number", statement.operation(), operand.shown());
        } else {
            diagnostics.add(NameErrors.unmarkedNumber(operand, asNumber));
        }
        return 0;
    }

    /** The second pass, for one word. */
    private ObjectModule.Word encode(Placed word) {
        Statement statement = word.statement();
        if (statement.operation().equals("$")) {
            return new ObjectModule.Word(word.address(), 0, ZERO, null, statement.span());
        }
        Optional<MvnOpcode> opcode = MvnOpcode.named(statement.operation());
        String operand = statement.operand().text();
        boolean isImported = !Numbers.isNumber(operand) && symbols.imports().containsKey(operand);
        return new ObjectModule.Word(
                word.address(),
                opcode.map(known -> known.word(0)).orElse(0),
                value(statement, opcode.isPresent() ? LARGEST_OPERAND : LARGEST_WORD),
                isImported ? operand : null,
                statement.span());
    }

    /**
     * Zero for a name that is not a label here and, after an error, for an operand that has no value within the limit.
     */
    private ObjectModule.Address value(Statement statement, int largest) {
        MvnText.Field operand = statement.operand();
        if (!Numbers.isNumber(operand.text())) {
            symbols.use(statement);
            ObjectModule.Label label = symbols.labels().get(operand.text());
            return label != null && fits(operand, label.address().value(), largest) ? label.address() : ZERO;
        }
        try {
            long number = Numbers.valueOf(operand.text());
            return fits(operand, number, largest) ? ObjectModule.Address.absolute((int) number & LARGEST_WORD) : ZERO;
        } catch (NumberFormatException malformed) {
            diagnostics.syntaxError(operand.span(), "mvn.number", operand.shown());
            return ZERO;
        }
    }

    /** Only a whole word may be negative. It is kept in two's complement. */
    private boolean fits(MvnText.Field operand, long value, int largest) {
        int smallest = largest == LARGEST_WORD ? Short.MIN_VALUE : 0;
        if (value < smallest || value > largest) {
            diagnostics.error(operand.span(), "mvn.operand-range", operand.shown(), MvnOpcode.hex(largest));
            return false;
        }
        return true;
    }
}
