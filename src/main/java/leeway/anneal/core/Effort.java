package leeway.anneal.core;

/**
 * How hard to search. Work is counted in steps, not seconds, so that a seed gives the same answer unless time cuts in.
 *
 * @param share of the steps of a full effort
 * @param hasOneCore whether the exact engine, or another search, has the rest
 * @param needsAPlan whether it goes on while there is no plan, until it has tried all or the time is up
 */
public record Effort(double share, long walkSteps, int mostSearches, boolean hasOneCore, boolean needsAPlan) {
    /** For a run that is reported, or a goal. */
    public static final Effort FULL = new Effort(1, Long.MAX_VALUE, Integer.MAX_VALUE, false, false);

    /** For finding any plan, while the exact engine waits to hear. */
    public static final Effort FEW_SEARCHES = new Effort(1, Long.MAX_VALUE, 3, false, false);

    /** For the many small problems around a run, such as the points of the trade-off. */
    public static final Effort LIGHT = new Effort(0.125, Long.MAX_VALUE, 2, false, false);

    /** For a run whose answer is already proven, where annealing only shows how near it comes. */
    public static final Effort BRIEF = new Effort(0.2, 300_000_000L, 1, false, false);

    public Effort onOneCore() {
        return new Effort(share, walkSteps, mostSearches, true, needsAPlan);
    }

    public Effort needingAPlan() {
        return new Effort(share, walkSteps, mostSearches, hasOneCore, true);
    }

    public boolean isBrief() {
        return mostSearches == 1;
    }

    public int scale(double amount) {
        return (int) Math.max(1, Math.round(amount * share));
    }

    int cores() {
        return hasOneCore ? 1 : Runtime.getRuntime().availableProcessors();
    }
}
