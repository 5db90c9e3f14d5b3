package passo.app.diagram;

import static java.util.Objects.requireNonNullElse;

import org.jspecify.annotations.Nullable;
import passo.app.editing.SystemKeys;
import passo.compiler.diagnostic.Wording;
import passo.vm.debug.Snapshot;
import passo.vm.machine.Status;
import passo.vm.text.Message;
import passo.vm.text.SourceText;

/** The sentence that stands under the code of a paused run. */
public final class StepSentence {
    private StepSentence() {}

    /** A notice says why the run stopped here, and takes the place of what the last step did. */
    public static String of(Snapshot snapshot, SourceText source, @Nullable Message notice, Wording wording) {
        String said;
        if (snapshot.fault() != null) {
            said = wording.say("run.failed", source.describeLine(snapshot.line()), snapshot.fault()) + " "
                    + wording.hint(snapshot.fault());
        } else if (notice != null) {
            said = wording.say(notice);
        } else if (snapshot.status() != Status.READY) {
            said = wording.say(snapshot.status() == Status.FINISHED ? "run.finished" : "run.waiting");
        } else {
            Message atStart = Message.of("run.at-start", SystemKeys.of("F11").replace("Shortcut", "Cmd"));
            said = wording.say(requireNonNullElse(snapshot.narration().sentence(), atStart));
        }
        String exit = snapshot.exitStatus() == 0 ? "" : " " + wording.say("machine.exit-status", snapshot.exitStatus());
        return Wording.capitalised(said) + exit;
    }
}
