package passo.compiler.defined;

import org.jspecify.annotations.Nullable;

/** A variable, or one element of an array. Two cells are the same only if they are one object. */
final class Cell {
    /** A {@code Long}, a {@code Double} or a {@code String}, and null until it is assigned. */
    @Nullable
    Object value;
}
