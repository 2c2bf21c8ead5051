package leeway.sheet.page;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A chart, with its top left corner in a cell.
 *
 * @param source the page whose cells it draws, if that is not its own
 */
public record Chart(
        Kind kind,
        String title,
        Axis x,
        Axis y,
        List<Series> series,
        int row,
        int column,
        @Nullable Page source) {
    /** The size of a small chart, in pixels. */
    public static final int SMALL_WIDTH = 400;

    public static final int SMALL_HEIGHT = 260;

    /** How many rows of ordinary height a chart covers, with a margin. */
    public static final int ROWS = 18;

    /** Excel's limit, for an axis's title too. */
    public static final int LONGEST_TITLE = 255;

    public Chart(Kind kind, String title, Axis x, Axis y, List<Series> series, int row, int column) {
        this(kind, title, x, y, series, row, column, null);
    }

    /** A small copy of a chart of {@code page}, to stand on another. */
    public Chart borrowedFrom(Page page, int newRow, int newColumn) {
        return new Chart(kind, title, x, y, series, newRow, newColumn, page);
    }

    public boolean isSmall() {
        return kind == Kind.BARS || source != null;
    }

    /** Whether it stands in a part of the page, and takes all of its values from there. */
    boolean liesIn(Block part) {
        return part.contains(Block.inColumn(column, row, row + ROWS))
                && series.stream().allMatch(one -> part.contains(one.x()) && part.contains(one.y()));
    }

    /** A scatter chart has numbers on both axes. */
    public enum Kind {
        SCATTER,
        COLUMNS,
        /** Lying down, from the top, in a smaller frame. */
        BARS
    }

    /** Series differ by more than their colour. */
    public enum Stroke {
        SOLID,
        DASHED,
        DOTS_AND_LINE,
        DIAMOND
    }

    /** Ends that are NaN are left to the spreadsheet, which likes to start at 0. */
    public record Axis(String title, String format, double from, double to) {
        /** {@code shares} fixes the axis from 0 to 1. */
        public Axis(String title, String format, boolean shares) {
            this(title, format, shares ? 0 : Double.NaN, shares ? 1 : Double.NaN);
        }

        /** With round ends just outside these values. */
        public Axis around(DoubleSummaryStatistics values) {
            double span = Math.max(values.getMax() - values.getMin(), 1e-6 * Math.abs(values.getMax()));
            if (!(span > 0 && Double.isFinite(span))) {
                return this;
            }
            double unit = Math.pow(10, Math.floor(Math.log10(span / 2)));
            return new Axis(
                    title,
                    format,
                    unit * Math.floor(values.getMin() / unit - 0.01),
                    unit * Math.ceil(values.getMax() / unit + 0.01));
        }

        /** For numbers of about this size. */
        public static Axis fitting(String title, @Nullable Double typical) {
            return new Axis(title, typical != null && Math.abs(typical) >= 1000 ? "#,##0" : Style.GENERAL, false);
        }
    }

    public record Series(String name, Block x, Block y, Stroke stroke) {}
}
