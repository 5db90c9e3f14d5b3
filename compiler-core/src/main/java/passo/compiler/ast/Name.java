package passo.compiler.ast;

import passo.vm.text.Span;

/** A name where it is written. The text is empty if error recovery made it up, or a prototype leaves it out. */
public record Name(Span span, String text) {
    public boolean isMissing() {
        return text.isEmpty();
    }
}
