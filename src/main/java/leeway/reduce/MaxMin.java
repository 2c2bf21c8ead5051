package leeway.reduce;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import leeway.model.Aggregation;
import leeway.model.Model;
import leeway.model.Outlook;
import leeway.model.Row;
import leeway.model.Settings;
import leeway.model.Shape;
import org.jspecify.annotations.Nullable;

/**
 * The highest aggregate of memberships.
 *
 * @param gamma the share that the lowest membership has in it. It is 0 unless the aggregation is Torabi and Hassini's
 * @param asThreshold whether rows with a Threshold of their own are left out of it, as a threshold leaves them, and weights too
 * @param level the one priority whose rows count, or {@link #EVERY_LEVEL}
 */
public record MaxMin(
        Model model, Outlook outlook, Aggregation aggregation, double gamma, boolean asThreshold, int level)
        implements Problem {
    public static final int EVERY_LEVEL = 0;
    private static final int LAST_LEVEL = Integer.MAX_VALUE;

    public static MaxMin of(Model model, Settings settings) {
        double gamma = settings.aggregation() == Aggregation.TORABI_HASSINI ? settings.gamma() : 0;
        return new MaxMin(model, settings.outlook(), settings.aggregation(), gamma, false, EVERY_LEVEL);
    }

    public static MaxMin byMin(Model model, Outlook outlook) {
        return new MaxMin(model, outlook, Aggregation.MIN, 0, false, EVERY_LEVEL);
    }

    static MaxMin asThreshold(Model model, Outlook outlook) {
        return new MaxMin(model, outlook, Aggregation.MIN, 0, true, EVERY_LEVEL);
    }

    /** The same, counting only the rows of one priority. */
    public MaxMin atLevel(int only) {
        return new MaxMin(model, outlook, aggregation, gamma, asThreshold, only);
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
                .filter(i -> counts(model.rows().get(i)) && model.rows().get(i).isSoft())
                .boxed()
                .toList();
    }

    /** Each row's Weight over the largest of those that count; 0 for a row that does not. */
    public double[] weights() {
        double[] weights = new double[model.rows().size()];
        double largest = 0;
        for (int i = 0; i < weights.length; i++) {
            weights[i] = weightOf(model.rows().get(i));
            largest = Math.max(largest, weights[i]);
        }
        for (int i = 0; largest > 0 && i < weights.length; i++) {
            weights[i] /= largest;
        }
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
                .mapToDouble(
                        row -> level == EVERY_LEVEL || level == levelOf(row) ? Math.min(1, row.weight() / largest) : 0)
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
        if (!isAMean()) {
            return aggregation.fromPenalties(sum, 1);
        }
        return totalWeight() > 0 ? 1 - sum / totalWeight() : 1;
    }

    boolean isAMean() {
        return aggregation == Aggregation.MEAN || aggregation == Aggregation.TORABI_HASSINI;
    }

    public double totalWeight() {
        return Arrays.stream(weights()).sum();
    }

    /** Of the rows that count, whatever their weights. */
    public double largestShortfall(double[] values) {
        return model.rows().stream()
                .filter(this::counts)
                .mapToDouble(row -> 1 - row.membershipAt(values, outlook))
                .max()
                .orElse(0);
    }

    /** Asks for the highest threshold at which this problem's threshold run has a plan. */
    public static MaxMin highestThresholdOf(AlphaCut problem) {
        return asThreshold(problem.model(), problem.outlook());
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
        if (!isAMean()) {
            return aggregation.of(memberships);
        }
        double mean = fromPenalties(
                Arrays.stream(memberships).map(aggregation::penalty).sum());
        return gamma == 0 ? mean : gamma * (1 - largestShortfall(values)) + (1 - gamma) * mean;
    }

    /** Whether every membership that counts is linear in its row's value. */
    public boolean hasLinearMemberships() {
        return model.rows().stream()
                .filter(row -> counts(row) && row.isSoft())
                .allMatch(row -> row.shape() == Shape.LINEAR && !row.leftSide().isFuzzy());
    }

    @Override
    public MaxMin withModel(Model other) {
        return new MaxMin(other, outlook, aggregation, gamma, asThreshold, level);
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
