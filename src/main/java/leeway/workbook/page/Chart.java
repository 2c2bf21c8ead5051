package leeway.workbook.page;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** A chart of a page's own cells, with its top left corner in a cell. */
public record Chart(Kind kind, String title, Axis x, Axis y, List<Series> series, int row, int column) {
    /** How many rows of ordinary height a chart covers, with a margin. */
    public static final int ROWS = 18;

    /** A scatter chart has numbers on both axes. */
    public enum Kind {
        SCATTER,
        COLUMNS
    }

    /** Series differ by more than their colour. */
    public enum Stroke {
        SOLID,
        DASHED,
        DOTS_AND_LINE,
        DIAMOND
    }

    /** {@code shares} fixes the axis from 0 to 1. */
    public record Axis(String title, String format, boolean shares) {
        /** For numbers of about this size. */
        public static Axis fitting(String title, @Nullable Double typical) {
            return new Axis(title, typical != null && Math.abs(typical) >= 1000 ? "#,##0" : Style.GENERAL, false);
        }
    }

    public record Series(String name, Block x, Block y, Stroke stroke) {}
}
