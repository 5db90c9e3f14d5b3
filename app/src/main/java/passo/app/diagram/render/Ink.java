package passo.app.diagram.render;

/** The colours of a drawing, by what they mean. The window takes them from its theme; files use those for paper. */
public enum Ink {
    PAPER("#ffffff"),
    FILL("#f6f8fa"),
    LINE("#6e7781"),
    TEXT("#1f2328"),
    MUTED("#57606a"),
    NAME("#0550ae"),
    LITERAL("#116329"),
    OPERATOR("#8250df"),
    ERROR("#cf222e"),
    SELECTED_FILL("#ddf4ff"),
    SELECTED("#0969da"),
    CURRENT_FILL("#fff1b3"),
    CURRENT("#9a6700");

    private final String onPaper;

    Ink(String onPaper) {
        this.onPaper = onPaper;
    }

    public String onPaper() {
        return onPaper;
    }
}
