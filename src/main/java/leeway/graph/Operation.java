package leeway.graph;

import java.util.function.ToDoubleFunction;

/** One non-linear step. NaN stands for an error value, coming in or going out. */
@FunctionalInterface
public interface Operation {
    /** The half-width of a central difference, as a share of the argument. */
    double DIFFERENCE_STEP = 1e-6;

    /** The least {@link #cost} of a step that calls the evaluator of formulas. */
    int SLOW = 100;

    double apply(double[] arguments);

    /** The slope along one argument, where the step comes to {@code value}. The arguments are left as they were. */
    default double partial(double[] arguments, int position, double value) {
        double centre = arguments[position];
        double width = DIFFERENCE_STEP * Math.max(Math.abs(centre), 1e-2);
        arguments[position] = centre + width;
        double above = apply(arguments);
        arguments[position] = centre - width;
        double below = apply(arguments);
        arguments[position] = centre;
        if (Double.isNaN(above)) {
            return (value - below) / width;
        }
        return Double.isNaN(below) ? (above - value) / width : (above - below) / (2 * width);
    }

    /** Roughly how many arithmetic steps it takes, beside reading its arguments. */
    default int cost() {
        return 5;
    }

    /** A slope that is known in closed form. */
    @FunctionalInterface
    interface Slope {
        double along(double[] arguments, int position, double value);
    }

    static Operation of(ToDoubleFunction<double[]> function, Slope slope) {
        return new Operation() {
            @Override
            public double apply(double[] arguments) {
                return function.applyAsDouble(arguments);
            }

            @Override
            public double partial(double[] arguments, int position, double value) {
                return slope.along(arguments, position, value);
            }
        };
    }
}
