package passo.compiler.writer;

import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.function.Supplier;

/** Random choices, which are the same for the same seed on every computer. */
public final class Dice {
    private final Random random;

    /** The seed is scrambled first, or neighbouring seeds would begin with nearly the same numbers. */
    public Dice(long seed) {
        random = new Random(new SplittableRandom(seed).nextLong());
    }

    public long nextSeed() {
        return random.nextLong();
    }

    /** From zero up to the bound, which is left out. */
    public int below(int bound) {
        return random.nextInt(bound);
    }

    public boolean oneIn(int odds) {
        return below(odds) == 0;
    }

    @SafeVarargs
    public final <T> T pick(T... choices) {
        return choices[below(choices.length)];
    }

    public <T> T pickFrom(List<T> choices) {
        return choices.get(below(choices.size()));
    }

    /** From one to that many texts, joined. */
    public String repeated(int most, Supplier<String> text) {
        return times(1 + below(most), text);
    }

    public static String times(int count, Supplier<String> text) {
        StringBuilder all = new StringBuilder();
        for (int i = 0; i < count; i++) {
            all.append(text.get());
        }
        return all.toString();
    }
}
