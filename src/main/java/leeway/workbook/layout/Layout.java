package leeway.workbook.layout;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import leeway.formula.Calculator;
import leeway.formula.FormulaRows;
import leeway.result.Outline;
import leeway.sheet.Address;
import leeway.words.Words;
import leeway.workbook.display.ShownCell;
import leeway.workbook.entry.CellReader;
import leeway.workbook.entry.Field;
import leeway.workbook.entry.Header;
import leeway.workbook.entry.Keywords;

/**
 * Where the parts of a model are on its sheet.
 *
 * @param variables the heading of each variable's column, from left to right
 * @param rows the name cell of each objective and constraint, from top to bottom
 */
record Layout(
        Header header,
        List<Label> variables,
        List<Label> rows,
        List<Label> shownRows,
        Map<Heading, Integer> columns,
        Map<VariableRow, Integer> variableRows)
        implements ModelLayout {
    record Label(String name, Address cell) {}

    @Override
    public List<VariableFields> variableFields(CellReader plain) {
        return variables.stream()
                .map(variable -> new VariableFields(variable.name(), "", kind -> field(variable, kind)))
                .toList();
    }

    @Override
    public List<Address> homes(CellReader plain) {
        return new VariableReader(plain).homes(variableFields(plain));
    }

    @Override
    public boolean hasFormulas(Calculator calculator) {
        return Stream.concat(rows.stream(), shownRows.stream())
                .flatMap(row -> field(row, Heading.FORMULA).stream())
                .anyMatch(field -> calculator.isFormula(field.cell()));
    }

    @Override
    public List<TypedRow> read(Label line, CellReader cells, FormulaRows formulas) {
        return new RowReader(this, cells, formulas).read(line).stream().toList();
    }

    @Override
    public Outline outline(List<Address> homes) {
        List<Outline.Table> shown = IntStream.range(0, shownRows.size())
                .mapToObj(k -> new Outline.Table(shownRows.get(k).name(), k, List.of(""), List.of("")))
                .toList();
        return new Outline(homes.stream().map(Address::toString).toList(), List.of(), List.of(), Set.of(), shown);
    }

    @Override
    public List<ShownCell> shown(CellReader cells, FormulaRows formulas) {
        return shownRows.stream()
                .map(new RowReader(this, cells, formulas)::shown)
                .toList();
    }

    @Override
    public Optional<Address> cellOfMember(String member, String heading, Address spare, CellReader cells) {
        return Optional.empty();
    }

    @Override
    public Stream<Address> numberCells() {
        List<Integer> numberColumns = Stream.concat(
                        variables.stream().map(variable -> variable.cell().column()),
                        Stream.of(Heading.BOUND, Heading.DEVIATION, Heading.THRESHOLD, Heading.WEIGHT)
                                .map(columns::get)
                                .filter(Objects::nonNull))
                .toList();
        return Stream.concat(rows.stream().map(row -> row.cell().row()), variableRows.values().stream())
                .flatMap(row -> numberColumns.stream().map(column -> header.at(row, column)));
    }

    /** Empty if the sheet has no such column. */
    Optional<Field> field(Label row, Heading heading) {
        return Optional.ofNullable(columns.get(heading))
                .map(column -> new Field(
                        header.at(row.cell().row(), column),
                        () -> "the " + heading + " of " + Words.quoted(row.name())));
    }

    RowFields fieldsOf(Label row) {
        return new RowFields(
                row.name(), row.name(), header.at(header.row(), header.second()), heading -> field(row, heading));
    }

    /** Empty if the sheet has no such row. */
    Optional<Field> field(Label variable, VariableRow kind) {
        return Optional.ofNullable(variableRows.get(kind))
                .map(row -> new Field(
                        header.at(row, variable.cell().column()),
                        () -> "the " + kind + " of " + Words.quoted(variable.name())));
    }

    @Override
    public Optional<Address> cellAt(String rowName, String heading) {
        Optional<Integer> row = named(rows, rowName).map(Address::row).or(() -> keyed(variableRows, rowName));
        Optional<Integer> column = keyed(columns, heading)
                .or(() -> named(variables, heading).map(Address::column))
                .or(() -> Optional.of(header.second()).filter(relation -> Keywords.is(heading, Heading.RELATION)));
        return row.flatMap(r -> column.map(c -> header.at(r, c)));
    }

    private static Optional<Address> named(List<Label> labels, String name) {
        return labels.stream()
                .filter(label -> Keywords.nameKey(label.name()).equals(Keywords.nameKey(name)))
                .map(Label::cell)
                .findFirst();
    }

    private static Optional<Integer> keyed(Map<?, Integer> places, String word) {
        return places.entrySet().stream()
                .filter(place -> Keywords.is(word, place.getKey()))
                .map(Map.Entry::getValue)
                .findFirst();
    }
}
