package passo.compiler.grammar.conflict;

/** Bounds a series of searches by their steps, and not by time, so that the results are the same on every machine. */
final class SearchBudget {
    /** The step limit of a search, as a fraction of the maximum, after earlier searches have used up the budget. */
    private static final int MIN_SHARE_DIVISOR = 100;

    private final int maxSearchSteps;
    private long remainingSteps;

    /** If {@code isShared}, all searches draw on one supply of {@code maxSearchSteps}; otherwise each gets as many. */
    SearchBudget(int maxSearchSteps, boolean isShared) {
        this.maxSearchSteps = maxSearchSteps;
        this.remainingSteps = isShared ? maxSearchSteps : Long.MAX_VALUE;
    }

    /** A successful search is usually short, so a few failing ones must not leave the others without steps. */
    int getStepLimit() {
        return Math.clamp(remainingSteps / 4, maxSearchSteps / MIN_SHARE_DIVISOR, maxSearchSteps);
    }

    void consumeSteps(int stepCount) {
        remainingSteps -= stepCount;
    }
}
