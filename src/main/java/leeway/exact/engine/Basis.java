package leeway.exact.engine;

import java.util.Arrays;
import leeway.crisp.Constraint;
import leeway.crisp.Programme;

/** Where each quantity of a programme stands at a vertex: its columns, and then its constraints. */
public record Basis(Status[] statuses) {
    /** In the order of HiGHS's codes. A free quantity that is not basic stands at zero. */
    enum Status {
        LOWER,
        BASIC,
        UPPER,
        ZERO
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

    int[] codes(int from, int to) {
        return Arrays.stream(statuses, from, to)
                .mapToInt(status -> switch (status) {
                    case LOWER -> 0;
                    case BASIC -> 1;
                    case UPPER -> 2;
                    case ZERO -> 3;
                })
                .toArray();
    }

    static Basis ofCodes(int[] codes) {
        Status[] all = Status.values();
        return new Basis(Arrays.stream(codes)
                .mapToObj(code -> all[code < all.length ? code : 0])
                .toArray(Status[]::new));
    }
}
