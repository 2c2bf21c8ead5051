package leeway.piecewise.node;

/**
 * How far a plan is to stay from the edges of steps, as a share of their size. With margins, the programme finds a plan
 * that passes the real formulas, but its bound proves nothing.
 *
 * @param strict from an edge that belongs to the other side, as 100 does in {@code x < 100}
 * @param closed from an edge or a limit that may be touched, where rounding could still tip a formula over
 */
public record Margins(double strict, double closed) {
    public static final Margins NONE = new Margins(0, 0);

    /** What one row must have to spare for each unit of the two margins. */
    public record Room(Sum strict, Sum closed) {
        public static final Room NONE = new Room(Sum.ZERO, Sum.ZERO);

        /** For a row that a plan must not touch. */
        static Room ofStrictRow(double size) {
            return new Room(Sum.of(size), Sum.ZERO);
        }

        /** For a row that a plan may touch. */
        public static Room ofClosedRow(double size) {
            return new Room(Sum.ZERO, Sum.of(size));
        }

        public Sum at(Margins margins) {
            return strict.times(margins.strict()).plus(closed.times(margins.closed()));
        }
    }
}
