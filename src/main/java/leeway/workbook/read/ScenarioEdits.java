package leeway.workbook.read;

import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import leeway.model.Model;
import leeway.words.Words;
import leeway.workbook.cells.Address;
import leeway.workbook.cells.Area;
import leeway.workbook.cells.Book;
import leeway.workbook.cells.CellFormula;
import leeway.workbook.cells.Content;
import leeway.workbook.cells.Findings;
import leeway.workbook.formula.Calculator;
import leeway.workbook.formula.Changes;
import leeway.workbook.formula.FormulaProblem;
import leeway.workbook.formula.ReadLog;

/** Makes one scenario's changes as the same edits by hand would, and refuses those that would be lost on the model. */
final class ScenarioEdits {
    private final ScenarioReader.Scenario scenario;
    private final ModelReader unchanged;
    private final Calculator calculator;
    private final Book book;
    private final Findings findings;

    /** {@code unchanged} has read its model. */
    ScenarioEdits(ScenarioReader.Scenario scenario, ModelReader unchanged, Findings findings) {
        this.scenario = scenario;
        this.unchanged = unchanged;
        this.findings = findings;
        calculator = unchanged.plain().calculator();
        book = calculator.book();
    }

    /** A formula stays a formula. One that needs its own result, such as a price times 1.1, takes the unchanged value. */
    Changes changes() {
        Map<Address, Content> values = new HashMap<>(scenario.changes());
        Map<Address, Address> formulas = new HashMap<>();
        for (Address target : scenario.changes().keySet()) {
            if (staysFormula(target)) {
                formulas.put(target, sourceOf(target));
                values.remove(target);
            }
        }
        Changes changes = new Changes(values, formulas);
        for (Address target : formulas.keySet()) {
            if (isCircular(target, new Changes(values, Map.of(target, sourceOf(target))))) {
                changes = flattened(changes, List.of(target));
            }
        }
        // Two cells may also trade values.
        Changes together = changes;
        return flattened(
                changes,
                changes.formulas().keySet().stream()
                        .filter(target -> isCircular(target, together))
                        .toList());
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

    private Changes flattened(Changes changes, List<Address> targets) {
        Map<Address, Content> values = new HashMap<>();
        for (Address target : targets) {
            if (unchanged.plain().attempt(() -> unchanged.varies(sourceOf(target)), false)) {
                findings.error(
                        sourceOf(target),
                        "the formula depends on the variables and on " + target
                                + ", which it replaces, so it would be a circular reference. Write it without " + target
                                + ".");
            }
            values.put(target, Objects.requireNonNull(scenario.changes().get(target)));
        }
        return changes.with(values);
    }

    /** To be called once the scenario's model and settings are read. */
    void checkEffect(ModelReader changed, Model model) {
        ReadLog log = changed.plain().calculator().log();
        Set<Address> variables = new HashSet<>(changed.homes());
        List<Address> targets = scenario.changes().keySet().stream()
                .sorted(Comparator.comparingInt(target -> sourceOf(target).column()))
                .toList();
        // A starting value can lead the search of a model that is not linear to another plan.
        boolean anyEffect = targets.stream()
                .anyMatch(target -> variables.contains(target) ? !model.isLinear() : log.mayHaveReadChange(target));
        for (Address target : targets) {
            if (variables.contains(target)) {
                reportIdle(
                        target,
                        anyEffect,
                        "is a variable, so a number there is only a starting value. To fix it, change its Minimum and its Maximum.");
            } else if (!log.mayHaveReadChange(target)) {
                reportIdle(
                        target,
                        anyEffect,
                        "plays no part in the model, or none that a scenario can change. Change a cell that the model reads.");
            }
        }
    }

    private void reportIdle(Address target, boolean othersMatter, String why) {
        if (othersMatter) {
            findings.warn(sourceOf(target), target + " " + why);
        } else {
            findings.error(sourceOf(target), "the scenario can change nothing, because " + target + " " + why);
        }
    }

    /** Looks for values that a formula would take for something else than the analyst means. */
    void checkValues(ModelReader changed) {
        Map<Address, ReadLog.TextInSum> inSums =
                changed.plain().calculator().log().textsInSums();
        scenario.changes().forEach((target, content) -> {
            boolean wasNumber = calculator.readOrBlank(target) instanceof Content.Numeric old
                    && old.display() != Content.Display.DATE;
            if (content instanceof Content.Text text
                    && wasNumber
                    && inSums.containsKey(target)
                    && !isTestedFor(text.text())) {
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

    /** Whether some formula expects such text, as {@code IF(B3="none", 0, B3)} does. */
    private boolean isTestedFor(String text) {
        String quoted = '"' + text.toUpperCase(Locale.ROOT) + '"';
        return book.sheetNames().stream()
                .flatMap(book::formulaCells)
                .map(cell -> CellFormula.textOf(book.formula(cell)).orElse("").toUpperCase(Locale.ROOT))
                .anyMatch(formula ->
                        formula.contains(quoted) || formula.contains("ISNUMBER(") || formula.contains("ISTEXT("));
    }

    private Address sourceOf(Address target) {
        return Objects.requireNonNull(scenario.sources().get(target));
    }
}
