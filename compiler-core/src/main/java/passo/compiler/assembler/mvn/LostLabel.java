package passo.compiler.assembler.mvn;

import java.util.ArrayList;
import java.util.List;
import passo.vm.mvn.MvnImage;
import passo.vm.mvn.MvnOpcode;

/** Guesses where a label that is used and not defined was left out: on a line that has no purpose without one. */
final class LostLabel {
    /** More guesses than these would be no help. */
    private static final int MOST_GUESSES = 3;

    private LostLabel() {}

    static List<Statement> likelyPlaces(List<Statement> statements, List<Statement> uses) {
        // A text that could never fit the memory is not worth searching once for each name.
        if (statements.size() > MvnImage.BYTES) {
            return List.of();
        }
        boolean isJumpedTo = uses.stream().anyMatch(use -> use.isOneOf(MvnOpcode.JP, MvnOpcode.JZ, MvnOpcode.JN));
        boolean isCalled = uses.stream().anyMatch(use -> use.isOneOf(MvnOpcode.SC, MvnOpcode.RS));
        List<Statement> words = statements.stream()
                .filter(each ->
                        each.isData() || MvnOpcode.named(each.operation()).isPresent())
                .toList();
        List<Statement> places = new ArrayList<>();
        for (int i = 0; i < words.size(); i++) {
            Statement word = words.get(i);
            boolean startsCode =
                    !word.isData() || (i + 1 < words.size() && !words.get(i + 1).isData());
            boolean suits = isCalled ? startsCode : isJumpedTo != word.isData();
            if (word.label() == null && suits && (word.isData() || isNeverReached(words, i))) {
                places.add(word);
            }
        }
        return places.size() <= MOST_GUESSES ? places : List.of();
    }

    /**
     * Whether control cannot fall into the word. It does fall out of a lone word of data, which is a return address or
     * a built instruction.
     */
    private static boolean isNeverReached(List<Statement> words, int index) {
        if (index == 0) {
            return false;
        }
        Statement before = words.get(index - 1);
        boolean isReturnAddress =
                before.label() != null && before.operand().text().matches("[/=]0+");
        return before.isData()
                ? index > 1 && words.get(index - 2).isData()
                : !isReturnAddress && before.isOneOf(MvnOpcode.JP, MvnOpcode.RS, MvnOpcode.HM);
    }
}
