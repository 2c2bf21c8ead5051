package leeway.question;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.PriorityQueue;
import java.util.Queue;
import leeway.advice.Plans;
import leeway.model.Bound;
import leeway.model.Model;
import leeway.model.Row;
import leeway.model.Settings;
import leeway.numeric.Residual;
import leeway.reduce.AlphaCut;
import leeway.result.Front;
import leeway.result.OtherPlan;
import leeway.result.Plan;
import leeway.result.Status;
import leeway.runtime.Budget;
import leeway.runtime.Caps;
import leeway.solve.Answer;
import leeway.solve.KnownPlans;
import leeway.solve.Policy;
import leeway.solve.Portfolio;
import org.jspecify.annotations.Nullable;

/**
 * Traces the front of the first two objectives by the epsilon-constraint method. The second is held to a limit, the first is
 * optimised, and then the second. The limits are spread evenly. Where several give one plan, the widest gaps are searched for more.
 */
public final class FrontSearch {
    /** Two values of an objective are one unless they differ by this share of the front's span, and by this share of their size. */
    private static final double SAME_OF_SPAN = 1e-5;

    private static final double SAME_OF_SIZE = 1e-9;

    /** A plan, and its loss in each objective. */
    private record Point(double[] values, double first, double second, boolean proven) {}

    /** Losses of the second objective, above {@code low} and up to {@code high}, where a point may yet lie.
     * With {@code isTopNext}, it is to be tried at its top, and otherwise in its middle. */
    private record Gap(double low, double high, boolean isTopNext) {
        double width() {
            return high - low;
        }
    }

    private final AlphaCut first;
    private final AlphaCut second;
    private final boolean restsOnProofs;
    private final Portfolio portfolio;
    private final List<Point> points = new ArrayList<>();
    private final Queue<Gap> gaps =
            new PriorityQueue<>(Comparator.comparingDouble(Gap::width).reversed());
    private double same;
    private boolean allProven = true;
    private boolean cutShort;

    private FrontSearch(Model model, boolean restsOnProofs, Portfolio portfolio) {
        Settings settings = portfolio.settings();
        first = firstProblemOf(model, settings);
        second = new AlphaCut(
                first.model(), settings.outlook(), model.objectives().get(1), first.threshold());
        this.restsOnProofs = restsOnProofs;
        this.portfolio = portfolio.forQuestions(settings);
    }

    /** Neither of the two objectives is held to its goal in it. */
    private static AlphaCut firstProblemOf(Model model, Settings settings) {
        List<Integer> objectives = model.objectives();
        double threshold = settings.thresholds().get(0);
        Model free = new AlphaCut(model, settings.outlook(), objectives.get(1), threshold).model();
        return new AlphaCut(free, settings.outlook(), objectives.get(0), threshold);
    }

    public static boolean isWanted(Model model, Settings settings) {
        return settings.front() > 0 && model.objectives().size() > 1;
    }

    /** Whether any objective but those two needs a derived goal. */
    public static boolean restsOnGoals(Model typed) {
        return typed.objectives().stream()
                .skip(2)
                .anyMatch(i -> typed.rows().get(i).bound() == null);
    }

    /** {@code restsOnProofs} is false if the model has goals that come from unproven plans. */
    public static FrontSearch of(Model model, boolean restsOnProofs, Portfolio portfolio, Budget budget) {
        FrontSearch search = new FrontSearch(model, restsOnProofs, portfolio);
        search.trace(portfolio.settings().front(), budget);
        search.cutShort = budget.cutoff() != null;
        return search;
    }

    private void trace(int wanted, Budget budget) {
        Point top = best(first, second, turn(budget, wanted));
        Point bottom = top == null ? null : best(second, first, turn(budget, wanted - 1));
        if (top == null || bottom == null) {
            allProven = false;
            return;
        }
        double span = top.second() - bottom.second();
        same = SAME_OF_SPAN * Math.abs(span)
                + SAME_OF_SIZE * Math.max(Math.abs(top.second()), Math.abs(bottom.second()))
                + Residual.ABSOLUTE;
        points.add(top);
        add(bottom);
        double unsearched = top.second();
        for (int k = wanted - 2; k > 0 && !budget.isUp(); k--) {
            double limit = bottom.second() + span * k / (wanted - 1);
            if (limit < unsearched - same) {
                addGap(limit, unsearched - same, true);
                unsearched = search(limit, turn(budget, k));
            }
        }
        addGap(bottom.second(), unsearched - same, false);
        while (!gaps.isEmpty() && points.size() < wanted && !budget.isUp()) {
            fill(gaps.remove(), turn(budget, wanted - points.size()));
        }
    }

    /** A proof takes what it needs. An annealer would use all that it is given. */
    private Budget turn(Budget budget, int pointsLeft) {
        return budget.turn(allProven && !points.isEmpty() ? Math.min(pointsLeft, AskedRun.FEWEST_PROOFS) : pointsLeft);
    }

    /** A gap is tried in its middle. If that was in vain, it is tried at its top, which may close it at once. */
    private void fill(Gap gap, Budget budget) {
        double limit = gap.isTopNext() ? gap.high() : gap.low() + gap.width() / 2;
        double reached = search(limit, budget);
        addGap(limit, gap.high(), reached <= gap.low());
        addGap(gap.low(), reached - same, false);
    }

    private void addGap(double low, double high, boolean isTopNext) {
        if (high > low) {
            gaps.add(new Gap(low, high, isTopNext));
        }
    }

    /** Adds the best point within a limit on the second loss, and returns that loss. No point lies between it and the limit. */
    private double search(double limit, Budget budget) {
        Row held = second.row().withBound(Bound.of(second.reported(limit), 0));
        Point point = best(first.withModel(first.model().withRow(second.objective(), held)), second, budget);
        if (point == null) {
            allProven = false;
            return Double.NEGATIVE_INFINITY;
        }
        add(point);
        return Math.min(limit, point.second());
    }

    private void add(Point point) {
        if (points.stream().allMatch(other -> Math.abs(other.second() - point.second()) > same / 2)) {
            points.add(point);
        }
    }

    /** The best plan of one problem, and among those the best for the other objective. */
    private @Nullable Point best(AlphaCut leading, AlphaCut following, Budget budget) {
        Answer lead = portfolio.answer(leading, Policy.Purpose.POINT, budget.share(Caps.ONE_OF_SEVERAL));
        double[] plan = lead.values();
        if (plan == null) {
            return null;
        }
        Answer follow = portfolio.answer(following.withModel(leading.holding(plan)), Policy.Purpose.POINT, budget);
        boolean proven = restsOnProofs && lead.status() == Status.OPTIMAL && follow.status() == Status.OPTIMAL;
        allProven &= proven;
        return pointAt(Objects.requireNonNullElse(follow.values(), plan), proven);
    }

    private Point pointAt(double[] values, boolean proven) {
        return new Point(values, first.loss(values), second.loss(values), proven);
    }

    /** Whether it was traced with the goals that this model has. */
    public boolean isOf(Model model) {
        return firstProblemOf(model, portfolio.settings()).equals(first);
    }

    /** A known plan takes the place of an unproven point that it dominates. */
    public Front front() {
        List<Point> known = allProven ? List.of() : knownPoints();
        List<Point> sorted = points.stream()
                .map(point -> point.proven() ? point : bestDominating(point, known))
                .sorted(Comparator.comparingDouble(Point::first).thenComparingDouble(Point::second))
                .toList();
        List<OtherPlan> front = new ArrayList<>();
        double least = Double.POSITIVE_INFINITY;
        for (Point point : sorted) {
            if (point.second() < least - same / 2) {
                least = point.second();
                Plan plan = Plans.of(first, portfolio.settings(), portfolio.subtotals(), point.values());
                front.add(new OtherPlan(point.proven() ? Status.OPTIMAL : Status.FEASIBLE, plan));
            }
        }
        return new Front(List.copyOf(front), allProven && gaps.isEmpty() && !cutShort, cutShort);
    }

    private List<Point> knownPoints() {
        return portfolio.known().atHand().stream()
                .map(KnownPlans.Known::values)
                .filter(first::isPlan)
                .map(values -> pointAt(values, false))
                .toList();
    }

    private static Point bestDominating(Point point, List<Point> known) {
        Point best = point;
        for (Point other : known) {
            if (other.first() <= best.first() && other.second() <= best.second()) {
                best = other;
            }
        }
        return best;
    }
}
