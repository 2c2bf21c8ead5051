package leeway.advice;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import leeway.crisp.Column;
import leeway.crisp.Constraint;
import leeway.crisp.Programme;
import leeway.crisp.Solution;
import leeway.edit.Edit;
import leeway.edit.Input;
import leeway.edit.Retyping;
import leeway.model.Bound;
import leeway.model.Model;
import leeway.model.Row;
import leeway.model.Side;
import leeway.numeric.Residual;
import leeway.reduce.Formulation;
import leeway.reduce.Problem;
import leeway.runtime.Budget;
import leeway.solve.Answer;
import leeway.solve.Portfolio;

/**
 * A feasibility relaxation. Each cell that holds a Bound may be moved, for all the rows that share it. The moves are made
 * to add up to the least, each as a share of its Bound.
 */
final class ElasticProgramme {
    /** The moves, and a plan that keeps every row once they are made. */
    record Relief(List<Loosening> loosenings, double[] plan) {}

    /** The column that says how far a cell moves outwards on one side. */
    private record Slack(Input bound, Side side, int column, double size) {}

    /** With formulas, a move is known only to this share of its Bound. A smaller one is left out, and a ragged one gets that much more. */
    private static final double NOISE_WITH_FORMULAS = 1e-7;

    private static final MathContext SHORT = new MathContext(6);

    private final Retyping retyping;
    private final Map<Input, List<Slack>> slacks = new LinkedHashMap<>();

    private ElasticProgramme(Retyping retyping) {
        this.retyping = retyping;
    }

    static Optional<Relief> solve(Answer blocked, Retyping retyping, Portfolio portfolio, Budget budget) {
        Problem problem = blocked.problem();
        ElasticProgramme elastic = new ElasticProgramme(retyping);
        if (!(portfolio.solve(blocked, elastic::programme, budget) instanceof Solution.Found solved)) {
            return Optional.empty();
        }
        List<Loosening> loosenings = new ArrayList<>();
        for (Slack slack :
                elastic.slacks.values().stream().flatMap(List::stream).toList()) {
            double found = solved.point()[slack.column()];
            double amount = problem.model().isLinear() ? withoutRounding(found, slack) : withMargin(found, slack);
            if (amount > 0) {
                loosenings.add(Loosening.of(slack.bound(), slack.side(), amount, retyping, problem));
            }
        }
        return Optional.of(new Relief(
                loosenings,
                Arrays.copyOf(solved.point(), problem.model().variables().size())));
    }

    private static double withoutRounding(double amount, Slack slack) {
        return amount > Residual.FRACTION * slack.size() ? amount : 0;
    }

    private static double withMargin(double amount, Slack slack) {
        double noise = NOISE_WITH_FORMULAS * slack.size();
        if (!(amount > noise)) {
            return 0;
        }
        double shortDecimal = BigDecimal.valueOf(amount).round(SHORT).doubleValue();
        return Math.abs(shortDecimal - amount) <= Residual.ABSOLUTE * amount ? amount : amount + noise;
    }

    private Programme programme(Problem problem) {
        Formulation formulation = new Formulation(problem);
        for (int i = 0; i < problem.model().rows().size(); i++) {
            Row row = problem.model().rows().get(i);
            double used = Formulation.usedAtFloor(problem, i);
            Input bound = retyping.typedBound(i).orElse(null);
            if (row.bound() == null || bound == null) {
                formulation.hold(i, used);
                continue;
            }
            List<Slack> ofCell = slacks.computeIfAbsent(bound, cell -> addSlacks(cell, problem.model(), formulation));
            for (Side side : row.relation().sides()) {
                Constraint cut = formulation.cut(i, side, used);
                for (Slack slack : ofCell) {
                    Edit outwards = Loosening.unit(bound, slack.side(), retyping);
                    double rate = retyping.limitRate(i, outwards, side, used, problem.outlook());
                    // With a Deviation of 100% or more, moving a Bound outwards may loosen nothing.
                    boolean loosens = slack.side() == side && side.sign() * rate > 0;
                    if (loosens || (slack.side() != side && isShared(bound))) {
                        cut = cut.plus(slack.column(), -rate);
                    }
                }
                formulation.add(cut, i, used);
            }
        }
        return formulation.programme();
    }

    /** A move loosens one side and tightens the other. A row by itself is never short on both, but rows that share a cell may be. */
    private static boolean isShared(Input bound) {
        return bound.rows().size() > 1;
    }

    /** One for each side from which the cell limits some row. */
    private List<Slack> addSlacks(Input bound, Model model, Formulation formulation) {
        Set<Side> sides = EnumSet.noneOf(Side.class);
        bound.rows()
                .forEach(row -> sides.addAll(model.rows().get(row).relation().sides()));
        List<Slack> added = new ArrayList<>();
        for (Side side : sides) {
            double size = size(retyping.boundOf(bound), side);
            boolean onlyLoosens = sides.size() == 1 || !isShared(bound);
            Column column = onlyLoosens
                    ? Column.auxiliary(0, Double.POSITIVE_INFINITY)
                    : new Column(0, Double.POSITIVE_INFINITY, false, false);
            added.add(new Slack(bound, side, formulation.addColumn(column, 1 / size), size));
        }
        return added;
    }

    private static double size(Bound bound, Side side) {
        double size = Math.max(Math.abs(bound.on(side)), bound.deviationOn(side));
        return size > 0 ? size : 1;
    }
}
