package leeway.formula;

import java.util.ArrayList;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import leeway.formula.syntax.Syntax;
import leeway.formula.syntax.Syntax.Line;
import leeway.formula.syntax.Syntax.Section;
import leeway.formula.value.Scalar.ErrorCode;
import leeway.formula.value.Unsupported;
import leeway.sheet.Address;
import leeway.sheet.Area;
import leeway.sheet.Book;
import leeway.sheet.CellFormula;
import leeway.sheet.DefinedName;
import leeway.sheet.ExcelTable;
import leeway.words.Words;
import org.jspecify.annotations.Nullable;

/**
 * Where a formula is read, which decides what its references and names stand for.
 *
 * @param origin the cell that the text was written for: another one if it was filled down, and A1 in a defined name
 * @param nameSheet the sheet whose own names come first; null inside a name of the whole workbook
 */
record Place(
        Book book, Address cell, Address origin, @Nullable String nameSheet) {
    static Place of(Book book, Address cell) {
        return new Place(book, cell, cell, cell.sheet());
    }

    static Place of(Book book, Address cell, CellFormula formula) {
        return new Place(
                book, cell, formula instanceof CellFormula.Ordinary ordinary ? ordinary.origin() : cell, cell.sheet());
    }

    Place inside(DefinedName name) {
        return new Place(book, cell, new Address(cell.sheet(), 0, 0), name.sheet() == null ? nameSheet : name.sheet());
    }

    /** One for each sheet. Throws #REF! if a sheet is not there. */
    List<Area> areas(Syntax.Reference reference) {
        int down = cell.row() - origin.row();
        int across = cell.column() - origin.column();
        int top = moved(reference.top(), down, book.calculation().rows());
        int bottom = moved(reference.bottom(), down, book.calculation().rows());
        int left = moved(reference.left(), across, book.calculation().columns());
        int right = moved(reference.right(), across, book.calculation().columns());
        List<Area> areas = new ArrayList<>(1);
        for (String sheet : sheets(reference.sheets())) {
            areas.add(new Area(
                    sheet, Math.min(top, bottom), Math.min(left, right), Math.max(top, bottom), Math.max(left, right)));
        }
        return areas;
    }

    private static int moved(Line line, int by, int count) {
        return line.anchored() || by == 0 ? line.index() : Math.floorMod(line.index() + by, count);
    }

    private List<String> sheets(Syntax.@Nullable Sheets sheets) {
        if (sheets == null || (sheets.link() == 0 && sheets.first().isEmpty())) {
            return List.of(cell.sheet());
        } else if (sheets.link() > 0) {
            book.openLink(sheets.link());
            return List.of(book.sheetCalled("[" + sheets.link() + "]" + sheets.first())
                    .filter(sheet -> sheets.first().equals(sheets.last()))
                    .orElseThrow(Place::linked));
        }
        String first = book.sheetCalled(sheets.first()).orElseThrow(ErrorCode.REFERENCE::raised);
        if (sheets.first().equals(sheets.last())) {
            return List.of(first);
        }
        int from = book.sheetNames().indexOf(first);
        int to = book.sheetNames().indexOf(book.sheetCalled(sheets.last()).orElseThrow(ErrorCode.REFERENCE::raised));
        return book.sheetNames().subList(Math.min(from, to), Math.max(from, to) + 1);
    }

    private static Unsupported linked() {
        return new Unsupported("it links to another workbook, which Leeway never opens");
    }

    Optional<DefinedName> name(Syntax.Name name) {
        Syntax.Sheets sheets = name.sheets();
        if (sheets == null) {
            return book.name(name.name(), nameSheet);
        } else if (sheets.link() > 0) {
            book.openLink(sheets.link());
            return Optional.of(book.name("[" + sheets.link() + "]" + name.name(), null)
                    .filter(found -> sheets.first().isEmpty() && found.formula().matches("'?\\[\\d+][^!]+![$A-Z\\d:]+"))
                    .orElseThrow(Place::linked));
        }
        return book.name(
                name.name(),
                sheets.first().isEmpty()
                        ? null
                        : book.sheetCalled(sheets.first()).orElseThrow(Place::linked));
    }

    Optional<ExcelTable> table(String name) {
        return book.tables().stream()
                .filter(table -> name.isEmpty()
                        ? table.area().contains(cell)
                        : table.name().equalsIgnoreCase(name))
                .findFirst();
    }

    Area area(Syntax.TablePart part) {
        ExcelTable table = table(part.table())
                .orElseThrow(() -> new Unsupported(
                        "it refers to a table, " + Words.quoted(part.table()) + ", that the workbook does not have"));
        IntSummaryStatistics columns = part.columns().stream()
                .mapToInt(column -> columnOf(table, column))
                .summaryStatistics();
        Area rows = (part.sections().isEmpty() ? Stream.of(Section.DATA) : part.sections().stream())
                .map(section -> rows(table, section))
                .filter(area -> area.height() > 0)
                .reduce(Area::spanning)
                .orElseThrow(ErrorCode.REFERENCE::raised);
        return part.columns().isEmpty()
                ? rows
                : rows.part(0, columns.getMin(), rows.height(), columns.getMax() - columns.getMin() + 1);
    }

    private static int columnOf(ExcelTable table, String heading) {
        return IntStream.range(0, table.columns().size())
                .filter(k -> table.columns().get(k).strip().equalsIgnoreCase(heading.strip()))
                .findFirst()
                .orElseThrow(() -> new Unsupported(
                        "it refers to a column, " + Words.quoted(heading) + ", that its table does not have"));
    }

    private Area rows(ExcelTable table, Section section) {
        Area all = table.area();
        Area data = all.part(table.headerRows(), 0, all.height() - table.headerRows() - table.totalRows(), all.width());
        return switch (section) {
            case ALL -> all;
            case DATA -> data;
            case HEADERS -> all.part(0, 0, table.headerRows(), all.width());
            case TOTALS -> data.part(data.height(), 0, table.totalRows(), all.width());
            case THIS_ROW ->
                data.overlap(all.part(cell.row() - all.firstRow(), 0, 1, all.width()))
                        .orElseThrow(ErrorCode.VALUE::raised);
        };
    }
}
