package leeway.exact.engine;

/** How HiGHS goes about a search with whole numbers. No two of these share a presolve. */
public enum Strategy {
    PRESOLVED(true, 0),
    UNPRESOLVED(false, 0),
    /** The same with other random choices, which lead through another tree. */
    UNPRESOLVED_RESEEDED(false, 1);

    private final boolean presolves;
    private final int seed;

    Strategy(boolean presolves, int seed) {
        this.presolves = presolves;
        this.seed = seed;
    }

    boolean presolves() {
        return presolves;
    }

    int seed() {
        return seed;
    }
}
