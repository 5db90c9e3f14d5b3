package passo.compiler.assembler.mvn;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalInt;
import passo.compiler.pipeline.LinkMap;
import passo.vm.text.SourceFile;

/**
 * A module with its place in the program.
 *
 * @param offset what its relocatable addresses gain
 */
record PlacedModule(SourceFile file, ObjectModule module, int offset) {
    int addressOf(ObjectModule.Word word) {
        return word.address().movedBy(offset);
    }

    /** A name that is exported and not defined stands for absolute zero. */
    LinkMap.Export located(ObjectModule.Export export) {
        ObjectModule.Label label = export.label();
        return label == null
                ? new LinkMap.Export(export.name(), 0, export.declaration())
                : new LinkMap.Export(export.name(), label.address().movedBy(offset), label.definition());
    }

    /** The stretches of memory that its words fill, by address. */
    List<LinkMap.Segment> segments() {
        List<LinkMap.Segment> segments = new ArrayList<>();
        for (boolean relocatable : List.of(false, true)) {
            BitSet bytes = new BitSet();
            module.words().stream()
                    .filter(word -> word.address().relocatable() == relocatable)
                    .forEach(word -> bytes.set(addressOf(word), addressOf(word) + 2));
            int first = bytes.nextSetBit(0);
            while (first >= 0) {
                int end = bytes.nextClearBit(first);
                segments.add(new LinkMap.Segment(
                        first, end - 1, relocatable ? OptionalInt.of(offset) : OptionalInt.empty()));
                first = bytes.nextSetBit(end);
            }
        }
        segments.sort(Comparator.comparingInt(LinkMap.Segment::first));
        return segments;
    }
}
