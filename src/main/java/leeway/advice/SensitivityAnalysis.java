package leeway.advice;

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
import leeway.model.Aggregation;
import leeway.model.Bound;
import leeway.model.Engine;
import leeway.model.Relation;
import leeway.model.Row;
import leeway.model.Side;
import leeway.reduce.AlphaCut;
import leeway.reduce.Form;
import leeway.reduce.MaxMin;
import leeway.reduce.Problem;
import leeway.result.Advice;
import leeway.result.Price;
import leeway.result.Status;
import leeway.result.Step;
import leeway.result.VariablePrice;
import leeway.runtime.Budget;
import leeway.runtime.Caps;
import leeway.solve.Answer;
import leeway.solve.Policy;
import leeway.solve.Portfolio;
import org.jspecify.annotations.Nullable;

/** Finds the rows that hold a plan back and, where the model allows, what retyping each would buy. */
final class SensitivityAnalysis {
    /** A row that is worth less than this share of the result has no price. */
    private static final double WORTHLESS = 1e-11;

    /** A result of about 0 counts as this large. */
    private static final double LEAST_RESULT = 1e-3;

    private static final double FULLY_MET = 1 - 1e-9;

    private final Adviser.Request request;
    private final Slacks slacks;
    private final Problem problem;
    private final Form form;
    private final Portfolio portfolio;
    private final Reruns reruns;
    private final Retyping retyping;
    private final Map<Edit, Rate> rates = new HashMap<>();

    /** The prices of the Bounds that hold the run back, the weightiest first. */
    private final Map<Input, Price> promising = new LinkedHashMap<>();

    SensitivityAnalysis(Adviser.Request request, double[] plan, Reruns reruns, Portfolio portfolio) {
        this.request = request;
        this.portfolio = portfolio;
        this.reruns = reruns;
        Answer priced = request.verdict().solve().priced();
        problem = priced.problem();
        form = priced.history().form();
        slacks = new Slacks(problem, plan);
        retyping = reruns.retyping();
    }

    Advice.Improve advise(Budget budget) {
        if (problem instanceof MaxMin maxMin && maxMin.satisfaction(slacks.plan()) > FULLY_MET) {
            return new Advice.Improve(List.of(), List.of(), "everything is fully met already");
        }
        Status status = request.verdict().status();
        String obstacle = obstacle(status);
        Advice.Improve advice = obstacle == null ? priced(budget.share(1)) : unpriced(obstacle);
        boolean hasPriorities = problem.model().rows().stream().anyMatch(row -> row.priority() != null);
        boolean isCutShort = request.verdict().cutoff() != null;
        if (status != Status.OPTIMAL && (reruns.restOnDerivedGoals() || hasPriorities || isCutShort)) {
            // Solving again might well end elsewhere, and the step would not come true.
            return advice;
        }
        boolean pricesTellAll = advice.whyNoPrices() == null && !reruns.restOnDerivedGoals();
        Budget forSteps =
                budget.part(Math.max(Policy.secondsForSteps(status, portfolio.settings()), request.seconds()));
        List<Step> steps = new Steps(slacks, reruns, request).of(promising, pricesTellAll, forSteps);
        return new Advice.Improve(
                advice.bottlenecks(), advice.prices(), advice.whyNoPrices(), advice.variablePrices(), steps);
    }

    private @Nullable String obstacle(Status status) {
        if (problem.model().hasWholeNumbers()) {
            return "with whole numbers, the result moves in jumps and not at a rate";
        }
        if (problem instanceof MaxMin maxMin && maxMin.aggregation() != Aggregation.MIN) {
            return "they are worked out for the min aggregation only";
        }
        if (!form.isProvable()) {
            return form.obstacle();
        } else if (portfolio.settings().engine() == Engine.ANNEAL) {
            return "they come from the exact engine, and the Engine setting is anneal";
        } else if (form.jumps()) {
            return "with steps or choices in the formulas, the result moves in jumps and not at a rate";
        } else if (form.hasSquares()) {
            return "with a quadratic, the rate changes with every change of a Bound";
        }
        return status == Status.OPTIMAL ? null : "the plan is not proven best";
    }

    private Advice.Improve unpriced(String why) {
        return new Advice.Improve(
                slacks.atTheirLimits().stream()
                        .filter(row -> !portfolio.subtotals().isAdded(row))
                        .toList(),
                List.of(),
                why);
    }

    private Advice.Improve priced(Budget budget) {
        List<Input> suspects =
                Suspects.among(retyping.bounds(), slacks, request.verdict().goals());
        ProbedPrices probes = new ProbedPrices(slacks, reruns);
        boolean areMany = suspects.size() > Caps.BOUNDS_PROBED_ONLY_APART;
        if (areMany && reruns.restOnDerivedGoals() && probes.gainNothingTogether(suspects, budget)) {
            return unpriced(
                    "the derived goals move with every Bound, and loosening all of them a little gains nothing");
        }
        Set<Edit> edits = new LinkedHashSet<>();
        for (Input bound : suspects) {
            edits.add(Edit.unit(bound));
            deviationEdit(bound).ifPresent(edits::add);
        }
        List<VariablePrice> variablePrices = List.of();
        if (hasTrueDuals()) {
            List<Edit> direct =
                    edits.stream().filter(edit -> !needsProbing(edit.input())).toList();
            Optional<ShadowPrices.Report> report = new ShadowPrices(
                            slacks, retyping, portfolio.reductionOf(problem, budget))
                    .of(direct, request, portfolio, budget);
            if (report.isEmpty()) {
                return unpriced(whyUnfinished(budget));
            }
            rates.putAll(report.get().rates());
            variablePrices = report.get()
                    .variablePrices()
                    .subList(0, portfolio.subtotals().original().variables().size());
        }
        List<Edit> probed =
                edits.stream().filter(edit -> needsProbing(edit.input())).toList();
        Optional<Map<Edit, Rate>> found = probes.of(probed, budget);
        if (found.isEmpty()) {
            return unpriced(whyUnfinished(budget));
        }
        rates.putAll(found.get());
        return ranked(suspects, variablePrices);
    }

    private static String whyUnfinished(Budget budget) {
        return budget.cutoff() == null && !budget.isUp()
                ? "solving the model again gave no proven plan"
                : "there was no time to work them out. To have them, "
                        + budget.limit().remedy();
    }

    /** Derived goals move with every Bound. With uncertain coefficients or a ratio, the programme is not the model as it was typed. */
    private boolean hasTrueDuals() {
        boolean isFuzzyObjective =
                problem instanceof AlphaCut run && run.row().leftSide().isFuzzy();
        return !reruns.restOnDerivedGoals() && !isFuzzyObjective && !form.hasRatios();
    }

    private boolean needsProbing(Input input) {
        return input.reach() == Input.Reach.LINKED || !hasTrueDuals();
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
        if (!(problem instanceof MaxMin maxMin) || row.isSoft()) {
            return false;
        }
        return !maxMin.wouldFitIn(row);
    }

    /** The prices that are worth telling, the greatest first. */
    private Advice.Improve ranked(List<Input> suspects, List<VariablePrice> variablePrices) {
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
        for (Input bound : significant) {
            Price price = price(bound);
            boolean holdsBack = looseningHelps(bound, price);
            if (holdsBack) {
                bottlenecks.addAll(rowsAtFault(bound));
            }
            if (bound.canBePriced()) {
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

        return new Advice.Improve(List.copyOf(bottlenecks), List.copyOf(prices), why, variablePrices);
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
                problem instanceof MaxMin maxMin ? maxMin.priority() : null,
                percentages.inDeviation(side) ? unit : null);
    }
}
