package leeway.workbook.formula.graph;

/** One non-linear step. NaN stands for an error value, coming in or going out. */
@FunctionalInterface
public interface Operation {
    double apply(double[] arguments);

    /** Roughly how many arithmetic steps it takes, beside reading its arguments. */
    default int cost() {
        return 5;
    }
}
