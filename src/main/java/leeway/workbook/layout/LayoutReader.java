package leeway.workbook.layout;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import leeway.model.Relation;
import leeway.sheet.Address;
import leeway.sheet.Book;
import leeway.sheet.Findings;
import leeway.sheet.SheetView;
import leeway.words.Words;
import leeway.workbook.entry.CellReader;
import leeway.workbook.entry.Header;
import leeway.workbook.entry.Keywords;
import leeway.workbook.entry.Merges;
import leeway.workbook.layout.Layout.Label;

/** Tells a model's rows and columns from the titles, notes and spare room around them. */
public final class LayoutReader {
    private final Book book;
    private final Header header;
    private final CellReader cells;
    private final Findings findings;
    private final Merges merges;
    private final List<Label> rows = new ArrayList<>();
    private final List<Label> shown = new ArrayList<>();
    private final Map<Heading, Integer> columns = new EnumMap<>(Heading.class);
    private final Map<VariableRow, Integer> variableRows = new EnumMap<>(VariableRow.class);

    public LayoutReader(Header header, CellReader cells) {
        book = cells.calculator().book();
        this.header = header;
        this.cells = cells;
        findings = cells.findings();
        merges = new Merges(book, header.sheet());
    }

    public Layout read() {
        columns.putAll(new Headings(header, cells, Heading.OF_MATRIX).read());
        header.rowsBelow(book).stream().filter(row -> !isTableTotal(row)).forEach(this::readRow);
        List<Label> variables = IntStream.range(header.first() + 1, header.second())
                .mapToObj(this::readVariable)
                .flatMap(Optional::stream)
                .toList();
        if (variables.isEmpty()) {
            findings.error(
                    header.at(header.row(), header.first() + 1),
                    "the model has no variables. Name each in a column of its own between Name and Relation.");
        }
        if (rows.isEmpty()) {
            findings.error(
                    header.at(header.row() + 1, header.first()),
                    "the model has no rows. Under the header, enter each objective and constraint with its name, coefficients and Relation.");
        }
        SheetView view = book.view(header.sheet());
        checkNames(
                findings,
                variables,
                "column",
                label -> view.hiddenColumns().get(label.cell().column()));
        checkNames(
                findings,
                Stream.concat(rows.stream(), shown.stream()).toList(),
                "row",
                label -> view.hiddenRows().get(label.cell().row()));
        Layout layout = new Layout(header, variables, List.copyOf(rows), List.copyOf(shown), columns, variableRows);
        merges.refuseSharedCells(
                header,
                Stream.concat(rows.stream().map(row -> row.cell().row()), variableRows.values().stream())
                        .toList(),
                Stream.concat(
                                variables.stream()
                                        .map(variable -> variable.cell().column()),
                                Heading.readColumns(columns))
                        .toList(),
                cells);
        return layout;
    }

    private boolean isTableTotal(int row) {
        return book.tables().stream()
                .anyMatch(table -> table.totalRows() > 0
                        && table.area().sheet().equals(header.sheet())
                        && table.area().lastRow() == row
                        && table.area().firstRow() == header.row());
    }

    /** A row is a goal or limit, a row about the variables such as Maximum, a mistake, or a note that is passed over. */
    private void readRow(int row) {
        Address nameCell = header.at(row, header.first());
        Address relation = header.at(row, header.second());
        String name = cells.attempt(() -> cells.name(nameCell), "?");
        Optional<VariableRow> kind = Arrays.stream(VariableRow.values())
                .filter(known -> Keywords.is(name, known))
                .findFirst();
        if (!cells.isBlank(relation) && (!name.isEmpty() || hasFigures(row))) {
            boolean isShown = Keywords.is(book.text(relation), Role.SHOW);
            (isShown ? shown : rows).add(new Label(name, nameCell));
            if (name.isEmpty()) {
                findings.error(nameCell, "the row has no name. Type one, so that the results can refer to it.");
            }
        } else if (kind.isPresent()) {
            if (variableRows.putIfAbsent(kind.get(), row) != null) {
                findings.error(nameCell, "there is a second " + kind.get() + " row. Keep one of them.");
            }
        } else if (hasFigures(row)) {
            refuseUnrelated(name, nameCell, relation);
        }
    }

    private void refuseUnrelated(String name, Address nameCell, Address relation) {
        Optional<VariableRow> meant = Keywords.nearMiss(name, List.of(VariableRow.values()));
        if (meant.isPresent()) {
            findings.error(
                    nameCell,
                    "the row is called " + Words.quoted(name) + ". Change it to " + meant.get()
                            + ", or give it a Relation in " + relation.cell() + ".");
        } else {
            findings.error(
                    relation,
                    (name.isEmpty() ? "this row" : Words.quoted(name)) + " has entries but no Relation. Enter "
                            + Words.list(List.of(Relation.values()), "or")
                            + (merges.covers(relation) ? ", in a cell that is not merged" : "")
                            + ". If the row is not part of the model, move it above the header or to another sheet.");
        }
    }

    /** Whether a row holds anything that a note would not. */
    private boolean hasFigures(int row) {
        return book.cellsOf(header.sheet(), row).stream().anyMatch(cell -> {
            if (cell.column() > header.first() && cell.column() < header.second()) {
                return cells.holdsNumber(cell)
                        || Keywords.parse(book.text(cell), List.of(VariableType.values()))
                                .isPresent();
            }
            return Stream.of(Heading.BOUND, Heading.DEVIATION, Heading.FORMULA)
                    .map(columns::get)
                    .anyMatch(column -> column != null && column == cell.column() && cells.holdsNumber(cell));
        });
    }

    private Optional<Label> readVariable(int column) {
        Address heading = header.at(header.row(), column);
        String name = cells.attempt(() -> cells.name(heading), "?");
        // An Excel Table gives every spare column a heading such as Column1.
        if (name.isEmpty() || name.matches("Column\\d+")) {
            Optional<Address> filled = Stream.concat(
                            rows.stream().map(row -> row.cell().row()), variableRows.values().stream())
                    .map(row -> header.at(row, column))
                    .filter(cell -> !cells.isBlank(cell))
                    .findFirst();
            if (filled.isPresent() && name.isEmpty()) {
                findings.error(
                        heading,
                        "the column has no name, yet " + filled.get().cell()
                                + " is filled in. Type the variable's name here, or clear the column.");
            }
            return filled.filter(cell -> !name.isEmpty()).map(cell -> new Label(name, heading));
        }
        if (Heading.OF_MATRIX.stream().anyMatch(known -> Keywords.is(name, known))) {
            findings.warn(
                    heading,
                    Words.quoted(name)
                            + " is read as a variable, because it stands between Name and Relation. If it is not one, move it to the right of Relation.");
        }
        return Optional.of(new Label(name, heading));
    }

    static void checkNames(Findings findings, List<Label> labels, String kind, Predicate<Label> hidden) {
        Map<String, Label> seen = new HashMap<>();
        for (Label label : labels) {
            Label earlier = seen.putIfAbsent(Keywords.nameKey(label.name()), label);
            if (earlier != null && !label.name().isEmpty()) {
                findings.error(
                        label.cell(),
                        "the name " + Words.quoted(label.name()) + " is already used in "
                                + earlier.cell().cell() + ". Give each " + kind + " a name of its own.");
            }
            if (hidden.test(label)) {
                findings.warn(
                        label.cell(),
                        "the " + kind + " " + Words.quoted(label.name())
                                + " is hidden, and is still part of the model.");
            }
        }
    }
}
