package passo.compiler.assembler.mvn;

import java.util.List;
import java.util.stream.Stream;
import passo.compiler.diagnostic.Diagnostic;
import passo.compiler.diagnostic.Spelling;
import passo.vm.mvn.MvnOpcode;
import passo.vm.text.Message;
import passo.vm.text.Span;

/** Tells from its fields what is wrong with a line that is no {@link Statement}. Each such line gets one diagnostic. */
final class BrokenLine {
    private static final List<String> MNEMONICS =
            Stream.of(MvnOpcode.values()).map(MvnOpcode::name).toList();

    private BrokenLine() {}

    static Diagnostic explain(List<MvnText.Field> line) {
        MvnText.Field first = line.get(0);
        if (line.size() == 1) {
            return explainLoneField(first);
        }
        MvnText.Field second = line.get(1);
        if (line.size() == 2) {
            if (Statement.isOperation(second.text())) {
                return error(second.span(), "mvn.no-operand", second.text());
            }
            // In `LF x` the first field is a mistyped operation, and in `total /0` it is a label.
            boolean isLabel = first.text().length() > 3
                    && Spelling.closest(first.text(), MNEMONICS).isEmpty();
            return isLabel
                    ? unknownOperation(first).withHint(Message.of("mvn.operation-missing", first.shown()))
                    : unknownOperation(first);
        }
        boolean hasTooMany = line.size() > 3 || Statement.isOperation(first.text());
        return hasTooMany ? error(MvnText.spanOf(line), "mvn.fields") : unknownOperation(second);
    }

    private static Diagnostic explainLoneField(MvnText.Field field) {
        String text = field.text();
        if (text.equals(">")) {
            // Exporting nothing does no harm.
            return Diagnostic.warning(Diagnostic.Phase.SYNTAX, field.span(), Message.of("mvn.no-name", text));
        } else if (text.equals("<")) {
            return error(field.span(), "mvn.no-name", text);
        } else if (Statement.isOperation(text)) {
            return error(field.span(), "mvn.no-operand", text);
        } else if (Numbers.isNumber(text)) {
            return error(field.span(), "mvn.no-operation", field.shown());
        } else if (text.length() > 1 && (text.endsWith("<") || text.endsWith(">"))) {
            String apart = text.substring(0, text.length() - 1) + " " + text.charAt(text.length() - 1);
            return error(field.span(), "mvn.sign-joined", field.shown()).withFix(field.span(), apart);
        }
        return error(field.span(), text.endsWith(":") ? "mvn.label-alone" : "mvn.field-alone", field.shown());
    }

    private static Diagnostic unknownOperation(MvnText.Field field) {
        Diagnostic unknown = error(field.span(), "mvn.operation", field.shown());
        return Spelling.closest(field.text(), MNEMONICS)
                .map(meant ->
                        unknown.withHint(Message.of("name.did-you-mean", meant)).withFix(field.span(), meant))
                .orElse(unknown);
    }

    private static Diagnostic error(Span span, String key, Object... arguments) {
        return Diagnostic.error(Diagnostic.Phase.SYNTAX, span, Message.of(key, arguments));
    }
}
