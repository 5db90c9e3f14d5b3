package passo.compiler.typed;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import passo.vm.text.Span;

/** What a name stands for. Two symbols are the same only if they are one object. Only the checker changes one. */
public final class Symbol {
    public enum Kind {
        VARIABLE,
        CONSTANT,
        PARAMETER,
        /** A variable that the compiler needs and the student never sees. */
        TEMPORARY,
        FUNCTION,
        /** A routine that the language provides. */
        BUILTIN
    }

    private final String name;
    private final Kind kind;
    private final Type type;
    private final Span declaration;
    private final boolean global;
    private final int slot;
    private final List<Span> uses = new ArrayList<>();
    private List<Symbol> parameters = List.of();
    private boolean sharedWithFunctions;

    /** The type of a function is that of its result. */
    public Symbol(String name, Kind kind, Type type, Span declaration, boolean global, int slot) {
        this.name = name;
        this.kind = kind;
        this.type = type;
        this.declaration = declaration;
        this.global = global;
        this.slot = slot;
    }

    public String name() {
        return name;
    }

    public Kind kind() {
        return kind;
    }

    public Type type() {
        return type;
    }

    public Span declaration() {
        return declaration;
    }

    public boolean isGlobal() {
        return global;
    }

    /** A variable's place in its frame. */
    public int slot() {
        return slot;
    }

    public boolean isRoutine() {
        return kind == Kind.FUNCTION || kind == Kind.BUILTIN;
    }

    public List<Symbol> parameters() {
        return parameters;
    }

    public void setParameters(List<Symbol> declared) {
        parameters = List.copyOf(declared);
    }

    public List<Span> uses() {
        return Collections.unmodifiableList(uses);
    }

    /** Whether it is a global that some function uses, so that any call may change it. */
    public boolean isSharedWithFunctions() {
        return sharedWithFunctions;
    }

    public void addUse(Span span, boolean insideFunction) {
        uses.add(span);
        if (global && insideFunction) {
            sharedWithFunctions = true;
        }
    }
}
