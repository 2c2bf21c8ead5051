package leeway.anneal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import leeway.anneal.chain.Chain;
import leeway.anneal.chain.ChainLength;
import leeway.anneal.chain.SearchSpace;
import leeway.anneal.chain.Starts;
import leeway.anneal.core.BestPoint;
import leeway.anneal.core.Cooling;
import leeway.anneal.core.Effort;
import leeway.anneal.core.SearchRounds;
import leeway.anneal.core.Trace;
import leeway.anneal.walk.WalkAnnealer;
import leeway.crisp.Column;
import leeway.crisp.Programme;
import leeway.crisp.Solution;
import leeway.runtime.Budget;
import leeway.runtime.Caps;
import org.jspecify.annotations.Nullable;

/** Anneals a linear programme with whole numbers: first with fractions allowed, then by chains from that point. */
final class WholeNumberSearch {

    /** As multiples of what a typical move does to the cost. Knapsacks are decided in a narrow band of temperature. The long falls are for costs of mixed sizes. */
    private static final List<Cooling> COOLINGS = List.of(
            new Cooling(0.3, 0.0009),
            new Cooling(0.15, 0.015),
            new Cooling(0.06, 0.006),
            new Cooling(0.1, 0.01),
            new Cooling(0.1, 0.01),
            new Cooling(2, 0.006),
            new Cooling(0.1, 0.01),
            new Cooling(0.1, 0.0003));

    private static final double MOST_WORK = 4e7;

    /** From this stretch on, a search is one cooling, at the temperatures that the earlier ones have shown to matter. */
    private static final double FITTED_FROM = 9;
    /** Bounds the walks that settle the fractional columns, in entries of their tableaux. */
    private static final double SETTLING_WORK = 1e6;

    private static final double FEWEST_MOVES = 1.6e5;
    private static final double MOVES_PER_PAIR = 2500;
    private static final double WHOLE_ENOUGH = 1e-7;

    /** A cost this near that of the relaxation, as a share and outright, cannot be bettered. */
    private static final double AT_FLOOR_SHARE = 1e-11;

    private static final double AT_FLOOR = 1e-12;

    private final SearchSpace space;
    private final Programme programme;
    private final Effort effort;
    private final SplittableRandom random;
    private final Budget budget;
    private final SearchRounds.Turn turn;
    private final int[] wholes;
    private final boolean mixed;

    private WholeNumberSearch(SearchSpace space, Effort effort, SearchRounds.Turn turn) {
        this.space = space;
        programme = space.programme;
        this.effort = effort;
        this.turn = turn;
        random = turn.random();
        budget = turn.budget();
        wholes = IntStream.range(0, programme.width())
                .filter(j -> programme.columns().get(j).whole())
                .toArray();
        mixed = programme.columns().stream()
                .anyMatch(column -> !column.whole() && !column.auxiliary() && !column.isFixed());
    }

    static void search(
            Programme programme, double @Nullable [] start, Effort effort, long seed, BestPoint best, Budget budget) {
        SearchSpace space = new SearchSpace(programme);
        SearchRounds.Rule rule = SearchRounds.Rule.forLinearRows(
                space.exhaustiveStretch(firstLength(programme).moves()));
        SearchRounds.Search once =
                turn -> new WholeNumberSearch(space, effort, turn).search(turn.number() == 0 ? start : null);
        new SearchRounds(once, rule, effort, seed, best).run(budget);
    }

    private static ChainLength firstLength(Programme programme) {
        return new ChainLength(
                Math.max(FEWEST_MOVES, MOVES_PER_PAIR * programme.width() * programme.width()), MOST_WORK);
    }

    private BestPoint search(double @Nullable [] start) {
        BestPoint best = new BestPoint(programme);
        // Only the chains are traced.
        Solution relaxed = WalkAnnealer.solve(
                programme.relaxed(), Effort.FULL, random.split(), budget.share(Caps.ONE_OF_SEVERAL), new Trace());
        if (relaxed instanceof Solution.Unbounded) {
            // With rational data, one whole-number point and a ray make the whole-number programme unbounded too.
            if (Annealer.firstPoint(programme, random.nextLong(), budget) instanceof Solution.Found) {
                best.offer(relaxed);
            }
        } else if (relaxed instanceof Solution.Found found) {
            searchFrom(found.point(), start, best);
        }
        return best;
    }

    private void searchFrom(double[] fractions, double @Nullable [] start, BestPoint best) {
        double floor = programme.cost().curves().isEmpty() ? programme.cost().at(fractions) : Double.NEGATIVE_INFINITY;
        double[] reach = new double[programme.width()];
        Arrays.setAll(reach, j -> programme.columns().get(j).whole() ? 1 : 0.05 * (1 + Math.abs(fractions[j])));
        Optional<Cooling> fitted = turn.fitted().filter(cooling -> turn.stretch() >= FITTED_FROM);
        int chains = fitted.isPresent() ? 1 : COOLINGS.size();
        ChainLength length = firstLength(programme).times(effort.share() * turn.stretch() / chains);
        best.offer(dive(fractions));
        best.offerPoint(start == null ? null : programme.nearest(start));
        double asLowAsCanBe = floor + AT_FLOOR_SHARE * Math.abs(floor) + AT_FLOOR;
        for (int i = 0; i < chains; i++) {
            if (i > 0 && (budget.isUp() || !(best.cost() > asLowAsCanBe))) {
                break;
            }
            double[] known = best.point();
            double[] from = i % 2 == 0 && known != null ? known : Starts.ordered(programme, fractions);
            Chain chain = new Chain(space, from, reach, reach, random.split(), budget);
            Cooling cooling = fitted.orElse(COOLINGS.get(i).times(chain.typicalChange()));
            Budget rest = mixed ? budget.share(Caps.ALL_BUT_THE_LAST_STEP) : budget;
            best.offerTrace(
                    chain.cool(cooling, length, Double.isInfinite(turn.stretch()) ? rest.turn(chains - i) : rest));
            double[] end = chain.bestOrLast();
            best.offerPoint(end);
            if (mixed) {
                best.offer(walk(programme.withWholeNumbersOf(end)));
            }
        }
        if (mixed) {
            tryNeighbours(best);
        }
    }

    private Solution walk(Programme fractional) {
        Solution solution = WalkAnnealer.solve(fractional, Effort.FULL, random.split(), budget, new Trace());
        return solution instanceof Solution.Found found
                ? Solution.Found.unproven(found.point())
                : new Solution.NotFound();
    }

    private int affordableWalks() {
        return effort.scale(SETTLING_WORK / (programme.width() * (programme.height() + 40.0)));
    }

    /** Rounds the columns a few at a time, the nearly whole ones first, and anneals the rest again. */
    private Solution dive(double[] fractions) {
        List<Column> columns = new ArrayList<>(programme.relaxed().columns());
        double[] point = fractions;
        for (int walksLeft = Math.min(30, affordableWalks()); walksLeft > 1; walksLeft--) {
            double[] at = point;
            List<Integer> open = Arrays.stream(wholes)
                    .boxed()
                    .filter(j -> Math.abs(at[j] - Math.rint(at[j])) > WHOLE_ENOUGH)
                    .sorted(Comparator.comparingDouble(j -> Math.abs(at[j] - Math.rint(at[j]))))
                    .toList();
            if (open.isEmpty()) {
                break;
            }
            for (int j : open.subList(0, 1 + open.size() / (walksLeft + 1))) {
                columns.set(j, columns.get(j).between(Math.rint(at[j]), Math.rint(at[j])));
            }
            Solution next = walk(programme.withColumns(columns));
            if (!(next instanceof Solution.Found)) {
                int j = open.get(0);
                double other = Math.floor(at[j]) + Math.ceil(at[j]) - Math.rint(at[j]);
                columns.set(j, columns.get(j).between(other, other));
                next = walk(programme.withColumns(columns));
            }
            if (!(next instanceof Solution.Found found)) {
                return next;
            }
            point = found.point();
        }
        return walk(programme.withWholeNumbersOf(point));
    }

    /** Tries the whole-number neighbours of the best point, each with its fractional columns annealed to suit. */
    private void tryNeighbours(BestPoint best) {
        Set<List<Double>> seen = new HashSet<>();
        int walks = Math.min(600, affordableWalks());
        for (int i = 0; i < 20 * walks && seen.size() < walks && !budget.isUp(); i++) {
            double[] known = best.point();
            if (known == null) {
                return;
            }
            double[] moved = known.clone();
            // The nearest neighbours come first, and further ones as those are used up.
            int extraSteps = Math.min(3, 8 * seen.size() / walks + i / walks);
            for (int steps = 1 + random.nextInt(1 + extraSteps); steps > 0; steps--) {
                moved[wholes[random.nextInt(wholes.length)]] += random.nextBoolean() ? 1 : -1;
            }
            double[] neighbour = programme.nearest(moved);
            if (seen.add(Arrays.stream(wholes).mapToObj(j -> neighbour[j]).toList())) {
                best.offer(walk(programme.withWholeNumbersOf(neighbour)));
            }
        }
    }
}
