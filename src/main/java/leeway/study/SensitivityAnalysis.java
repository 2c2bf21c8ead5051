package leeway.study;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import leeway.edit.Edit;
import leeway.edit.Input;
import leeway.edit.Percentages;
import leeway.edit.Retyping;
import leeway.exact.ExactSolver;
import leeway.model.Aggregation;
import leeway.model.Bound;
import leeway.model.Model;
import leeway.model.Relation;
import leeway.model.Row;
import leeway.model.Side;
import leeway.result.Advice;
import leeway.result.Price;
import leeway.result.Status;
import leeway.result.Step;
import leeway.result.VariablePrice;
import leeway.runtime.Budget;
import leeway.study.search.Portfolio;
import leeway.study.search.Problem;
import leeway.study.search.Structure;
import org.jspecify.annotations.Nullable;

/** Finds the rows that hold a plan back and, where the model allows, what retyping each would buy. */
final class SensitivityAnalysis {
    /** A row that is worth less than this share of the result has no price. */
    private static final double WORTHLESS = 1e-11;

    /** A result of about 0 counts as this large. */
    private static final double LEAST_RESULT = 1e-3;

    private static final double FULLY_MET = 1 - 1e-9;

    /** Variables, or rows. */
    private static final int LARGEST_FOR_TRIALS = 20;

    private static final double SECONDS_FOR_TRIALS = 2;
    private static final String OUT_OF_TIME = "they could not be worked out within the time limit";

    private final Slacks slacks;
    private final Problem problem;
    private final Structure structure;
    private final Portfolio portfolio;
    private final Reruns reruns;
    private final Retyping retyping;
    private final Map<Edit, Rate> rates = new HashMap<>();

    SensitivityAnalysis(Slacks slacks, Reruns reruns, Portfolio portfolio) {
        this.portfolio = portfolio;
        this.slacks = slacks;
        this.reruns = reruns;
        problem = slacks.problem();
        structure = portfolio.structureOf(problem);
        retyping = reruns.retyping();
    }

    Advice.Improve advise(Status status, boolean triesSteps, Budget budget) {
        if (problem instanceof Problem.MaxMin maxMin && maxMin.satisfaction(slacks.plan()) > FULLY_MET) {
            return new Advice.Improve(List.of(), List.of(), "everything is fully met already");
        }
        String obstacle = obstacle(status);
        Advice.Improve advice = obstacle == null ? priced(portfolio.exactSolver(), budget) : unpriced(obstacle);
        if (!triesSteps || !advice.prices().isEmpty() || status != Status.OPTIMAL || !canTrySteps()) {
            return advice;
        }
        List<Step> steps = new Steps(slacks, reruns).tried(budget.optional(SECONDS_FOR_TRIALS));
        return new Advice.Improve(
                advice.bottlenecks(), List.of(), advice.whyNoPrices(), advice.variablePrices(), steps);
    }

    private boolean canTrySteps() {
        Model model = problem.model();
        return portfolio.canProve(problem)
                && Math.max(model.variables().size(), model.rows().size()) <= LARGEST_FOR_TRIALS
                && model.rows().stream().allMatch(row -> row.priority() == null);
    }

    private @Nullable String obstacle(Status status) {
        if (problem.model().hasWholeNumbers()) {
            return "with whole numbers, the result moves in jumps and not at a rate";
        }
        if (problem instanceof Problem.MaxMin maxMin && maxMin.aggregation() != Aggregation.MIN) {
            return "they are worked out for the min aggregation only";
        }
        if (!structure.isProvable()) {
            return structure.obstacle();
        } else if (!portfolio.canProve(problem)) {
            return "they come from the exact engine, and the Engine setting is anneal";
        } else if (structure.jumps()) {
            return "with steps or choices in the formulas, the result moves in jumps and not at a rate";
        } else if (structure.hasSquares()) {
            return "with a quadratic, the rate changes with every change of a Bound";
        }
        return status == Status.OPTIMAL ? null : "the plan is not proven best";
    }

    private Advice.Improve unpriced(String why) {
        return new Advice.Improve(slacks.atTheirLimits(), List.of(), why);
    }

    private Advice.Improve priced(ExactSolver solver, Budget budget) {
        List<Input> suspects =
                retyping.bounds().stream().filter(this::mayMatter).toList();
        Set<Edit> edits = new LinkedHashSet<>();
        for (Input bound : suspects) {
            edits.add(Edit.unit(bound));
            deviationEdit(bound).ifPresent(edits::add);
        }
        List<Edit> probed =
                edits.stream().filter(edit -> needsProbing(edit.input())).toList();
        if (!ProbedPrices.canAfford(probed.size(), problem.model())) {
            return unpriced(whyDualsFail().orElse("formulas read some of the Bounds or Deviations")
                    + ", and the model is too large to solve again for each row");
        }
        List<VariablePrice> variablePrices = List.of();
        if (whyDualsFail().isEmpty()) {
            List<Edit> direct =
                    edits.stream().filter(edit -> !needsProbing(edit.input())).toList();
            Optional<ShadowPrices.Report> report = new ShadowPrices(slacks, retyping).of(direct, solver, budget);
            if (report.isEmpty()) {
                return unpriced(OUT_OF_TIME);
            }
            rates.putAll(report.get().rates());
            variablePrices = report.get().variablePrices();
        }
        Optional<Map<Edit, Rate>> found = new ProbedPrices(slacks, reruns).of(probed, budget);
        if (found.isEmpty()) {
            return unpriced(budget.isUp() ? OUT_OF_TIME : "solving the model again gave no proven plan");
        }
        rates.putAll(found.get());
        return ranked(suspects, variablePrices, budget);
    }

    /** Why no dual of this run's programme is the price of a cell, if none is. */
    private Optional<String> whyDualsFail() {
        if (reruns.restOnDerivedGoals()) {
            return Optional.of("the derived goals move with every Bound");
        } else if (problem instanceof Problem.AlphaCut run
                && run.row().leftSide().isFuzzy()) {
            return Optional.of("the objective has uncertain coefficients");
        } else if (structure.hasRatios()) {
            return Optional.of("a limit is on a ratio");
        }
        return Optional.empty();
    }

    private boolean needsProbing(Input input) {
        return input.reach() == Input.Reach.LINKED || whyDualsFail().isPresent();
    }

    /** A row with room to spare can still move a derived goal, or a formula that reads its Bound. */
    private boolean mayMatter(Input bound) {
        if (problem.model().rows().get(bound.firstRow()).bound() == null) {
            return false;
        }
        return bound.reach() == Input.Reach.LINKED
                || reruns.restOnDerivedGoals()
                || bound.rows().stream().anyMatch(slacks::isTight);
    }

    /** Of an uneven Deviation, the side that binds. Empty where no rate would be true. */
    private Optional<Edit> deviationEdit(Input bound) {
        int row = bound.firstRow();
        Input deviation = retyping.deviation(row);
        boolean oneCell = bound.rows().stream()
                .allMatch(member -> retyping.deviation(member).equals(deviation));
        if (!oneCell || deviation.reach() == Input.Reach.NOT_TYPED || wouldReweigh(row)) {
            return Optional.empty();
        }
        Bound typed = retyping.boundOf(bound);
        boolean even = typed.deviation() == typed.deviationAbove();
        return Optional.of(even ? Edit.unit(deviation) : Edit.unit(deviation, slacks.bindingSide(bound)));
    }

    /** A hard row's Weight and Priority start to count with its first Deviation, and satisfaction may then jump. */
    private boolean wouldReweigh(int position) {
        Row row = problem.model().rows().get(position);
        if (!(problem instanceof Problem.MaxMin maxMin) || row.isSoft()) {
            return false;
        }
        return !maxMin.wouldFitIn(row);
    }

    /** The prices that are worth telling, the greatest first, and the steps that they suggest. */
    private Advice.Improve ranked(List<Input> suspects, List<VariablePrice> variablePrices, Budget budget) {
        double least = WORTHLESS * (Math.abs(problem.loss(slacks.plan())) + LEAST_RESULT);
        List<Input> significant = suspects.stream()
                .filter(bound -> worth(bound) > least)
                .sorted(Comparator.comparingDouble(this::worth).reversed())
                .toList();
        Optional<String> whyNone = significant.isEmpty() ? whyNothingHasAPrice(suspects) : Optional.empty();
        if (whyNone.isPresent()) {
            return unpriced(whyNone.get());
        }
        List<String> bottlenecks = new ArrayList<>();
        List<Price> prices = new ArrayList<>();
        Map<Input, Price> promising = new LinkedHashMap<>();
        for (Input bound : significant) {
            Price price = price(bound);
            boolean holdsBack = looseningHelps(bound, price);
            if (holdsBack) {
                bottlenecks.addAll(rowsAtFault(bound));
            }
            if (bound.reach() != Input.Reach.NOT_TYPED) {
                prices.add(price);
                if (holdsBack) {
                    promising.put(bound, price);
                }
            }
        }
        String why = null;
        if (prices.isEmpty() && !significant.isEmpty()) {
            why = "the Bounds that hold this run back are not numbers that can be retyped";
        }
        List<Step> steps = new Steps(slacks, reruns).of(promising, budget);
        return new Advice.Improve(List.copyOf(bottlenecks), List.copyOf(prices), why, variablePrices, steps);
    }

    /** Empty if it is simply that no Bound holds the plan back. */
    private Optional<String> whyNothingHasAPrice(List<Input> suspects) {
        if (suspects.stream().anyMatch(bound -> Double.isNaN(worth(bound)))) {
            return Optional.of("a small change of a Bound makes the result jump, or leaves no proven plan");
        } else if (reruns.restOnDerivedGoals()) {
            return Optional.of("the derived goals move with every Bound, and a small change then gains nothing");
        }
        return Optional.empty();
    }

    /** Of the rows that share a Bound, those that are at their limits. */
    private List<String> rowsAtFault(Input bound) {
        List<Integer> tight = bound.rows().stream().filter(slacks::isTight).toList();
        return (tight.isEmpty() ? bound.rows() : tight)
                .stream().map(row -> problem.model().rows().get(row).name()).toList();
    }

    private double worth(Input bound) {
        return Math.abs(rateOf(Edit.unit(bound)).perUnit()) * retyping.scale(bound);
    }

    private Rate rateOf(Edit edit) {
        return rates.getOrDefault(edit, Rate.UNKNOWN);
    }

    /** A looser Bound can also do harm, by making a derived goal harder to meet. */
    private boolean looseningHelps(Input bound, Price price) {
        return problem.model().rows().get(bound.firstRow()).relation() == Relation.EQUAL
                || slacks.gainOf(price.perBound()) * slacks.bindingSide(bound).sign() > 0;
    }

    private Price price(Input input) {
        Bound bound = retyping.boundOf(input);
        Side side = slacks.bindingSide(input);
        Percentages percentages = retyping.percentages(input.firstRow());
        double unit = percentages.deviationUnit(bound, side);
        Rate ofBound = rateOf(Edit.unit(input));
        Rate ofDeviation = deviationEdit(input).map(this::rateOf).orElse(Rate.UNKNOWN);
        return new Price(
                input.name(),
                ofBound.perUnit(),
                ofBound.rangeAround(bound.on(side), 1, Double.NEGATIVE_INFINITY),
                ofDeviation.perUnit() / unit,
                ofDeviation.rangeAround(bound.deviationOn(side), unit, 0),
                problem instanceof Problem.MaxMin maxMin ? maxMin.priority() : null,
                percentages.inDeviation(side) ? unit : null);
    }
}
