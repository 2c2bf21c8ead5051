package leeway.sheet;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** An open workbook, for reading what is stored in it. A sheet is read when it is first asked about. */
public final class Book {
    private final BookSource source;
    private final List<String> sheetNames;
    private final Calculation calculation;
    private final Map<String, String> spellings = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
    private final Map<String, List<DefinedName>> names = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
    private final Map<String, Grid> grids = new HashMap<>();
    private final Set<Integer> linksRead = new HashSet<>();
    private @Nullable List<ExcelTable> tables;

    public Book(BookSource source) {
        this.source = source;
        sheetNames = source.sheetNames();
        calculation = source.calculation();
        sheetNames.forEach(sheet -> spellings.put(sheet, sheet));
        source.names().forEach(name -> define(name.name(), name));
    }

    private void define(String key, DefinedName name) {
        names.computeIfAbsent(key, unused -> new ArrayList<>()).add(name);
    }

    public List<String> sheetNames() {
        return sheetNames;
    }

    public Calculation calculation() {
        return calculation;
    }

    public Set<BookSource.Safeguard> safeguards() {
        return source.safeguards();
    }

    public boolean isScripted() {
        return source.isScripted();
    }

    /** The sheet's name as the workbook spells it, for a name that somebody has typed. */
    public Optional<String> findSheet(String name) {
        return sheetCalled(name)
                .or(() -> sheetNames.stream()
                        .filter(own -> own.strip().equalsIgnoreCase(name.strip()))
                        .findFirst());
    }

    /** The sheet that a formula means. One of a linked workbook is called {@code [1]Prices}. */
    public Optional<String> sheetCalled(String name) {
        return Optional.ofNullable(spellings.get(name));
    }

    /** Makes the remembered sheets and names of a linked workbook known, as {@code [1]Prices} and {@code [1]Budget}. */
    public void openLink(int number) {
        if (linksRead.add(number)) {
            source.link(number).ifPresent(linked -> {
                linked.sheets().forEach((sheet, grid) -> {
                    spellings.put("[" + number + "]" + sheet, "[" + number + "]" + sheet);
                    grids.put("[" + number + "]" + sheet, grid);
                });
                linked.names().forEach(name -> define("[" + number + "]" + name.name(), name));
            });
        }
    }

    public Stream<DefinedName> names() {
        return names.values().stream().flatMap(List::stream);
    }

    /** The name on every sheet that has it. */
    public List<DefinedName> namesCalled(String name) {
        return names.getOrDefault(name, List.of());
    }

    /** A sheet's own name comes before the workbook's. */
    public Optional<DefinedName> name(String name, @Nullable String sheet) {
        DefinedName global = null;
        for (DefinedName found : namesCalled(name)) {
            if (found.sheet() == null) {
                global = found;
            } else if (found.sheet().equals(sheet)) {
                return Optional.of(found);
            }
        }
        return Optional.ofNullable(global);
    }

    public List<ExcelTable> tables() {
        if (tables == null) {
            tables = source.tables();
        }
        return tables;
    }

    private Grid grid(String sheet) {
        return grids.computeIfAbsent(sheet, source::sheet);
    }

    /** False only if no formula of the sheet has this word in it. It spares the reading of a sheet that is not in use. */
    public boolean mayMention(String sheet, String word) {
        return grids.containsKey(sheet) || source.mayMention(sheet, word);
    }

    public SheetView view(String sheet) {
        return grid(sheet).view();
    }

    /** While a sheet is filtered, Excel takes each of its hidden rows for one that the filter hides. */
    public boolean isFiltered(String sheet) {
        return view(sheet).filtered()
                || tables().stream()
                        .anyMatch(table ->
                                table.filtered() && table.area().sheet().equals(sheet));
    }

    public int lastRow(String sheet) {
        return grid(sheet).lastRow();
    }

    /** The rows that hold something. */
    public IntStream rowsOf(String sheet) {
        return grid(sheet).rows();
    }

    /** The cells of a row that hold something, from left to right. */
    public List<Address> cellsOf(String sheet, int row) {
        return cellsIn(new Area(sheet, row, 0, row, Address.COLUMNS - 1)).toList();
    }

    /** The cells that hold something, row by row. */
    public Stream<Address> cellsIn(Area area) {
        return grid(area.sheet()).cellsIn(area);
    }

    public Stream<Address> formulaCells(String sheet) {
        return grid(sheet).formulaCells();
    }

    public @Nullable CellFormula formula(Address cell) {
        return grid(cell.sheet()).formula(cell.row(), cell.column());
    }

    public boolean isFormula(Address cell) {
        return formula(cell) != null;
    }

    /** What was typed, or the value that a formula was saved with: blank if it was saved with none. */
    public Content stored(Address cell) {
        return grid(cell.sheet()).content(cell.row(), cell.column());
    }

    /** The text that is stored in a cell, or else the empty text. */
    public String text(Address cell) {
        return stored(cell) instanceof Content.Text text ? text.text() : "";
    }

    public CellFormat format(Address cell) {
        return grid(cell.sheet()).format(cell.row(), cell.column());
    }

    public Content.Display display(Address cell) {
        return grid(cell.sheet()).display(cell.row(), cell.column());
    }
}
