package passo.app.window.commands;

import static java.util.Objects.requireNonNull;
import static passo.app.window.commands.FileCommands.onDocument;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import passo.app.window.controls.Appearance;
import passo.app.window.controls.Command;
import passo.app.window.controls.Prompts;
import passo.app.window.controls.ViewOpener;
import passo.app.window.documents.Document;
import passo.app.window.documents.Documents;
import passo.app.window.documents.ErrorCheck;
import passo.app.window.documents.FileAccess;
import passo.app.window.run.RunController;
import passo.compiler.diagnostic.Wording;
import passo.compiler.pipeline.CompileResult;
import passo.compiler.registry.Target;
import passo.vm.text.Message;

/** The other ways to run a program: on a folder of tests, as an executable, or on another machine with its devices. */
public final class OtherRunCommands {
    private static final String SUGGESTED_DEVICE = "300";

    private final Appearance appearance;
    private final Prompts prompts;
    private final Documents documents;
    private final FileAccess files;
    private final RunController runController;
    private final ViewOpener viewOpener;

    public OtherRunCommands(
            Appearance appearance,
            Prompts prompts,
            Documents documents,
            FileAccess files,
            RunController runController,
            ViewOpener viewOpener) {
        this.appearance = appearance;
        this.prompts = prompts;
        this.documents = documents;
        this.files = files;
        this.runController = runController;
        this.viewOpener = viewOpener;
    }

    public List<Command> tests(Runnable runTests, Runnable testCompiler) {
        return List.of(
                Command.of("run-tests", runTests).keys("Shortcut+T").when(documents.frontIsProgram()),
                Command.of("test-compiler", testCompiler));
    }

    public Command buildAndRun() {
        return Command.of(
                        "build-and-run",
                        () -> runController.buildAndRun(appearance.wording().get()))
                .when(documents.frontPasses(Target.C::appliesTo));
    }

    /**
     * Those that only some machines have. The menu leaves out any that does not apply, or it would outgrow a laptop.
     */
    public List<Command> forMachines() {
        List<Command> commands = new ArrayList<>();
        for (Target target : Target.values()) {
            if (target.debuggedOn().isPresent()) {
                String id = "debug-on-" + target.debuggedOn().get().id();
                commands.add(Command.of(id, () -> debugOn(target)).when(documents.frontPasses(target::appliesTo)));
            }
        }
        commands.add(onDocument(documents, "attach-device", this::askForDevice)
                .when(documents.frontPasses(
                        result -> result.isProgram() && result.machine().hasDevices())));
        commands.add(Command.of("link-modules", () -> viewOpener.show("modules"))
                .when(documents.frontPasses(result -> result.linkMap().isPresent())));
        return commands;
    }

    private void debugOn(Target target) {
        Wording wording = appearance.wording().get();
        viewOpener.show(target.id());
        runController.debugFromStart(own -> compileFor(target, own, wording), null);
    }

    private static CompileResult compileFor(Target target, CompileResult own, Wording wording) {
        CompileResult result = own.analysis()
                .map(analysis -> target.compileToDebug(analysis, wording))
                .orElse(own);
        ErrorCheck.refuseIfAny(result.diagnostics(), result.source());
        return result;
    }

    private void askForDevice(Document document) {
        prompts.askText(Message.of("device.ask"), SUGGESTED_DEVICE, number -> attachDevice(document, number));
    }

    /** The user first picks a file to read; cancelling that asks for a new one to write. */
    private void attachDevice(Document document, String number) {
        OptionalInt device =
                requireNonNull(document.compileResult().get()).machine().deviceNumber(number);
        if (device.isEmpty()) {
            prompts.showModal(Message.of("device.not-a-number", number));
            return;
        }
        Optional<Path> file = files.chooseToOpen(Message.of("device.file", number)).stream()
                .findFirst()
                .or(() -> files.chooseToSave(Message.of("device.new-file", number), number + ".txt"));
        if (file.isPresent()) {
            documents.mainInFront().orElse(document).devices().attach(device.getAsInt(), file.get());
            prompts.notice().set(Message.of("device.attached", number, file.get()));
        }
    }
}
