package leeway.workbook.solver;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import leeway.formula.Calculator;
import leeway.model.Relation;
import leeway.result.WorkbookException;
import leeway.sheet.Address;
import leeway.sheet.Area;
import leeway.sheet.Content;
import leeway.sheet.Findings;
import leeway.words.Words;
import leeway.workbook.layout.VariableType;
import org.jspecify.annotations.Nullable;

/** What a saved Solver model means. */
final class SolverModel {
    private static final int MOST_CELLS = 1_000_000;
    private static final List<Relation> RELATIONS = List.of(Relation.AT_MOST, Relation.EQUAL, Relation.AT_LEAST);
    private static final List<VariableType> TYPES =
            List.of(VariableType.INTEGER, VariableType.BINARY, VariableType.ALL_DIFFERENT);

    /** The objective or a constraint. */
    sealed interface Line {}

    /** {@code relation} is null if the model was saved without one. {@code value} is empty unless it is a target. */
    record Objective(Address cell, @Nullable Relation relation, String value) implements Line {}

    record Limit(Area area, Relation relation, RightSide right) implements Line {}

    /** It leaves a row that will not solve, because a plan that ignored it could be wrong. */
    record Lost(String name, Relation relation, String asSaved) implements Line {}

    private final SavedModel saved;
    private final Findings findings;
    private final List<Area> areas;
    private final Map<Address, String> types = new LinkedHashMap<>();
    private final Set<Address> ownMinimum = new HashSet<>();
    private final Calculator calculator;
    private final List<Line> lines = new ArrayList<>();
    private int orderings;

    SolverModel(SavedModel saved, Calculator plain, Findings findings) {
        this.saved = saved;
        this.findings = findings;
        areas = variableAreas(saved);
        String usualType = saved.isAllWhole() ? VariableType.INTEGER.toString() : "";
        areas.forEach(area -> area.cells().forEach(cell -> types.put(cell, usualType)));
        calculator = plain.withVariables(
                variables(),
                types.keySet().stream()
                        .mapToDouble(cell ->
                                plain.book().stored(cell) instanceof Content.Numeric number ? number.value() : 0)
                        .toArray(),
                true);
        objective();
        // Names beyond the count are left over from constraints that were deleted.
        IntStream.rangeClosed(1, saved.code("num")).forEach(this::constraint);
        if (saved.formula("neg").isEmpty()) {
            findings.warn(
                    "The saved model does not say whether variables may be negative, so none is. To allow it, type none as a variable's Minimum.");
        }
        if (!saved.unknownParts().isEmpty()) {
            findings.warn("The saved model has parts that Leeway does not know, and they are not carried over: "
                    + Words.list(saved.unknownParts(), "and")
                    + ". Compare the new sheet with Solver's dialog before you rely on it.");
        }
    }

    private static List<Area> variableAreas(SavedModel saved) {
        List<Area> all = new ArrayList<>();
        for (String block : saved.variableBlocks()) {
            List<Area> found = saved.areas(block);
            all.addAll(found);
            if (found.isEmpty() || !isSound(all)) {
                throw new WorkbookException("Solver's variable cells on " + Words.quoted(saved.sheet()) + " are "
                        + Words.quoted(saved.formula(block)) + ", which is not a range of up to "
                        + Words.count(MOST_CELLS, "cell") + ". Set them again in Solver, and save.");
            }
        }
        return all;
    }

    private static boolean isSound(List<Area> areas) {
        return !areas.isEmpty() && areas.stream().mapToLong(Area::size).sum() <= MOST_CELLS;
    }

    String title() {
        return "Model from Solver, sheet " + Words.quoted(saved.sheet());
    }

    Calculator calculator() {
        return calculator;
    }

    List<Area> areas() {
        return areas;
    }

    List<Address> variables() {
        return List.copyOf(types.keySet());
    }

    List<Line> lines() {
        return lines;
    }

    long rowCount() {
        return lines.stream()
                .mapToLong(line -> line instanceof Limit limit ? limit.area().size() : 1)
                .sum();
    }

    boolean isVariable(Address cell) {
        return types.containsKey(cell);
    }

    /** Empty for a continuous variable. */
    String typeOf(Address variable) {
        return types.getOrDefault(variable, "");
    }

    /** Solver's tick for non-negative variables passes over one that has a plain lower limit of its own. */
    boolean mayBeNegative(Address variable) {
        return List.of("0", "2").contains(saved.formula("neg")) || ownMinimum.contains(variable);
    }

    private void objective() {
        List<Area> target = saved.areas("opt");
        int sense = saved.code("typ");
        if (saved.formula("opt").isEmpty()) {
            return;
        } else if (target.size() != 1 || !target.get(0).isCell()) {
            lose("objective", Relation.MINIMISE, saved.formula("opt"));
            return;
        }
        Address cell = target.get(0).at(0, 0);
        if (!calculator.mayVary(target.get(0))) {
            throw new WorkbookException(
                    cell + ": Solver's objective cell "
                            + (calculator.readOrBlank(cell) instanceof Content.Blank
                                    ? "is empty"
                                    : "depends on none of its variable cells")
                            + ", so no plan is better than another. Give it a formula of the variable cells, or clear Set Objective in Solver, and save.");
        }
        boolean known = sense >= 1 && sense <= 3;
        if (!known) {
            findings.warn(
                    cell,
                    "the model was saved without Max or Min for this objective. Type max or min as its Relation before you solve.");
        }
        String valueOf = saved.formula("val").isEmpty() ? "0" : saved.formula("val");
        lines.add(new Objective(
                cell,
                known
                        ? List.of(Relation.MAXIMISE, Relation.MINIMISE, Relation.EQUAL)
                                .get(sense - 1)
                        : null,
                sense == 3 ? valueOf : ""));
    }

    private void constraint(int number) {
        List<Area> left = saved.areas("lhs" + number);
        int code = saved.code("rel" + number);
        if (isSound(left)
                && code >= 4
                && code <= 6
                && left.stream().allMatch(area -> types.keySet().containsAll(area.cells()))
                && retype(left, TYPES.get(code - 4))) {
            return;
        }
        boolean compares = code >= 1 && code <= 3;
        Relation relation = compares ? RELATIONS.get(code - 1) : Relation.EQUAL;
        RightSide right = new RightSide(saved, calculator, saved.formula("rhs" + number));
        if (isSound(left) && compares && left.stream().allMatch(right::fits)) {
            left.forEach(area -> limit(area, relation, right));
        } else {
            lose(
                    "constraint " + number,
                    relation,
                    saved.formula("lhs" + number) + " " + relation + " " + saved.formula("rhs" + number));
        }
    }

    private void limit(Area area, Relation relation, RightSide right) {
        lines.add(new Limit(area, relation, right));
        List<Address> cells = relation != Relation.AT_MOST && right.isPlain() ? area.cells() : List.of();
        IntStream.range(0, cells.size())
                .filter(k ->
                        isVariable(cells.get(k)) && !right.valueFor(area, k).varies())
                .forEach(k -> ownMinimum.add(cells.get(k)));
    }

    /** False if a variable would be in two orderings, or in one and binary too. */
    private boolean retype(List<Area> left, VariableType type) {
        if (saved.code("rlx") == 1 && type != VariableType.ALL_DIFFERENT) {
            findings.warn(
                    "Solver was set to Ignore Integer Constraints, so the variables may take fractions here too. For whole numbers, set their Type to integer.");
            if (type == VariableType.BINARY) {
                left.forEach(area -> limit(area, Relation.AT_LEAST, new RightSide(saved, calculator, "0")));
                left.forEach(area -> limit(area, Relation.AT_MOST, new RightSide(saved, calculator, "1")));
            }
            return true;
        }
        String keyword =
                type == VariableType.ALL_DIFFERENT && ++orderings > 1 ? type + " " + orderings : type.toString();
        Predicate<Address> open =
                cell -> List.of("", VariableType.INTEGER.toString(), keyword).contains(typeOf(cell));
        List<Address> cells =
                left.stream().flatMap(area -> area.cells().stream()).toList();
        cells.stream().filter(open).forEach(cell -> types.put(cell, keyword));
        return type == VariableType.INTEGER || cells.stream().allMatch(open);
    }

    private void lose(String what, Relation relation, String asSaved) {
        String name = "Solver's " + what;
        lines.add(new Lost(name, relation, asSaved));
        findings.warn(name + ", " + Words.quoted(asSaved) + ", could not be carried over. Fill in or delete the row "
                + Words.quoted(name) + " before you solve.");
    }
}
