package leeway.formula.function;

import leeway.formula.value.Coercion;
import leeway.formula.value.Numbers;
import leeway.formula.value.Scalar;
import leeway.graph.Operation;

/** The six comparisons, longest sign first. As a step, each gives 1 or 0. */
enum Comparison implements Operation {
    AT_MOST("<="),
    AT_LEAST(">="),
    UNEQUAL("<>"),
    LESS("<"),
    GREATER(">"),
    EQUAL("=");

    private final String sign;

    Comparison(String sign) {
        this.sign = sign;
    }

    boolean isEquality() {
        return this == EQUAL || this == UNEQUAL;
    }

    boolean passesLesser() {
        return holds(-1);
    }

    boolean holds(Scalar left, Scalar right) {
        return isEquality() ? Coercion.equal(left, right) == (this == EQUAL) : holds(Coercion.compare(left, right));
    }

    private boolean holds(int order) {
        return switch (this) {
            case AT_MOST -> order <= 0;
            case AT_LEAST -> order >= 0;
            case UNEQUAL -> order != 0;
            case LESS -> order < 0;
            case GREATER -> order > 0;
            case EQUAL -> order == 0;
        };
    }

    @Override
    public double apply(double[] x) {
        if (Double.isNaN(x[0] + x[1])) {
            return Double.NaN;
        }
        return holds(Numbers.compare(x[0], x[1])) ? 1 : 0;
    }

    @Override
    public double partial(double[] x, int position, double value) {
        return 0;
    }

    @Override
    public String toString() {
        return sign;
    }
}
