package passo.compiler.grammar;

/**
 * What a line such as {@code %left '+' '-'} says of its terminals.
 *
 * @param level higher for a later line, whose operators bind more tightly
 */
public record Precedence(int level, Associativity associativity) {
    /** Each is named after its declaration. {@code %precedence} gives a level and no associativity. */
    public enum Associativity {
        LEFT,
        RIGHT,
        NONASSOC,
        PRECEDENCE
    }
}
