package passo.compiler.assembler.mvn;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import passo.compiler.diagnostic.Diagnostics;
import passo.compiler.pipeline.Linker;
import passo.vm.mvn.MvnImage;
import passo.vm.mvn.MvnOpcode;
import passo.vm.text.Message;
import passo.vm.text.Span;

/**
 * Decides where a linked program starts. An empty word is {@code JP /000}, so a program that starts on one would spin
 * in silence; it is made to stop at once instead.
 */
final class EntryPoint {
    private EntryPoint() {}

    /** As the user says, else at zero if a word is there, else at the base. There must be some word. */
    static MvnImage.Start of(
            List<MvnImage.Word> words, Linker.Options options, ExportTable exports, Diagnostics diagnostics) {
        Optional<MvnImage.Word> atZero = wordAt(words, 0);
        int start = options.start().orElse(atZero.isPresent() ? 0 : options.base());
        Optional<MvnImage.Word> first = wordAt(words, start);
        boolean spins = first.filter(word -> word.value() == 0).isPresent()
                && words.stream()
                        .noneMatch(word ->
                                Math.abs(word.address() - start) == 1 || (word.address() < 2 && word.value() != 0));
        Optional<MvnImage.Word> firstOther =
                words.stream().filter(word -> word.address() != start).findFirst();

        // Object code always lists address 0, with a zero if the program has nothing there.
        boolean isFiller = spins && start == 0 && !isLoaded(words, 2);
        if (firstOther.isPresent() && (isFiller || !isLoaded(words, start))) {
            Span blamed = firstOther.get().span();
            String suggested = Integer.toHexString(firstOther.get().address()).toUpperCase(Locale.ROOT);
            diagnostics.warning(blamed, "link.nothing-at-start", MvnOpcode.hex(start), suggested);
            return new MvnImage.Start(
                    start, Message.of("runtime.mvn-no-start", MvnOpcode.hex(start), suggested), blamed);
        }

        // A library begins with a return address or a variable. It is sound, so this is no warning.
        return exports.all().stream()
                .filter(export -> spins && first.orElseThrow().span().contains(export.definition()))
                .findFirst()
                .map(export -> new MvnImage.Start(start, Message.of("runtime.mvn-library", export.name()), null))
                .orElse(MvnImage.Start.at(start));
    }

    private static Optional<MvnImage.Word> wordAt(List<MvnImage.Word> words, int address) {
        return words.stream().filter(word -> word.address() == address).reduce((earlier, later) -> later);
    }

    /** Whether either byte of the word at an address comes from the program. */
    private static boolean isLoaded(List<MvnImage.Word> words, int address) {
        return words.stream().anyMatch(word -> Math.abs(word.address() - address) < 2);
    }
}
