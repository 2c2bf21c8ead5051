package leeway.workbook.solver;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import leeway.model.Relation;
import leeway.model.Side;
import leeway.result.WorkbookException;
import leeway.words.Words;
import leeway.workbook.cells.Address;
import leeway.workbook.cells.Area;
import leeway.workbook.cells.Content;
import leeway.workbook.cells.Findings;
import leeway.workbook.formula.Calculator;
import leeway.workbook.page.Entry;
import leeway.workbook.page.Style;
import leeway.workbook.read.Heading;
import leeway.workbook.read.VariableRow;
import leeway.workbook.read.VariableType;
import leeway.workbook.template.Draft;

/** Turns one saved model into the draft of a model sheet whose cells refer to the user's own. */
final class Translation {
    private static final int MOST_CELLS = 16_000;
    private static final List<Relation> RELATIONS = List.of(Relation.AT_MOST, Relation.EQUAL, Relation.AT_LEAST);
    private static final List<VariableType> TYPES =
            List.of(VariableType.INTEGER, VariableType.BINARY, VariableType.ALL_DIFFERENT);

    /** What the constraints say about one variable. The limits are formulas. */
    private static final class Changing {
        final List<String> minimums = new ArrayList<>();
        final List<String> maximums = new ArrayList<>();
        String type = "";
    }

    private final SavedModel saved;
    private final Findings findings;
    private final List<Area> changingAreas;
    private final Map<Address, Changing> variables = new LinkedHashMap<>();
    private final Calculator calculator;
    private final Labels rowLabels;
    private final List<Draft.Line> lines = new ArrayList<>();
    private int orderings;

    Translation(SavedModel saved, Calculator plain, Findings findings) {
        this.saved = saved;
        this.findings = findings;
        changingAreas = saved.areas("adj");
        if (changingAreas.isEmpty()
                || changingAreas.stream().mapToLong(Area::size).sum() > MOST_CELLS) {
            throw new WorkbookException("Solver's variable cells on " + Words.quoted(saved.sheet()) + " are "
                    + Words.quoted(saved.formula("adj")) + ", which is not a range of up to "
                    + Words.count(MOST_CELLS, "cell") + ". Set them again in Solver, and save.");
        }
        changingAreas.forEach(area -> area.cells().forEach(cell -> variables.putIfAbsent(cell, new Changing())));
        calculator = plain.withVariables(
                List.copyOf(variables.keySet()),
                variables.keySet().stream()
                        .mapToDouble(cell ->
                                plain.book().stored(cell) instanceof Content.Numeric number ? number.value() : 0)
                        .toArray(),
                true);
        rowLabels = new Labels(calculator, Arrays.stream(VariableRow.values()));
    }

    Draft draft() {
        objective();
        // Names beyond the count are left over from constraints that were deleted.
        IntStream.rangeClosed(1, saved.code("num")).forEach(this::constraint);
        Labels labels = new Labels(
                calculator, Stream.concat(Stream.of(Heading.NAME, Heading.RELATION), Arrays.stream(Heading.values())));
        List<String> names = variables.keySet().stream()
                .map(cell -> labels.nameOf(
                        cell,
                        changingAreas.stream()
                                .filter(area -> area.contains(cell))
                                .findFirst()
                                .orElseThrow()))
                .toList();
        if (saved.formula("neg").isEmpty()) {
            findings.warn(
                    "The saved model does not say whether variables may be negative, so none is. To allow it, type none as a variable's Minimum.");
        }
        Entry noMinimum = saved.code("neg") == 2 ? Entry.text("none") : Entry.blank();
        return new Draft(
                "Model from Solver, sheet " + Words.quoted(saved.sheet()),
                names,
                lines,
                Map.of(
                        VariableRow.MINIMUM,
                                variables.values().stream()
                                        .map(variable -> tightest("MAX", variable.minimums)
                                                .orElse(noMinimum))
                                        .toList(),
                        VariableRow.MAXIMUM,
                                variables.values().stream()
                                        .map(variable -> tightest("MIN", variable.maximums)
                                                .orElse(Entry.blank()))
                                        .toList(),
                        VariableRow.TYPE,
                                variables.values().stream()
                                        .map(variable -> Entry.text(variable.type))
                                        .toList(),
                        VariableRow.VALUE,
                                variables.keySet().stream()
                                        .map(cell -> Entry.formula(cell.absolute()))
                                        .toList()));
    }

    private static Optional<Entry> tightest(String function, List<String> limits) {
        return limits.isEmpty()
                ? Optional.empty()
                : Optional.of(
                        entry(limits.size() == 1 ? limits.get(0) : function + "(" + String.join(",", limits) + ")"));
    }

    private static Entry entry(String formula) {
        return formula.matches("-?\\d+(\\.\\d+)?([eE][-+]?\\d{1,2})?")
                ? Entry.number(Double.valueOf(formula), Style.GENERAL)
                : Entry.formula(formula);
    }

    private void objective() {
        List<Area> target = saved.areas("opt");
        int sense = saved.code("typ");
        if (saved.formula("opt").isEmpty()) {
            return;
        } else if (target.size() != 1 || !target.get(0).isCell() || sense < 1 || sense > 3) {
            notCarried("objective", Relation.MINIMISE, saved.formula("opt"));
            return;
        }
        Address cell = target.get(0).at(0, 0);
        Entry goal = sense == 3 ? entry(saved.formula("val").isEmpty() ? "0" : saved.formula("val")) : Entry.blank();
        line(
                rowLabels.nameOf(cell, target.get(0)),
                List.of(Relation.MAXIMISE, Relation.MINIMISE, Relation.EQUAL).get(sense - 1),
                cell.absolute(),
                goal,
                cell.toString());
    }

    private void constraint(int number) {
        List<Area> areas = saved.areas("lhs" + number);
        int code = saved.code("rel" + number);
        boolean sound = !areas.isEmpty() && areas.stream().mapToLong(Area::size).sum() <= 10L * MOST_CELLS;
        if (sound
                && code >= 4
                && code <= 6
                && areas.stream().allMatch(area -> variables.keySet().containsAll(area.cells()))
                && retype(areas, TYPES.get(code - 4))) {
            return;
        }
        Relation relation = code >= 1 && code <= 3 ? RELATIONS.get(code - 1) : Relation.EQUAL;
        RightSide right = new RightSide(saved, calculator, saved.formula("rhs" + number));
        if (sound && code >= 1 && code <= 3 && areas.stream().allMatch(right::fits)) {
            areas.forEach(area -> compare(area, relation, right));
        } else {
            notCarried(
                    "constraint " + number,
                    relation,
                    saved.formula("lhs" + number) + " " + relation + " " + saved.formula("rhs" + number));
        }
    }

    /** False if a variable would be in two orderings, or in one and binary too. */
    private boolean retype(List<Area> areas, VariableType type) {
        List<Changing> retyped = areas.stream()
                .flatMap(area -> area.cells().stream())
                .map(variables::get)
                .filter(Objects::nonNull)
                .toList();
        String keyword =
                type == VariableType.ALL_DIFFERENT && ++orderings > 1 ? type + " " + orderings : type.toString();
        Predicate<Changing> open = variable ->
                List.of("", VariableType.INTEGER.toString(), keyword).contains(variable.type);
        retyped.stream().filter(open).forEach(variable -> variable.type = keyword);
        return type == VariableType.INTEGER || retyped.stream().allMatch(open);
    }

    private void compare(Area area, Relation relation, RightSide right) {
        List<Address> cells = area.cells();
        for (int k = 0; k < cells.size(); k++) {
            Address cell = cells.get(k);
            RightSide.Value limit = right.valueFor(area, k);
            Changing variable = variables.get(cell);
            if (variable != null && !limit.varies()) {
                relation.sides()
                        .forEach(side ->
                                (side == Side.LOWER ? variable.minimums : variable.maximums).add(limit.formula()));
            } else if (limit.varies()) {
                line(
                        rowLabels.nameOf(cell, area),
                        relation,
                        cell.absolute() + "-(" + limit.formula() + ")",
                        entry("0"),
                        cell + " less " + limit.formula().replace("$", ""));
            } else {
                line(rowLabels.nameOf(cell, area), relation, cell.absolute(), entry(limit.formula()), cell.toString());
            }
        }
    }

    private void line(String name, Relation relation, String formula, Entry bound, String note) {
        lines.add(new Draft.Line(
                name,
                List.of(),
                relation,
                Map.of(
                        Heading.FORMULA,
                        Entry.formula(formula),
                        Heading.BOUND,
                        bound,
                        Heading.NOTES,
                        Entry.text(note))));
    }

    /** Leaves a row that will not solve, because a plan that ignored it could be wrong. */
    private void notCarried(String what, Relation relation, String asSaved) {
        String name = rowLabels.unique("Solver's " + what, "not carried over");
        lines.add(new Draft.Line(
                name,
                List.of(),
                relation,
                Map.of(Heading.FORMULA, Entry.text("not carried over"), Heading.NOTES, Entry.text(asSaved))));
        findings.warn("Solver's " + what + ", " + Words.quoted(asSaved)
                + ", could not be carried over. Fill in or delete the row " + Words.quoted(name)
                + " before you solve.");
    }
}
