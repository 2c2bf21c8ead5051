package leeway.exact;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import leeway.exact.engine.Strategy;
import leeway.runtime.Background;
import leeway.runtime.Budget;
import leeway.runtime.Caps;
import org.jspecify.annotations.Nullable;

/**
 * Has a bound that Leeway cannot check confirmed by a second search.
 *
 * <p>HiGHS 1.12 is sometimes wrong with whole numbers: mostly through its presolve (its issues 2173, 2585 and 3090), and
 * now and then without it (3170). So one search runs with presolve and one without. If a rechecked point refutes
 * either, a third takes its place.
 */
final class SecondOpinion {
    /** Even on a spare core the second search waits this long, since it is far quicker with the first one's point. */
    private static final long HEAD_START_MILLISECONDS = 1000;

    /** A search that starts from a rechecked point, if one is known. */
    @FunctionalInterface
    interface Searcher {
        HighsSearch.Result search(Strategy strategy, double @Nullable [] start, Budget budget);
    }

    /** A lower bound that no point has refuted. It is confirmed if two searches have closed the gap. */
    record LowerBound(double value, boolean confirmed) {}

    private final Searcher searcher;
    private final Incumbent best;
    private final Budget budget;
    private final List<Double> claims = new ArrayList<>();
    private final Budget sinceStart = Budget.open();

    /** Better points go to {@code best}. */
    SecondOpinion(Searcher searcher, Incumbent best, Budget budget) {
        this.searcher = searcher;
        this.best = best;
        this.budget = budget;
    }

    /** {@code checkedBound} is what Leeway has proven itself. A point that reaches it needs no second search. */
    LowerBound find(double checkedBound, boolean spareCore) {
        searchTwice(checkedBound, spareCore);
        if (standingClaims().size() < claims.size() && !best.prunes(checkedBound)) {
            take(searcher.search(Strategy.UNPRESOLVED_RESEEDED, best.point(), timeForAnother()));
        }
        List<Double> standing = standingClaims();
        if (standing.isEmpty()) {
            return new LowerBound(Double.NEGATIVE_INFINITY, false);
        }
        return new LowerBound(standing.get(0), standing.size() > 1 && best.prunes(standing.get(1)));
    }

    private void searchTwice(double checkedBound, boolean spareCore) {
        double[] start = best.point();
        Budget ofSecond = budget.aside();
        CompletableFuture<Optional<double[]>> startOfSecond = new CompletableFuture<>();
        if (spareCore) {
            startOfSecond.completeOnTimeout(Optional.ofNullable(start), HEAD_START_MILLISECONDS, TimeUnit.MILLISECONDS);
        }
        Background<HighsSearch.Result> second = new Background<>(() -> {
            double[] from = startOfSecond.get().orElse(null);
            return ofSecond.isUp() ? HighsSearch.Result.NONE : searcher.search(Strategy.UNPRESOLVED, from, ofSecond);
        });
        try {
            HighsSearch.Result first = searcher.search(Strategy.PRESOLVED, start, budget);
            take(first);
            if (best.prunes(checkedBound) || !best.prunes(first.bound())) {
                // Either the verdict is checked, or there is none to confirm.
                ofSecond.stop();
            }
            startOfSecond.complete(Optional.ofNullable(best.point()));
            take(second.result(timeForAnother(), ofSecond));
        } finally {
            ofSecond.stop();
            startOfSecond.complete(Optional.empty());
        }
    }

    private void take(HighsSearch.Result result) {
        best.merge(result.point());
        claims.add(result.bound());
    }

    /** The bounds that the best point has not refuted, the highest first. */
    private List<Double> standingClaims() {
        return claims.stream()
                .filter(bound -> !best.refutes(bound))
                .sorted(Comparator.reverseOrder())
                .toList();
    }

    /** An optimum is worth reporting unconfirmed, so its confirmation is rationed. Any other search gets all the time. */
    private Budget timeForAnother() {
        boolean hasOptimum = best.point() != null && standingClaims().stream().anyMatch(best::prunes);
        if (!hasOptimum) {
            return budget;
        }

        double wanted = Math.max(Caps.CONFIRMING_SECONDS, Caps.CONFIRMING_TIMES * sinceStart.secondsSpent());
        return budget.aside().share(Caps.ONE_OF_SEVERAL).part(wanted);
    }
}
