package leeway.advice;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.DoublePredicate;
import leeway.edit.Input;
import leeway.edit.Retyping;
import leeway.model.Bound;
import leeway.model.Model;
import leeway.model.Row;
import leeway.numeric.Residual;
import leeway.reduce.MaxMin;
import leeway.result.Price;
import leeway.result.RowResult;
import leeway.result.Status;
import leeway.result.Step;
import leeway.result.TypedNumber;
import leeway.runtime.Budget;
import leeway.runtime.Caps;
import org.jspecify.annotations.Nullable;

/** A step of a natural size for each line of the model that holds a run back, with what solving again then gives. */
final class Steps {
    /** A step below this share of the natural one is too small to act on, and so is such a share of the result. */
    private static final double NEGLIGIBLE = 1e-4;

    /** Whole numbers may need more than a natural step before anything moves. */
    private static final List<Double> MULTIPLES = List.of(1.0, 2.0, 5.0);

    private static final double GREATEST_SHARE = 0.5;

    private final Slacks slacks;
    private final Reruns reruns;
    private final Retyping retyping;
    private final Adviser.Request request;
    private final double before;
    private boolean isAnyLeftOut;

    Steps(Slacks slacks, Reruns reruns, Adviser.Request request) {
        this.slacks = slacks;
        this.reruns = reruns;
        this.request = request;
        retyping = reruns.retyping();
        before = Reruns.resultOf(slacks.problem(), slacks.plan());
    }

    /** {@code prices} are those of the Bounds that hold the run back, the weightiest first. There may be none. The most helpful step comes first. */
    List<Step> of(Map<Input, Price> prices, boolean arePricesKnown, Budget budget) {
        List<Step> steps = new ArrayList<>();
        List<LineChange> changes = candidates(prices, arePricesKnown);
        for (int k = 0; k < changes.size(); k++) {
            LineChange change = changes.get(k);
            Price price = change.factor() == null ? prices.get(change.inputs().get(0)) : null;
            Budget turn = budget.turn(Math.min(changes.size() - k, 2));
            Optional<Step> step = price == null
                    ? tried(change, turn)
                    : priced(change, price, steps.size() < Caps.STEPS_SOLVED_BESIDE_A_PRICE, turn);
            step.ifPresent(steps::add);
        }
        if (isAnyLeftOut) {
            request.note()
                    .accept("There was no time to try every step that might help. To have them all, "
                            + budget.limit().remedy() + ".");
        }
        steps.sort(Comparator.comparingDouble(step -> -slacks.gainOf(step.after() - before)));
        return List.copyOf(steps);
    }

    /** The likeliest first. Where prices tell all, a line that has none cannot help. */
    private List<LineChange> candidates(Map<Input, Price> prices, boolean arePricesKnown) {
        Map<Input, Integer> ranks = new HashMap<>();
        prices.keySet().forEach(input -> ranks.put(input, ranks.size()));
        Map<LineChange, Double> order = new LinkedHashMap<>();
        retyping.boundsByLine().forEach((line, inputs) -> {
            OptionalInt rank = inputs.stream()
                    .filter(ranks::containsKey)
                    .mapToInt(ranks::get)
                    .min();
            if (rank.isPresent() || !arePricesKnown) {
                LineChange.natural(line, inputs, retyping, slacks)
                        .ifPresent(change -> order.put(
                                change,
                                rank.isPresent()
                                        ? rank.getAsInt()
                                        : ranks.size() + change.stepsToSpare(retyping, slacks)));
            }
        });
        return order.entrySet().stream()
                .sorted(Map.Entry.comparingByValue())
                .map(Map.Entry::getKey)
                .toList();
    }

    /** It stays within the price's range, where the result is known without solving. */
    private Optional<Step> priced(LineChange natural, Price price, boolean isWorthSolving, Budget budget) {
        double direction = Math.signum(slacks.gainOf(price.perBound()));
        double room = Math.min(
                Math.abs(natural.size()), room(retyping.boundOf(natural.inputs().get(0)), price, direction));
        if (!(room > NEGLIGIBLE * Math.abs(natural.size()))) {
            return Optional.empty();
        }
        LineChange change = natural.resized(direction * LineChange.roundedDown(room));
        if (price.boundRange() == null) {
            return tried(change, budget);
        }
        Reruns.Rerun rerun = isWorthSolving && request.triesSteps() && !reruns.wouldOverrun(1, budget)
                ? reruns.whole(change.edits(retyping), slacks.problem(), true, result -> true, budget.aside())
                        .orElse(null)
                : null;
        return Optional.of(step(change, before + price.perBound() * change.size(), rerun));
    }

    private Optional<Step> tried(LineChange natural, Budget budget) {
        boolean jumps = slacks.problem().model().hasWholeNumbers() && isProven();
        for (double multiple : jumps ? MULTIPLES : MULTIPLES.subList(0, 1)) {
            LineChange change = natural.resized(LineChange.roundedDown(multiple * natural.size()));
            boolean isTooLarge = change.factor() != null && Math.abs(change.size()) > GREATEST_SHARE;
            Reruns.Rerun rerun = isTooLarge || !request.triesSteps() ? null : solvedAgain(change, budget);
            if (rerun == null) {
                break;
            } else if (helps(rerun)) {
                return Optional.of(step(change, rerun.result(), rerun));
            }
        }
        return Optional.empty();
    }

    private boolean isProven() {
        return request.verdict().status() == Status.OPTIMAL;
    }

    /** Null where there is no time, or no plan that can be relied on. */
    private Reruns.@Nullable Rerun solvedAgain(LineChange change, Budget budget) {
        if (reruns.wouldOverrun(1, budget)) {
            isAnyLeftOut = true;
            return null;
        }
        Budget own = budget.share(1);
        DoublePredicate mayHelp = result -> gains(result) || hasDerivedGoalForZ();
        Optional<Reruns.Rerun> rerun = reruns.whole(change.edits(retyping), slacks.problem(), isProven(), mayHelp, own);
        isAnyLeftOut |= rerun.isEmpty() && own.cutoff() != null;
        return rerun.orElse(null);
    }

    private boolean gains(double result) {
        return slacks.gainOf(result - before) > NEGLIGIBLE * Math.abs(before) + Residual.ABSOLUTE;
    }

    /** It moves along with a Bound, so that Z may gain while the satisfaction does not. */
    private boolean hasDerivedGoalForZ() {
        int objective = slacks.problem().model().firstObjective().orElse(-1);
        return request.threshold() == null && request.verdict().goals().rows().contains(objective);
    }

    private boolean helps(Reruns.Rerun rerun) {
        if (gains(rerun.result())) {
            return true;
        }
        RowResult z = rerun.plan().z();
        if (z == null || !rerun.tiesAreBroken() || !hasDerivedGoalForZ()) {
            return false;
        }
        Model model = slacks.problem().model();
        int objective = model.firstObjective().orElseThrow();
        Row row = model.rows().get(objective);
        double now = row.leftSide().valueAt(slacks.plan());
        return row.relation().sides().get(0).sign() * (now - z.value()) > NEGLIGIBLE * Math.abs(now);
    }

    private Step step(LineChange change, double after, Reruns.@Nullable Rerun rerun) {
        List<Row> rows = slacks.problem().model().rows();
        Input first = change.inputs().get(0);
        List<String> members = change.inputs().stream()
                .flatMap(input -> input.rows().stream())
                .map(i -> rows.get(i).name())
                .toList();
        TypedNumber by = new TypedNumber(
                change.amountFor(first, retyping),
                retyping.percentages(first.firstRow()).bound());
        return new Step(
                change.line(),
                members,
                rows.get(first.firstRow()).relation(),
                retyping.boundOf(first).low(),
                by,
                before,
                after,
                change.factor(),
                sequel(after, rerun));
    }

    private Step.Sequel sequel(double after, Reruns.@Nullable Rerun rerun) {
        Integer priority = slacks.problem() instanceof MaxMin level ? level.priority() : null;
        if (rerun != null && (rerun.tiesAreBroken() || !isProven())) {
            RowResult z = rerun.plan().z();
            return new Step.Sequel(z == null ? null : z.value(), rerun.plan().satisfaction(), isProven(), priority);
        } else if (slacks.problem() instanceof MaxMin level) {
            return new Step.Sequel(null, level.level() == MaxMin.EVERY_LEVEL ? after : null, true, priority);
        }
        return new Step.Sequel(after, null, true, null);
    }

    /** How far the Bound can move before its price ends, or everything is fully met. */
    private double room(Bound bound, Price price, double direction) {
        double room = Double.POSITIVE_INFINITY;
        Price.Range range = price.boundRange();
        if (range != null) {
            room = direction > 0 ? range.to() - bound.low() : bound.low() - range.from();
        }
        if (slacks.problem() instanceof MaxMin) {
            room = Math.min(room, (1 - before) / Math.abs(price.perBound()));
        }
        return room;
    }
}
