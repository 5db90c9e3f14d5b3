package passo.compiler.registry;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import passo.compiler.assembler.mips.MipsDialect;
import passo.compiler.assembler.mvn.MvnDialect;
import passo.compiler.assembler.tm.TmDialect;
import passo.compiler.grammar.notation.GrammarDialect;
import passo.compiler.lang.cminus.CMinus;
import passo.compiler.lang.fase.Fase;
import passo.compiler.lang.grace.Grace;
import passo.compiler.lang.l.L;
import passo.compiler.lang.scurry.Scurry;
import passo.compiler.pipeline.Dialect;
import passo.compiler.pipeline.LanguageDialect;
import passo.compiler.regex.RegexDialect;

/** Every kind of text that Passo opens. A new language or assembler is added here, and named nowhere else. */
public final class Dialects {
    /** Those that run. Of two with the same extensions the second is a variant, which accepts more than the first. */
    public static final List<Dialect> PROGRAMS = List.of(
            new LanguageDialect(CMinus.STRICT),
            new LanguageDialect(CMinus.RELAXED),
            new LanguageDialect(new L()),
            new LanguageDialect(new Scurry()),
            new LanguageDialect(Fase.PHASE_3),
            new LanguageDialect(new Grace()),
            new MvnDialect(),
            new TmDialect(),
            new MipsDialect());

    /** Those that describe a language, and are studied instead of run. */
    public static final List<Dialect> SPECIFICATIONS =
            List.of(GrammarDialect.ANY, GrammarDialect.YACC, RegexDialect.INSTANCE);

    public static final List<Dialect> ALL =
            Stream.concat(PROGRAMS.stream(), SPECIFICATIONS.stream()).toList();

    /** That of a new document when nothing suggests another. */
    public static final Dialect DEFAULT = ALL.get(0);

    private Dialects() {}

    /** The ids of the teaching languages, which are the dialects that have a grammar to show. */
    public static List<String> languageIds() {
        return PROGRAMS.stream()
                .filter(dialect -> dialect.language().isPresent())
                .map(Dialect::id)
                .toList();
    }

    public static Optional<Dialect> withId(String id) {
        return ALL.stream().filter(dialect -> dialect.id().equalsIgnoreCase(id)).findFirst();
    }

    /** The first dialect with the same extensions, which is the given one unless that is a variant. */
    public static Dialect standardOf(Dialect dialect) {
        return ALL.stream()
                .filter(other -> other.extensions().equals(dialect.extensions()))
                .findFirst()
                .orElseThrow();
    }

    public static List<Dialect> variantsOf(Dialect standard) {
        return ALL.stream()
                .filter(other -> !other.equals(standard) && standardOf(other).equals(standard))
                .toList();
    }
}
