package leeway.reduce;

import leeway.model.Bound;
import leeway.model.Model;
import leeway.model.Outlook;
import leeway.model.Row;
import leeway.model.Side;

/** The best value of one objective, whose own goal is ignored, with every other row kept at a threshold. */
public record AlphaCut(Model model, Outlook outlook, int objective, double threshold) implements Problem {
    public AlphaCut {
        Row row = model.rows().get(objective).withBound(null);
        if (outlook == Outlook.EXPECTED && row.leftSide().isFuzzy()) {
            // At this membership, each coefficient stands in the middle of its expected interval.
            row = row.withThreshold(row.shape().membership(0.5));
        }
        model = model.withRow(objective, row);
    }

    /** Every threshold asks the same of a crisp model. */
    @Override
    public Problem simplest() {
        return model.isCrisp() ? at(1) : this;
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
