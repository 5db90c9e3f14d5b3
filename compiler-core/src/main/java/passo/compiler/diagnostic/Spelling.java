package passo.compiler.diagnostic;

import java.text.Normalizer;
import java.util.Collection;
import java.util.Locale;
import java.util.Optional;

/** Finds the word that a student probably meant. */
public final class Spelling {
    private static final int LONGEST_WORD = 64;

    private Spelling() {}

    /** The first candidate that differs only in case, or else the first that is one slip of the fingers away. */
    public static Optional<String> closest(String written, Collection<String> candidates) {
        if (written.length() > LONGEST_WORD) {
            return Optional.empty();
        }
        return candidates.stream()
                .filter(written::equalsIgnoreCase)
                .findFirst()
                .or(() -> candidates.stream()
                        .filter(candidate -> isSlip(written, candidate))
                        .findFirst());
    }

    /** Any two very short words are one edit apart, so they do not count unless they are swapped or the same. */
    public static boolean isSlip(String written, String meant) {
        boolean veryShort = written.length() <= 2 && meant.length() <= 2;
        String reversed = new StringBuilder(written).reverse().toString();
        return veryShort
                ? meant.equalsIgnoreCase(written) || meant.equalsIgnoreCase(reversed)
                : isOneEditFrom(written, meant);
    }

    /** One letter added, dropped or changed, or two swapped. Case does not count. */
    public static boolean isOneEditFrom(String written, String meant) {
        String a = written.toLowerCase(Locale.ROOT);
        String b = meant.toLowerCase(Locale.ROOT);
        // Without the start and the end that the two words share, only the slip is left.
        int shorter = Math.min(a.length(), b.length());
        int start = 0;
        while (start < shorter && a.charAt(start) == b.charAt(start)) {
            start++;
        }
        int end = 0;
        while (end < shorter - start && a.charAt(a.length() - 1 - end) == b.charAt(b.length() - 1 - end)) {
            end++;
        }
        String had = a.substring(start, a.length() - end);
        String wanted = b.substring(start, b.length() - end);
        boolean swapped =
                had.length() == 2 && new StringBuilder(had).reverse().toString().equals(wanted);
        boolean oneLetterOff = had.length() <= 1 && wanted.length() <= 1;
        return swapped || oneLetterOff;
    }

    public static String withoutAccents(String text) {
        return Normalizer.normalize(text, Normalizer.Form.NFKD).replaceAll("\\p{M}", "");
    }
}
