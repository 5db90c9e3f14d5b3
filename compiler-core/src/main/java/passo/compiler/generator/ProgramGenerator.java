package passo.compiler.generator;

import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import passo.compiler.codegen.GeneratedCode;
import passo.compiler.defined.Objection;
import passo.compiler.defined.Trial;
import passo.compiler.diagnostic.Wording;
import passo.compiler.lang.Language;
import passo.compiler.pipeline.Analysis;
import passo.compiler.registry.Target;
import passo.compiler.writer.Brief;
import passo.compiler.writer.Dice;
import passo.compiler.writer.ProgramWriter;
import passo.vm.text.SourceText;
import passo.vm.text.Span;

/**
 * An endless list of programs, from small to large, that is the same for the same seed. Each is a fair test, in the
 * sense of {@link Trial}, or would be but for one mistake that was put into it.
 */
public final class ProgramGenerator {
    private static final int LARGEST_SIZE = 10;
    private static final int PROGRAMS_OF_EACH_SIZE = 15;
    private static final int DRAFTS_OF_EACH_SIZE = 8;
    private static final int MOST_REPAIRS = 12;

    /** A longer run finds nothing more, and would be tedious to step through. */
    private static final int MOST_EVALUATIONS = 10_000;

    /** One program in this many has a mistake, if mistakes are judged. */
    private static final int ODDS_OF_A_MISTAKE = 4;

    /** The TM holds 1,024 instructions and the MVN 2,048 words. A first compiler needs more of them than Passo does. */
    private static final Map<Target, Integer> MOST_INSTRUCTIONS = Map.of(Target.TM, 450, Target.MVN_ASSEMBLY, 900);

    private final List<Language> editions;
    private final long seed;
    private final Demands demands;

    /** Each program is in one of the editions, which are of one language. */
    public ProgramGenerator(List<Language> editions, long seed, Demands demands) {
        this.editions = editions;
        this.seed = seed;
        this.demands = demands;
    }

    /** The program with that number, from 1. It depends on no other, so many threads may ask at once. */
    public TestProgram program(int number) {
        Dice dice = new Dice(new Dice(seed).nextSeed() + number);
        int size = Math.min(LARGEST_SIZE, 1 + (number - 1) / PROGRAMS_OF_EACH_SIZE);
        // A long run goes on trying every size, since the largest programs are the slowest and the hardest to shrink.
        if (number > 2 * LARGEST_SIZE * PROGRAMS_OF_EACH_SIZE) {
            size = 1 + dice.below(LARGEST_SIZE);
        }
        Language language = dice.pickFrom(editions);
        TestProgram fair = fairProgram(language, dice, size);
        String text = Decoration.of(language.indentation().applyTo(fair.text()), language, dice);
        boolean errs = demands.mistakes() != Demands.Mistakes.NONE && number % ODDS_OF_A_MISTAKE == 0;
        return errs
                ? new TestProgram(
                        new MistakeMaker(language, text, dice)
                                .withOne(demands.mistakes(), number / ODDS_OF_A_MISTAKE - 1),
                        "")
                : fair.withText(text);
    }

    private TestProgram fairProgram(Language language, Dice dice, int size) {
        for (int drafts = 0; ; drafts++) {
            ProgramWriter writer = language.writer(dice, brief(Math.max(1, size - drafts / DRAFTS_OF_EACH_SIZE)));
            Optional<TestProgram> repaired = repair(language, writer.program(), writer.input());
            if (repaired.isPresent()) {
                return repaired.get();
            }
        }
    }

    private Brief brief(int size) {
        Target target = demands.target();
        Set<Brief.Trait> traits = EnumSet.noneOf(Brief.Trait.class);
        if (demands.mayRead()) {
            traits.add(Brief.Trait.READS_INPUT);
        }
        if (target == null || target.debuggedOn().isEmpty()) {
            traits.add(Brief.Trait.USES_REALS);
        }
        if (target == Target.TM) {
            traits.add(Brief.Trait.TEXTBOOK);
        }
        boolean isCramped = target != null && MOST_INSTRUCTIONS.containsKey(target);
        return new Brief(isCramped ? (size + 1) / 2 : size, traits);
    }

    /** Strikes out the statement of each objection. It gives up on one that is not a line by itself. */
    private Optional<TestProgram> repair(Language language, String draft, String input) {
        String text = draft;
        for (int repairs = 0; repairs <= MOST_REPAIRS; repairs++) {
            Analysis analysis = Analysis.of(language, text);
            if (analysis.hasErrors()) {
                break;
            }
            Trial trial = Trial.of(analysis, input, MOST_EVALUATIONS);
            Objection objection = trial.objection();
            if (objection == null) {
                return fitsTheTarget(analysis)
                        ? Optional.of(new TestProgram(text, trial.inputRead()))
                        : Optional.empty();
            }
            SourceText source = analysis.source();
            Span line = source.line(source.lineOf(objection.span().start()));
            if (!source.text(line).strip().endsWith(";")) {
                break;
            }
            text = text.substring(0, line.start()) + text.substring(text.indexOf('\n', line.start()) + 1);
        }
        return Optional.empty();
    }

    private boolean fitsTheTarget(Analysis program) {
        Target target = demands.target();
        if (target == null || !MOST_INSTRUCTIONS.containsKey(target) || !target.appliesTo(program)) {
            return true;
        }
        GeneratedCode code = target.generate(program, "", Wording.english());
        long instructions =
                code.lines().stream().filter(line -> line.address() >= 0).count();
        return code.errors().isEmpty() && instructions <= MOST_INSTRUCTIONS.get(target);
    }
}
