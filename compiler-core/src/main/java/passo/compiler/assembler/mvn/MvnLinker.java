package passo.compiler.assembler.mvn;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import passo.compiler.diagnostic.Diagnostic;
import passo.compiler.diagnostic.Diagnostics;
import passo.compiler.lexer.SourceToken;
import passo.compiler.lexer.TokenKind;
import passo.compiler.pipeline.LinkMap;
import passo.compiler.pipeline.Linker;
import passo.vm.mvn.MvnImage;
import passo.vm.text.Message;
import passo.vm.text.SourceFile;
import passo.vm.text.SourceText;
import passo.vm.text.Span;

/**
 * Links MVN modules into absolute code, in the textbook's three steps: it places the modules one after another,
 * resolves each import to an export, and relocates the words.
 */
final class MvnLinker implements Linker {
    /** As in {@code 100}, {@code 0100}, {@code /100} or {@code 0x100}. */
    private static final Pattern ADDRESS = Pattern.compile("(?:/|0[xX])?0*([0-9A-Fa-f]{1,3})");

    @Override
    public OptionalInt address(String written) {
        Matcher digits = ADDRESS.matcher(written);
        return digits.matches() ? OptionalInt.of(Integer.parseInt(digits.group(1), 16)) : OptionalInt.empty();
    }

    @Override
    public MvnResult link(List<Linker.Input> modules, Linker.Options options) {
        return link(modules, options, Set.of());
    }

    @Override
    public MvnResult check(String text, Set<String> exportedElsewhere) {
        return link(List.of(new Linker.Input("", text)), Linker.Options.USUAL, exportedElsewhere);
    }

    private static MvnResult link(List<Linker.Input> inputs, Linker.Options options, Set<String> exportedElsewhere) {
        SourceText source = SourceText.joined(
                inputs.stream().map(Linker.Input::name).toList(),
                inputs.stream().map(Linker.Input::text).toList());
        List<MvnText> texts = source.files().stream()
                .map(file -> new MvnText(file.source().text(), file.start()))
                .toList();
        Diagnostics diagnostics = new Diagnostics();
        for (SourceFile file : source.files()) {
            Message unreadable = inputs.get(file.index()).unreadable();
            if (unreadable != null) {
                diagnostics.add(Diagnostic.error(Diagnostic.Phase.SEMANTIC, Span.at(file.start()), unreadable));
            }
        }
        List<PlacedModule> modules = place(source, texts, options.base(), diagnostics);

        // A module with errors has lost words and symbols, so whatever the linker found wrong would only follow from
        // them.
        Diagnostics ofLinking = diagnostics.errorCount() == 0 ? diagnostics : new Diagnostics();
        ExportTable exports = new ExportTable(source, modules);
        exports.check(exportedElsewhere, ofLinking);
        List<MvnImage.Word> words = Relocator.relocate(modules, exports, ofLinking);
        if (words.isEmpty() && diagnostics.errorCount() == 0) {
            diagnostics.syntaxError(Span.at(0), "syntax.empty");
        }
        MvnImage.Start start = diagnostics.errorCount() == 0
                ? EntryPoint.of(words, options, exports, diagnostics)
                : MvnImage.Start.ZERO;

        DebugNames names = new DebugNames(modules, exports);
        MvnImage image = new MvnImage(source, words, names.labels(), names.variables(), start, names.aliases(), null);
        LinkMap map = new LinkMap(
                modules.stream().map(placed -> placementOf(placed, exports)).toList(), start.address());
        return new MvnResult(tokensOf(source, texts), diagnostics.sorted(), image, Optional.of(map));
    }

    /** Reads each module. Its relocatable words go after those of the modules before it. */
    private static List<PlacedModule> place(SourceText source, List<MvnText> texts, int base, Diagnostics diagnostics) {
        List<PlacedModule> modules = new ArrayList<>();
        int offset = base;
        for (SourceFile file : source.files()) {
            MvnText text = texts.get(file.index());
            ObjectModule module = text.isObjectCode()
                    ? ObjectCode.read(text, diagnostics)
                    : Assembler.assemble(source, text, diagnostics);
            modules.add(new PlacedModule(file, module, offset));
            offset += module.relocatableBytes();
        }
        return modules;
    }

    private static LinkMap.Placement placementOf(PlacedModule placed, ExportTable exports) {
        return new LinkMap.Placement(
                placed.file(),
                placed.segments(),
                placed.module().exports().stream().map(placed::located).toList(),
                placed.module().imports().stream()
                        .map(name -> new LinkMap.Import(name.text(), name.span(), exports.find(name.text())))
                        .toList());
    }

    /** The line feed between two files is a token too, since every character is in one. */
    private static List<SourceToken> tokensOf(SourceText source, List<MvnText> texts) {
        List<SourceToken> tokens = new ArrayList<>();
        for (SourceFile file : source.files()) {
            if (file.index() > 0) {
                tokens.add(new SourceToken(MvnText.TOKEN_TYPE, TokenKind.SPACE, file.start() - 1, file.start()));
            }
            tokens.addAll(texts.get(file.index()).tokens());
        }
        return tokens;
    }
}
