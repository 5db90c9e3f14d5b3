package passo.compiler.assembler.mvn;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import passo.compiler.diagnostic.Diagnostic;
import passo.compiler.diagnostic.Diagnostics;
import passo.compiler.diagnostic.Spelling;
import passo.compiler.pipeline.LinkMap;
import passo.vm.mvn.MvnImage;
import passo.vm.text.Message;
import passo.vm.text.SourceFile;
import passo.vm.text.SourceText;
import passo.vm.text.Span;

/** The linker's table of global symbols: every exported name with its final address. It resolves the imports. */
final class ExportTable {
    /** A message lists no more names than these. */
    private static final int MOST_NAMED = 5;

    private final SourceText source;
    private final List<PlacedModule> modules;
    private final Map<String, LinkMap.Export> exports = new LinkedHashMap<>();

    /** Of several exports of one name, the last stands. */
    ExportTable(SourceText source, List<PlacedModule> modules) {
        this.source = source;
        this.modules = modules;
        for (PlacedModule placed : modules) {
            placed.module().exports().forEach(export -> exports.put(export.name(), placed.located(export)));
        }
    }

    LinkMap.@Nullable Export find(String name) {
        return exports.get(name);
    }

    Collection<LinkMap.Export> all() {
        return exports.values();
    }

    /** Reports imports that nothing exports, here or elsewhere, and exports that are probably not what was meant. */
    void check(Set<String> exportedElsewhere, Diagnostics diagnostics) {
        Map<String, MvnText.Field> imports = new LinkedHashMap<>();
        modules.forEach(placed -> placed.module().imports().forEach(name -> imports.putIfAbsent(name.text(), name)));
        checkExports(imports.keySet(), diagnostics);
        Map<SourceFile, List<MvnText.Field>> unexplained = new LinkedHashMap<>();
        for (MvnText.Field name : imports.values()) {
            if (exports.containsKey(name.text()) || exportedElsewhere.contains(name.text())) {
                continue;
            }
            // Searching every export for each of very many names would take quadratic time.
            boolean isExamined = modules.size() > 1 && imports.size() + exports.size() <= MvnImage.BYTES;
            Optional<Message> cause = isExamined ? likelyCause(name) : Optional.empty();
            if (cause.isPresent()) {
                diagnostics.add(Diagnostic.error(
                                Diagnostic.Phase.SEMANTIC,
                                name.span(),
                                Message.of("link.unresolved", listed(List.of(name))))
                        .withHint(cause.get()));
            } else {
                unexplained
                        .computeIfAbsent(source.fileOf(name.span()), file -> new ArrayList<>())
                        .add(name);
            }
        }
        // However many names a module lacks, the one mistake is that another module was left out.
        unexplained
                .values()
                .forEach(names -> diagnostics.error(
                        names.get(0).span(), modules.size() == 1 ? "link.alone" : "link.unresolved", listed(names)));
    }

    private static List<Message> listed(List<MvnText.Field> names) {
        Stream<Message> named = names.stream().limit(MOST_NAMED).map(name -> Message.of("code", name.shown()));
        int more = names.size() - MOST_NAMED;
        return Stream.concat(named, more > 0 ? Stream.of(Message.of("link.more-names", more)) : Stream.empty())
                .toList();
    }

    private void checkExports(Set<String> imported, Diagnostics diagnostics) {
        Map<String, Span> earlier = new HashMap<>();
        for (PlacedModule placed : modules) {
            for (ObjectModule.Export export : placed.module().exports()) {
                Span other = earlier.put(export.name(), export.declaration());
                if (other != null) {
                    diagnostics.warning(
                            export.declaration(), "link.exported-twice", export.name(), source.describeLine(other));
                }
                if (export.label() == null
                        && imported.contains(export.name())
                        && placed.located(export).equals(find(export.name()))) {
                    diagnostics.warning(export.declaration(), "link.export-undefined", export.name());
                }
            }
        }
    }

    /** What in the modules that were given shows why the name was not found. */
    private Optional<Message> likelyCause(MvnText.Field name) {
        Optional<Message> misspelt = Spelling.closest(name.text(), exports.keySet())
                .map(like -> Message.of("link.exported-like", like, source.describeLine(declarationOf(like))));
        Optional<Message> unexported = modules.stream()
                .flatMap(placed -> Stream.ofNullable(placed.module().labels().get(name.text())))
                .findFirst()
                .map(label -> Message.of("link.not-exported", name.shown(), source.describeLine(label.definition())));
        // An export of a like name that its module does not define is that very label, mistyped.
        boolean isExportMistyped =
                Spelling.closest(name.text(), undefinedExports()).isPresent();
        return isExportMistyped ? misspelt : unexported.or(() -> misspelt);
    }

    private List<String> undefinedExports() {
        return declarations()
                .filter(export -> export.label() == null)
                .map(ObjectModule.Export::name)
                .toList();
    }

    private Span declarationOf(String name) {
        return declarations()
                .filter(export -> export.name().equals(name))
                .findFirst()
                .orElseThrow()
                .declaration();
    }

    private Stream<ObjectModule.Export> declarations() {
        return modules.stream().flatMap(placed -> placed.module().exports().stream());
    }
}
