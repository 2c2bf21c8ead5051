package leeway.anneal.invariant;

/** One value that is worked out from those before it. NaN stands for an error. Invariants hold no values, so chains share them. */
abstract class Invariant {
    /** Roughly what it takes to work out, where the simplest node takes 1. */
    final int work;

    Invariant() {
        this(1);
    }

    Invariant(int work) {
        this.work = work;
    }

    abstract double valueIn(double[] values);

    /** The nodes that it reads. */
    abstract int[] inputs();

    /** As {@link #valueIn}, but with each common kind called directly. On some processors a virtual call takes ten times as long as the step. */
    static double valueOf(Invariant node, double[] values) {
        if (node instanceof Invariants.GridCell cell) {
            return cell.valueIn(values);
        } else if (node instanceof RunningByKey.Continued result) {
            return result.valueIn(values);
        } else if (node instanceof RunningByKey.Latest latest) {
            return latest.valueIn(values);
        } else if (node instanceof Matching matching) {
            return matching.valueIn(values);
        } else if (node instanceof Tabulated table) {
            return table.valueIn(values);
        } else if (node instanceof Extreme extreme) {
            return extreme.valueIn(values);
        } else if (node instanceof Invariants.ShortSum sum) {
            return sum.valueIn(values);
        } else if (node instanceof Invariants.Chosen choice) {
            return choice.valueIn(values);
        } else if (node instanceof Invariants.Compared comparison) {
            return comparison.valueIn(values);
        } else if (node instanceof RunningSum sum) {
            return sum.valueIn(values);
        } else if (node instanceof Extreme.AmongPassing extreme) {
            return extreme.valueIn(values);
        } else if (node instanceof Extreme.AmongMatching extreme) {
            return extreme.valueIn(values);
        } else if (node instanceof Matching.Total total) {
            return total.valueIn(values);
        } else if (node instanceof Extreme.OrZero extreme) {
            return extreme.valueIn(values);
        } else if (node instanceof Invariants.Multiplied product) {
            return product.valueIn(values);
        }
        return node.valueIn(values);
    }

    static int[] inputsOf(Operand... operands) {
        int[] inputs = new int[2 * operands.length];
        for (int k = 0; k < operands.length; k++) {
            inputs[2 * k] = operands[k].first();
            inputs[2 * k + 1] = operands[k].second();
        }
        return inputs;
    }

    /** An overflow is an error, as it is in Excel. */
    static double finite(double value) {
        return Double.isInfinite(value) ? Double.NaN : value;
    }
}
