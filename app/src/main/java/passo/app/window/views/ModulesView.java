package passo.app.window.views;

import java.util.List;
import java.util.Optional;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.VBox;
import passo.app.window.controls.Controls;
import passo.app.window.controls.Prompts;
import passo.app.window.controls.Sentence;
import passo.app.window.documents.Document;
import passo.app.window.documents.Documents;
import passo.app.window.documents.FileAccess;
import passo.app.window.documents.ProgramFiles;
import passo.app.window.documents.SourceNavigator;
import passo.compiler.pipeline.CompileResult;
import passo.compiler.pipeline.LinkMap;

/** The modules of the program in front: the user chooses and orders them, and sees what the linker made of each. */
final class ModulesView extends View {
    private final Documents documents;
    private final SourceNavigator navigator;
    private final LinkBar bar;
    private final VBox cards = Controls.styled(new VBox(), "modules");
    private final ScrollPane scroller = scrolling(cards, "view.modules");

    ModulesView(Controls controls, Prompts prompts, Documents documents, FileAccess files, SourceNavigator navigator) {
        super(controls);
        this.documents = documents;
        this.navigator = navigator;
        bar = new LinkBar(controls, prompts, documents, files);
        setTop(bar);
        refreshOn(documents.compileResult(), documents.programs().mainInFront());
    }

    @Override
    protected void refresh() {
        CompileResult compiled = documents.compileResult().get();
        Optional<ProgramFiles> program = documents.programs().inFront();
        if (compiled == null || compiled.linkMap().isEmpty() || program.isEmpty()) {
            showEmpty("modules.empty");
            return;
        }
        Document main = program.get().main();
        LinkMap map = compiled.linkMap().get();
        ModuleCard.Context context = new ModuleCard.Context(controls, navigator, main, compiled.wholeProgram());
        List<ProgramFiles.Member> members = program.get().members();
        bar.show(main, compiled.hasErrors() ? "" : compiled.machine().address(map.start()));
        if (cards.isFocusWithin()) {
            // The button that has the focus is about to be replaced.
            scroller.requestFocus();
        }
        cards.getChildren().clear();
        // The list may be newer than the analysis, which then comes in a moment.
        for (int index = 0; index < Math.min(members.size(), map.modules().size()); index++) {
            cards.getChildren()
                    .add(new ModuleCard(
                            context,
                            members.get(index),
                            map.modules().get(index),
                            index == compiled.file().index()));
        }
        if (members.size() == 1) {
            cards.getChildren().add(new Sentence(appearance.say("modules.alone"), "muted"));
        } else if (compiled.hasErrors()) {
            cards.getChildren().add(0, new Sentence(appearance.say("modules.errors"), "unresolved"));
        }
        setCenter(scroller);
    }
}
