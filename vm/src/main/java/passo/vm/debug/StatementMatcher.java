package passo.vm.debug;

import java.util.List;
import java.util.Map;
import passo.vm.text.Span;

/** Says which statement of an edited program each statement of the earlier one has become. */
public interface StatementMatcher {
    /**
     * A place where a step by statement stops.
     *
     * @param afterCall whether it is in the middle of the statement, where a call has just returned
     */
    record Stop(int pc, Span statement, boolean afterCall) {}

    /** A stop of the edited program, and whether its statement reads as it did before. */
    record Match(int pc, boolean unchanged) {}

    /**
     * By the earlier program's pc. A statement that was deleted is missing. Both lists are in the order of the code.
     */
    Map<Integer, Match> match(List<Stop> earlier, List<Stop> edited);
}
