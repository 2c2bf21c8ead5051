package leeway.crisp;

import java.util.Arrays;

/** Where each quantity of a programme stands at a vertex: its columns, and then its constraints. */
public record Basis(Status[] statuses) {
    /** In the order of HiGHS's codes. A free quantity that is not basic stands at zero. */
    public enum Status {
        LOWER,
        BASIC,
        UPPER,
        ZERO
    }

    public static final Basis NONE = new Basis(new Status[0]);

    public boolean fits(Programme programme) {
        return statuses.length == programme.width() + programme.height();
    }

    public boolean isBasic(int quantity) {
        return statuses[quantity] == Status.BASIC;
    }

    @SuppressWarnings("EnumOrdinal")
    public int[] codes() {
        int[] codes = new int[statuses.length];
        for (int q = 0; q < codes.length; q++) {
            codes[q] = statuses[q].ordinal();
        }
        return codes;
    }

    public static Basis ofCodes(int[] codes) {
        Status[] all = Status.values();
        Status[] statuses = new Status[codes.length];
        for (int q = 0; q < codes.length; q++) {
            statuses[q] = codes[q] < all.length ? all[codes[q]] : Status.LOWER;
        }
        return new Basis(statuses);
    }

    /** The quantities that are basic, in rising order, and so with the columns first. */
    public int[] basics() {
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
