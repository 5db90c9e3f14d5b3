package passo.compiler.parser.recovery;

import java.util.List;

/**
 * A change of the tokens that may mend a syntax error: those from {@code at} up to {@code resumesAt} give way to new
 * ones of the given types.
 */
record Repair(Kind kind, int at, int resumesAt, List<Integer> tokens) {
    enum Kind {
        /** Reads a common mistake as what the student meant by it. */
        REWRITE,
        /** Reads a name as the keyword that it nearly spells. */
        RESPELL,
        /** Reads a name that stands where a type belongs as one. */
        RETYPE,
        INSERT,
        DELETE,
        REPLACE,
        /** Skips any number of tokens, and supplies others that lead on. */
        BRIDGE
    }

    static Repair insert(int at, int token) {
        return new Repair(Kind.INSERT, at, at, List.of(token));
    }

    static Repair delete(int at, int resumesAt) {
        return new Repair(Kind.DELETE, at, resumesAt, List.of());
    }

    static Repair replace(Kind kind, int at, int token) {
        return new Repair(kind, at, at + 1, List.of(token));
    }

    /** The first new token, which is the only one unless this is a rewrite. */
    int token() {
        return tokens.get(0);
    }

    /** Whether nothing in the text says that this is what was meant. */
    boolean isGuess() {
        return kind != Kind.REWRITE && kind != Kind.RESPELL && kind != Kind.RETYPE;
    }

    boolean isOneToken() {
        return resumesAt - at <= 1 && tokens.size() <= 1;
    }

    boolean insertsAt(int index) {
        return kind == Kind.INSERT && at == index;
    }
}
