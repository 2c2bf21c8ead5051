package leeway.exact;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import leeway.crisp.Column;
import leeway.crisp.Constraint;
import leeway.crisp.Cost;
import leeway.crisp.Programme;
import leeway.crisp.Solution;
import leeway.exact.engine.HighsEngine;
import leeway.exact.engine.HighsPool;
import leeway.exact.engine.Strategy;
import leeway.runtime.Budget;
import leeway.testing.RandomModels;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Small mixed programmes, forced through HiGHS, and what happens when its searches disagree or do not finish. */
class SecondOpinionTest {
    private static final HighsEngine HIGHS = new HighsEngine(HighsPool.shared().orElseThrow());
    private static final double[] COEFFICIENTS = {-10, -4, -2, -1, -1, 1, 1, 1.5, 2, 3, 5, 10};
    private static final double NO_BOUND = Double.NEGATIVE_INFINITY;
    private static final double NO_POINT = Double.POSITIVE_INFINITY;

    /** The least x of 3 or more, where the least is 3. */
    private static final Programme LEAST_X = new Programme(
            List.of(new Column(0, 9, true, false)),
            List.of(new Constraint(new int[] {0}, new double[] {1}, null, 3, Double.POSITIVE_INFINITY)),
            Cost.linear(new double[] {1}),
            List.of());

    /** Seeds of programmes that HiGHS 1.12 gets wrong with its presolve, found by trying many. */
    static IntStream misleadingSeeds() {
        return IntStream.of(337, 366, 1904, 2881, 6045, 8497, 13_297, 31_047);
    }

    static IntStream seeds() {
        return IntStream.concat(RandomModels.seeds(), misleadingSeeds());
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void theConfirmedVerdictIsThatOfEnumeration(int seed) {
        Programme programme = mixed(seed);
        Incumbent best = new Incumbent(programme, new LinearSolver(null));
        SecondOpinion.Searcher highs =
                (strategy, start, limit) -> new HighsSearch(programme, HIGHS, strategy).from(start, limit);

        SecondOpinion.LowerBound bound = new SecondOpinion(highs, best, Budget.in(60)).find(NO_BOUND, seed % 2 == 0);

        double least = leastByEnumeration(programme);
        assertThat(best.cost()).isCloseTo(least, within(1e-6));
        assertThat(bound.value()).isCloseTo(least, within(1e-4));
        assertThat(bound.confirmed()).isTrue();
    }

    @ParameterizedTest
    @MethodSource("misleadingSeeds")
    void oneSearchAloneWouldClaimTooMuch(int seed) {
        Programme programme = mixed(seed);
        double claimed = new HighsSearch(programme, HIGHS, Strategy.PRESOLVED)
                .from(null, Budget.in(60))
                .bound();
        assertThat(claimed).isGreaterThan(leastByEnumeration(programme) + 0.01);
    }

    @Test
    void aClaimThatThereIsNoPointIsNotConfirmedByASearchThatDidNotFinish() {
        assertThat(opinion(claim(NO_POINT), HighsSearch.Result.NONE).confirmed())
                .isFalse();
        assertThat(opinion(claim(NO_POINT), claim(NO_POINT)).confirmed()).isTrue();
    }

    @Test
    void anOptimumStandsUnconfirmedIfTheSecondSearchDoesNotFinish() {
        assertThat(opinion(claim(3), new HighsSearch.Result(null, 1)))
                .isEqualTo(new SecondOpinion.LowerBound(3, false));
    }

    @Test
    void aRefutedSearchConfirmsNothing() {
        assertThat(opinion(claim(5), claim(3), HighsSearch.Result.NONE))
                .isEqualTo(new SecondOpinion.LowerBound(3, false));
        assertThat(opinion(claim(NO_POINT), claim(3), claim(3))).isEqualTo(new SecondOpinion.LowerBound(3, true));
    }

    @Test
    void onASpareCoreTheSecondSearchStartsBeforeTheFirstEnds() {
        CompletableFuture<Boolean> secondStarted = new CompletableFuture<>();
        SecondOpinion.Searcher searcher = (strategy, start, limit) -> {
            if (strategy == Strategy.PRESOLVED) {
                assertThat(secondStarted).succeedsWithin(1, TimeUnit.MINUTES);
            }
            secondStarted.complete(true);
            return claim(3);
        };
        Incumbent best = new Incumbent(LEAST_X, new LinearSolver(null));
        assertThat(new SecondOpinion(searcher, best, Budget.open())
                        .find(NO_BOUND, true)
                        .confirmed())
                .isTrue();
    }

    private static HighsSearch.Result claim(double least) {
        return new HighsSearch.Result(least == NO_POINT ? null : new double[] {least}, least);
    }

    /** The searches give these results in turn. */
    private static SecondOpinion.LowerBound opinion(HighsSearch.Result... results) {
        Deque<HighsSearch.Result> left = new ArrayDeque<>(List.of(results));
        Incumbent best = new Incumbent(LEAST_X, new LinearSolver(null));
        return new SecondOpinion((strategy, start, limit) -> left.remove(), best, Budget.open()).find(NO_BOUND, false);
    }

    /** Four to six columns, of which most are whole, under rows that pass near one point. */
    private static Programme mixed(int seed) {
        Random random = new Random(seed * 7919L);
        int width = 4 + random.nextInt(3);
        List<Column> columns = new ArrayList<>();
        double[] near = new double[width];
        double[] costs = new double[width];
        for (int j = 0; j < width; j++) {
            boolean whole = j == 0 || random.nextInt(5) < 3;
            int most = whole ? 1 + 2 * random.nextInt(2) : 5 * (1 + random.nextInt(4));
            columns.add(new Column(0, most, whole, false));
            near[j] = random.nextInt(Math.min(most, 3) + 1);
            costs[j] = random.nextBoolean() ? 0 : random.nextInt(26) - 5;
        }
        List<Constraint> rows = new ArrayList<>();
        for (int left = 4 + random.nextInt(5); left > 0; left--) {
            rows.add(rowNear(near, random));
        }
        return new Programme(columns, rows, Cost.linear(costs), List.of());
    }

    private static Constraint rowNear(double[] point, Random random) {
        int[] members = random.ints(0, point.length)
                .distinct()
                .limit(2 + random.nextInt(3))
                .sorted()
                .toArray();
        double[] weights = random.ints(members.length, 0, COEFFICIENTS.length)
                .mapToDouble(k -> COEFFICIENTS[k])
                .toArray();
        Constraint sum = new Constraint(members, weights, null, Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);
        double value = sum.linearAt(point);
        double slack = random.nextInt(8) / 2.0 - 0.5;
        return switch (random.nextInt(5)) {
            case 0 -> sum.between(value, value);
            case 1, 2 -> sum.between(value - slack, sum.high());
            default -> sum.between(sum.low(), value + slack);
        };
    }

    /** Tries every value of the whole numbers. The fractions that are left go to the simplex method in Java. */
    private static double leastByEnumeration(Programme programme) {
        for (int j = 0; j < programme.width(); j++) {
            Column column = programme.columns().get(j);
            if (column.whole() && !column.isFixed()) {
                double least = NO_POINT;
                for (int value = 0; value <= column.high(); value++) {
                    List<Column> columns = new ArrayList<>(programme.columns());
                    columns.set(j, column.between(value, value));
                    least = Math.min(least, leastByEnumeration(programme.withColumns(columns)));
                }
                return least;
            }
        }
        Solution solution = new ExactSolver(null, false).solve(programme, null, Budget.open());
        assertThat(solution).isNotInstanceOf(Solution.NotFound.class);
        return solution instanceof Solution.Found found ? programme.cost().at(found.point()) : NO_POINT;
    }
}
