package passo.compiler.assembler.mvn;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import passo.compiler.pipeline.LinkMap;
import passo.vm.mvn.MvnImage;
import passo.vm.text.SourceFile;

/**
 * The names by which the debugger knows the labels of a linked program. A label keeps its own unless another module has
 * one like it; then each is qualified with its file, as in {@code lib.asm:loop}.
 */
final class DebugNames {
    private final List<PlacedModule> modules;
    private final ExportTable exports;
    private final Map<String, List<SourceFile>> definers = new HashMap<>();

    DebugNames(List<PlacedModule> modules, ExportTable exports) {
        this.modules = modules;
        this.exports = exports;
        for (PlacedModule placed : modules) {
            for (String label : placed.module().labels().keySet()) {
                definers.computeIfAbsent(label, name -> new ArrayList<>()).add(placed.file());
            }
        }
    }

    private String nameOf(String label, SourceFile file) {
        return definers.getOrDefault(label, List.of()).size() > 1 ? file.qualify(label) : label;
    }

    Map<String, Integer> labels() {
        Map<String, Integer> labels = new LinkedHashMap<>();
        for (PlacedModule placed : modules) {
            placed.module()
                    .labels()
                    .forEach((name, label) -> labels.put(
                            nameOf(name, placed.file()), label.address().movedBy(placed.offset())));
        }
        return labels;
    }

    List<MvnImage.Data> variables() {
        List<MvnImage.Data> variables = new ArrayList<>();
        for (PlacedModule placed : modules) {
            for (ObjectModule.Variable variable : placed.module().variables()) {
                ObjectModule.Label label = variable.label();
                variables.add(new MvnImage.Data(
                        nameOf(variable.name(), placed.file()),
                        label.definition(),
                        label.address().movedBy(placed.offset()),
                        variable.words()));
            }
        }
        return variables;
    }

    /**
     * In each module a bare name means its own label, or else the exported one, or else the first. A qualified name
     * means the same in all.
     */
    List<Map<String, String>> aliases() {
        if (modules.size() == 1) {
            return List.of();
        }
        Map<String, String> everywhere = new HashMap<>();
        definers.forEach((label, files) -> everywhere.put(label, nameOf(label, exporterAmong(files, label))));
        for (PlacedModule placed : modules) {
            SourceFile file = placed.file();
            placed.module()
                    .imports()
                    .forEach(name -> everywhere.put(
                            file.qualify(name.text()), everywhere.getOrDefault(name.text(), name.text())));
            placed.module()
                    .labels()
                    .keySet()
                    .forEach(label -> everywhere.put(file.qualify(label), nameOf(label, file)));
        }
        List<Map<String, String>> aliases = new ArrayList<>();
        for (PlacedModule placed : modules) {
            Map<String, String> here = new HashMap<>(everywhere);
            placed.module().labels().keySet().forEach(label -> here.put(label, nameOf(label, placed.file())));
            aliases.add(here);
        }
        return List.copyOf(aliases);
    }

    private SourceFile exporterAmong(List<SourceFile> files, String label) {
        LinkMap.Export export = exports.find(label);
        return files.stream()
                .filter(file -> export != null && file.contains(export.definition()))
                .findFirst()
                .orElse(files.get(0));
    }
}
