package leeway.exact.engine;

import java.util.Arrays;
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

    static final Basis NONE = new Basis(new Status[0]);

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
