package leeway.exact.engine;

import java.util.Arrays;
import leeway.crisp.Constraint;
import leeway.crisp.Programme;

/** Where each quantity of a programme stands at a vertex: its columns, and then its constraints. */
public record Basis(Status[] statuses) {
    /** In the order of HiGHS's codes. A free quantity that is not basic stands at zero. */
    enum Status {
        LOWER(0),
        BASIC(1),
        UPPER(2),
        ZERO(3);

        private final int code;

        Status(int code) {
            this.code = code;
        }
    }

    private static final double TIGHT = 1e-7;

    static final Basis NONE = new Basis(new Status[0]);

    /**
     * A guess for a programme with the same variables as an earlier one, and other constraints or a few other
     * columns after them. HiGHS mends a guess that is no basis.
     */
    public static Basis near(Claim earlier, Programme programme) {
        int width = programme.width();
        double[] point = programme.nearest(Arrays.copyOf(earlier.point(), width));
        Status[] statuses = new Status[width + programme.height()];
        boolean severalAreNew = width > earlier.point().length + 1;
        for (int j = 0; j < width; j++) {
            if (j < earlier.point().length) {
                statuses[j] = earlier.basis().statuses()[j];
            } else {
                statuses[j] = severalAreNew && Double.isFinite(programme.high(j)) ? Status.UPPER : Status.BASIC;
            }
        }
        for (int i = 0; i < programme.height(); i++) {
            statuses[width + i] = statusAt(point, programme.constraints().get(i));
        }
        return new Basis(statuses);
    }

    private static Status statusAt(double[] point, Constraint row) {
        double value = row.linearAt(point);
        double near = TIGHT * (1 + Math.abs(value));
        if (value <= row.low() + near) {
            return Status.LOWER;
        }
        return value >= row.high() - near ? Status.UPPER : Status.BASIC;
    }

    public boolean fits(Programme programme) {
        return statuses.length == programme.width() + programme.height();
    }

    public boolean isBasic(int quantity) {
        return statuses[quantity] == Status.BASIC;
    }

    int[] codes() {
        int[] codes = new int[statuses.length];
        for (int q = 0; q < codes.length; q++) {
            codes[q] = statuses[q].code;
        }
        return codes;
    }

    static Basis ofCodes(int[] codes) {
        Status[] all = Status.values();
        Status[] statuses = new Status[codes.length];
        for (int q = 0; q < codes.length; q++) {
            statuses[q] = codes[q] < all.length ? all[codes[q]] : Status.LOWER;
        }
        return new Basis(statuses);
    }

    /** The quantities that are basic, in order. */
    int[] basics() {
        int[] basics = new int[statuses.length];
        int count = 0;
        for (int q = 0; q < statuses.length; q++) {
            if (isBasic(q)) {
                basics[count++] = q;
            }
        }
        return Arrays.copyOf(basics, count);
    }
}
