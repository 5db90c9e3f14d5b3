package passo.app.files;

import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;

/** SHA-256 digests, in lowercase hexadecimal. */
public final class Sha256 {
    private Sha256() {}

    public static String computeDigest(byte[] bytes) {
        try {
            return HexFormat.of().formatHex(MessageDigest.getInstance("SHA-256").digest(bytes));
        } catch (NoSuchAlgorithmException exception) {
            throw new IllegalStateException("the Java platform requires SHA-256", exception);
        }
    }
}
