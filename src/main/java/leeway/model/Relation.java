package leeway.model;

import java.util.List;

/** What a row asks of its left-hand side. */
public enum Relation {
    MINIMISE("min"),
    MAXIMISE("max"),
    AT_MOST("<="),
    AT_LEAST(">="),
    EQUAL("=");

    private final String symbol;

    Relation(String symbol) {
        this.symbol = symbol;
    }

    public boolean isObjective() {
        return this == MINIMISE || this == MAXIMISE;
    }

    /** The sides from which the Bound limits the row. */
    public List<Side> sides() {
        return switch (this) {
            case MINIMISE, AT_MOST -> List.of(Side.UPPER);
            case MAXIMISE, AT_LEAST -> List.of(Side.LOWER);
            case EQUAL -> List.of(Side.LOWER, Side.UPPER);
        };
    }

    /** The spelling used in a workbook. */
    @Override
    public String toString() {
        return symbol;
    }
}
