package passo.app.window.specifications;

import static java.util.Objects.requireNonNull;

import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Supplier;
import passo.compiler.diagnostic.Wording;
import passo.compiler.grammar.notation.GrammarResult;
import passo.compiler.grammar.table.ParseTable;
import passo.compiler.grammar.table.ParsingMethod;
import passo.compiler.pipeline.CompileResult;

/**
 * A view of the chosen method's table, under the buttons that choose it.
 *
 * @param <P> what is made from the table
 */
abstract class MethodView<P> extends SpecificationView<P> {
    protected final GrammarChoice choice;

    MethodView(ViewParts parts, GrammarChoice choice) {
        super(parts);
        this.choice = choice;
        choice.method().subscribe((before, now) -> startAfresh());
        refreshOn(choice.chosen());
    }

    /**
     * The work to do off the window's thread. It may throw {@link UserException} to say why there is nothing to show.
     */
    protected abstract BiFunction<GrammarResult.Reading, ParseTable, P> preparation(Wording wording);

    @Override
    protected final Optional<Supplier<P>> preparation(CompileResult result, Wording wording) {
        ParsingMethod method = choice.method().get();
        BiFunction<GrammarResult.Reading, ParseTable, P> work = preparation(wording);
        return GrammarChoice.readingOf(result)
                .filter(reading -> method != null)
                .map(reading -> () -> work.apply(reading, reading.analysis().table(requireNonNull(method))));
    }
}
