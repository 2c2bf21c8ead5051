package leeway.study.search;

import java.util.Arrays;
import leeway.model.Aggregation;
import leeway.model.Model;
import leeway.model.Outlook;
import leeway.model.Row;
import leeway.model.Shape;
import leeway.model.Side;

/** Something to find a best plan for. Rows without a Bound ask only to have a value. */
public sealed interface Question {
    Model model();

    Outlook outlook();

    Question withModel(Model other);

    /** The least membership that a plan must give the row. */
    double floorOf(Row row);

    /** What the best plan has least of. */
    double loss(double[] values);

    /** The satisfaction or the objective that a loss stands for. */
    double reported(double loss);

    /** Equal for questions that are bound to have the same answer. */
    default Question simplest() {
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

    /** The best value of one objective, whose own goal is ignored, with every other row kept at a threshold. */
    record Optimise(Model model, Outlook outlook, int objective, double threshold) implements Question {
        public Optimise {
            model = model.withRow(objective, model.rows().get(objective).withBound(null));
        }

        /** Every threshold asks the same of a crisp model. */
        @Override
        public Question simplest() {
            return model.rows().stream()
                            .anyMatch(row -> row.isSoft() || row.leftSide().isFuzzy())
                    ? this
                    : new Optimise(model, outlook, objective, 1);
        }

        public Row row() {
            return model.rows().get(objective);
        }

        Side side() {
            return row().relation().sides().get(0);
        }

        /** How far the objective's fuzzy coefficients are moved. */
        double used() {
            return row().shape().usedAt(floorOf(row()));
        }

        @Override
        public Optimise withModel(Model other) {
            return new Optimise(other, outlook, objective, threshold);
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
     * @param asThreshold whether rows with a Threshold of their own are left out of it, as a threshold leaves them
     */
    record Satisfy(Model model, Outlook outlook, Aggregation aggregation, boolean asThreshold) implements Question {
        /** Asks for the highest threshold at which this question's threshold run has a plan. */
        public static Satisfy highestThresholdOf(Optimise question) {
            return new Satisfy(question.model(), question.outlook(), Aggregation.MIN, true);
        }

        /** Goals and soft constraints count. */
        boolean counts(Row row) {
            return (row.isSoft() || (row.relation().isObjective() && row.bound() != null))
                    && !(asThreshold && row.threshold() != null);
        }

        public double satisfaction(double[] values) {
            double[] memberships = new double[model.rows().size()];
            int count = 0;
            for (Row row : model.rows()) {
                if (counts(row)) {
                    memberships[count++] = row.membershipAt(values, outlook);
                }
            }
            return aggregation.of(Arrays.copyOf(memberships, count));
        }

        /** Whether every membership that counts falls in a straight line with its row's value. */
        public boolean isStraight() {
            return model.rows().stream()
                    .filter(row -> counts(row) && row.isSoft())
                    .allMatch(row ->
                            row.shape() == Shape.LINEAR && !row.leftSide().isFuzzy());
        }

        @Override
        public Satisfy withModel(Model other) {
            return new Satisfy(other, outlook, aggregation, asThreshold);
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
