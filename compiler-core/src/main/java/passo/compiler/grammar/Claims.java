package passo.compiler.grammar;

import java.util.BitSet;

/** Finds the terminals that more than one of a parser's ways on lays claim to. Each of them is a conflict. */
public final class Claims {
    private final BitSet claimed = new BitSet();
    private final BitSet disputed = new BitSet();

    public void add(BitSet terminals) {
        BitSet again = (BitSet) terminals.clone();
        again.and(claimed);
        disputed.or(again);
        claimed.or(terminals);
    }

    public BitSet disputed() {
        return disputed;
    }
}
