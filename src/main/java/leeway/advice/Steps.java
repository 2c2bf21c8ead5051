package leeway.advice;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import leeway.edit.Edit;
import leeway.edit.Input;
import leeway.model.Bound;
import leeway.model.Relation;
import leeway.model.Row;
import leeway.reduce.Problem;
import leeway.result.Price;
import leeway.result.Step;
import leeway.result.TypedNumber;
import leeway.runtime.Budget;
import leeway.runtime.Caps;

/** Turns the weightiest prices into steps of a natural size, each with the result that it would give. */
final class Steps {

    /** Of a hard row's Bound. A soft row's natural step is half of its Deviation. */
    private static final double NATURAL_SHARE = 0.1;

    /** A step below this share of the natural one is too small to act on, and so is such a share of the result. */
    private static final double NEGLIGIBLE = 1e-4;

    private final Slacks slacks;
    private final Reruns reruns;
    private final Consumer<String> note;
    private final double before;
    private boolean isAnyLeftOut;

    /** {@code note} is told if time leaves any out. */
    Steps(Slacks slacks, Reruns reruns, Consumer<String> note) {
        this.note = note;
        this.slacks = slacks;
        this.reruns = reruns;
        before = Reruns.resultOf(slacks.problem(), slacks.plan());
    }

    /** {@code prices} are those of Bounds that hold the run back, the weightiest first. */
    List<Step> of(Map<Input, Price> prices, Budget budget) {
        List<Step> steps = new ArrayList<>();
        int solves = 0;
        for (Map.Entry<Input, Price> priced : prices.entrySet()) {
            if (priced.getValue().boundRange() == null) {
                solves++;
            }
            if (steps.size() == Caps.STEPS_SHOWN || solves > Caps.STEPS_SHOWN) {
                break;
            }
            step(priced.getKey(), priced.getValue(), budget).ifPresent(steps::add);
        }
        noteAnyLeftOut(budget);
        return List.copyOf(steps);
    }

    private Optional<Step> step(Input input, Price price, Budget budget) {
        Bound bound = reruns.retyping().boundOf(input);
        double direction = Math.signum(slacks.gainOf(price.perBound()));
        double natural = natural(bound);
        double room = Math.min(natural, room(bound, price, direction));
        if (bound.low() < bound.high() || !(room > NEGLIGIBLE * natural)) {
            return Optional.empty();
        }
        double by = direction * roundedDown(room);
        double after = before + price.perBound() * by;
        if (price.boundRange() == null) {
            after = solvedAgain(Edit.unit(input).times(by), budget);
            if (!helps(after)) {
                return Optional.empty();
            }
        }
        return Optional.of(step(input, by, after));
    }

    private Step step(Input input, double by, double after) {
        List<Row> rows = slacks.problem().model().rows();
        boolean percent = reruns.retyping().percentages(input.firstRow()).bound();
        return new Step(
                input.name(),
                input.rows().stream().map(i -> rows.get(i).name()).toList(),
                rows.get(input.firstRow()).relation(),
                reruns.retyping().boundOf(input).low(),
                new TypedNumber(by, percent),
                before,
                after);
    }

    /** For a proven run that has no prices: steps that are tried by solving again, the most helpful first. */
    List<Step> tried(Budget budget) {
        List<Input> candidates = reruns.retyping().bounds().stream()
                .filter(this::canBeTried)
                .sorted(Comparator.comparingDouble(this::stepsToSpare))
                .limit(Caps.STEPS_TRIED)
                .toList();
        List<Step> steps = new ArrayList<>();
        for (Input input : candidates) {
            double by = slacks.bindingSide(input).sign()
                    * roundedDown(natural(reruns.retyping().boundOf(input)));
            double after = solvedAgain(Edit.unit(input).times(by), budget);
            if (helps(after)) {
                steps.add(step(input, by, after));
            }
        }
        steps.sort(Comparator.comparingDouble(step -> -slacks.gainOf(step.after() - before)));
        noteAnyLeftOut(budget);
        return steps.stream().limit(Caps.STEPS_SHOWN).toList();
    }

    /** The least room that its rows have, in natural steps. Whole numbers seldom fill a row to its very limit. */
    private double stepsToSpare(Input input) {
        double least = input.rows().stream().mapToDouble(slacks::room).min().orElseThrow();
        return least / natural(reruns.retyping().boundOf(input));
    }

    private void noteAnyLeftOut(Budget budget) {
        if (isAnyLeftOut) {
            note.accept("There was no time to try every step that might help. To have them all, "
                    + budget.limit().remedy() + ".");
        }
    }

    /** A hard equation says how the model hangs together, and is not for loosening. */
    private boolean canBeTried(Input input) {
        Row row = slacks.problem().model().rows().get(input.firstRow());
        Bound bound = row.bound();
        boolean isIgnoredGoal = slacks.problem() instanceof Problem.AlphaCut run
                && run.row().name().equals(row.name());
        return bound != null
                && !isIgnoredGoal
                && bound.low() == bound.high()
                && input.canBePriced()
                && (row.isSoft() || row.relation() != Relation.EQUAL);
    }

    private boolean helps(double after) {
        return slacks.gainOf(after - before) > NEGLIGIBLE * Math.abs(before);
    }

    /** NaN where there is no time, or no proven plan. */
    private double solvedAgain(Edit edit, Budget budget) {
        if (reruns.wouldOverrun(1, budget)) {
            isAnyLeftOut = true;
            return Double.NaN;
        }
        Budget own = budget.share(1);
        OptionalDouble result = reruns.result(edit, slacks.problem(), own);
        isAnyLeftOut |= result.isEmpty() && own.cutoff() != null;
        return result.orElse(Double.NaN);
    }

    /** How far the Bound can move before its price ends, or everything is fully met. */
    private double room(Bound bound, Price price, double direction) {
        double room = Double.POSITIVE_INFINITY;
        Price.Range range = price.boundRange();
        if (range != null) {
            room = direction > 0 ? range.to() - bound.low() : bound.low() - range.from();
        }
        if (slacks.problem() instanceof Problem.MaxMin) {
            room = Math.min(room, (1 - before) / Math.abs(price.perBound()));
        }
        return room;
    }

    private static double natural(Bound bound) {
        double deviation = Math.max(bound.deviation(), bound.deviationAbove());
        if (deviation > 0) {
            return deviation / 2;
        }
        return bound.low() == 0 ? 1 : NATURAL_SHARE * Math.abs(bound.low());
    }

    /** To 1, 2 or 5 times a power of ten. */
    private static double roundedDown(double most) {
        double power = Math.pow(10, Math.floor(Math.log10(most)));
        if (most >= 5 * power) {
            return 5 * power;
        }
        return most >= 2 * power ? 2 * power : power;
    }
}
