package passo.app.window.views;

import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import passo.app.window.controls.Controls;
import passo.app.window.documents.Documents;
import passo.app.window.documents.SharedSelection;
import passo.app.window.run.CurrentRun;
import passo.compiler.lexer.SourceToken;
import passo.compiler.pipeline.CompileResult;
import passo.vm.text.SourceText;

/** The tokens that the parser gets, in order. */
final class TokensView extends ListingView {
    TokensView(Controls controls, Documents documents, CurrentRun currentRun, SharedSelection sharedSelection) {
        super(controls, documents, currentRun, sharedSelection, "tokens");
    }

    @Override
    protected void fill(@Nullable CompileResult compiled) {
        List<SourceToken> tokens = compiled == null
                ? List.of()
                : compiled.tokens().stream()
                        .filter(token -> token.kind().isSignificant())
                        .toList();
        if (compiled == null || tokens.isEmpty()) {
            showEmpty("tokens.empty");
            return;
        }
        list.setRows(
                tokens.size(),
                index -> row(compiled, tokens.get(index)),
                index -> tokens.get(index).span());
        List<String> titles = Stream.of("place", "lexeme", "token", "class")
                .map(column -> appearance.say("tokens." + column))
                .toList();
        setCenter(Controls.styled(new VBox(SpanList.columns(titles, "titles"), Controls.growing(list)), "tokens"));
    }

    private SpanList.Row row(CompileResult compiled, SourceToken token) {
        SourceText source = compiled.source();
        return new SpanList.Row(
                List.of(
                        source.lineOf(token.start()) + ":" + source.columnOf(token.start()),
                        source.quote(token.span()),
                        compiled.tokenName(token),
                        appearance.say("tokens." + token.kind())),
                "token-" + token.kind().name().toLowerCase(Locale.ROOT),
                "");
    }
}
