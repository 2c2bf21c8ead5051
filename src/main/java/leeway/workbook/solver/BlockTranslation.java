package leeway.workbook.solver;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import leeway.model.Relation;
import leeway.sheet.Address;
import leeway.sheet.Area;
import leeway.sheet.Book;
import leeway.sheet.Content;
import leeway.sheet.Findings;
import leeway.sheet.page.Entry;
import leeway.sheet.page.Page;
import leeway.workbook.layout.Heading;
import leeway.workbook.layout.Role;
import leeway.workbook.layout.VariableType;
import leeway.workbook.template.BlocksPage;
import leeway.xlsx.file.FileFormat;

/** Writes a Solver model with a line for each of Solver's own. */
final class BlockTranslation {
    private final SolverModel model;
    private final Findings findings;
    private final Book book;
    private final Labels labels;
    private final Map<Area, String> names = new LinkedHashMap<>();
    private final List<SolverModel.Line> open;
    private final List<BlocksPage.Line> lines = new ArrayList<>();

    BlockTranslation(SolverModel model, Findings findings) {
        this.model = model;
        this.findings = findings;
        book = model.calculator().book();
        labels = new Labels(model.calculator(), Stream.empty());
        open = new ArrayList<>(model.lines());
    }

    Page page(String sheet, FileFormat format) {
        Set<Address> placed = new HashSet<>();
        model.areas()
                .forEach(area -> area.cells().stream()
                        .filter(cell -> !placed.contains(cell))
                        .forEachOrdered(cell -> decide(rectangle(cell, area, placed))));
        for (SolverModel.Line line : open) {
            if (line instanceof SolverModel.Objective goal) {
                add(
                        Area.of(goal.cell()),
                        "Objective",
                        Objects.toString(goal.relation(), ""),
                        name -> Map.of(Heading.BOUND, RightSide.entry(goal.value())));
            } else if (line instanceof SolverModel.Limit limit) {
                compare(limit);
            } else if (line instanceof SolverModel.Lost lost) {
                lines.add(new BlocksPage.Line(
                        labels.unique(lost.name(), "lost"),
                        lost.relation().toString(),
                        Map.of(
                                Heading.CELLS,
                                Entry.text("not carried over"),
                                Heading.NOTES,
                                Entry.text(lost.asSaved()))));
            }
        }
        Page page = BlocksPage.fill(sheet, model.title(), lines, format);
        names.forEach((area, name) -> page.define(name, area.absolute()));
        return page;
    }

    /** The largest block from this corner whose variables are alike. */
    private Area rectangle(Address corner, Area whole, Set<Address> placed) {
        Predicate<Area> alike = part -> part.cells().stream()
                .allMatch(cell -> whole.contains(cell)
                        && !placed.contains(cell)
                        && model.typeOf(cell).equals(model.typeOf(corner))
                        && model.mayBeNegative(cell) == model.mayBeNegative(corner));
        Area start = Area.of(corner);
        int width = (int) IntStream.iterate(0, k -> alike.test(start.part(0, k, 1, 1)), k -> k + 1)
                .count();
        int height = (int) IntStream.iterate(0, k -> alike.test(start.part(k, 0, 1, width)), k -> k + 1)
                .count();
        Area block = start.part(0, 0, height, width);
        placed.addAll(block.cells());
        return block;
    }

    private void decide(Area area) {
        add(area, "Variables", Role.DECIDE.toString(), name -> limitsAndType(area, name));
    }

    private Map<Heading, Entry> limitsAndType(Area area, String name) {
        Address corner = area.at(0, 0);
        Entry minimum = Entry.blank();
        if (model.mayBeNegative(corner)) {
            minimum = ownLimit(area, Relation.AT_LEAST, name + " minimum").orElse(Entry.text("none"));
        }
        Entry maximum = ownLimit(area, Relation.AT_MOST, name + " maximum").orElse(Entry.blank());
        String type = model.typeOf(corner);
        // Only a number keeps an ordering whole across several lines.
        if (type.equals(VariableType.ALL_DIFFERENT.toString())) {
            type += " 1";
        }
        return Map.of(Heading.MINIMUM, minimum, Heading.MAXIMUM, maximum, Heading.TYPE, Entry.text(type));
    }

    /** Takes a fixed limit on just these variables out of the constraints. A blank Maximum would mean none, and not 0. */
    private Optional<Entry> ownLimit(Area area, Relation relation, String name) {
        for (SolverModel.Line line : open) {
            if (line instanceof SolverModel.Limit limit
                    && limit.area().equals(area)
                    && limit.relation() == relation
                    && fitsOneLine(limit)
                    && !limit.right().varies()
                    && limit.right().area().stream()
                            .flatMap(right -> right.cells().stream())
                            .allMatch(cell -> model.calculator().readOrBlank(cell) instanceof Content.Numeric)) {
                open.remove(line);
                return Optional.of(right(limit, name));
            }
        }
        return Optional.empty();
    }

    private void compare(SolverModel.Limit limit) {
        Area area = limit.area();
        boolean varies = limit.right().varies() || model.calculator().mayVary(area);
        if (!varies && holds(limit)) {
            findings.warn(
                    "Solver's constraint on " + area + " depends on no variable and holds already, so it is left out.");
        } else if (varies && fitsOneLine(limit)) {
            add(
                    area,
                    "Limit",
                    limit.relation().toString(),
                    name -> Map.of(Heading.BOUND, right(limit, name + " bound")));
        } else {
            List<Address> cells = area.cells();
            for (int k = 0; k < cells.size(); k++) {
                compareCell(limit, cells.get(k), limit.right().valueFor(area, k));
            }
        }
    }

    private boolean fitsOneLine(SolverModel.Limit limit) {
        return limit.right().suits(limit.area()) && !isMerged(limit.area()) && !hasDatesOrMerges(limit.right());
    }

    /** A block refuses a date as a Bound, and gives merged cells' value to each. To Solver they are numbers and blanks. */
    private boolean hasDatesOrMerges(RightSide right) {
        return right.area()
                .filter(area -> isMerged(area)
                        || book.cellsIn(area).anyMatch(cell -> book.display(cell) == Content.Display.DATE))
                .isPresent();
    }

    private boolean isMerged(Area area) {
        return book.view(area.sheet()).mergeHidingPartOf(area).isPresent();
    }

    private void compareCell(SolverModel.Limit limit, Address cell, RightSide.Value right) {
        Map<Heading, Entry> columns = new EnumMap<>(Heading.class);
        columns.put(
                Heading.BOUND,
                RightSide.entry(hasDatesOrMerges(limit.right()) ? valueOnly(right.formula()) : right.formula()));
        if (!right.varies() && !model.calculator().mayVary(Area.of(cell))) {
            // A line that mentions no variable is refused, so this one adds 0 times the first.
            columns.put(
                    Heading.CELLS,
                    Entry.formula(
                            cell.absolute() + "+0*" + model.variables().get(0).absolute()));
            columns.put(Heading.NOTES, Entry.text(Area.of(cell).relative() + ", which depends on no variable"));
        } else if (isMerged(Area.of(cell))) {
            columns.put(Heading.CELLS, Entry.formula(valueOnly(cell.absolute())));
        }
        add(Area.of(cell), "Limit", limit.relation().toString(), name -> columns);
    }

    /** With 0 added, a reference is a plain number: no format and no merge comes along. */
    private static String valueOnly(String reference) {
        return reference + "+0";
    }

    private boolean holds(SolverModel.Limit limit) {
        List<Address> cells = limit.area().cells();
        return IntStream.range(0, cells.size())
                .allMatch(k -> limit.relation().sides().stream()
                        .allMatch(side -> side.sign()
                                        * (limit.right().number(cells.get(k))
                                                - limit.right().numberFor(limit.area(), k))
                                <= 0));
    }

    private Entry right(SolverModel.Limit limit, String name) {
        return limit.right()
                .area()
                .map(area -> reference(area, name))
                .orElseGet(() ->
                        RightSide.entry(limit.right().valueFor(limit.area(), 0).formula()));
    }

    private void add(Area area, String otherwise, String relation, Function<String, Map<Heading, Entry>> others) {
        String name = labels.nameOfBlock(area, otherwise);
        Map<Heading, Entry> columns = new EnumMap<>(Heading.class);
        columns.put(Heading.CELLS, reference(area, name + " cells"));
        columns.put(Heading.NOTES, Entry.text(area.relative() + " when imported"));
        columns.putAll(others.apply(name));
        lines.add(new BlocksPage.Line(name, relation, columns));
    }

    /** A formula of a whole range would spill or show an error, and text would not follow its cells. A name does neither. */
    private Entry reference(Area area, String wanted) {
        if (area.isCell()) {
            return Entry.formula(area.absolute());
        }
        String stem = wanted.replaceAll("[^\\p{L}\\d]+", "_").replaceFirst("^(?=\\d|[RrCc]\\d)", "_");
        return Entry.text(names.computeIfAbsent(area, unused -> freeName(stem)));
    }

    private String freeName(String stem) {
        String name = stem;
        for (int number = 2; isTaken(name); number++) {
            name = stem + "_" + number;
        }
        return name;
    }

    private boolean isTaken(String name) {
        return !book.namesCalled(name).isEmpty()
                || book.tables().stream().anyMatch(table -> table.name().equalsIgnoreCase(name))
                || names.values().stream().anyMatch(name::equalsIgnoreCase);
    }
}
