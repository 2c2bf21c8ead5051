package leeway.workbook.layout;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import leeway.formula.Calculator;
import leeway.model.Relation;
import leeway.result.Outline;
import leeway.sheet.Address;
import leeway.sheet.Area;
import leeway.sheet.Book;
import leeway.sheet.Findings;
import leeway.words.Words;
import leeway.workbook.entry.BadCell;
import leeway.workbook.entry.CellReader;
import leeway.workbook.entry.Field;
import leeway.workbook.entry.Header;
import leeway.workbook.entry.Keywords;
import leeway.workbook.entry.Merges;
import leeway.workbook.entry.References;
import leeway.workbook.labels.MemberNames;
import leeway.workbook.labels.TableLabels;
import leeway.workbook.layout.Layout.Label;
import org.jspecify.annotations.Nullable;

/** Finds the blocks of a sheet, and names their members. */
public final class BlockLayoutReader {

    /** {@code role} is null for a goal or a limit, and {@code relation} for any other line. */
    private record Typed(
            Label label, @Nullable Role role, @Nullable Relation relation, Address cellsCell, Area area) {
        boolean makesRows() {
            return role == null || role == Role.KEEP;
        }
    }

    private final Header header;
    private final CellReader cells;
    private final Book book;
    private final Findings findings;
    private final List<Typed> typed = new ArrayList<>();

    public BlockLayoutReader(Header header, CellReader cells) {
        this.header = header;
        this.cells = cells;
        book = cells.calculator().book();
        findings = cells.findings();
    }

    /** It has a decide line, or else a Cells column and no room for variables. */
    public static boolean fits(Book book, Header header) {
        boolean noVariableColumns = header.second() == header.first() + 1;
        boolean hasCellsColumn = hasCells(book, header);
        if (noVariableColumns && hasCellsColumn) {
            return true;
        }
        return (noVariableColumns || hasCellsColumn) && hasDecideLine(book, header);
    }

    private static boolean hasDecideLine(Book book, Header header) {
        return header.rowsBelow(book).stream()
                .anyMatch(row -> Keywords.is(book.text(header.at(row, header.second())), Role.DECIDE));
    }

    private static boolean hasCells(Book book, Header header) {
        return cellsCell(book, header, 0).column() > header.second();
    }

    static Address cellsCell(Book book, Header header, int row) {
        return header.at(
                row,
                book.cellsOf(header.sheet(), header.row()).stream()
                        .filter(cell -> cell.column() > header.second() && Keywords.is(book.text(cell), Heading.CELLS))
                        .mapToInt(Address::column)
                        .findFirst()
                        .orElse(header.second()));
    }

    public BlockLayout read() {
        Map<Heading, Integer> columns = new Headings(header, cells, Heading.OF_BLOCKS).read();
        Integer cellsColumn = columns.get(Heading.CELLS);
        if (cellsColumn == null) {
            findings.error(
                    header.at(header.row(), header.second()),
                    "a sheet with a decide line needs a Cells column. Add it to the right of Relation.");
            throw findings.refusal();
        }
        refuseVariableColumns();
        for (int row : header.rowsBelow(book)) {
            cells.attempt(() -> line(row, header.at(row, cellsColumn), columns).ifPresent(typed::add));
        }
        BareRanges bareRanges = new BareRanges(ownLines(columns));
        checkLines(columns, bareRanges);
        List<Address> homes = homes();
        if (findings.errorCount() == 0) {
            refuseHalfAModel(homes);
        }
        if (findings.errorCount() > 0) {
            throw findings.refusal();
        }
        TableLabels labels = new TableLabels(
                Calculator.of(book, new Findings()).withVariables(homes, new double[homes.size()], true));
        showNamesBeside(homes);
        List<BlockLine> variables = named(line -> line.role() == Role.DECIDE, labels);
        Map<Label, BlockLine> rows = new LinkedHashMap<>();
        named(Typed::makesRows, labels).forEach(line -> rows.put(line.label(), line));
        List<BlockLine> others = new ArrayList<>(named(line -> line.role() == Role.SHOW, labels));
        others.addAll(named(line -> line.role() == Role.UNCERTAIN, labels));
        return new BlockLayout(header, columns, variables, rows, others, bareRanges, new MemberCells());
    }

    private void refuseVariableColumns() {
        for (int column = header.first() + 1; column < header.second(); column++) {
            Address heading = header.at(header.row(), column);
            if (!cells.isBlank(heading)) {
                findings.error(
                        heading,
                        "a sheet with a decide line has no columns between Name and Relation. Put this variable in a table, and point to it under Cells.");
            }
        }
    }

    private void checkLines(Map<Heading, Integer> columns, BareRanges bareRanges) {
        LayoutReader.checkNames(
                findings,
                typed.stream().map(Typed::label).toList(),
                "line",
                label -> book.view(header.sheet()).hiddenRows().get(label.cell().row()));
        new Merges(book, header.sheet())
                .refuseSharedCells(
                        header,
                        typed.stream().map(line -> line.label().cell().row()).toList(),
                        Heading.readColumns(columns).toList(),
                        cells);
        typed.forEach(line -> checkCells(line, bareRanges));
    }

    private void refuseHalfAModel(List<Address> homes) {
        Address firstRelation = header.at(header.row() + 1, header.second());
        if (homes.isEmpty()) {
            findings.error(
                    firstRelation,
                    "there is nothing to decide. Add a line with the Relation decide, and point to your variables under Cells.");
        } else if (typed.stream().noneMatch(Typed::makesRows)) {
            findings.error(
                    firstRelation,
                    "the model has no goals or limits. Add a line for each, with a Relation such as min or <=.");
        }
    }

    private Area ownLines(Map<Heading, Integer> columns) {
        int lastRow = typed.isEmpty()
                ? header.row()
                : typed.get(typed.size() - 1).cellsCell().row();
        return new Area(header.sheet(), header.row(), header.first(), lastRow, Collections.max(columns.values()));
    }

    private void checkCells(Typed line, BareRanges bareRanges) {
        // Variables that were picked with the mouse may well be blank cells of this sheet.
        if (line.role() == Role.DECIDE
                && book.isFormula(line.cellsCell())
                && line.area().overlap(bareRanges.ownLines()).isEmpty()) {
            return;
        }
        cells.attempt(() -> bareRanges.check(
                cells, BlockLine.cellsField(line.cellsCell(), line.label().name()), line.area()));
    }

    private Optional<Typed> line(int row, Address cellsCell, Map<Heading, Integer> columns) {
        Address nameCell = header.at(row, header.first());
        String name = cells.name(nameCell);
        Field relation = new Field(header.at(row, header.second()), () -> "the Relation of " + Words.quoted(name));
        boolean filled = Heading.readColumns(columns).anyMatch(column -> cells.holdsNumber(header.at(row, column)))
                || References.in(cells, cellsCell).isPresent();
        if (!filled && (name.isEmpty() || cells.isBlank(relation.cell()))) {
            return Optional.empty();
        } else if (name.isEmpty()) {
            throw new BadCell(nameCell, "the line has no name. Type one, so that the results can refer to it.");
        }
        List<Object> words = Role.withRelations(Role.values());
        Object word = Keywords.parse(cells.name(relation.cell()), words)
                .orElseThrow(() -> relation.bad(
                        cells.content(relation.cell()).describe(), "Enter " + Words.list(words, "or") + "."));
        return Optional.of(new Typed(
                new Label(name, nameCell),
                word instanceof Role role ? role : null,
                word instanceof Relation asked ? asked : null,
                cellsCell,
                BlockLine.areaIn(cells, cellsCell, name)));
    }

    private List<Address> homes() {
        List<Typed> decided =
                typed.stream().filter(line -> line.role() == Role.DECIDE).toList();
        for (int k = 0; k < decided.size(); k++) {
            Typed line = decided.get(k);
            decided.subList(0, k)
                    .forEach(earlier -> earlier.area()
                            .overlap(line.area())
                            .ifPresent(both -> findings.error(
                                    line.cellsCell(),
                                    Words.quoted(line.label().name()) + " and "
                                            + Words.quoted(earlier.label().name()) + " overlap in " + both
                                            + ". Put each variable in one block only.")));
            warnOfOddVariables(line);
        }
        return decided.stream().flatMap(line -> line.area().cells().stream()).toList();
    }

    private void warnOfOddVariables(Typed line) {
        String block = Words.quoted(line.label().name()) + " in " + line.cellsCell();
        book.cellsIn(line.area())
                .filter(book::isFormula)
                .findFirst()
                .ifPresent(
                        cell -> findings.warn(
                                cell,
                                "the cell holds a formula, but " + block
                                        + " makes it a variable, so the formula gives only its starting value. A plan that is written takes the place of every formula in the block. If the formula is to hold, leave the cell out of the block."));
        book.view(line.area().sheet())
                .mergeHidingPartOf(line.area())
                .ifPresent(
                        merged -> findings.warn(
                                merged.at(0, 0),
                                "the cells " + merged.corners() + " are merged, but " + block
                                        + " makes a variable of each. Unmerge them to see them all, or leave them out of the block."));
    }

    /** Unless the analyst has said what to show. Each such line has its decide line's cell. */
    private void showNamesBeside(List<Address> homes) {
        if (typed.stream().anyMatch(line -> line.role() == Role.SHOW)) {
            return;
        }
        double[] ones = new double[homes.size()];
        Arrays.fill(ones, 1);
        Calculator atOnes = Calculator.of(book, new Findings()).withVariables(homes, ones, true);
        for (Typed line :
                typed.stream().filter(one -> one.role() == Role.DECIDE).toList()) {
            Label label =
                    new Label(line.label().name() + ", by name", line.label().cell());
            NamesBeside.of(line.area(), atOnes)
                    .ifPresent(names -> typed.add(new Typed(label, Role.SHOW, null, line.cellsCell(), names)));
        }
    }

    private List<BlockLine> named(Predicate<Typed> kind, TableLabels labels) {
        List<Typed> chosen = typed.stream().filter(kind).toList();
        Set<String> taken =
                chosen.stream().map(line -> line.label().name()).collect(Collectors.toCollection(HashSet::new));
        List<BlockLine> lines = new ArrayList<>();
        int first = 0;
        for (Typed line : chosen) {
            Area area = line.area();
            List<String> beside = area.height() == 1
                    ? List.of("")
                    : MemberNames.distinct(labels.beside(area), k -> "row " + (area.firstRow() + k + 1));
            List<String> above = area.width() == 1
                    ? List.of("")
                    : MemberNames.distinct(
                            labels.above(area), k -> "column " + Address.columnName(area.firstColumn() + k));
            String name = line.label().name();
            List<String> members = area.isCell() ? List.of(name) : MemberNames.of(name, beside, above, taken);
            lines.add(new BlockLine(
                    line.label(),
                    line.role(),
                    line.relation(),
                    area,
                    new Outline.Table(line.label().name(), first, beside, above),
                    members));
            first += members.size();
        }
        return lines;
    }
}
