package leeway.solve;

/** What a {@link LevelSearch} knows so far: the best plan, and the lowest level that was tried and missed. */
final class LevelBracket {
    private static final double STEP = 2e-7;

    /** A bound, or a plan, that falls short of a level by more than these has missed it. */
    private static final double PROVEN_SHORTFALL = 1e-11;

    private static final double FOUND_SHORTFALL = 1e-9;

    private Answer best;
    private double missed = 1;
    private double provenMissed = 1;
    private boolean unconfirmed;

    LevelBracket(double level, Answer first) {
        best = first;
        narrow(level, first);
    }

    /** {@code result} is that of a trial at the level, and has a plan. */
    void narrow(double level, Answer result) {
        if (satisfaction(result) < level - FOUND_SHORTFALL) {
            missed = level;
        }
        if (result.bound() > -level + PROVEN_SHORTFALL && level < provenMissed) {
            provenMissed = level;
            unconfirmed = result.solution().unconfirmed();
        }
        best = best.orBetter(result);
        // The annealer may miss a level that a later plan reaches.
        if (satisfaction(best) > missed) {
            missed = provenMissed;
        }
    }

    boolean isClosed() {
        return missed - satisfaction(best) <= 1.5 * STEP;
    }

    double middle() {
        return (satisfaction(best) + missed) / 2;
    }

    double justAboveBest() {
        return satisfaction(best) + STEP;
    }

    Answer best() {
        return best.withBound(provenMissed < 1 ? -provenMissed : Double.NEGATIVE_INFINITY, unconfirmed);
    }

    private static double satisfaction(Answer result) {
        return -result.loss();
    }
}
