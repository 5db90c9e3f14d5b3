package passo.compiler.codegen.bytecode;

import passo.vm.bytecode.Instruction;
import passo.vm.bytecode.Site;
import passo.vm.text.Span;

/** Hears what the generator does, as it does it. It is handed only what the generator has made anyway. */
public interface GeneratorListener {
    /** The target of a jump that is still open. */
    int UNKNOWN_TARGET = -1;

    GeneratorListener NONE = new GeneratorListener() {};

    /** The top level comes first, and has an empty span. */
    default void routineBegun(Span span) {}

    /** The span of an {@code if} or a loop is its header. */
    default void statementBegun(Span span) {}

    /** A jump forward is emitted with {@link #UNKNOWN_TARGET}, and backpatched once. */
    default void emitted(int pc, Instruction instruction, Site site) {}

    /** The jump at that address now leads to the instruction that will be emitted next. */
    default void backpatched(int jump) {}
}
