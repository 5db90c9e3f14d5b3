package passo.app.harness.planted;

record Token(int line, Kind kind, String text) {
    /** All but END are spelled as the course's listing spells them. */
    enum Kind {
        KEY,
        ID,
        NUM,
        SYM,
        ERROR,
        END
    }
}
