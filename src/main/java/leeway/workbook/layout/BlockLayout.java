package leeway.workbook.layout;

import java.util.ArrayList;
import java.util.Collection;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import leeway.formula.Calculator;
import leeway.formula.FormulaRows;
import leeway.result.Outline;
import leeway.sheet.Address;
import leeway.sheet.Findings;
import leeway.words.Words;
import leeway.workbook.display.ShownCell;
import leeway.workbook.entry.CellReader;
import leeway.workbook.entry.Field;
import leeway.workbook.entry.Header;
import leeway.workbook.entry.Keywords;
import leeway.workbook.entry.ValueCells;
import leeway.workbook.layout.Layout.Label;
import leeway.workbook.uncertain.MarkedCell;
import leeway.workbook.uncertain.RowCells;

/** Where the parts of a model are, on a sheet whose lines point at the analyst's own tables. The {@code others} are the show lines and the uncertain lines. */
record BlockLayout(
        Header header,
        Map<Heading, Integer> columns,
        List<BlockLine> decided,
        Map<Label, BlockLine> lines,
        List<BlockLine> others,
        BareRanges bareRanges,
        MemberCells memberCells)
        implements ModelLayout {
    @Override
    public List<Label> rows() {
        return List.copyOf(lines.keySet());
    }

    private Stream<BlockLine> all() {
        return Stream.of(decided, lines.values(), linesTo(Role.UNCERTAIN)).flatMap(Collection::stream);
    }

    private List<BlockLine> linesTo(Role role) {
        return others.stream().filter(line -> line.role() == role).toList();
    }

    @Override
    public Stream<Address> numberCells() {
        return all().flatMap(line -> columns.entrySet().stream()
                .filter(column -> column.getKey().isRead() || takes(line, column.getKey()))
                .map(column -> header.at(line.label().cell().row(), column.getValue())));
    }

    @Override
    public Optional<Address> cellAt(String rowName, String heading) {
        Optional<BlockLine> line = all().filter(
                        one -> Keywords.nameKey(one.label().name()).equals(Keywords.nameKey(rowName)))
                .findFirst();
        if (line.isEmpty()) {
            return Optional.empty();
        }
        int row = line.get().label().cell().row();
        for (Map.Entry<Heading, Integer> column : columns.entrySet()) {
            if (Keywords.is(heading, column.getKey())) {
                return Optional.of(header.at(row, column.getValue()));
            }
        }
        return Keywords.is(heading, Heading.RELATION) ? Optional.of(header.at(row, header.second())) : Optional.empty();
    }

    private static boolean takes(BlockLine line, Heading heading) {
        if (line.role() == Role.UNCERTAIN) {
            return heading.isOfRanges() || heading == Heading.DEVIATION || heading == Heading.TYPE;
        }
        return heading.isRead()
                && heading != Heading.CELLS
                && line.role() != Role.SHOW
                && heading.isOfVariables() == (line.role() == Role.DECIDE);
    }

    @Override
    public Optional<Address> cellOfMember(String member, String heading, Address spare, CellReader cells) {
        return Keywords.parse(heading, Heading.OF_BLOCKS).flatMap(column -> cellOfMember(member, column, spare, cells));
    }

    private Optional<Address> cellOfMember(String member, Heading column, Address spare, CellReader cells) {
        for (BlockLine line : all().filter(one -> takes(one, column)).toList()) {
            int position =
                    line.members().stream().map(Keywords::nameKey).toList().indexOf(Keywords.nameKey(member));
            if (position >= 0) {
                return sources(line, cells.using(cells.calculator(), new Findings()))
                        .map(found -> found.get(column))
                        .filter(source -> source.isOnlyFor(position))
                        .map(source -> source.cellOf(position))
                        .or(() -> Optional.of(memberCells.claim(line, position, column, spare)));
            }
        }
        return Optional.empty();
    }

    @Override
    public List<ShownCell> shown(CellReader cells, FormulaRows formulas) {
        List<ShownCell> shown = new ArrayList<>();
        for (BlockLine line : linesTo(Role.SHOW)) {
            if (decided.stream()
                    .noneMatch(other -> other.label().cell().equals(line.label().cell()))) {
                // It has no sources, but this refuses whatever is typed beside it.
                sources(line, cells);
            }
            List<Address> places = line.area().cells();
            for (int k = 0; k < places.size(); k++) {
                shown.add(new ShownCell(line.members().get(k), places.get(k), null));
            }
        }
        return shown;
    }

    @Override
    public List<MarkedCell> marked(CellReader cells) {
        List<MarkedCell> marked = new ArrayList<>();
        for (BlockLine line : linesTo(Role.UNCERTAIN)) {
            Map<Heading, ValueCells> sources = sources(line, cells).orElse(null);
            List<Address> places = line.area().cells();
            for (int k = 0; sources != null && k < places.size(); k++) {
                Function<Heading, Optional<Field>> field = fieldsOf(line, sources, k, cells);
                marked.add(new MarkedCell(
                        line.members().get(k),
                        places.get(k),
                        line.label().name(),
                        line.label().cell(),
                        field.apply(Heading.LOW),
                        field.apply(Heading.HIGH),
                        field.apply(Heading.DEVIATION),
                        field.apply(Heading.TYPE)));
            }
        }
        return marked;
    }

    @Override
    public List<RowCells> rowCells(CellReader cells) {
        List<RowCells> rows = new ArrayList<>();
        for (BlockLine line : lines.values()) {
            Map<Heading, ValueCells> sources = sources(line, cells).orElseThrow();
            ValueCells members = new ValueCells(
                    line.label().cell(),
                    line.area(),
                    line.area(),
                    cells.calculator().book());
            for (int k = 0; k < line.members().size(); k++) {
                Function<Heading, Optional<Field>> field = fieldsOf(line, sources, k, cells);
                rows.add(new RowCells(
                        members.cellOf(k),
                        field.apply(Heading.BOUND).map(Field::cell).orElse(null),
                        field.apply(Heading.DEVIATION).map(Field::cell).orElse(null)));
            }
        }
        return rows;
    }

    private Function<Heading, Optional<Field>> fieldsOf(
            BlockLine line, Map<Heading, ValueCells> sources, int member, CellReader cells) {
        return heading -> memberCells.field(line, sources, heading, member, cells.calculator());
    }

    /** Empty if there are errors. */
    private Optional<Map<Heading, ValueCells>> sources(BlockLine line, CellReader cells) {
        int errorsBefore = cells.findings().errorCount();
        Map<Heading, ValueCells> sources = new EnumMap<>(Heading.class);
        columns.forEach((heading, column) -> {
            Address typed = header.at(line.label().cell().row(), column);
            if (heading == Heading.CELLS) {
                if (!cells.attempt(
                                () -> BlockLine.areaIn(
                                        cells, typed, line.label().name()),
                                line.area())
                        .equals(line.area())) {
                    cells.findings()
                            .error(
                                    typed,
                                    "neither a scenario nor the variables can change which Cells a block has. Point to fixed cells, and change what they hold, or the Bound.");
                }
            } else if (takes(line, heading)) {
                cells.attempt(() -> Optional.of(source(line, typed, heading, cells)), Optional.<ValueCells>empty())
                        .ifPresent(source -> sources.put(heading, source));
            } else if (heading.isRead() && !cells.isBlank(typed)) {
                cells.findings()
                        .error(
                                typed,
                                Words.quoted(line.label().name()) + " cannot have a " + heading + ", which is for "
                                        + (heading.isOfVariables() ? "decide lines" : "goals and limits")
                                        + ". Clear it, or give it a line of its own.");
            } else if (heading.isOfRanges() && !cells.isBlank(typed)) {
                cells.findings()
                        .warn(
                                header.at(header.row(), column),
                                "the column " + heading + " is read only on uncertain lines.");
            }
        });
        return Optional.of(sources).filter(unused -> cells.findings().errorCount() == errorsBefore);
    }

    private ValueCells source(BlockLine line, Address typed, Heading heading, CellReader cells) {
        Field field = new Field(
                typed,
                () -> "the " + heading + " of " + Words.quoted(line.label().name()));
        ValueCells source = line.source(typed, heading, cells);
        bareRanges.check(cells, field, source.area());
        return source;
    }

    @Override
    public List<VariableFields> variableFields(CellReader plain) {
        return decided.stream()
                .flatMap(line -> {
                    Map<Heading, ValueCells> sources = sources(line, plain).orElse(Map.of());
                    return IntStream.range(0, line.members().size())
                            .mapToObj(k -> new VariableFields(
                                    line.members().get(k),
                                    line.label().name(),
                                    kind -> Heading.of(kind)
                                            .flatMap(heading ->
                                                    memberCells.field(line, sources, heading, k, plain.calculator()))));
                })
                .toList();
    }

    @Override
    public List<Address> homes(CellReader plain) {
        return decided.stream().flatMap(line -> line.area().cells().stream()).toList();
    }

    @Override
    public boolean hasFormulas(Calculator calculator) {
        return true;
    }

    @Override
    public List<TypedRow> read(Label label, CellReader cells, FormulaRows formulas) {
        BlockLine line = Objects.requireNonNull(lines.get(label));
        return sources(line, cells)
                .map(sources -> new BlockRowReader(this, line, sources, cells, formulas).read())
                .orElse(List.of());
    }

    @Override
    public Outline outline(List<Address> homes) {
        return new Outline(
                homes.stream().map(Address::toString).toList(),
                decided.stream().map(BlockLine::table).toList(),
                lines.values().stream().map(BlockLine::table).toList(),
                Set.of(),
                linesTo(Role.SHOW).stream().map(BlockLine::table).toList());
    }
}
