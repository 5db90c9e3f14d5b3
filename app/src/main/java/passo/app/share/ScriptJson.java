package passo.app.share;

import com.google.gson.Gson;
import java.util.HexFormat;

/** Serializes values as JSON that can stand inside a script element. */
final class ScriptJson {
    private static final Gson GSON = new Gson();

    private ScriptJson() {}

    /**
     * Gson escapes every {@code <}, so no text can close the element. A change may hold half of a surrogate pair, which
     * UTF-8 cannot encode, so surrogates are escaped too.
     */
    static String toJson(Object value) {
        StringBuilder json = new StringBuilder();
        for (char character : GSON.toJson(value).toCharArray()) {
            if (Character.isSurrogate(character)) {
                json.append("\\u").append(HexFormat.of().toHexDigits(character));
            } else {
                json.append(character);
            }
        }
        return json.toString();
    }
}
