package passo.app.files;

import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import passo.compiler.diagnostic.Wording;

/** The human language that the user's system asks for. */
public final class SystemLanguage {
    private SystemLanguage() {}

    /** The variables come first because Java ignores a locale that is named there but not installed. */
    public static Wording wording() {
        Optional<String> named = Stream.of(
                        System.getProperty("passo.locale"),
                        System.getenv("LC_ALL"),
                        System.getenv("LC_MESSAGES"),
                        System.getenv("LANG"))
                .filter(value -> value != null && !value.isEmpty())
                .findFirst();
        return named.map(value -> value.startsWith("pt") ? Wording.portuguese() : Wording.english())
                .orElseGet(() -> Wording.of(Locale.getDefault()));
    }
}
