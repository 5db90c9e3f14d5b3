package passo.app.harness;

import java.util.List;
import passo.vm.text.Message;

/**
 * All that a test run found.
 *
 * @param outcomes one for each case, in order, as it was before any shrinking
 * @param notices what the user should know besides, such as which files were left out
 */
public record TestReport(Plan plan, List<Outcome> outcomes, List<Finding> findings, List<Message> notices) {
    public long passed() {
        return outcomes.stream().filter(Outcome::passed).count();
    }

    public long failed() {
        return outcomes.size() - passed();
    }
}
