package leeway.workbook.solver;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import leeway.model.Relation;
import leeway.model.Side;
import leeway.sheet.Address;
import leeway.sheet.Area;
import leeway.sheet.page.Entry;
import leeway.sheet.page.Page;
import leeway.workbook.layout.Heading;
import leeway.workbook.layout.VariableRow;
import leeway.workbook.template.Draft;
import leeway.workbook.template.ModelPage;
import org.jspecify.annotations.Nullable;

/** Writes a Solver model with a column for each variable, and a row for each cell of a constraint. */
final class MatrixTranslation {
    private final SolverModel model;
    private final Labels rowLabels;
    private final Map<Address, List<String>> minimums = new HashMap<>();
    private final Map<Address, List<String>> maximums = new HashMap<>();
    private final List<Draft.Line> lines = new ArrayList<>();

    MatrixTranslation(SolverModel model) {
        this.model = model;
        rowLabels = new Labels(model.calculator(), Arrays.stream(VariableRow.values()));
    }

    Page page(String sheet) {
        for (SolverModel.Line line : model.lines()) {
            if (line instanceof SolverModel.Objective goal) {
                line(
                        rowLabels.nameOf(goal.cell(), Area.of(goal.cell()), false),
                        goal.relation(),
                        goal.cell().absolute(),
                        RightSide.entry(goal.value()),
                        Area.of(goal.cell()).relative());
            } else if (line instanceof SolverModel.Limit limit) {
                compare(limit);
            } else if (line instanceof SolverModel.Lost lost) {
                lines.add(new Draft.Line(
                        rowLabels.unique(lost.name(), "lost"),
                        List.of(),
                        lost.relation(),
                        Map.of(
                                Heading.FORMULA,
                                Entry.text("not carried over"),
                                Heading.NOTES,
                                Entry.text(lost.asSaved()))));
            }
        }
        Labels labels = new Labels(
                model.calculator(),
                Stream.concat(Stream.of(Heading.NAME, Heading.RELATION), Heading.OF_MATRIX.stream()));
        List<Address> variables = model.variables();
        List<String> names = variables.stream()
                .map(cell -> labels.nameOf(
                        cell,
                        model.areas().stream()
                                .filter(area -> area.contains(cell))
                                .findFirst()
                                .orElseThrow(),
                        model.areas().size() == 1))
                .toList();
        return new ModelPage(sheet, new Draft(model.title(), names, lines, variableRows())).fill();
    }

    private Map<VariableRow, List<Entry>> variableRows() {
        Map<VariableRow, List<Entry>> rows = new EnumMap<>(VariableRow.class);
        for (VariableRow kind : VariableRow.values()) {
            rows.put(
                    kind,
                    model.variables().stream().map(cell -> entry(kind, cell)).toList());
        }
        return rows;
    }

    private Entry entry(VariableRow kind, Address variable) {
        return switch (kind) {
            case MINIMUM -> minimum(variable);
            case MAXIMUM -> tightest("MIN", maximums.getOrDefault(variable, List.of()));
            case TYPE -> Entry.text(model.typeOf(variable));
            case VALUE -> Entry.formula(variable.absolute());
        };
    }

    private Entry minimum(Address variable) {
        List<String> limits = minimums.getOrDefault(variable, List.of());
        if (limits.isEmpty()) {
            return Entry.text(model.mayBeNegative(variable) ? "none" : "");
        }
        return tightest(
                "MAX",
                model.mayBeNegative(variable)
                        ? limits
                        : Stream.concat(Stream.of("0"), limits.stream()).toList());
    }

    private static Entry tightest(String function, List<String> limits) {
        return RightSide.entry(
                limits.size() <= 1 ? String.join("", limits) : function + "(" + String.join(",", limits) + ")");
    }

    private void compare(SolverModel.Limit limit) {
        List<Address> cells = limit.area().cells();
        for (int k = 0; k < cells.size(); k++) {
            Address cell = cells.get(k);
            RightSide.Value right = limit.right().valueFor(limit.area(), k);
            // MIN and MAX would pass over an empty cell, which Solver takes for 0.
            if (model.isVariable(cell) && !right.varies() && !limit.right().isEmptyCell(right)) {
                limit.relation()
                        .sides()
                        .forEach(side -> (side == Side.LOWER ? minimums : maximums)
                                .computeIfAbsent(cell, unused -> new ArrayList<>())
                                .add(right.formula()));
            } else if (right.varies()) {
                line(
                        rowLabels.nameOf(cell, limit.area(), false),
                        limit.relation(),
                        cell.absolute() + "-(" + right.formula() + ")",
                        RightSide.entry("0"),
                        Area.of(cell).relative() + " less " + right.formula().replace("$", ""));
            } else {
                line(
                        rowLabels.nameOf(cell, limit.area(), false),
                        limit.relation(),
                        cell.absolute(),
                        RightSide.entry(right.formula()),
                        Area.of(cell).relative());
            }
        }
    }

    private void line(String name, @Nullable Relation relation, String formula, Entry bound, String note) {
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
}
