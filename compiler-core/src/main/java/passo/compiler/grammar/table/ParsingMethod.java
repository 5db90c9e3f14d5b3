package passo.compiler.grammar.table;

import java.util.Locale;

/** The ways to build a parse table. Each LR method takes every grammar that the one before it takes. */
public enum ParsingMethod {
    LL1("LL(1)"),
    LR0("LR(0)"),
    SLR("SLR(1)"),
    LALR("LALR(1)"),
    LR1("LR(1)");

    private final String title;

    ParsingMethod(String title) {
        this.title = title;
    }

    /** As given to {@code --method}. */
    public String id() {
        return name().toLowerCase(Locale.ROOT);
    }

    public String title() {
        return title;
    }
}
