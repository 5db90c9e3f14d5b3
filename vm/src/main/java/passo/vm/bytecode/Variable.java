package passo.vm.bytecode;

import passo.vm.text.Span;

/**
 * A named slot of a frame. An array's slot holds a reference; unless it is a parameter, its elements follow the slot.
 *
 * @param firstPc where its declaration has run
 * @param endPc where its scope ends, excluded
 */
public record Variable(
        String name, Span declaration, Shape shape, int slot, boolean parameter, int firstPc, int endPc) {
    public boolean isLiveAt(int pc) {
        return firstPc <= pc && pc < endPc;
    }
}
