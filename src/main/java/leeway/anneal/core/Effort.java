package leeway.anneal.core;

/** How hard to search. Work is counted in steps, not seconds, so that a seed always gives the same answer. */
public enum Effort {
    /** For a run that is reported. */
    FULL(1, Long.MAX_VALUE),
    /** The same, on the one core that the exact engine leaves free. */
    ASIDE(1, Long.MAX_VALUE),
    /** For the many small problems around a run, such as the points of the trade-off. */
    LIGHT(0.125, Long.MAX_VALUE),
    /** For a run whose answer is already proven, where annealing only shows how near it comes. */
    BRIEF(0.2, 300_000_000L);

    private final double share;
    private final long walkSteps;

    Effort(double share, long walkSteps) {
        this.share = share;
        this.walkSteps = walkSteps;
    }

    public int scale(double amount) {
        return (int) Math.max(1, Math.round(amount * share));
    }

    public long walkSteps() {
        return walkSteps;
    }

    /** A full effort goes on while the searches disagree. A lesser one makes a quarter as many as the least. */
    public Restarts.Rule restarts(int least, int agreeing) {
        int cores = this == ASIDE ? 1 : Runtime.getRuntime().availableProcessors();
        return new Restarts.Rule(least, agreeing, share == 1 ? Integer.MAX_VALUE : Math.max(1, least / 4), cores);
    }
}
