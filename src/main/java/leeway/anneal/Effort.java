package leeway.anneal;

/** How hard to search. Work is counted in steps, not seconds, so that a seed always gives the same answer. */
public enum Effort {
    /** For a run that is reported. */
    FULL(1, Long.MAX_VALUE),
    /** For the many small questions around a run, such as the points of the trade-off. */
    LIGHT(0.125, Long.MAX_VALUE),
    /** For a run whose answer is already proven, where annealing only shows how near it comes. */
    BRIEF(0.2, 300_000_000L);

    private final double share;
    private final long walkSteps;

    Effort(double share, long walkSteps) {
        this.share = share;
        this.walkSteps = walkSteps;
    }

    int scale(double amount) {
        return (int) Math.max(1, Math.round(amount * share));
    }

    long walkSteps() {
        return walkSteps;
    }
}
