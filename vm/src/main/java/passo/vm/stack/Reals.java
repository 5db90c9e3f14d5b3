package passo.vm.stack;

import java.math.BigDecimal;
import java.math.RoundingMode;

/** Reals as C's {@code %f} prints them, in every locale. */
public final class Reals {
    private static final long MILLION = 1_000_000;

    private Reals() {}

    public static String print(double real) {
        if (Double.isNaN(real)) {
            return "nan";
        }
        // Unlike "real < 0", this also sees the sign of -0.0.
        String sign = Math.copySign(1, real) < 0 ? "-" : "";
        return sign + (Double.isInfinite(real) ? "inf" : sixDecimals(Math.abs(real)));
    }

    /** C rounds the exact binary value, whereas Java's formatter rounds its shortest decimal form a second time. */
    private static String sixDecimals(double magnitude) {
        double scaled = magnitude * MILLION;
        // Away from a tie, the small error of this product cannot change the rounding, and the slow way is spared.
        boolean clearOfATie = scaled < 1e12 && Math.abs(scaled - Math.floor(scaled) - 0.5) > 0.001;
        if (clearOfATie) {
            long millionths = Math.round(scaled);
            String decimals = Long.toString(millionths % MILLION);
            return millionths / MILLION + "." + "0".repeat(6 - decimals.length()) + decimals;
        }
        return new BigDecimal(magnitude).setScale(6, RoundingMode.HALF_EVEN).toPlainString();
    }
}
