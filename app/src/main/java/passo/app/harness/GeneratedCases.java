package passo.app.harness;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import passo.app.files.UserException;
import passo.app.processes.StudentCompiler;
import passo.compiler.generator.Demands;
import passo.compiler.generator.ProgramGenerator;
import passo.compiler.generator.TestProgram;
import passo.compiler.lang.Language;
import passo.compiler.pipeline.Dialect;
import passo.compiler.writer.Brief;
import passo.compiler.writer.Dice;
import passo.vm.text.Message;

/** Chooses what to ask of the generator, so that a right compiler of that kind passes all that it writes. */
final class GeneratedCases {
    private final Dialect dialect;
    private final Plan.Generated wanted;
    private final ProgramGenerator generator;

    GeneratedCases(Plan plan, Plan.Generated wanted, StudentCompiler compiler, Judge judge, Consumer<Message> notices)
            throws InterruptedException {
        this.dialect =
                Optional.ofNullable(plan.dialect()).orElseThrow(() -> new UserException("usage.missing", "--lang"));
        this.wanted = wanted;
        Language language = dialect.language().orElseThrow();
        Emits emits = plan.emits();
        boolean mayRead = emits != Emits.TEXT || !compiler.takesSourceOnStandardInput();
        List<Language> editions = editionsTakenBy(judge, language, plan.timeout());
        if (editions.size() < language.editions().size()) {
            notices.accept(Message.of("harness.one-edition", language.title()));
        }
        this.generator = new ProgramGenerator(
                editions,
                wanted.seed(),
                new Demands(
                        mayRead, mistakesFor(emits, language), emits.target().orElse(null)));
    }

    /** A program that is C already may simply be copied, and its errors left to the C compiler. */
    private static Demands.Mistakes mistakesFor(Emits emits, Language language) {
        if (emits == Emits.TEXT || (emits == Emits.C && language.extensions().contains("c"))) {
            return Demands.Mistakes.NONE;
        }
        return emits == Emits.TOKENS ? Demands.Mistakes.LEXICAL : Demands.Mistakes.ANY;
    }

    /** A compiler for Fase 2 refuses every program of phase 3, and rightly. The smallest of each tells which it is. */
    private List<Language> editionsTakenBy(Judge judge, Language language, Duration timeout)
            throws InterruptedException {
        List<Language> editions = language.editions();
        List<Language> taken = new ArrayList<>();
        for (Language edition : editions.size() > 1 ? editions : List.<Language>of()) {
            String smallest =
                    edition.writer(new Dice(0), new Brief(1, Set.of())).smallest("1");
            if (judge.judge(CompilerCase.of("smallest", new TestProgram(smallest, ""), dialect), timeout)
                    .passed()) {
                taken.add(edition);
            }
        }
        return taken.isEmpty() ? editions : taken;
    }

    /** From 1. The name has the seed, so that the kept failures of two runs can share a folder. */
    CompilerCase number(int number) {
        String name = String.format(Locale.ROOT, "seed%d-%03d", wanted.seed(), number);
        return CompilerCase.of(name, generator.program(number), dialect);
    }
}
