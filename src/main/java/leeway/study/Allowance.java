package leeway.study;

import java.util.function.Function;
import leeway.runtime.Budget;
import leeway.runtime.Caps;

/** One Time limit. Work that is taken up again has only what it left. */
final class Allowance {
    private final double limit;
    private double spent;

    Allowance(double limit) {
        this.limit = limit;
    }

    /** The work gets a share of what is left of the limit, unless its turn ends first. */
    <T> T spend(Budget turn, double share, Function<Budget, T> work) {
        return timed(turn.part(share * Math.max(0, limit - spent)), work);
    }

    /** The same, for work that is worth a moment even when the limit is used up. */
    <T> T spendWithGrace(Budget turn, double share, Function<Budget, T> work) {
        return timed(turn.part(Math.max(share * (limit - spent), Math.min(Caps.GRACE_SECONDS, limit))), work);
    }

    private <T> T timed(Budget budget, Function<Budget, T> work) {
        T result = work.apply(budget);
        spent += budget.secondsSpent();
        return result;
    }

    double spent() {
        return spent;
    }
}
