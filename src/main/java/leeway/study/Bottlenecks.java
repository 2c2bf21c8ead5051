package leeway.study;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import leeway.crisp.Deadline;
import leeway.exact.engine.Sensitivity;
import leeway.model.Aggregation;
import leeway.model.Bound;
import leeway.model.Relation;
import leeway.model.Row;
import leeway.model.Side;
import leeway.result.Advice;
import leeway.result.Price;
import leeway.result.Status;
import leeway.study.search.Formulation;
import leeway.study.search.LevelSearch;
import leeway.study.search.Planner;
import leeway.study.search.Provability;
import leeway.study.search.Question;
import org.jspecify.annotations.Nullable;

/** Finds the rows that hold a plan back and, where the model allows, what loosening each would buy. */
final class Bottlenecks {
    /** The share of a row's size by which it is loosened to look past a kink. */
    private static final double NUDGE = 1e-6;

    /** A row with less than this share of its leeway to spare is at its limit. */
    private static final double TIGHT = 1e-6;

    /** A row that is worth less than this share of the result has no price. */
    private static final double WORTHLESS = 1e-11;

    private final Question question;
    private final double satisfaction;
    private final double[] weights;
    private final double[] plan;
    private final List<Row> rows;

    Bottlenecks(Question question, double[] plan) {
        this.question = question;
        this.plan = plan;
        rows = question.model().rows();
        satisfaction = question instanceof Question.Satisfy satisfy ? satisfy.satisfaction(plan) : 0;
        weights = question instanceof Question.Satisfy satisfy ? satisfy.weightsIfSoft() : new double[rows.size()];
    }

    Advice.Improve advise(Status status, Planner planner, Deadline deadline) {
        if (question instanceof Question.Satisfy satisfy && satisfy.satisfaction(plan) > 1 - 1e-9) {
            return new Advice.Improve(List.of(), List.of(), "everything is fully met already");
        }
        String obstacle = obstacle(status, planner);
        return (obstacle == null ? priced(planner, deadline) : Optional.<Advice.Improve>empty())
                .orElseGet(() -> new Advice.Improve(
                        atTheirLimits(),
                        List.of(),
                        Objects.requireNonNullElse(obstacle, "they could not be worked out within the time limit")));
    }

    private @Nullable String obstacle(Status status, Planner planner) {
        if (question.model().hasWholeNumbers()) {
            return "with whole numbers, the result moves in jumps and not at a rate";
        }
        if (question instanceof Question.Satisfy satisfy && satisfy.aggregation() != Aggregation.MIN) {
            return "they are worked out for the min aggregation only";
        }
        if (!planner.proves(question)) {
            return Provability.obstacle(question)
                    .orElse("they come from the exact engine, and the Engine setting is anneal");
        }
        return status == Status.OPTIMAL ? null : "the plan is not proven best";
    }

    /** Without prices, the rows that have nothing left to give are the suspects; the least satisfied come first. */
    private List<String> atTheirLimits() {
        boolean summed = question instanceof Question.Satisfy satisfy && satisfy.aggregation() != Aggregation.MIN;
        return IntStream.range(0, rows.size())
                .filter(i -> rows.get(i).bound() != null
                        && isTight(rows.get(i), summed && weights[i] > 0 ? 1 - 2 * TIGHT : levelOf(i)))
                .mapToObj(rows::get)
                .sorted(Comparator.comparingDouble(row -> row.membershipAt(plan, question.outlook())))
                .map(Row::name)
                .toList();
    }

    private boolean isTight(Row row, double level) {
        Bound bound = Objects.requireNonNull(row.bound());
        double used = row.shape().usedAt(level);
        return row.relation().sides().stream().anyMatch(side -> {
            double slack = side.sign()
                    * (bound.limit(side, used, question.outlook())
                            - row.leftSide().valueAt(plan, question.outlook(), side, used));
            return slack
                    <= TIGHT
                            * (bound.leeway(side, question.outlook()) > 0
                                    ? bound.leeway(side, question.outlook())
                                    : 1 + Math.abs(bound.on(side)));
        });
    }

    private Optional<Advice.Improve> priced(Planner planner, Deadline deadline) {
        Formulation formulation = question instanceof Question.Satisfy satisfy
                ? LevelSearch.shortOf(satisfy.isStraight() ? 1 : satisfy.satisfaction(plan), satisfy, plan)
                : Formulation.alphaCut((Question.Optimise) question);
        List<Formulation.Origin> origins = formulation.origins();
        Map<Integer, List<Integer>> constraintsByRow = IntStream.range(0, origins.size())
                .boxed()
                .collect(Collectors.groupingBy(k -> origins.get(k).row(), TreeMap::new, Collectors.toList()));
        List<Integer> tight = constraintsByRow.keySet().stream()
                .filter(i -> isTight(rows.get(i), levelOf(i)))
                .toList();
        List<Sensitivity.Shift> shifts = tight.stream()
                .map(i -> new Sensitivity.Shift(
                        Objects.requireNonNull(constraintsByRow.get(i)).stream()
                                .mapToInt(k -> k)
                                .toArray(),
                        bindingSide(rows.get(i)).sign() * NUDGE * sizeOf(rows.get(i))))
                .toList();
        return planner.exactSolver()
                .sensitivity(formulation.programme(), shifts, question instanceof Question.Optimise, deadline)
                .map(report -> {
                    List<Price> prices = prices(tight, report.responses());
                    return new Advice.Improve(
                            prices.stream().map(Price::row).toList(),
                            prices,
                            null,
                            VariablePrices.of(question, plan, report.columns()));
                });
    }

    private List<Price> prices(List<Integer> tight, List<Sensitivity.Response> responses) {
        double least = WORTHLESS * (Math.abs(question.loss(plan)) + 1e-3);
        return IntStream.range(0, tight.size())
                .mapToObj(k -> {
                    Row row = rows.get(tight.get(k));
                    Price price = price(tight.get(k), responses.get(k));
                    return Map.entry(price, Math.abs(price.perBound()) * sizeOf(row));
                })
                .filter(weighed -> weighed.getValue() > least)
                .sorted(Map.Entry.<Price, Double>comparingByValue().reversed())
                .map(Map.Entry::getKey)
                .toList();
    }

    /** The membership that the run holds a row to. */
    private double levelOf(int row) {
        return Math.max(
                question.floorOf(rows.get(row)),
                weights[row] > 0 ? Question.Satisfy.needed(satisfaction, weights[row]) : 0);
    }

    private static double sizeOf(Row row) {
        Bound bound = Objects.requireNonNull(row.bound());
        double size = Math.max(
                Math.max(Math.abs(bound.low()), Math.abs(bound.high())),
                Math.max(bound.deviation(), bound.deviationAbove()));
        return size > 0 ? size : 1;
    }

    private Side bindingSide(Row row) {
        return row.relation() == Relation.EQUAL
                ? nearerSide(row, Objects.requireNonNull(row.bound()))
                : row.relation().sides().get(0);
    }

    private Side nearerSide(Row row, Bound bound) {
        return row.leftSide().valueAt(plan) >= (bound.low() + bound.high()) / 2 ? Side.UPPER : Side.LOWER;
    }

    private Price price(int position, Sensitivity.Response response) {
        Row row = rows.get(position);
        Side side = bindingSide(row);
        double level = levelOf(position);
        Integer priority = question instanceof Question.Satisfy satisfy ? satisfy.priority() : null;
        Bound bound = Objects.requireNonNull(row.bound());
        double perBound = question instanceof Question.Optimise run ? run.reported(response.rate()) : -response.rate();
        double used = row.shape().usedAt(level);
        // A hard equality is tight on both sides, and a Deviation helps on whichever side the gain lies.
        boolean pinned =
                row.relation() == Relation.EQUAL && bound.limit(Side.LOWER, used) == bound.limit(Side.UPPER, used);
        double gainPerBound = question instanceof Question.Optimise run ? -run.reported(perBound) : perBound;
        int sign = pinned ? (int) Math.signum(gainPerBound) : side.sign();
        double perDeviation = perBound * sign * used + 0.0;
        if (question instanceof Question.Satisfy satisfy && !satisfy.isStraight()) {
            return new Price(row.name(), perBound, null, perDeviation, null, priority);
        }
        Price.Range boundRange = new Price.Range(bound.on(side) + response.from(), bound.on(side) + response.to());
        boolean followsLevel = question instanceof Question.Satisfy && level > question.floorOf(row);
        if (weights[position] > 0 && (row.threshold() != null || weights[position] < 1)) {
            return new Price(row.name(), perBound, boundRange, perDeviation, null, priority);
        }
        double fall = followsLevel ? perBound * sign : 0;
        double from = deviationFor(sign > 0 ? response.from() : -response.to(), used, fall);
        double to = deviationFor(sign > 0 ? response.to() : -response.from(), used, fall);
        return new Price(
                row.name(),
                perBound,
                boundRange,
                perDeviation,
                new Price.Range(Math.max(0, bound.deviationOn(side) + from), bound.deviationOn(side) + to),
                priority);
    }

    /** The change of Deviation that loosens a row by {@code shift}, when the share used falls as it is loosened. */
    private static double deviationFor(double shift, double used, double fallPerShift) {
        double usedThen = Double.isFinite(shift) ? used - fallPerShift * shift : 0;
        return usedThen > 1e-12
                ? shift / usedThen
                : Math.copySign(Double.POSITIVE_INFINITY, shift == 0 ? -used : shift);
    }
}
