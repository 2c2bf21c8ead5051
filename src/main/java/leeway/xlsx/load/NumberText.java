package leeway.xlsx.load;

/** Reads a stored number as {@link Double#parseDouble} does, but faster if it is just a few digits and perhaps a point. */
final class NumberText {
    /** A double holds any whole number of so many digits exactly, and the power of ten that goes with it. */
    private static final int EXACT_DIGITS = 15;

    private NumberText() {}

    /** The division of two exact numbers is correctly rounded (Clinger, 1990). */
    static double parse(String text) {
        int point = text.indexOf('.');
        if (text.isEmpty() || text.equals(".") || text.length() > EXACT_DIGITS) {
            return Double.parseDouble(text);
        }
        long digits = 0;
        long scale = 1;
        for (int k = 0; k < text.length(); k++) {
            char digit = text.charAt(k);
            if (digit >= '0' && digit <= '9') {
                digits = 10 * digits + (digit - '0');
                scale *= point >= 0 && k > point ? 10 : 1;
            } else if (k != point) {
                return Double.parseDouble(text);
            }
        }
        return (double) digits / (double) scale;
    }
}
