package leeway.advice;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import leeway.crisp.Basis;
import leeway.crisp.Programme;
import leeway.crisp.Solution;
import leeway.edit.Edit;
import leeway.edit.Input;
import leeway.edit.Retyping;
import leeway.exact.engine.Sensitivity;
import leeway.model.Side;
import leeway.reduce.AlphaCut;
import leeway.reduce.Formulation;
import leeway.reduce.LevelProgramme;
import leeway.reduce.MaxMin;
import leeway.reduce.Problem;
import leeway.reduce.Reduction;
import leeway.result.Price;
import leeway.result.VariablePrice;
import leeway.runtime.Budget;
import leeway.runtime.Caps;
import leeway.runtime.Cutoff;
import leeway.solve.Portfolio;
import org.jspecify.annotations.Nullable;

/** Reads the rates of edits from the duals of a run's linear programme. Each edit must reach only its own rows. */
final class ShadowPrices {
    /** The share of a cell's scale by which it is loosened to look past a kink. */
    private static final double NUDGE = 1e-6;

    /** A share of leeway below this is none. */
    private static final double NONE_USED = 1e-12;

    record Report(Map<Edit, Rate> rates, List<VariablePrice> variablePrices) {}

    private final Slacks slacks;
    private final Problem problem;
    private final Retyping retyping;
    private final Programme programme;
    private final List<Formulation.Origin> origins;
    private final Map<Integer, List<Integer>> constraintsOfRow = new HashMap<>();

    ShadowPrices(Slacks slacks, Retyping retyping, Reduction reduction) {
        this.slacks = slacks;
        this.retyping = retyping;
        problem = slacks.problem();
        Formulation formulation = reduction.formulation();
        if (formulation == null) {
            MaxMin curved = (MaxMin) problem;
            formulation = LevelProgramme.trial(curved.satisfaction(slacks.plan()), curved, slacks.plan());
        }
        programme = reduction.rewriting() == null
                ? formulation.programme()
                : reduction.rewriting().programme();
        origins = formulation.origins();
        for (int k = 0; k < origins.size(); k++) {
            constraintsOfRow
                    .computeIfAbsent(origins.get(k).row(), unused -> new ArrayList<>())
                    .add(k);
        }
    }

    /** Empty if time runs out. */
    Optional<Report> of(List<Edit> edits, Adviser.Request request, Portfolio portfolio, Budget budget) {
        List<Sensitivity.Shift> shifts = edits.stream().map(this::shift).toList();
        Solution.Found proof = request.verdict().solve().priced().history().exact();
        Optional<Sensitivity.Report> report = portfolio
                .exactSolver()
                .sensitivity(
                        programme,
                        proof == null ? Basis.NONE : proof.vertex().basis(),
                        new Sensitivity.Question(
                                shifts,
                                problem instanceof AlphaCut,
                                Caps.KINK_WORK_A_SECOND * portfolio.settings().timeLimit()),
                        budget);
        if (report.isEmpty()) {
            return Optional.empty();
        }
        if (!report.get().whole()) {
            Cutoff cutoff = budget.isUp() ? budget.limit() : Cutoff.TIME_LIMIT;
            request.note()
                    .accept(
                            "There was no time to finish the prices. Some have no range, or a range that ends at today's value, and do not hold beyond it. To have them all, "
                                    + cutoff.remedy() + ".");
        }
        Map<Edit, Rate> rates = new HashMap<>();
        for (int k = 0; k < edits.size(); k++) {
            rates.put(edits.get(k), rate(edits.get(k), report.get().responses().get(k)));
        }
        return Optional.of(new Report(
                rates, VariablePrices.of(problem, slacks.plan(), report.get().columns())));
    }

    private Sensitivity.Shift shift(Edit edit) {
        Input input = edit.input();
        int[] constraints = input.rows().stream()
                .filter(row -> problem.model().rows().get(row).bound() != null)
                .flatMap(row -> constraintsOfRow.getOrDefault(row, List.of()).stream())
                .mapToInt(k -> k)
                .toArray();
        double[] lowRates = new double[constraints.length];
        double[] highRates = new double[constraints.length];
        for (int k = 0; k < constraints.length; k++) {
            int row = origins.get(constraints[k]).row();
            lowRates[k] = retyping.limitRate(row, edit, Side.LOWER, slacks.used(row), problem.outlook());
            highRates[k] = retyping.limitRate(row, edit, Side.UPPER, slacks.used(row), problem.outlook());
        }
        int looser =
                input.kind() == Input.Kind.BOUND ? slacks.bindingSide(input).sign() : 1;
        return new Sensitivity.Shift(constraints, lowRates, highRates, looser * NUDGE * retyping.scale(input));
    }

    private Rate rate(Edit edit, Sensitivity.Response response) {
        Price.Range amounts = new Price.Range(response.from(), response.to());
        if (problem instanceof AlphaCut run) {
            return new Rate(run.reported(response.rate()) + 0.0, whileLinear(edit, amounts));
        }
        double gain = 0 - response.rate();
        if (!((MaxMin) problem).hasLinearMemberships()) {
            return new Rate(gain, null);
        }
        Input input = edit.input();
        if (input.kind() == Input.Kind.BOUND) {
            // A leeway that follows the Bound bends the satisfaction's line.
            return new Rate(gain, retyping.leewayFollows(input) ? null : amounts);
        }
        return new Rate(gain, deviationAmounts(input, gain, amounts));
    }

    /** A percentage is a share of the Bound's size, which turns at 0. */
    private Price.Range whileLinear(Edit edit, Price.Range amounts) {
        Input input = edit.input();
        if (input.kind() == Input.Kind.DEVIATION || !retyping.leewayFollows(input)) {
            return amounts;
        }
        double centre = retyping.typed(input, Side.LOWER) / 2 + retyping.typed(input, Side.UPPER) / 2;
        if (centre > 0) {
            return new Price.Range(Math.max(amounts.from(), -centre), amounts.to());
        }
        return new Price.Range(amounts.from(), Math.min(amounts.to(), -centre));
    }

    /** As satisfaction rises, a smaller share of the Deviation is used, so it takes more to shift a limit as far. */
    private Price.@Nullable Range deviationAmounts(Input input, double gain, Price.Range amounts) {
        if (input.rows().stream().allMatch(row -> slacks.weight(row) == 0)) {
            return amounts;
        }
        for (int row : input.rows()) {
            if (slacks.weight(row) < 1
                    || slacks.level(row) == 0
                    || problem.model().rows().get(row).threshold() != null) {
                return null;
            }
        }
        double used = slacks.used(input.firstRow());
        return new Price.Range(stretched(amounts.from(), used, gain), stretched(amounts.to(), used, gain));
    }

    private static double stretched(double amount, double used, double gain) {
        double usedThen = used - gain * amount;
        if (Double.isFinite(amount) && usedThen > NONE_USED) {
            return amount * used / usedThen;
        }
        return Math.copySign(Double.POSITIVE_INFINITY, amount);
    }
}
