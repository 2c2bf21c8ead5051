package leeway.crisp;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.TreeSet;
import java.util.stream.IntStream;
import leeway.runtime.Caps;
import org.jspecify.annotations.Nullable;

/**
 * Tightens a max-min programme whose rows hold whole numbers and may be missed by only a few. Its relaxation would let
 * every row fall short by a fraction of a nurse, and prove nothing. But such rows give way only at a few values of the
 * shortfall. Each of those levels gets one binary, which all rows share, so that one branch settles them all.
 */
public final class SharedLevels {

    /** Levels this near are one. */
    private static final double SAME = 1e-12;

    /** A row, and the value of the shortfall at which it may take each further step. */
    private record SteppedRow(WholeSteps steps, double[] levels) {}

    private final Programme programme;
    private final int shortfall;
    private final List<Column> atLeastShortfall;
    private final Map<Integer, SteppedRow> stepped = new HashMap<>();
    private final NavigableSet<Double> levels = new TreeSet<>();

    private SharedLevels(Programme programme, int shortfall) {
        this.programme = programme;
        this.shortfall = shortfall;
        atLeastShortfall = new ArrayList<>(programme.columns());
        atLeastShortfall.set(shortfall, new Column(programme.low(shortfall), programme.low(shortfall), false, false));
        for (int i = 0; i < programme.height(); i++) {
            SteppedRow row = stepped(programme.constraints().get(i));
            if (row != null) {
                stepped.put(i, row);
                Arrays.stream(row.levels()).forEach(levels::add);
            }
        }
        double last = Double.NEGATIVE_INFINITY;
        for (double level : List.copyOf(levels)) {
            if (level - last <= SAME) {
                levels.remove(level);
            } else {
                last = level;
            }
        }
    }

    /** Empty unless the programme has one auxiliary column, and rows that gain by this. */
    public static Optional<SharedLevels> of(Programme programme) {
        int[] auxiliaries = IntStream.range(0, programme.width())
                .filter(j -> programme.columns().get(j).auxiliary())
                .toArray();
        if (auxiliaries.length != 1
                || Double.isInfinite(programme.high(auxiliaries[0]) - programme.low(auxiliaries[0]))) {
            return Optional.empty();
        }
        return Optional.of(new SharedLevels(programme, auxiliaries[0]))
                .filter(found -> !found.stepped.isEmpty() && found.levels.size() <= Caps.SHARED_LEVELS);
    }

    private @Nullable SteppedRow stepped(Constraint row) {
        if (!row.reads(shortfall)) {
            return null;
        }
        double low = programme.low(shortfall);
        WholeSteps steps =
                WholeSteps.of(programme, row.withoutFixed(atLeastShortfall)).orElse(null);
        double leeway = Math.abs(row.weightOf(shortfall));
        double count = steps == null ? 0 : steps.stepsWithin(leeway * (programme.high(shortfall) - low));
        if (steps == null || count > Caps.STEPS_IN_MAX_MIN) {
            return null;
        }
        double[] own = new double[(int) count];
        Arrays.setAll(own, k -> Math.min(programme.high(shortfall), low + steps.excessAfter(k + 1) / leeway));
        return new SteppedRow(steps, own);
    }

    /** It has the same points. The binaries follow the columns, and the rows that order them follow the rows. */
    public Programme programme() {
        List<Constraint> rows = new ArrayList<>(programme.constraints());
        stepped.forEach((i, row) -> rows.set(i, withBinaries(row)));
        List<Column> columns = new ArrayList<>(programme.columns());
        double reached = programme.low(shortfall);
        Constraint floor =
                new Constraint(new int[] {shortfall}, new double[] {1}, null, reached, Double.POSITIVE_INFINITY);
        for (double level : levels) {
            int binary = columns.size();
            columns.add(new Column(0, 1, true, false));
            floor = floor.plus(binary, reached - level);
            reached = level;
            if (binary > programme.width()) {
                rows.add(new Constraint(
                        new int[] {binary - 1, binary}, new double[] {1, -1}, null, 0, Double.POSITIVE_INFINITY));
            }
        }
        rows.add(floor);
        Cost cost = Cost.linear(Arrays.copyOf(programme.cost().weights(), columns.size()));
        return new Programme(columns, rows, cost, List.of());
    }

    private Constraint withBinaries(SteppedRow row) {
        Constraint rounded = row.steps().rounded();
        for (double level : row.levels()) {
            rounded = rounded.plus(binaryOf(level), -row.steps().step());
        }
        return rounded;
    }

    private int binaryOf(double level) {
        return programme.width() + levels.headSet(level, true).size() - 1;
    }

    /** A point of the original, with the binaries that it needs. */
    public double[] extended(double[] point) {
        double[] wide = Arrays.copyOf(programme.nearest(point), programme.width() + levels.size());
        for (SteppedRow row : stepped.values()) {
            int taken = (int) Math.min(row.levels().length, row.steps().stepsTakenAt(wide));
            if (taken > 0) {
                Arrays.fill(wide, programme.width(), binaryOf(row.levels()[taken - 1]) + 1, 1);
            }
        }
        return wide;
    }

    /** An answer to the tightened programme, as one to the original. */
    public Solution narrowed(Solution solution) {
        if (solution instanceof Solution.Found found) {
            return found.movedTo(Arrays.copyOf(found.point(), programme.width()));
        } else if (solution instanceof Solution.Infeasible conflict) {
            return new Solution.Infeasible(conflict.constraints().stream()
                    .filter(i -> i < programme.height())
                    .toList());
        }
        return solution;
    }
}
