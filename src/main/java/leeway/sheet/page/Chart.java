package leeway.sheet.page;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A chart of a page's own cells, with its top left corner in a cell. */
public record Chart(Kind kind, String title, Axis x, Axis y, List<Series> series, int row, int column) {
    /** How many rows of ordinary height a chart covers, with a margin. */
    public static final int ROWS = 18;

    /** Excel's limit, for an axis's title too. */
    public static final int LONGEST_TITLE = 255;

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
