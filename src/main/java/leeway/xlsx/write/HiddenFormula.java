package leeway.xlsx.write;

/**
 * A formula that is in no cell.
 *
 * @param sheet empty if it belongs to none
 * @param formula empty if it cannot be read
 */
public record HiddenFormula(Holder holder, String sheet, String formula) {
    public enum Holder {
        CHART("A chart"),
        SHAPE("A text box or picture"),
        RULE("A conditional format, drop-down list or sparkline"),
        PIVOT_TABLE("A pivot table");

        private final String words;

        Holder(String words) {
            this.words = words;
        }

        /** Whether {@link Relinks#drawn} reaches it. */
        public boolean isDrawn() {
            return this == CHART || this == SHAPE;
        }

        @Override
        public String toString() {
            return words;
        }
    }
}
