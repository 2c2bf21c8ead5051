package leeway.sheet.page;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import leeway.sheet.Content;

/** Column widths and row heights at which everything on a page can be read. */
public final class Fit {
    private static final double NARROWEST = 12;
    private static final double WIDEST_TEXT = 46;
    private static final double WIDEST_HEADING = 18;
    private static final double PARAGRAPH = 100;
    private static final double WIDEST_PARAGRAPH = 140;
    private static final double NARROWEST_PARAGRAPH = 55;
    private static final double TALLEST = 409;
    private static final double POINTS_PER_PIXEL = 0.75;
    private static final double PLAIN_ROW = 15;
    private static final double GAP = 7;

    /** In points. A longer sheet would be too small to read on one page. */
    private static final double DEEPEST_ONE_PAGE = 950;

    private final Page page;
    private final List<Double> widths = new ArrayList<>();
    private final int lastOfParagraph;

    public Fit(Page page) {
        this.page = page;
        for (int row = 0; row < page.rows().size(); row++) {
            List<Entry> entries = page.rows().get(row);
            for (int column = 0; column < page.paragraphs().getOrDefault(row, entries.size()); column++) {
                Entry entry = entries.get(column);
                double widest = entry.style().look() == Look.HEADER ? WIDEST_HEADING : WIDEST_TEXT;
                widen(column, Math.min(widest, entry.width() + (page.filtered() == null ? 3 : 5)));
            }
        }
        page.widths().forEach((column, width) -> {
            widen(column, 0);
            widths.set(column, width);
        });
        lastOfParagraph = Math.max(1, columnsOfParagraph() - 1);
        widths.replaceAll(Math::ceil);
    }

    /** On a sheet of one page, the text lines up with the widest table unless that is very wide. */
    private int columnsOfParagraph() {
        int lastStart = page.paragraphs().values().stream()
                .mapToInt(start -> start)
                .max()
                .orElse(0);
        int columns = 0;
        double total = 0;
        double fromLastStart = 0;
        while (total < PARAGRAPH
                || fromLastStart < NARROWEST_PARAGRAPH
                || (page.isOnePage() && columns < widths.size() && total < WIDEST_PARAGRAPH)) {
            widen(columns, 0);
            total += shown(columns);
            fromLastStart += columns >= lastStart ? shown(columns) : 0;
            columns++;
        }
        return columns;
    }

    private void widen(int column, double width) {
        while (widths.size() <= column) {
            widths.add(NARROWEST);
        }
        widths.set(column, Math.max(widths.get(column), width));
    }

    private double shown(int column) {
        return page.isFolded(column) ? 0 : widths.get(column);
    }

    /** In digits, for each column. */
    public List<Double> widths() {
        return List.copyOf(widths);
    }

    public List<Block> merges() {
        return page.paragraphs().entrySet().stream()
                .map(start -> Block.inRow(start.getKey(), start.getValue(), lastOfParagraph))
                .filter(block -> block.firstColumn() < block.lastColumn())
                .toList();
    }

    /** Whether it is to be shrunk to one printed page. */
    public boolean isOnePage() {
        return page.printed() != null || (page.isOnePage() && depthOf(page.nextRow()) <= DEEPEST_ONE_PAGE);
    }

    /** In points, from the top of the sheet to the top of a row. */
    private double depthOf(int row) {
        return IntStream.range(0, row).mapToDouble(this::points).sum();
    }

    /** The first row that a small chart in the given row leaves free. */
    public int rowUnderSmallChart(int chartRow) {
        int row = chartRow;
        for (double covered = 0; covered < Chart.SMALL_HEIGHT * POINTS_PER_PIXEL + GAP; row++) {
            covered += points(row);
        }
        return row;
    }

    /** A row's height. */
    double points(int row) {
        return row < page.nextRow() ? height(row).orElse(PLAIN_ROW) : PLAIN_ROW;
    }

    public boolean isWide() {
        return !page.charts().isEmpty()
                || widths.stream().mapToDouble(Double::doubleValue).sum() > 1.25 * PARAGRAPH;
    }

    /** In points. Empty for a row of plain cells that fit on one line, which a spreadsheet sizes by itself. */
    public OptionalDouble height(int row) {
        int start = page.paragraphs().getOrDefault(row, -1);
        List<Entry> entries = page.rows().get(row);
        if (entries.isEmpty() && page.isOnePage()) {
            return OptionalDouble.of(GAP);
        }
        double height = 0;
        boolean plain = start < 0;
        for (int column = 0; column < entries.size(); column++) {
            Entry entry = entries.get(column);
            double room = column != start
                    ? shown(column)
                    : IntStream.rangeClosed(start, Math.max(start, lastOfParagraph))
                            .mapToDouble(this::shown)
                            .sum();
            boolean wraps = room > 0 && entry.style().wraps() && entry.content() instanceof Content.Text;
            double lines = wraps ? Math.max(1, Math.ceil(entry.width() / (room - 1))) : 1;
            plain &= lines == 1;
            height = Math.max(
                    height,
                    lines * entry.style().look().points() * 1.35
                            + (entry.style().look().ruled() && !page.isOnePage() ? 6 : 2));
        }
        return plain ? OptionalDouble.empty() : OptionalDouble.of(Math.min(TALLEST, Math.ceil(height)));
    }
}
