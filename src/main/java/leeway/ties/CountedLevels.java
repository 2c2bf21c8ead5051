package leeway.ties;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import leeway.crisp.Column;
import leeway.crisp.Constraint;
import leeway.reduce.Formulation;
import leeway.reduce.MaxMin;

/**
 * Leximin with whole numbers. The shortfalls of {@link CoarseRow}s take only a few levels. So it goes through those from
 * the worst, and makes the number of rows that reach each as small as it can be (Ogryczak and Śliwiński, 2006). The other
 * rows, the fine ones, may also fall between two levels, and there {@link OrderedSums} evens them out.
 */
final class CountedLevels {
    /** A fine row that is this near under a level counts as at it, since a solver cannot tell "strictly under". */
    private static final double JUST_UNDER = 1e-5;

    private static final double SAME = 1e-9;

    /** Above every shortfall. */
    private static final double NO_LEVEL = 2;

    private final MembershipBounds bounds;
    private final double[] weights;
    private final double leastGain;
    private final TieProgramme programme;
    private final NavigableSet<Double> levels = new TreeSet<>(List.of(0.0, NO_LEVEL));

    /** For each side of each coarse row, by level, the binary that lets it fall that far short. */
    private final List<NavigableMap<Double, Integer>> steps = new ArrayList<>();

    private final List<Integer> coarseRows = new ArrayList<>();

    /** For each fine row, the column of the share of its leeway that it uses. */
    private final Map<Integer, Integer> shares = new LinkedHashMap<>();

    /** A count of the rows at or above a level, and the binary that stands in it for each fine row. */
    private record Count(double level, Constraint sum, Map<Integer, Integer> fine) {}

    private CountedLevels(TieBreaker ties, MembershipBounds bounds, List<Integer> rows, List<CoarseRow> coarse) {
        this.bounds = bounds;
        MaxMin problem = bounds.lifting(rows);
        weights = problem.weights();
        leastGain = ties.leastGain();
        coarse.forEach(row -> coarseRows.add(row.position()));
        Formulation formulation = Formulation.floors(problem);
        double[] anywhere = new double[bounds.model().variables().size()];
        for (int i : fineRows(rows, coarse)) {
            int share = formulation.addColumn(Column.auxiliary(0, 1), 0);
            formulation.follow(i, share, anywhere, 0);
            shares.put(i, share);
        }
        programme = new TieProgramme(ties, bounds, rows, formulation);
        coarse.forEach(row -> row.flanks().forEach(flank -> addSteps(flank, weights[row.position()])));
    }

    /** Empty unless most rows are coarse. Each count needs a binary for every fine row, so it pays only where those are the fewer. */
    static Optional<CountedLevels> ofCoarseRows(TieBreaker ties, MembershipBounds bounds, List<Integer> rows) {
        List<CoarseRow> coarse =
                CoarseRow.among(rows, bounds.lifting(rows), ties.solver().budget());
        return 2 * coarse.size() < rows.size() ? Optional.empty() : of(ties, bounds, rows, coarse);
    }

    /** Empty unless the exact engine can take the fine rows as one programme. */
    static Optional<CountedLevels> of(
            TieBreaker ties, MembershipBounds bounds, List<Integer> rows, List<CoarseRow> coarse) {
        return ties.isOneProgramme(bounds.lifting(fineRows(rows, coarse)))
                ? Optional.of(new CountedLevels(ties, bounds, rows, coarse))
                : Optional.empty();
    }

    private static List<Integer> fineRows(List<Integer> rows, List<CoarseRow> coarse) {
        Set<Integer> fine = new LinkedHashSet<>(rows);
        coarse.forEach(row -> fine.remove(row.position()));
        return List.copyOf(fine);
    }

    private void addSteps(CoarseRow.Flank flank, double weight) {
        NavigableMap<Double, Integer> binaries = new TreeMap<>();
        Constraint row = flank.steps().rounded();
        for (int k = 0; k < flank.memberships().length; k++) {
            int before = k;
            int binary = programme.addBinary(plan -> flank.steps().stepsTakenAt(plan) > before);
            if (k > 0) {
                programme.add(TieProgramme.atMost(0).plus(binary, 1).plus(binary - 1, -1));
            }
            row = row.plus(binary, -flank.steps().step());
            double level = weight * (1 - flank.memberships()[k]);
            binaries.putIfAbsent(level, binary);
            if (levels.subSet(level - SAME, level + SAME).isEmpty()) {
                levels.add(level);
            }
        }
        programme.add(row);
        steps.add(binaries);
    }

    /**
     * A level here is a weighted shortfall. At the top of each round, the programme holds the number of rows at or above
     * the settled level, and all that lies above it, at their best.
     */
    double[] from(double[] start) {
        double[] plan = start;
        Count settled = new Count(NO_LEVEL, TieProgramme.atMost(0), Map.of());
        double worst = worstUnder(settled.level(), plan);
        while (worst > leastGain && !programme.isOutOfTime()) {
            double level = Objects.requireNonNull(levels.floor(worst + SAME));
            double above = Objects.requireNonNull(levels.higher(level));
            if (above < settled.level()) {
                // The plan has no row at the levels in between, and no later plan may have one.
                settled = held(count(above), plan);
            }
            plan = new OrderedSums(programme, between(level, settled)).from(plan, leastGain);
            if (level == 0) {
                break;
            }
            Count count = count(level);
            if (countAt(level, plan) > countAt(settled.level(), plan)) {
                plan = programme.withLeast(count.sum(), plan);
            }
            settled = held(count, plan);
            worst = worstUnder(level, plan);
        }
        return plan;
    }

    /** How far each fine row lies above a level, unless it is one of those already counted. */
    private List<OrderedSums.Shortfall> between(double level, Count settled) {
        List<OrderedSums.Shortfall> shortfalls = new ArrayList<>();
        shares.forEach((row, share) -> {
            Constraint excess = TieProgramme.atMost(level).plus(share, weights[row]);
            Integer counted = settled.fine().get(row);
            shortfalls.add(new OrderedSums.Shortfall(
                    counted == null ? excess : excess.plus(counted, -1),
                    plan -> reaches(row, settled.level(), plan) ? 0 : Math.max(0, shortfall(row, plan) - level)));
        });
        return shortfalls;
    }

    private Count count(double level) {
        Constraint sum = TieProgramme.atMost(Double.POSITIVE_INFINITY);
        for (NavigableMap<Double, Integer> binaries : steps) {
            Map.Entry<Double, Integer> first = binaries.ceilingEntry(level - SAME);
            if (first != null) {
                sum = sum.plus(first.getValue(), 1);
            }
        }
        Map<Integer, Integer> fine = new HashMap<>();
        for (Map.Entry<Integer, Integer> share : shares.entrySet()) {
            int row = share.getKey();
            int binary = programme.addBinary(plan -> reaches(row, level, plan));
            programme.add(TieProgramme.atMost(level * (1 - JUST_UNDER))
                    .plus(share.getValue(), weights[row])
                    .plus(binary, -1));
            fine.put(row, binary);
            sum = sum.plus(binary, 1);
        }
        return new Count(level, sum, fine);
    }

    private Count held(Count count, double[] plan) {
        programme.add(count.sum().between(Double.NEGATIVE_INFINITY, countAt(count.level(), plan)));
        return count;
    }

    private IntStream rows() {
        return Stream.concat(coarseRows.stream(), shares.keySet().stream()).mapToInt(row -> row);
    }

    private int countAt(double level, double[] plan) {
        return (int) rows().filter(row -> reaches(row, level, plan)).count();
    }

    private double worstUnder(double level, double[] plan) {
        return rows().filter(row -> !reaches(row, level, plan))
                .mapToDouble(row -> shortfall(row, plan))
                .max()
                .orElse(0);
    }

    private boolean reaches(int row, double level, double[] plan) {
        // A fine row that the solver has left exactly on its cap is under the level.
        double least = shares.containsKey(row) ? level * (1 - JUST_UNDER) + SAME / 2 : level - SAME;
        return shortfall(row, plan) >= least;
    }

    private double shortfall(int row, double[] plan) {
        return weights[row] * (1 - bounds.membership(row, plan));
    }
}
