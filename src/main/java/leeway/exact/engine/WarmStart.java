package leeway.exact.engine;

import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import leeway.crisp.Basis;
import leeway.crisp.Basis.Status;
import leeway.crisp.Constraint;
import leeway.crisp.Programme;

/**
 * Carries an optimal basis over to a programme with the same variables, and other constraints or a few other columns
 * after them. HiGHS mends a guess that is no basis.
 */
public record WarmStart(Programme solved, Claim optimum) {
    /** A row that is within this share of a limit rests on it. */
    private static final double TIGHT = 1e-7;

    public Basis basisFor(Programme programme) {
        int width = programme.width();
        Status[] statuses = new Status[width + programme.height()];
        // One new column is a shortfall, which will be basic. Several are shares of leeway, which start in full use.
        boolean severalAreNew = width > solved.width() + 1;
        for (int j = 0; j < width; j++) {
            if (j < solved.width()) {
                statuses[j] = optimum.basis().statuses()[j];
            } else {
                statuses[j] = severalAreNew && Double.isFinite(programme.high(j)) ? Status.UPPER : Status.BASIC;
            }
        }
        System.arraycopy(rowStatuses(programme), 0, statuses, width, programme.height());
        return new Basis(statuses);
    }

    /** A row rests on its limit if the old point does. So does one that rested there before its limit moved. */
    private Status[] rowStatuses(Programme programme) {
        double[] point = programme.nearest(optimum.point());
        Map<Integer, Status> rested = restingRows();
        Status[] statuses = new Status[programme.height()];
        for (int i = 0; i < statuses.length; i++) {
            statuses[i] = statusAt(point, programme.constraints().get(i));
            if (statuses[i] != Status.BASIC) {
                rested.remove(fingerprint(programme, i));
            }
        }
        for (int i = 0; i < statuses.length; i++) {
            if (statuses[i] == Status.BASIC) {
                statuses[i] = Objects.requireNonNullElse(rested.remove(fingerprint(programme, i)), Status.BASIC);
            }
        }
        return statuses;
    }

    private Map<Integer, Status> restingRows() {
        Map<Integer, Status> rested = new HashMap<>();
        for (int i = 0; i < solved.height(); i++) {
            if (!optimum.basis().isBasic(solved.width() + i)) {
                rested.put(fingerprint(solved, i), optimum.basis().statuses()[solved.width() + i]);
            }
        }
        return rested;
    }

    /** It is the same for two cuts of one side of a row. A chance match only makes the guess a little worse. */
    private static int fingerprint(Programme programme, int constraint) {
        Constraint row = programme.constraints().get(constraint);
        int hash = Objects.hash(Double.isFinite(row.low()), Double.isFinite(row.high()));
        for (int k = 0; k < row.columns().length; k++) {
            if (!programme.columns().get(row.columns()[k]).auxiliary()) {
                hash = 31 * (31 * hash + row.columns()[k]) + Double.hashCode(row.weights()[k]);
            }
        }
        return hash;
    }

    private static Status statusAt(double[] point, Constraint row) {
        double value = row.linearAt(point);
        double near = TIGHT * (1 + Math.abs(value));
        if (value <= row.low() + near) {
            return Status.LOWER;
        }
        return value >= row.high() - near ? Status.UPPER : Status.BASIC;
    }
}
