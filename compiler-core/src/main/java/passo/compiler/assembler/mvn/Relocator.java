package passo.compiler.assembler.mvn;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import passo.compiler.diagnostic.Diagnostic;
import passo.compiler.diagnostic.Diagnostics;
import passo.compiler.pipeline.LinkMap;
import passo.vm.mvn.MvnImage;
import passo.vm.mvn.MvnOpcode;
import passo.vm.text.Message;
import passo.vm.text.SourceFile;

/** Gives every word of the placed modules its final address and value. */
final class Relocator {
    private static final int LAST_ADDRESS = MvnImage.BYTES - 1;

    private final ExportTable exports;
    private final Diagnostics diagnostics;
    private final List<MvnImage.Word> words = new ArrayList<>();

    /** The file whose word was last loaded into each byte of memory. */
    private final @Nullable SourceFile[] owners = new SourceFile[MvnImage.BYTES];

    // Once the memory has overflowed all that follows does too, so only the first of each kind is kept.
    private @Nullable Diagnostic wordBeyond;
    private @Nullable Diagnostic operandBeyond;

    private Relocator(ExportTable exports, Diagnostics diagnostics) {
        this.exports = exports;
        this.diagnostics = diagnostics;
    }

    /** The words in the order in which they are loaded, so that a later module wins where two overlap. */
    static List<MvnImage.Word> relocate(List<PlacedModule> modules, ExportTable exports, Diagnostics diagnostics) {
        Relocator relocator = new Relocator(exports, diagnostics);
        modules.forEach(relocator::load);
        // An operand is usually beyond the memory because the word that it names is.
        Stream.of(relocator.wordBeyond, relocator.operandBeyond)
                .filter(Objects::nonNull)
                .findFirst()
                .ifPresent(diagnostics::add);
        return relocator.words;
    }

    private void load(PlacedModule placed) {
        Set<SourceFile> overlapped = new HashSet<>(Set.of(placed.file()));
        for (ObjectModule.Word word : placed.module().words()) {
            int address = placed.addressOf(word);
            if (address >= LAST_ADDRESS) {
                wordBeyond = requireNonNullElse(wordBeyond, beyond("link.word-beyond", word, address));
                continue;
            }
            for (int at = address; at < address + 2; at++) {
                SourceFile earlier = owners[at];
                if (earlier != null && overlapped.add(earlier)) {
                    diagnostics.warning(word.line(), "link.overlap", MvnOpcode.hex(at), earlier.name());
                }
                owners[at] = placed.file();
            }
            words.add(new MvnImage.Word(address, word.operation() + operandOf(word, placed), word.line(), true));
        }
    }

    private int operandOf(ObjectModule.Word word, PlacedModule placed) {
        LinkMap.Export export = word.imported() == null ? null : exports.find(word.imported());
        int operand = export == null ? word.operand().movedBy(placed.offset()) : export.address();
        // The operand of a K fills the whole word, so one that the linker leaves alone may be larger than an address.
        if (operand > LAST_ADDRESS && operand != word.operand().value()) {
            operandBeyond = requireNonNullElse(operandBeyond, beyond("link.operand-beyond", word, operand));
            return 0;
        }
        return operand;
    }

    private static Diagnostic beyond(String key, ObjectModule.Word word, int address) {
        return Diagnostic.error(Diagnostic.Phase.SEMANTIC, word.line(), Message.of(key, MvnOpcode.hex(address)));
    }
}
