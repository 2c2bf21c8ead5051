package leeway.workbook.read;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import leeway.formula.ReadLog;
import leeway.model.Model;
import leeway.sheet.Address;
import leeway.sheet.Findings;
import leeway.workbook.layout.ModelReader;

/** Which changes of one row of the Scenarios sheet reach the model. With a sweep, it is enough that they do at one point. */
final class ScenarioEffect {
    private final Map<Address, Address> sources;
    private final Set<Address> variables = new HashSet<>();
    private final Set<Address> read = new HashSet<>();
    private boolean startsMatter;

    /** {@code sources} has, for each changed cell, the cell of the Scenarios sheet that changes it. */
    ScenarioEffect(Map<Address, Address> sources) {
        this.sources = sources;
    }

    /** To be called once a scenario's model and settings are read. */
    void note(ScenarioEdits edits, ModelReader changed, Model model) {
        read.addAll(edits.readBeforehand());
        ReadLog log = changed.plain().calculator().log();
        changed.homes().stream()
                .filter(home -> sources.containsKey(home) && !changed.usesApartFromRows(home))
                .forEach(variables::add);
        sources.keySet().stream()
                .filter(cell -> log.mayHaveReadChange(cell) || changed.usesApartFromRows(cell))
                .forEach(read::add);
        // A starting value can lead the search of a model that is not linear to another plan.
        startsMatter |= !model.isLinear();
    }

    /** An idle change is an error if all of them are, and otherwise a warning. */
    void report(Findings findings) {
        boolean anyEffect = sources.keySet().stream().anyMatch(this::hasEffect);
        List<Map.Entry<Address, Address>> changes = new ArrayList<>(sources.entrySet());
        changes.sort(Comparator.comparingInt(change -> change.getValue().column()));
        for (Map.Entry<Address, Address> change : changes) {
            Optional<String> why = whyIdle(change.getKey());
            if (why.isPresent() && anyEffect) {
                findings.warn(change.getValue(), why.get());
            } else if (why.isPresent()) {
                findings.error(change.getValue(), "the scenario can change nothing, because " + why.get());
            }
        }
    }

    private boolean hasEffect(Address target) {
        return variables.contains(target) ? startsMatter : read.contains(target);
    }

    private Optional<String> whyIdle(Address target) {
        if (variables.contains(target)) {
            return Optional.of(
                    target
                            + " is a variable, so a number there is only a starting value. To fix it, change its Minimum and its Maximum.");
        } else if (!read.contains(target)) {
            return Optional.of(
                    target
                            + " plays no part in the model, or none that a scenario can change. Change a cell that the model reads.");
        }
        return Optional.empty();
    }
}
