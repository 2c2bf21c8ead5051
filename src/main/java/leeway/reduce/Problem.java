package leeway.reduce;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import leeway.crisp.StepDodging;
import leeway.model.Aggregation;
import leeway.model.Bound;
import leeway.model.Model;
import leeway.model.Outlook;
import leeway.model.Row;
import leeway.model.Settings;
import leeway.model.Shape;
import leeway.model.Side;
import org.jspecify.annotations.Nullable;

/** Something to find a best plan for. Rows without a Bound ask only to have a value. */
public sealed interface Problem {
    /** The problem of a run. {@code threshold} is null for the max-min run. */
    static Problem ofRun(Model model, Settings settings, @Nullable Double threshold) {
        if (threshold == null) {
            return new MaxMin(model, settings.outlook(), settings.aggregation(), false);
        }
        return new AlphaCut(model, settings.outlook(), model.firstObjective().orElseThrow(), threshold);
    }

    /** Whether nothing in a model is soft or uncertain. */
    static boolean isCrisp(Model model) {
        return model.rows().stream()
                .noneMatch(row -> row.isSoft() || row.leftSide().isFuzzy());
    }

    Model model();

    Outlook outlook();

    Problem withModel(Model other);

    /** The least membership that a plan must give the row. */
    double floorOf(Row row);

    /** What the best plan has least of. */
    double loss(double[] values);

    /** The satisfaction or the objective that a loss stands for. */
    double reported(double loss);

    /** Equal for problems that are bound to have the same answer. */
    default Problem simplest() {
        return this;
    }

    /** The recheck that every plan passes before it is reported. */
    default boolean isPlan(double[] values) {
        if (!model().allows(values)) {
            return false;
        }
        for (Row row : model().rows()) {
            if (!row.holdsAt(values, outlook(), floorOf(row))) {
                return false;
            }
        }
        return true;
    }

    /** It has the same plans, and any of them is as good as any other. */
    default Problem anyPlan() {
        List<Row> held = model().rows().stream()
                .map(row -> row.withThreshold(floorOf(row)))
                .toList();
        return new MaxMin(new Model(model().variables(), held, model().orderings()), outlook(), Aggregation.MIN, true);
    }

    /** Whether a plan owes its value to a row's tolerance at the edge of a step, and so cannot disprove anything. */
    default boolean dodgesAStep(double[] plan) {
        return !model().isLinear() && StepDodging.isAt(Formulation.floors(this).programme(), plan);
    }

    /** The best value of one objective, whose own goal is ignored, with every other row kept at a threshold. */
    record AlphaCut(Model model, Outlook outlook, int objective, double threshold) implements Problem {
        public AlphaCut {
            model = model.withRow(objective, model.rows().get(objective).withBound(null));
        }

        /** Every threshold asks the same of a crisp model. */
        @Override
        public Problem simplest() {
            return isCrisp(model) ? at(1) : this;
        }

        public Row row() {
            return model.rows().get(objective);
        }

        public Side side() {
            return row().relation().sides().get(0);
        }

        public AlphaCut at(double otherThreshold) {
            return new AlphaCut(model, outlook, objective, otherThreshold);
        }

        /** The model with this objective held to what a plan gives it. */
        public Model holding(double[] plan) {
            return model.withRow(objective, row().withBound(Bound.of(reported(loss(plan)), 0)));
        }

        /** How far the objective's fuzzy coefficients are moved. */
        double used() {
            return row().shape().usedAt(floorOf(row()));
        }

        @Override
        public AlphaCut withModel(Model other) {
            return new AlphaCut(other, outlook, objective, threshold);
        }

        @Override
        public double floorOf(Row row) {
            return row.thresholdOr(threshold);
        }

        @Override
        public double loss(double[] values) {
            return side().sign() * row().leftSide().valueAt(values, outlook, side(), used());
        }

        @Override
        public double reported(double loss) {
            return side().sign() * loss;
        }
    }

    /**
     * The highest aggregate of memberships.
     *
     * @param asThreshold whether rows with a Threshold of their own are left out of it, as a threshold leaves them, and weights too
     * @param level the one priority whose rows count, or {@link #EVERY_LEVEL}
     */
    record MaxMin(Model model, Outlook outlook, Aggregation aggregation, boolean asThreshold, int level)
            implements Problem {
        public static final int EVERY_LEVEL = 0;
        private static final int LAST_LEVEL = Integer.MAX_VALUE;

        public MaxMin(Model model, Outlook outlook, Aggregation aggregation, boolean asThreshold) {
            this(model, outlook, aggregation, asThreshold, EVERY_LEVEL);
        }

        public static int levelOf(Row row) {
            return row.priority() == null ? LAST_LEVEL : row.priority();
        }

        /** Null for every level, and for the last. */
        public @Nullable Integer priority() {
            return level == EVERY_LEVEL || level == LAST_LEVEL ? null : level;
        }

        /** The levels of the rows that count, the earliest first. */
        public List<Integer> levels() {
            return model.rows().stream()
                    .filter(this::counts)
                    .map(MaxMin::levelOf)
                    .distinct()
                    .sorted()
                    .toList();
        }

        public List<Integer> softRows() {
            return IntStream.range(0, model.rows().size())
                    .filter(i ->
                            counts(model.rows().get(i)) && model.rows().get(i).isSoft())
                    .boxed()
                    .toList();
        }

        /** Each row's Weight over the largest of those that count; 0 for a row that does not. */
        public double[] weights() {
            double[] weights = model.rows().stream().mapToDouble(this::weightOf).toArray();
            double largest = Arrays.stream(weights).max().orElse(0);
            Arrays.setAll(weights, i -> weights[i] == 0 ? 0 : weights[i] / largest);
            return weights;
        }

        private double weightOf(Row row) {
            if (!counts(row)) {
                return 0;
            }
            return asThreshold ? 1 : row.weight();
        }

        /** The same, with the weight that each hard row of this level would have if it were given a Deviation. */
        public double[] weightsIfSoft() {
            double largest = largestWeight();
            return model.rows().stream()
                    .mapToDouble(row ->
                            level == EVERY_LEVEL || level == levelOf(row) ? Math.min(1, row.weight() / largest) : 0)
                    .toArray();
        }

        /** Whether a hard row could be made soft, and leave the levels and the others' weights as they are. */
        public boolean wouldFitIn(Row row) {
            return levels().contains(levelOf(row)) && row.weight() <= largestWeight();
        }

        /** Of the rows that count. */
        private double largestWeight() {
            return model.rows().stream()
                    .filter(this::counts)
                    .mapToDouble(Row::weight)
                    .max()
                    .orElse(1);
        }

        /** A membership with its shortfall multiplied by a weight. */
        static double weighted(double membership, double weight) {
            return weight == 1 ? membership : 1 - weight * (1 - membership);
        }

        /** The membership that a row of this weight needs for a satisfaction under {@code min}. It may be below 0. */
        public static double needed(double satisfaction, double weight) {
            return weight == 1 ? satisfaction : 1 - (1 - satisfaction) / weight;
        }

        /** The satisfaction that a sum of weighted penalties amounts to. */
        public double fromPenalties(double sum) {
            double total = Arrays.stream(weights()).sum();
            return aggregation == Aggregation.MEAN && total > 0 ? 1 - sum / total : aggregation.fromPenalties(sum, 1);
        }

        /** Asks for the highest threshold at which this problem's threshold run has a plan. */
        public static MaxMin highestThresholdOf(AlphaCut problem) {
            return new MaxMin(problem.model(), problem.outlook(), Aggregation.MIN, true);
        }

        /** Goals and soft constraints count. */
        boolean counts(Row row) {
            return (row.isSoft() || (row.relation().isObjective() && row.bound() != null))
                    && !(asThreshold && row.threshold() != null)
                    && (level == EVERY_LEVEL || level == levelOf(row));
        }

        public double satisfaction(double[] values) {
            double[] weights = weights();
            double[] memberships = IntStream.range(0, weights.length)
                    .filter(i -> weights[i] > 0)
                    .mapToDouble(i -> weighted(model.rows().get(i).membershipAt(values, outlook), weights[i]))
                    .toArray();
            return aggregation == Aggregation.MEAN
                    ? fromPenalties(
                            Arrays.stream(memberships).map(aggregation::penalty).sum())
                    : aggregation.of(memberships);
        }

        /** Whether every membership that counts is linear in its row's value. */
        public boolean hasLinearMemberships() {
            return model.rows().stream()
                    .filter(row -> counts(row) && row.isSoft())
                    .allMatch(row ->
                            row.shape() == Shape.LINEAR && !row.leftSide().isFuzzy());
        }

        @Override
        public MaxMin withModel(Model other) {
            return new MaxMin(other, outlook, aggregation, asThreshold, level);
        }

        @Override
        public double floorOf(Row row) {
            return row.thresholdOr(0);
        }

        @Override
        public double loss(double[] values) {
            return -satisfaction(values);
        }

        @Override
        public double reported(double loss) {
            return Math.max(0, Math.min(1, -loss));
        }
    }
}
