package leeway.formula.call;

import leeway.graph.Operation;

/** Lets a function of plain numbers be written with a name for each, as in {@code formula((nper, pv, fv) -> ...)}. */
public final class NumberFormulas {
    @FunctionalInterface
    public interface OfOne {
        double apply(double first);
    }

    @FunctionalInterface
    public interface OfTwo {
        double apply(double first, double second);
    }

    @FunctionalInterface
    public interface OfThree {
        double apply(double first, double second, double third);
    }

    @FunctionalInterface
    public interface OfFour {
        double apply(double first, double second, double third, double fourth);
    }

    @FunctionalInterface
    public interface OfFive {
        double apply(double first, double second, double third, double fourth, double fifth);
    }

    @FunctionalInterface
    public interface OfSix {
        double apply(double first, double second, double third, double fourth, double fifth, double sixth);
    }

    private NumberFormulas() {}

    public static Operation formula(OfOne function) {
        return x -> function.apply(x[0]);
    }

    public static Operation formula(OfTwo function) {
        return x -> function.apply(x[0], x[1]);
    }

    public static Operation formula(OfThree function) {
        return x -> function.apply(x[0], x[1], x[2]);
    }

    public static Operation formula(OfFour function) {
        return x -> function.apply(x[0], x[1], x[2], x[3]);
    }

    public static Operation formula(OfFive function) {
        return x -> function.apply(x[0], x[1], x[2], x[3], x[4]);
    }

    public static Operation formula(OfSix function) {
        return x -> function.apply(x[0], x[1], x[2], x[3], x[4], x[5]);
    }
}
