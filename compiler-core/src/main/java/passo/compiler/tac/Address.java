package passo.compiler.tac;

import passo.compiler.ast.BaseType;
import passo.compiler.typed.Symbol;
import passo.compiler.typed.Type;
import passo.vm.bytecode.Listing;

/** What a field of a quadruple holds. The dragon book calls these addresses, which gives the code its name. */
public sealed interface Address {
    /** As the listing writes it. */
    String text();

    /** That of its value; {@code void} for what is no value. */
    default Type type() {
        return Type.of(BaseType.VOID);
    }

    /** A field that the instruction does not use. */
    enum Unused implements Address {
        NONE;

        @Override
        public String text() {
            return "_";
        }
    }

    /** A variable or a function. Two variables of one name are written {@code x} and {@code x.2}. */
    record Name(Symbol symbol, String text) implements Address {
        @Override
        public Type type() {
            return symbol.type();
        }
    }

    /** Any constant but a text. A real is held as its IEEE bits. */
    record Constant(Type type, long bits) implements Address {
        public static Constant of(long integer) {
            return new Constant(Type.INT, integer);
        }

        @Override
        public String text() {
            return switch (type.base()) {
                case REAL -> Double.toString(Double.longBitsToDouble(bits));
                case BOOL -> Boolean.toString(bits != 0);
                case CHAR -> Listing.quoted(Character.toString(Byte.toUnsignedInt((byte) bits)), '\'');
                case INT, TEXT, VOID, INVALID -> Long.toString(bits);
            };
        }
    }

    record Text(String value) implements Address {
        @Override
        public Type type() {
            return Type.of(BaseType.TEXT);
        }

        @Override
        public String text() {
            return Listing.quoted(value, '"');
        }
    }

    /**
     * A value that the compiler keeps. None outlives its statement, so each statement numbers them from 1 again.
     *
     * @param statement tells it from those of other statements that have its number
     */
    record Temporary(int number, int statement, Type type) implements Address {
        @Override
        public String text() {
            return "t" + number;
        }
    }

    record Label(int number) implements Address {
        @Override
        public String text() {
            return "L" + number;
        }
    }
}
