package leeway.workbook.read;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import leeway.formula.Calculator;
import leeway.formula.Changes;
import leeway.formula.FormulaProblem;
import leeway.formula.ReadLog;
import leeway.sheet.Address;
import leeway.sheet.Area;
import leeway.sheet.Book;
import leeway.sheet.CellFormula;
import leeway.sheet.Content;
import leeway.sheet.Findings;
import leeway.words.Words;
import leeway.workbook.entry.CellReader;
import leeway.workbook.layout.ModelReader;

/** Makes one scenario's changes as the same edits by hand would, and refuses values that a formula would misread. */
final class ScenarioEdits {
    private final Scenario scenario;
    private final ModelReader unchanged;
    private final Calculator calculator;
    private final Book book;
    private final Findings findings;
    private final Set<Address> readBeforehand = new HashSet<>();

    /** {@code unchanged} has read its model. */
    ScenarioEdits(Scenario scenario, ModelReader unchanged, Findings findings) {
        this.scenario = scenario;
        this.unchanged = unchanged;
        this.findings = findings;
        calculator = unchanged.plain().calculator();
        book = calculator.book();
    }

    /** A formula stays a formula. One that needs its own result, such as a price times 1.1, starts from the unchanged value. */
    Changes changes() {
        Map<Address, Content> values = new HashMap<>(scenario.changes());
        Map<Address, Address> formulas = new HashMap<>();
        for (Address target : scenario.changes().keySet()) {
            if (staysFormula(target)) {
                formulas.put(target, sourceOf(target));
                values.remove(target);
            }
        }
        List<Address> ofThemselves = formulas.keySet().stream()
                .filter(target -> isCircular(target, new Changes(values, Map.of(target, sourceOf(target)))))
                .toList();
        Changes changes = flattened(new Changes(values, formulas), ofThemselves);
        // Two cells may also trade values.
        return flattened(
                changes,
                changes.formulas().keySet().stream()
                        .filter(target -> isCircular(target, changes))
                        .toList());
    }

    /** The changed cells that went into the values of {@link #changes}. */
    Set<Address> readBeforehand() {
        return readBeforehand;
    }

    private boolean staysFormula(Address target) {
        Address source = sourceOf(target);
        CellFormula formula = book.formula(source);
        if (formula == null) {
            return false;
        }
        // Text that a formula gives may have been read as a sweep, or as a number.
        boolean readFromText = calculator.readOrBlank(source) instanceof Content.Text
                && !(scenario.changes().get(target) instanceof Content.Text);
        return !readFromText
                && !(formula instanceof CellFormula.Filling filling && fillsOtherScenarios(filling.area()));
    }

    private boolean fillsOtherScenarios(Area filled) {
        for (int row = filled.firstRow(); row <= filled.lastRow(); row++) {
            Address name = new Address(filled.sheet(), row, scenario.cell().column());
            if (row != scenario.cell().row() && !unchanged.plain().isBlank(name)) {
                return true;
            }
        }
        return scenario.sources().values().stream().filter(filled::contains).count() > 1;
    }

    private boolean isCircular(Address target, Changes changes) {
        try {
            calculator.afresh(changes, new Findings()).read(target);
            return false;
        } catch (FormulaProblem problem) {
            return problem.isCircular();
        }
    }

    /** Works their formulas out with every change but their own, and puts in the values. */
    private Changes flattened(Changes changes, List<Address> targets) {
        Map<Address, Address> otherFormulas = new HashMap<>(changes.formulas());
        targets.forEach(otherFormulas::remove);
        CellReader others = unchanged
                .plain()
                .using(calculator.afresh(new Changes(changes.values(), otherFormulas), new Findings()), findings);
        Map<Address, Content> values = new HashMap<>();
        for (Address target : targets) {
            if (unchanged.plain().attempt(() -> unchanged.varies(sourceOf(target)), false)) {
                findings.error(
                        sourceOf(target),
                        "the formula depends on the variables and on " + target
                                + ", which it replaces, so it would be a circular reference. Write it without " + target
                                + ".");
            }
            Content value = others.attempt(() -> others.content(sourceOf(target)), Content.blank());
            // Twice the text "10%" is 20%.
            if (value instanceof Content.Numeric number
                    && book.text(target).strip().endsWith("%")) {
                value = new Content.Numeric(number.value(), Content.Display.PERCENT);
            }
            values.put(target, value);
        }
        changes.cells().stream()
                .filter(others.calculator().log()::mayHaveReadChange)
                .forEach(readBeforehand::add);
        return changes.with(values);
    }

    /** Looks for values that a formula would take for something else than the analyst means. */
    void checkValues(ModelReader changed) {
        Set<Address> takenForNumbers = changed.plain().calculator().log().textsRead().stream()
                .filter(read -> !testsForText(read))
                .map(ReadLog.TextRead::cell)
                .collect(Collectors.toSet());
        scenario.changes().forEach((target, content) -> {
            boolean wasNumber = calculator.readOrBlank(target) instanceof Content.Numeric old
                    && old.display() != Content.Display.DATE;
            if (wasNumber && takenForNumbers.contains(target) && content instanceof Content.Text) {
                findings.error(
                        sourceOf(target),
                        "the new value of " + target + " is " + content.describe()
                                + ", but formulas take that cell for a number. " + CellReader.TYPE_A_NUMBER);
            } else if (content instanceof Content.Numeric number
                    && number.display() == Content.Display.PLAIN
                    && Math.abs(number.value()) > 1
                    && book.display(target) == Content.Display.PERCENT) {
                findings.warn(
                        sourceOf(target),
                        target + " is shown as a percentage, so " + Words.exact(number.value()) + " means "
                                + Words.percent(number.value()) + ". If you mean less, type the percent sign.");
            }
        });
    }

    /** Whether the formula expects such text, as {@code IF(B3="none", 0, B3)} does. */
    private boolean testsForText(ReadLog.TextRead read) {
        String formula =
                CellFormula.textOf(book.formula(read.formula())).orElse("").toUpperCase(Locale.ROOT);
        return formula.contains('"' + read.text().toUpperCase(Locale.ROOT) + '"')
                || formula.contains("ISNUMBER(")
                || formula.contains("ISTEXT(");
    }

    private Address sourceOf(Address target) {
        return Objects.requireNonNull(scenario.sources().get(target));
    }
}
