package leeway.workbook.layout;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import leeway.formula.FormulaRows;
import leeway.graph.Graph;
import leeway.graph.StartingValues;
import leeway.model.LeftSide;
import leeway.model.Relation;
import leeway.sheet.Address;
import leeway.sheet.Area;
import leeway.sheet.Content;
import leeway.words.Words;
import leeway.workbook.entry.CellReader;
import leeway.workbook.entry.Field;
import leeway.workbook.entry.Header;
import leeway.workbook.entry.ValueCells;

/** Makes a row of each cell of a block. */
final class BlockRowReader {
    /** A fault that every member shares is not worth telling for each of thousands. */
    private static final int MOST_ERRORS = 10;

    private final Header header;
    private final MemberCells memberCells;
    private final BlockLine line;
    private final Map<Heading, ValueCells> sources;
    private final CellReader cells;
    private final FormulaRows formulas;
    private final IdleRows idle;
    private boolean anyVaries;

    BlockRowReader(
            BlockLayout layout,
            BlockLine line,
            Map<Heading, ValueCells> sources,
            CellReader cells,
            FormulaRows formulas) {
        header = layout.header();
        memberCells = layout.memberCells();
        this.line = line;
        this.sources = sources;
        this.cells = cells;
        this.formulas = formulas;
        idle = new IdleRows(formulas);
    }

    List<TypedRow> read() {
        int errorsBefore = cells.findings().errorCount();
        Field typed = new Field(
                header.at(line.label().cell().row(), header.second()),
                () -> "the Relation of " + Words.quoted(line.label().name()));
        // A scenario may have changed it.
        Object word = cells.attempt(() -> cells.keyword(typed, Role.withRelations(Role.KEEP)), Optional.empty())
                .orElse(line.relation() == null ? Role.KEEP : line.relation());
        double[] starts = word == Role.KEEP ? StartingValues.of(formulas.variables()) : new double[0];
        List<TypedRow> rows = new ArrayList<>();
        ValueCells members = new ValueCells(
                typed.cell(), line.area(), line.area(), cells.calculator().book());
        for (int k = 0; k < line.members().size() && cells.findings().errorCount() < errorsBefore + MOST_ERRORS; k++) {
            int member = k;
            Address cell = members.cellOf(member);
            cells.attempt(
                            () -> word instanceof Relation relation
                                    ? row(member, cell, relation)
                                    : kept(member, cell, starts),
                            Optional.<TypedRow>empty())
                    .ifPresent(rows::add);
        }
        if (!anyVaries && cells.findings().errorCount() == errorsBefore) {
            cells.findings()
                    .error(
                            BlockLayoutReader.cellsCell(
                                    cells.calculator().book(),
                                    header,
                                    line.label().cell().row()),
                            "the Cells of " + Words.quoted(line.label().name()) + ", " + line.area()
                                    + ", depend on no variable. Point to formulas of the cells that a decide line names, or delete the line.");
        }
        idle.warn(cells.findings(), line);
        return rows;
    }

    private RowFields fieldsOf(int member) {
        return new RowFields(
                line.members().get(member),
                line.label().name(),
                header.at(header.row(), header.second()),
                heading -> memberCells.field(line, sources, heading, member, cells.calculator()));
    }

    private Optional<TypedRow> kept(int member, Address cell, double[] starts) {
        RowFields fields = fieldsOf(member);
        checkCell(cell, fields.name());
        LeftSide left = formulas.compile(cell, null).leftSide();
        return new TermsReader(cells, fields).readKept(left, left.valueAt(starts), cell);
    }

    private void checkCell(Address cell, String name) {
        boolean varies = cells.calculator().varies(cell);
        anyVaries |= varies;
        Content fixed = varies ? Content.blank() : cells.content(cell);
        if (fixed instanceof Content.Text || fixed instanceof Content.Fault) {
            throw new Field(cell, () -> Words.quoted(name))
                    .bad(
                            fixed.describe(),
                            "Make it a number or a formula of the variables, or leave it out of the block.");
        }
    }

    private Optional<TypedRow> row(int member, Address cell, Relation relation) {
        RowFields fields = fieldsOf(member);
        Optional<Field> bound = fields.field(Heading.BOUND);
        Address moving =
                bound.map(Field::cell).filter(cells.calculator()::varies).orElse(null);
        if (moving != null && relation.isObjective()) {
            throw bound.orElseThrow().bad("worked out from the variables", "A goal must be a fixed number, or blank.");
        }
        anyVaries |= moving != null;
        checkCell(cell, fields.name());
        Graph.Part part = formulas.compile(cell, moving);
        if (!isYardstick(cell)) {
            idle.check(fields.name(), cell, moving, relation, part);
        }
        // Excel and Solver take an empty cell of a table for 0.
        boolean emptyInTable = !relation.isObjective()
                && bound.filter(field -> isInTable(field.cell()) && cells.isBlank(field.cell()))
                        .isPresent();
        if (emptyInTable && moving == null) {
            cells.findings()
                    .warn(
                            line.label().cell(),
                            "blank cells in the Bound of "
                                    + Words.quoted(line.label().name()) + ", "
                                    + Objects.requireNonNull(sources.get(Heading.BOUND))
                                            .area() + ", count as 0.");
        }
        return new TermsReader(cells, fields).read(part.leftSide(), relation, moving != null || emptyInTable);
    }

    /** In "none is larger than the first", the first is rightly held to itself. */
    private boolean isYardstick(Address cell) {
        ValueCells bounds = sources.get(Heading.BOUND);
        return bounds != null
                && bounds.area().equals(Area.of(cell))
                && !line.area().isCell();
    }

    private boolean isInTable(Address cell) {
        return cell.row() != line.label().cell().row() || !cell.sheet().equals(header.sheet());
    }
}
