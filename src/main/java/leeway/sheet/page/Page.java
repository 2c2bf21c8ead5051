package leeway.sheet.page;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.IntStream;
import leeway.sheet.Address;
import leeway.sheet.Content;
import leeway.sheet.DefinedName;
import org.jspecify.annotations.Nullable;

/** A sheet, built from the top down. */
public final class Page {
    /** A cell that opens a file, or goes to a cell of the {@code sameWorkbook}. */
    public record Link(int row, int column, String target, boolean sameWorkbook) {}

    private final String name;
    private final List<List<Entry>> rows = new ArrayList<>();
    private final Map<Integer, Integer> paragraphs = new TreeMap<>();
    private final Map<Integer, Double> widths = new HashMap<>();
    private final List<Chart> charts = new ArrayList<>();
    private final List<Block> dataBars = new ArrayList<>();
    private final List<Hint> hints = new ArrayList<>();
    private final List<Link> links = new ArrayList<>();
    private final BitSet folded = new BitSet();
    private final List<DefinedName> names = new ArrayList<>();
    private boolean onePage;
    private int frozenRows;
    private int frozenColumns;
    private @Nullable Block filter;
    private @Nullable Block printed;

    public Page(String name) {
        this.name = name;
    }

    /** Adds a row, and returns its number. */
    public int add(List<Entry> entries) {
        rows.add(new ArrayList<>(entries));
        return rows.size() - 1;
    }

    public int add(Entry... entries) {
        return add(List.of(entries));
    }

    /** Adds a row whose last entry runs on across the page, and wraps. */
    public void paragraph(Entry... entries) {
        paragraphs.put(add(entries), entries.length - 1);
    }

    public void paragraph(String text, Look look) {
        paragraph(Entry.text(text).as(look));
    }

    /** Adds a blank row and a heading. */
    public void section(String title) {
        add();
        paragraph(title, Look.SECTION);
    }

    /** Adds a row of headings, of which the first few stand over text and the rest over numbers. */
    public int header(int overText, List<String> headings) {
        return add(IntStream.range(0, headings.size())
                .mapToObj(k -> Entry.text(headings.get(k))
                        .as(Look.HEADER)
                        .aligned(k < overText ? Style.Align.LEFT : Style.Align.RIGHT))
                .toList());
    }

    /** Keeps every row so far in view, and this many columns. */
    public void freeze(int columns) {
        frozenRows = rows.size();
        frozenColumns = columns;
    }

    /** Sets a column's width in digits, where it is not to follow its content. */
    public void width(int column, double width) {
        widths.put(column, width);
    }

    /** Folds columns away behind a + button. */
    public void fold(int firstColumn, int lastColumn) {
        folded.set(firstColumn, lastColumn + 1);
    }

    public boolean isFolded(int column) {
        return folded.get(column);
    }

    /** Adds blank rows until the next has this number. */
    public void padTo(int row) {
        while (nextRow() < row) {
            add();
        }
    }

    /** Gives the workbook a defined name that the page uses. */
    public void define(String definedName, String formula) {
        names.add(new DefinedName(definedName, null, formula));
    }

    public List<DefinedName> definedNames() {
        return List.copyOf(names);
    }

    public DoubleSummaryStatistics numbersIn(Block block) {
        DoubleSummaryStatistics numbers = new DoubleSummaryStatistics();
        for (Address cell : block.on(name).cells()) {
            if (contentAt(cell.row(), cell.column()) instanceof Content.Numeric number) {
                numbers.accept(number.value());
            }
        }
        return numbers;
    }

    public void chart(Chart chart) {
        charts.add(chart);
    }

    public void dataBar(Block shares) {
        dataBars.add(shares);
    }

    public void hint(Block cells, String text, List<?> choices) {
        hints.add(new Hint(cells, text, choices));
    }

    public void link(int row, int column, String target) {
        links.add(new Link(row, column, target, false));
    }

    /** Adds a paragraph that leads to a row of another page. */
    public void linkTo(Page other, int row, String text) {
        links.add(new Link(nextRow(), 0, new Address(other.name, row, 0).absolute(), true));
        paragraph(text, Look.LINK);
    }

    /** Sets the sections closer, and shrinks the sheet to one printed page if it is not far over. */
    public void keepToOnePage() {
        onePage = true;
    }

    /** Prints just this part, on one page. */
    public void printOnly(Block part) {
        printed = part;
    }

    public @Nullable Block printed() {
        return printed;
    }

    boolean isOnePage() {
        return onePage;
    }

    public void filter(Block table) {
        filter = table;
    }

    public boolean fits(int mostRows, int mostColumns) {
        return rows.size() <= mostRows && rows.stream().allMatch(row -> row.size() <= mostColumns);
    }

    /** Drops what a sheet of this size has no room for, and ends with a line that says so. */
    public void cut(int mostRows, int mostColumns, String note) {
        Block room = new Block(0, 0, mostRows - 2, mostColumns - 1);
        rows.subList(Math.min(rows.size(), room.lastRow() + 1), rows.size()).clear();
        rows.forEach(row ->
                row.subList(Math.min(row.size(), mostColumns), row.size()).clear());
        paragraphs.keySet().removeIf(row -> row > room.lastRow());
        widths.keySet().removeIf(column -> column > room.lastColumn());
        charts.removeIf(chart -> !chart.liesIn(room));
        List<Block> bars =
                dataBars.stream().flatMap(block -> block.overlap(room).stream()).toList();
        dataBars.clear();
        dataBars.addAll(bars);
        filter = filter == null ? null : filter.overlap(room).orElse(null);
        paragraph(note, Look.ALERT);
    }

    /** Gives each formula its value, for programs that show a workbook without calculating it. */
    public void showValues(Function<Address, Content> values) {
        for (int row = 0; row < rows.size(); row++) {
            List<Entry> entries = rows.get(row);
            for (int column = 0; column < entries.size(); column++) {
                if (!entries.get(column).formula().isEmpty()) {
                    entries.set(column, entries.get(column).showing(values.apply(new Address(name, row, column))));
                }
            }
        }
    }

    public String name() {
        return name;
    }

    /** The number that the next row will have. */
    public int nextRow() {
        return rows.size();
    }

    public List<List<Entry>> rows() {
        return Collections.unmodifiableList(rows);
    }

    public Content contentAt(int row, int column) {
        return row < rows.size() && column < rows.get(row).size()
                ? rows.get(row).get(column).content()
                : Content.blank();
    }

    /** For each paragraph's row, the column where it starts. */
    public Map<Integer, Integer> paragraphs() {
        return Collections.unmodifiableMap(paragraphs);
    }

    Map<Integer, Double> widths() {
        return widths;
    }

    public List<Chart> charts() {
        return List.copyOf(charts);
    }

    public List<Block> dataBars() {
        return List.copyOf(dataBars);
    }

    public List<Hint> hints() {
        return List.copyOf(hints);
    }

    public List<Link> links() {
        return List.copyOf(links);
    }

    public int frozenRows() {
        return frozenRows;
    }

    public int frozenColumns() {
        return frozenColumns;
    }

    public @Nullable Block filtered() {
        return filter;
    }
}
