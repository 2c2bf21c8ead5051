package leeway.sheet.page;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** Ends each printed page before a section that would not fit on it, so that no table parts from its heading. */
public final class PageBreaks {
    /** In points, within the margins, of whichever of A4 and Letter has less. */
    private static final double SHORT_SIDE = 480;

    private static final double LONG_SIDE = 670;

    /** Where the paper has more room across, the sheet is shrunk less, and fewer rows fit. */
    private static final double ROOM_ACROSS = 1.12;

    private static final double POINTS_PER_DIGIT = 5.25;

    /** A title, and the few lines under it. */
    private static final int TITLE_ROWS = 4;

    /** Excel's limit. */
    private static final int MOST_BREAKS = 1000;

    private PageBreaks() {}

    /** The rows that start a page, after the first. */
    public static List<Integer> of(Page page, Fit fit) {
        double width = POINTS_PER_DIGIT
                * fit.widths().stream().mapToDouble(Double::doubleValue).sum();
        double room = (fit.isWide() ? SHORT_SIDE : LONG_SIDE)
                * Math.max(1, width / (ROOM_ACROSS * (fit.isWide() ? LONG_SIDE : SHORT_SIDE)));
        List<Integer> breaks = new ArrayList<>();
        int section = 0;
        int top = 0;
        double used = 0;
        boolean anySection = false;
        for (int row = 0; row < page.nextRow() && breaks.size() < MOST_BREAKS; row++) {
            List<Entry> entries = page.rows().get(row);
            if (!entries.isEmpty() && entries.get(0).style().look() == Look.SECTION) {
                section = row;
                anySection = true;
            }
            used += fit.points(row);
            if (used > room && row > top) {
                // A break before a section that only the title precedes would leave a page all but empty.
                top = section > Math.max(top, TITLE_ROWS) ? section : row;
                breaks.add(top);
                used = IntStream.rangeClosed(top, row).mapToDouble(fit::points).sum();
            }
        }
        return anySection && !fit.isOnePage() ? breaks : List.of();
    }
}
