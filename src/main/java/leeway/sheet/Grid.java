package leeway.sheet;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The filled cells of one sheet, row by row, at 16 bytes a cell. */
public final class Grid {
    private static final int KIND_BITS = 3;
    private static final int FORMAT_BITS = 20;
    private static final int PLACE_SHIFT = KIND_BITS + FORMAT_BITS;
    private static final int COLUMN_BITS = 14;
    private static final Kind[] KINDS = Kind.values();

    private enum Kind {
        BLANK,
        NUMBER,
        TEXT,
        SHARED_TEXT,
        LOGICAL,
        FAULT
    }

    private final String sheet;
    private final List<CellFormat> formats;
    private final IntFunction<String> sharedTexts;
    private final BlankFormats blanks;
    private final List<String> texts = new ArrayList<>();
    private final List<CellFormula.Filling> fillings = new ArrayList<>();

    /** Each cell's row, column, format and kind, from the highest bits down. */
    private long[] heads = new long[64];

    /** A number, or the position of a text. */
    private double[] values = new double[64];

    private @Nullable CellFormula[] formulas = new CellFormula[0];
    private int[] rowStarts = {0};
    private int size;
    private boolean ordered = true;
    private SheetView view = SheetView.plain();

    /** For a sheet that holds all of its own texts. */
    public Grid(String sheet, List<CellFormat> formats) {
        this(sheet, formats, List.<String>of()::get);
    }

    /** Add the cells, and then {@link #finish} it. */
    public Grid(String sheet, List<CellFormat> formats, IntFunction<String> sharedTexts) {
        this.sheet = sheet;
        this.formats = formats;
        this.sharedTexts = sharedTexts;
        blanks = new BlankFormats(formats);
    }

    public void add(int row, int column, int format, Content content) {
        if (content instanceof Content.Numeric number) {
            add(row, column, format, Kind.NUMBER, number.value());
        } else if (content instanceof Content.Logical logical) {
            add(row, column, format, Kind.LOGICAL, logical.value() ? 1 : 0);
        } else if (content instanceof Content.Text text) {
            add(row, column, format, Kind.TEXT, texts.size());
            texts.add(text.text());
        } else if (content instanceof Content.Fault fault) {
            add(row, column, format, Kind.FAULT, texts.size());
            texts.add(fault.code());
        } else {
            add(row, column, format, Kind.BLANK, 0);
        }
    }

    public void addSharedText(int row, int column, int format, int position) {
        add(row, column, format, Kind.SHARED_TEXT, position);
    }

    @SuppressWarnings("EnumOrdinal")
    private void add(int row, int column, int format, Kind kind, double value) {
        if (row < 0 || row >= Address.ROWS || column < 0 || column >= Address.COLUMNS) {
            throw new IllegalArgumentException("a cell lies outside the sheet");
        } else if (size == heads.length) {
            heads = Arrays.copyOf(heads, size + size / 2 + 1);
            values = Arrays.copyOf(values, heads.length);
        }
        ordered &= size == 0 || place(size - 1) < place(row, column);
        long known = format >= 0 && format < Math.min(formats.size(), 1 << FORMAT_BITS) ? format : 0;
        heads[size] = place(row, column) << PLACE_SHIFT | known << KIND_BITS | kind.ordinal();
        values[size++] = value;
    }

    /** Gives the cell that was added last its formula. */
    public void setFormula(CellFormula formula) {
        if (formulas.length < size) {
            formulas = Arrays.copyOf(formulas, heads.length);
        }
        formulas[size - 1] = formula;
        if (formula instanceof CellFormula.Filling filling && !filling.area().isCell()) {
            fillings.add(filling);
        }
    }

    public Grid finish(SheetView finalView) {
        view = finalView;
        index();
        // A file stores such a formula in its first cell alone, and may leave out the others.
        List<Address> missing = fillings.stream()
                .flatMap(filling -> filling.area().cells().stream())
                .filter(cell -> find(cell.row(), cell.column()) < 0)
                .toList();
        if (!missing.isEmpty()) {
            missing.forEach(cell -> add(cell.row(), cell.column(), 0, Kind.BLANK, 0));
            index();
        }
        if (!fillings.isEmpty()) {
            formulas = Arrays.copyOf(formulas, size);
        }
        fillings.forEach(filling ->
                filling.area().cells().forEach(cell -> formulas[find(cell.row(), cell.column())] = filling));
        return this;
    }

    /** How many cells the formulas that fill an area will add, at most. */
    public long cellsToFill() {
        return fillings.stream().mapToLong(filling -> filling.area().size()).sum();
    }

    private void index() {
        if (!ordered) {
            sort();
        }
        rowStarts = new int[size == 0 ? 1 : row(size - 1) + 2];
        for (int k = 0; k < size; k++) {
            rowStarts[row(k) + 1]++;
        }
        for (int row = 1; row < rowStarts.length; row++) {
            rowStarts[row] += rowStarts[row - 1];
        }
    }

    /** Of a cell that is stored twice, the later one counts. */
    private void sort() {
        int positionBits = Long.SIZE - 1 - FORMAT_BITS - COLUMN_BITS;
        long[] keys = IntStream.range(0, size)
                .mapToLong(k -> place(k) << positionBits | k)
                .sorted()
                .toArray();
        int[] order = IntStream.range(0, size)
                .filter(k -> k + 1 == size || keys[k] >> positionBits != keys[k + 1] >> positionBits)
                .map(k -> (int) (keys[k] & ((1L << positionBits) - 1)))
                .toArray();
        formulas = Arrays.stream(order).mapToObj(this::formulaAt).toArray(CellFormula[]::new);
        heads = Arrays.stream(order).mapToLong(k -> heads[k]).toArray();
        values = Arrays.stream(order).mapToDouble(k -> values[k]).toArray();
        size = order.length;
        ordered = true;
    }

    private static long place(int row, int column) {
        return (long) row << COLUMN_BITS | column;
    }

    private long place(int position) {
        return heads[position] >> PLACE_SHIFT;
    }

    private int row(int position) {
        return (int) (place(position) >> COLUMN_BITS);
    }

    private Address address(int position) {
        return new Address(sheet, row(position), (int) (place(position) % Address.COLUMNS));
    }

    /** Where a cell is, or would be put. */
    private int lowerBound(int row, int column) {
        int found = Arrays.binarySearch(heads, rowStarts[row], rowStarts[row + 1], place(row, column) << PLACE_SHIFT);
        return found < 0 ? -found - 1 : found;
    }

    private int find(int row, int column) {
        if (row < 0 || row > lastRow()) {
            return -1;
        }
        int position = lowerBound(row, column);
        return position < size && place(position) == place(row, column) ? position : -1;
    }

    public int size() {
        return size;
    }

    public SheetView view() {
        return view;
    }

    /** -1 for an empty sheet. */
    public int lastRow() {
        return rowStarts.length - 2;
    }

    IntStream rows() {
        return IntStream.rangeClosed(0, lastRow()).filter(row -> rowStarts[row] < rowStarts[row + 1]);
    }

    Stream<Address> cellsIn(Area area) {
        return IntStream.rangeClosed(area.firstRow(), Math.min(area.lastRow(), lastRow()))
                .flatMap(row -> IntStream.range(
                        lowerBound(row, area.firstColumn()),
                        area.lastColumn() + 1 < Address.COLUMNS
                                ? lowerBound(row, area.lastColumn() + 1)
                                : rowStarts[row + 1]))
                .mapToObj(this::address);
    }

    Stream<Address> formulaCells() {
        return IntStream.range(0, formulas.length)
                .filter(k -> formulas[k] != null)
                .mapToObj(this::address);
    }

    @Nullable
    CellFormula formula(int row, int column) {
        return formulas.length == 0 ? null : formulaAt(find(row, column));
    }

    private @Nullable CellFormula formulaAt(int position) {
        return position >= 0 && position < formulas.length ? formulas[position] : null;
    }

    CellFormat format(int row, int column) {
        return formatAt(find(row, column));
    }

    public BlankFormats blanks() {
        return blanks;
    }

    Content.Display display(int row, int column) {
        int position = find(row, column);
        return position < 0 ? blanks.display(row, column) : formatAt(position).display();
    }

    private CellFormat formatAt(int position) {
        return position < 0 || formats.isEmpty()
                ? CellFormat.GENERAL
                : formats.get((int) (heads[position] >> KIND_BITS) & ((1 << FORMAT_BITS) - 1));
    }

    Content content(int row, int column) {
        int position = find(row, column);
        return switch (position < 0 ? Kind.BLANK : KINDS[(int) heads[position] & ((1 << KIND_BITS) - 1)]) {
            case BLANK -> Content.blank();
            case NUMBER ->
                new Content.Numeric(values[position], formatAt(position).display());
            case TEXT -> new Content.Text(texts.get((int) values[position]));
            case SHARED_TEXT -> new Content.Text(sharedTexts.apply((int) values[position]));
            case LOGICAL -> new Content.Logical(values[position] != 0);
            case FAULT -> new Content.Fault(texts.get((int) values[position]));
        };
    }
}
