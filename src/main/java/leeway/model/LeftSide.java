package leeway.model;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import leeway.numeric.ExactSum;
import leeway.numeric.Residual;
import org.jspecify.annotations.Nullable;

/** A row's left-hand side: a sparse sum of coefficients times variables, a constant, and perhaps a formula. */
public final class LeftSide {
    private final int[] variables;
    private final double[] centres;
    /** Left out when every coefficient is crisp, which keeps large models small. */
    private final Coefficient @Nullable [] fuzzy;

    private final double constant;
    private final @Nullable Formula formula;

    private LeftSide(
            int[] variables,
            double[] centres,
            Coefficient @Nullable [] fuzzy,
            double constant,
            @Nullable Formula formula) {
        this.variables = variables;
        this.centres = centres;
        this.fuzzy = fuzzy;
        this.constant = constant;
        this.formula = formula;
    }

    /** Crisp coefficients, one for each variable in the model's order. */
    public static LeftSide of(double... coefficients) {
        return sparse(IntStream.range(0, coefficients.length).toArray(), coefficients);
    }

    /** Crisp coefficients for some of the variables, which are given by their positions in the model, in rising order. */
    public static LeftSide sparse(int[] variables, double[] coefficients) {
        if (variables.length != coefficients.length
                || IntStream.range(0, variables.length)
                        .anyMatch(k -> variables[k] <= (k == 0 ? -1 : variables[k - 1]))) {
            throw new IllegalArgumentException(
                    "Give one coefficient for each position, and the positions in rising order.");
        } else if (!Arrays.stream(coefficients).allMatch(Double::isFinite)) {
            throw new IllegalArgumentException("A coefficient must be finite.");
        }
        int[] present = IntStream.range(0, variables.length)
                .filter(k -> coefficients[k] != 0)
                .toArray();
        return new LeftSide(
                Arrays.stream(present).map(k -> variables[k]).toArray(),
                Arrays.stream(present).mapToDouble(k -> coefficients[k]).toArray(),
                null,
                0,
                null);
    }

    public static LeftSide of(List<Coefficient> coefficients) {
        int[] present = IntStream.range(0, coefficients.size())
                .filter(j ->
                        coefficients.get(j).low() != 0 || coefficients.get(j).high() != 0)
                .toArray();
        Coefficient[] terms = new Coefficient[present.length];
        double[] centres = new double[present.length];
        boolean anyFuzzy = false;
        for (int k = 0; k < present.length; k++) {
            terms[k] = coefficients.get(present[k]);
            centres[k] = terms[k].centre();
            anyFuzzy |= terms[k].isFuzzy();
        }
        return new LeftSide(present, centres, anyFuzzy ? terms : null, 0, null);
    }

    /** The same coefficients with this constant and this non-linear part. */
    public LeftSide with(double newConstant, @Nullable Formula newFormula) {
        return new LeftSide(variables, centres, fuzzy, newConstant, newFormula);
    }

    public int termCount() {
        return variables.length;
    }

    public int variable(int term) {
        return variables[term];
    }

    public Coefficient coefficient(int term) {
        return fuzzy == null ? Coefficient.exactly(centres[term]) : fuzzy[term];
    }

    public double constant() {
        return constant;
    }

    public @Nullable Formula formula() {
        return formula;
    }

    public boolean isFuzzy() {
        return fuzzy != null;
    }

    /** The value with every coefficient at its centre. */
    public double valueAt(double[] values) {
        ExactSum sum = new ExactSum().add(constant).add(formula == null ? 0 : formula.valueAt(values));
        for (int k = 0; k < variables.length; k++) {
            sum.add(centres[k], values[variables[k]]);
        }
        return sum.value();
    }

    /** The value with the coefficients moved as the outlook moves them at a share {@code used} of the leeway. */
    public double valueAt(double[] values, Outlook outlook, Side side, double used) {
        double sum = valueAt(values);
        for (int k = 0; fuzzy != null && k < variables.length; k++) {
            double value = values[variables[k]];
            sum += (outlook.valueOf(fuzzy[k], side, value < 0, used) - centres[k]) * value;
        }
        return sum;
    }

    /** How far the coefficients' spreads can move the value: the leeway that they add to the Deviation. */
    public double spreadAt(double[] values, Outlook outlook, Side side) {
        double sum = 0;
        for (int k = 0; fuzzy != null && k < variables.length; k++) {
            double value = values[variables[k]];
            sum += outlook.spreadOf(fuzzy[k], side, value < 0) * Math.abs(value);
        }
        return sum;
    }

    /** How far the value lies above a limit, with the coefficients moved as the outlook moves them. */
    Residual missAt(double[] values, Outlook outlook, Side side, double used, double limit) {
        Residual residual = new Residual(limit);
        residual.constant(constant);
        for (int k = 0; k < variables.length; k++) {
            double value = values[variables[k]];
            residual.term(fuzzy == null ? centres[k] : outlook.valueOf(fuzzy[k], side, value < 0, used), value);
        }
        if (formula != null) {
            residual.formula(formula::valueAt, values);
        } else if (variables.length == 0) {
            // A row of constants alone gets the tolerance of a formula, or it would have none.
            residual.formula(unused -> 0, values);
        }
        return residual;
    }
}
