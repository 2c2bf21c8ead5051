package leeway.workbook.layout;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import leeway.edit.Input;
import leeway.edit.ModelSource;
import leeway.edit.Percentages;
import leeway.formula.Calculator;
import leeway.formula.ReadLog;
import leeway.model.Model;
import leeway.model.Uncertainty;
import leeway.sheet.Address;
import leeway.sheet.CellSet;
import leeway.sheet.Content;
import leeway.sheet.Findings;
import leeway.words.Words;
import leeway.workbook.entry.CellReader;

/** The cells of a workbook that hold a model's Bounds and Deviations. */
final class WorkbookSource implements ModelSource {
    private final List<TypedRow> rows;
    private final ModelLayout layout;
    private final ReadLog log;
    private final CellReader plain;
    private final Uncertainty uncertainty;

    WorkbookSource(List<TypedRow> rows, ModelLayout layout, CellReader plain, Uncertainty uncertainty) {
        this.uncertainty = uncertainty;
        this.rows = rows;
        this.layout = layout;
        log = plain.calculator().log();
        // A fresh calculator, so that the cell results of a large model need not be kept.
        Findings unheard = new Findings();
        this.plain = plain.using(plain.calculator().afresh(plain.calculator().changes(), unheard), unheard);
    }

    @Override
    public List<Input> inputs() {
        // The annealer works formulas out under the same lock.
        synchronized (plain.calculator().book()) {
            List<Input> inputs = new ArrayList<>(inputs(Input.Kind.BOUND, Input.Kind.DEVIATION));
            inputs.addAll(inputs(Input.Kind.DEVIATION, Input.Kind.BOUND));
            return inputs;
        }
    }

    private List<Input> inputs(Input.Kind kind, Input.Kind otherKind) {
        CellSet ofOtherKind = new CellSet();
        Map<Address, List<Integer>> rowsByCell = new HashMap<>();
        List<List<Integer>> groups = new ArrayList<>();
        for (int i = 0; i < rows.size(); i++) {
            if (rows.get(i).row().bound() == null) {
                continue;
            }
            Optional.ofNullable(rows.get(i).cell(otherKind).address()).ifPresent(ofOtherKind::add);
            Address cell = rows.get(i).cell(kind).address();
            boolean standsAlone =
                    cell == null || (kind == Input.Kind.DEVIATION && rows.get(i).hasPercentageOfZero());
            List<Integer> group =
                    standsAlone ? new ArrayList<>() : rowsByCell.computeIfAbsent(cell, unused -> new ArrayList<>());
            if (group.isEmpty()) {
                groups.add(group);
            }
            group.add(i);
        }
        return groups.stream()
                .map(group -> new Input(kind, nameOf(group), group, reachOf(rows.get(group.get(0)), kind, ofOtherKind)))
                .toList();
    }

    @Override
    public ModelSource withRepeatsJoined() {
        return new JoinedRepeats(this, rows);
    }

    String nameOf(List<Integer> group) {
        int first = group.get(0);
        int last = group.get(group.size() - 1);
        String line = rows.get(first).line();
        boolean wholeBlock =
                last - first + 1 == group.size() && isOf(line, last) && !isOf(line, first - 1) && !isOf(line, last + 1);
        if (wholeBlock) {
            return line;
        }
        List<String> names = group.stream().map(i -> rows.get(i).row().name()).toList();
        String prefix = line + ": ";
        if (names.size() == 1 || !names.stream().allMatch(name -> name.startsWith(prefix))) {
            return Words.list(names, "and");
        }
        return line + " ("
                + Words.list(
                        names.stream()
                                .map(name -> name.substring(prefix.length()))
                                .toList(),
                        "and") + ")";
    }

    private boolean isOf(String line, int row) {
        return row >= 0 && row < rows.size() && rows.get(row).line().equals(line);
    }

    private Input.Reach reachOf(TypedRow row, Input.Kind kind, CellSet ofOtherKind) {
        TypedRow.Cell cell = row.cell(kind);
        Address address = cell.address();
        if (cell.holds() == TypedRow.Holds.FORMULA_OF_VARIABLES
                || (kind == Input.Kind.DEVIATION && row.hasPercentageOfZero())) {
            return Input.Reach.NOT_TYPED;
        } else if (address == null || !(log.isUsed(address) || ofOtherKind.contains(address))) {
            return row.hasPercentageOfZero() ? Input.Reach.SOFTENS_OWN_ROWS : Input.Reach.OWN_ROWS;
        }
        return cell.holds() == TypedRow.Holds.NUMBER ? Input.Reach.LINKED : Input.Reach.NOT_TYPED;
    }

    @Override
    public Percentages percentages(int row) {
        return rows.get(row).hasPercentageOfZero()
                ? Percentages.NONE
                : rows.get(row).percentages();
    }

    @Override
    public String lineOf(int row) {
        return rows.get(row).line();
    }

    @Override
    public Optional<Model> reread(Map<Input, Double> numbers) {
        Map<Address, Content> typed = new HashMap<>();
        numbers.forEach((input, number) -> {
            TypedRow row = rows.get(input.firstRow());
            boolean percent = input.kind() == Input.Kind.BOUND
                    ? row.percentages().bound()
                    : row.percentages().above();
            typed.put(
                    Objects.requireNonNull(row.cell(input.kind()).address()),
                    new Content.Numeric(number, percent ? Content.Display.PERCENT : Content.Display.PLAIN));
        });
        Calculator calculator = plain.calculator();
        synchronized (calculator.book()) {
            Findings findings = new Findings();
            Calculator retyped = calculator.afresh(calculator.changes().with(typed), findings);
            return new ModelReader(layout, plain.using(retyped, findings)).readForTheRuns();
        }
    }

    @Override
    public Uncertainty uncertainty() {
        return uncertainty;
    }
}
