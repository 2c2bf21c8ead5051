package leeway.workbook.read;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import leeway.sheet.Address;
import leeway.sheet.Area;
import leeway.sheet.Book;
import leeway.sheet.CellFormula;
import leeway.sheet.Content;
import leeway.words.Words;
import leeway.workbook.entry.BadCell;
import leeway.workbook.entry.CellReader;
import leeway.workbook.entry.Field;
import leeway.workbook.entry.Header;
import leeway.workbook.entry.Keywords;
import leeway.workbook.entry.Notation;
import leeway.workbook.entry.References;
import leeway.workbook.layout.Heading;
import leeway.workbook.layout.ModelLayout;

/** Reads the Scenarios sheet as changes to cells. */
public final class ScenarioReader {
    public static final String SHEET = "Scenarios";
    public static final String HEADING = "Scenario";

    /** One row of the sheet: its plain changes, and the cells that it sweeps. */
    private record Line(Scenario typed, List<Sweep> sweeps) {}

    private final ModelLayout layout;
    private final CellReader cells;
    private final Book book;
    private double sweptCount;

    ScenarioReader(ModelLayout layout, CellReader cells) {
        this.layout = layout;
        this.cells = cells;
        book = cells.calculator().book();
    }

    /** The sheet is ours if Scenario is the first heading of a row. */
    static Optional<Header> header(Book book) {
        return book.findSheet(SHEET)
                .flatMap(sheet -> Header.find(book, sheet, HEADING, HEADING))
                .filter(header -> book.cellsOf(header.sheet(), header.row()).stream()
                        .noneMatch(cell -> cell.column() < header.first()
                                && !book.text(cell).isBlank()));
    }

    /** The cells that hold the scenarios' values. */
    static Stream<Address> valueCells(Book book) {
        return header(book).stream()
                .flatMap(header -> header.rowsBelow(book).stream()
                        .flatMap(row -> book.cellsOf(header.sheet(), row).stream())
                        .filter(cell -> cell.column() > header.first()
                                && !Keywords.is(book.text(header.at(header.row(), cell.column())), Heading.NOTES)));
    }

    List<Scenario> read(Header header) {
        Map<Integer, Address> targets = targets(header);
        Map<String, Scenario> scenarios = new LinkedHashMap<>();
        Set<String> sweepNames = new HashSet<>();
        for (int row : header.rowsBelow(book)) {
            if (isOverflow(header, row)) {
                continue;
            }
            Line line = line(header, row, targets);
            for (Scenario scenario : scenariosOf(line)) {
                if (scenarios.putIfAbsent(Keywords.nameKey(scenario.name()), scenario) != null) {
                    refuseName(scenario, "scenario");
                }
            }
            if (!line.sweeps().isEmpty()
                    && !sweepNames.add(Keywords.nameKey(line.typed().name()))) {
                refuseName(line.typed(), "sweep");
            }
        }
        return List.copyOf(scenarios.values());
    }

    /** By column, the cell that its heading names. */
    private Map<Integer, Address> targets(Header header) {
        Map<Integer, Address> targets = new HashMap<>();
        for (Address heading : book.cellsOf(header.sheet(), header.row())) {
            if (heading.column() > header.first()) {
                cells.attempt(() -> target(heading, targets.values()), Optional.<Address>empty())
                        .ifPresent(target -> targets.put(heading.column(), target));
            }
        }
        return targets;
    }

    private List<Scenario> scenariosOf(Line line) {
        Scenario typed = line.typed();
        if (!typed.name().isEmpty()) {
            return cells.attempt(() -> spread(typed, line.sweeps()), List.of());
        } else if (!typed.sources().isEmpty()) {
            cells.findings().error(typed.cell(), "the scenario has no name. Type one.");
        }
        return List.of();
    }

    private void refuseName(Scenario scenario, String kind) {
        String message = "the name " + Words.quoted(scenario.name()) + " is already used. Give each " + kind
                + " a name of its own.";
        cells.findings().error(scenario.cell(), message);
    }

    /** A reference to a range spills into the rows below it, and those are no scenarios. */
    private boolean isOverflow(Header header, int row) {
        return book.cellsOf(header.sheet(), row).stream()
                .allMatch(cell -> book.formula(cell) instanceof CellFormula.Array array
                        && array.area().firstRow() < row
                        && cell.column() > header.first());
    }

    /** A scenario for each value of its sweep, or for each pair. */
    private List<Scenario> spread(Scenario typed, List<Sweep> sweeps) {
        List<Scenario> scenarios = List.of(typed);
        if (sweeps.isEmpty()) {
            return scenarios;
        }
        Address last = Objects.requireNonNull(
                typed.sources().get(sweeps.get(sweeps.size() - 1).target()));
        sweptCount += sweeps.stream().mapToDouble(Sweep::count).reduce(1, (a, b) -> a * b);
        if (sweeps.size() > 2) {
            throw new BadCell(last, "a scenario can sweep two cells at most. Give the others one value each.");
        } else if (sweptCount > Sweep.MOST_SCENARIOS) {
            throw new BadCell(
                    last,
                    "the sweeps would make " + Words.number(sweptCount) + " scenarios, and the limit is "
                            + Words.exact(Sweep.MOST_SCENARIOS) + ". Take larger steps, or a shorter range.");
        }
        for (Sweep sweep : sweeps) {
            scenarios = scenarios.stream()
                    .flatMap(scenario -> sweep.values().stream().map(value -> scenario.at(sweep, value)))
                    .toList();
        }
        return scenarios;
    }

    private Line line(Header header, int row, Map<Integer, Address> targets) {
        Address nameCell = header.at(row, header.first());
        Scenario scenario = new Scenario(
                cells.attempt(() -> cells.name(nameCell), "?"), nameCell, new HashMap<>(), new HashMap<>(), null);
        Line line = new Line(scenario, new ArrayList<>());
        for (Address cell : book.cellsOf(header.sheet(), row)) {
            if (cell.column() <= header.first() || cells.isBlank(cell)) {
                continue;
            }
            Address target = targets.get(cell.column());
            Address heading = header.at(header.row(), cell.column());
            if (target != null) {
                cells.attempt(() -> readEntry(line, cell, heading, target));
                scenario.sources().put(target, cell);
            } else if (cells.isBlank(heading)) {
                cells.findings()
                        .error(
                                heading,
                                "the column has no heading, yet " + cell.cell()
                                        + " is filled in. Type what it changes, such as Customers / Bound.");
            }
        }
        return line;
    }

    private void readEntry(Line line, Address cell, Address heading, Address target) {
        String label = book.isFormula(heading) ? target.toString() : cells.name(heading);
        Optional<Sweep> sweep = Sweep.in(cells, cell, target, label);
        if (sweep.isPresent()) {
            line.sweeps().add(sweep.get());
        } else {
            line.typed().changes().put(target, change(cell, target));
        }
    }

    /** A formula such as SUM would pass over a number typed as text, so it is made a number here. */
    private Content change(Address cell, Address target) {
        Content content = cells.content(cell);
        boolean readLater = target.sheet().equals(layout.header().sheet())
                && target.row() > layout.header().row();
        boolean wantsNumber = book.stored(target) instanceof Content.Numeric old
                ? old.display() != Content.Display.DATE
                : book.text(target).isEmpty();
        if (!wantsNumber || readLater || !(content instanceof Content.Text text)) {
            return content;
        }
        return cells.settled(new Field(cell, () -> "the new value of " + target), text.text())
                .filter(typed -> typed.form() == Notation.Form.NUMBER)
                .<Content>map(typed -> new Content.Numeric(
                        typed.value(0), typed.last().percent() ? Content.Display.PERCENT : Content.Display.PLAIN))
                .orElse(content);
    }

    private Optional<Address> target(Address heading, Collection<Address> taken) {
        Optional<Area> pointedAt = cells.calculator()
                .target(heading)
                .filter(area -> !(book.stored(area.at(0, 0)) instanceof Content.Text));
        String text = pointedAt.isPresent() ? pointedAt.get().toString() : cells.name(heading);
        if (text.isEmpty() || Keywords.is(text, Heading.NOTES)) {
            return Optional.empty();
        }
        Address target = cellNamed(text, pointedAt, heading).orElse(null);
        if (target == null) {
            throw new BadCell(
                    heading,
                    "the heading " + Words.quoted(text)
                            + " does not name one cell. Type a row and a column of the model (Customers / Bound), one member of a block (Fund: P04 / Minimum), a cell with its sheet (Data!B3), or a defined name.");
        }
        if (taken.contains(target)) {
            throw new BadCell(heading, "another column already changes " + target + ". Keep one of them.");
        } else if (!target.sheet().equals(layout.header().sheet()) && cells.isBlank(target)) {
            cells.findings().warn(heading, target + " is blank. Check that it is the cell that you mean.");
        }
        return Optional.of(target);
    }

    /** A row's name may have a slash of its own, so each slash is tried as the one before the column. */
    private Optional<Address> cellNamed(String text, Optional<Area> pointedAt, Address heading) {
        for (int slash = text.indexOf('/'); slash >= 0; slash = text.indexOf('/', slash + 1)) {
            String row = text.substring(0, slash);
            String column = text.substring(slash + 1);
            Optional<Address> inModel =
                    layout.cellAt(row, column).or(() -> layout.cellOfMember(row, column, heading, cells));
            if (inModel.isPresent()) {
                return inModel;
            }
        }
        Optional<Area> area = pointedAt.isPresent() ? pointedAt : reference(text);
        return area.filter(Area::isCell).map(cell -> cell.at(0, 0));
    }

    /** A bare {@code Q1} is more likely a label than a cell, so a cell needs its sheet. */
    private Optional<Area> reference(String typed) {
        String text = Keywords.tidy(typed).replaceFirst("^=", "");
        return text.contains("!") || !book.namesCalled(text).isEmpty()
                ? References.typed(cells.calculator(), text, layout.header().at(0, 0))
                : Optional.empty();
    }
}
