package passo.compiler.assembler.mvn;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The names of one module of assembly: those that it defines, imports and exports, and where each is used. */
final class SymbolTable {
    private final Map<String, ObjectModule.Label> labels = new LinkedHashMap<>();
    private final Map<String, MvnText.Field> imports = new LinkedHashMap<>();
    private final Map<String, MvnText.Field> exports = new LinkedHashMap<>();
    private final Map<String, List<Statement>> uses = new LinkedHashMap<>();
    private final List<MvnText.Field> redefinitions = new ArrayList<>();

    void define(MvnText.Field label, ObjectModule.Address address) {
        if (labels.putIfAbsent(label.text(), new ObjectModule.Label(address, label.span())) != null) {
            redefinitions.add(label);
        }
    }

    void declareImport(MvnText.Field name) {
        imports.putIfAbsent(name.text(), name);
    }

    void declareExport(MvnText.Field name) {
        exports.putIfAbsent(name.text(), name);
    }

    /** Notes that the statement's operand is a name. */
    void use(Statement statement) {
        uses.computeIfAbsent(statement.operand().text(), name -> new ArrayList<>())
                .add(statement);
    }

    boolean knows(String name) {
        return labels.containsKey(name) || imports.containsKey(name);
    }

    Map<String, ObjectModule.Label> labels() {
        return labels;
    }

    Map<String, MvnText.Field> imports() {
        return imports;
    }

    Map<String, MvnText.Field> exports() {
        return exports;
    }

    Map<String, List<Statement>> uses() {
        return uses;
    }

    /** Every definition of a label but its first. */
    List<MvnText.Field> redefinitions() {
        return redefinitions;
    }
}
