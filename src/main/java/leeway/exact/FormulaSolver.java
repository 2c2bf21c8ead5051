package leeway.exact;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import leeway.crisp.Constraint;
import leeway.crisp.Cost;
import leeway.crisp.Programme;
import leeway.crisp.Solution;
import leeway.crisp.StepDodging;
import leeway.piecewise.Rewriting;
import leeway.piecewise.node.Margins;
import leeway.runtime.Budget;
import leeway.runtime.Caps;
import org.jspecify.annotations.Nullable;

/**
 * Solves a programme with formulas, through its {@link Rewriting}. The bound comes from the rewritten programme as it is.
 * The point must pass the real formulas, and if it sits on the wrong side of an edge, it is moved off it.
 */
final class FormulaSolver {
    /** Enough for a solver to keep to, and far less than the gap that a proof allows. */
    private static final double MARGIN = 1e-8;

    /** For models whose formulas lose more than that to rounding. */
    private static final double COARSE_MARGIN = 1e-6;

    /** From the narrowest. They are tried until one gives a plan as good as the bound. */
    private static final List<Margins> NARROW = List.of(
            new Margins(MARGIN, 0),
            new Margins(MARGIN, MARGIN / 5),
            new Margins(MARGIN, 3 * MARGIN),
            new Margins(COARSE_MARGIN, COARSE_MARGIN));

    /** Too wide for a search with whole numbers to lose in its tolerances. */
    private static final Margins WIDE = new Margins(1e-4, 0);

    private final Rewriting rewriting;
    private final BiFunction<Programme, Budget, Solution> linear;
    private final RecheckedPoint best;
    private final TangentSearch search;
    private final Budget budget;

    /** {@code linear} solves programmes without formulas. */
    FormulaSolver(Rewriting rewriting, BiFunction<Programme, Budget, Solution> linear, Budget budget) {
        this.rewriting = rewriting;
        this.linear = linear;
        this.budget = budget;
        best = new RecheckedPoint(rewriting.original());
        search = new TangentSearch(rewriting.cones(), linear, best);
    }

    Solution solve(double @Nullable [] start) {
        if (start != null
                && !StepDodging.isAt(rewriting.original(), rewriting.original().nearest(start))) {
            best.offer(start, Double.NEGATIVE_INFINITY);
        }
        Solution relaxed = bounded();
        if (relaxed instanceof Solution.Infeasible conflict && best.point() == null) {
            return new Solution.Infeasible(rowsBehind(conflict));
        } else if (relaxed instanceof Solution.Unbounded unbounded) {
            return runaway(unbounded);
        }
        if (!(relaxed instanceof Solution.Found found)) {
            return unproven();
        }
        moveOffEdges(found, rewriting.programme().cost());
        double[] point = best.point();
        if (point == null || best.refutes(found.bound())) {
            return unproven();
        }
        boolean isExact = rewriting.cones().isEmpty() && !rewriting.hasStrictEdges() && best.reaches(found.bound());
        Solution.Vertex vertex = found.vertex();
        List<Integer> priced = isExact && !rewriting.restsOnRows() ? ownRows(vertex.priced()) : List.of();
        return found.movedTo(point)
                .at(new Solution.Vertex(isExact && vertex.unique(), priced, vertex.basis(), vertex.free()));
    }

    /** Solves the rewritten programme, again and again while its optimum rests on edges that no plan can be beside. */
    private Solution bounded() {
        Budget allowed = budget.share(Caps.ALL_BUT_THE_LAST_STEP);
        List<Constraint> rows = new ArrayList<>(rewriting.programme().constraints());
        Solution solution = search.solve(rewriting.programme(), allowed);
        for (int cuts = 0; cuts < Caps.EDGE_CUTS && rewriting.hasStrictEdges(); cuts++) {
            if (!(solution instanceof Solution.Found found)
                    || best.reaches(rewriting.programme().cost().at(found.point()))) {
                break;
            }
            Optional<Constraint> cut = new EdgeCut(rewriting, linear, allowed).against(found.point());
            if (cut.isEmpty()) {
                break;
            }
            rows.add(cut.get());
            Solution next = search.solve(
                    rewriting.programme().withConstraints(List.copyOf(rows)), allowed.share(Caps.ONE_OF_SEVERAL));
            if (next instanceof Solution.NotFound) {
                break;
            }
            solution = next;
        }
        return solution;
    }

    private Solution unproven() {
        double[] point = best.point();
        return point == null ? new Solution.NotFound() : Solution.Found.unproven(point);
    }

    /** A proof that uses narrowed limits or an added row may rest on any row at all. */
    private List<Integer> rowsBehind(Solution.Infeasible conflict) {
        List<Integer> own = ownRows(conflict.constraints());
        if (rewriting.restsOnRows() || own.size() < conflict.constraints().size()) {
            return IntStream.range(0, rewriting.original().height()).boxed().toList();
        }
        return own;
    }

    private List<Integer> ownRows(List<Integer> rows) {
        int height = rewriting.original().height();
        return rows.stream().filter(i -> i < height).toList();
    }

    /** A direction is no proof without a plan to start from. */
    private Solution runaway(Solution.Unbounded unbounded) {
        Programme limitsAlone = rewriting.programme().withoutCost();
        if (best.point() == null && search.solve(limitsAlone, budget) instanceof Solution.Found any) {
            moveOffEdges(any, limitsAlone.cost());
        }
        double[] from = best.point();
        if (from == null) {
            return new Solution.NotFound();
        }
        Ray ray = new Ray(rewriting.original(), from, Arrays.copyOf(unbounded.ray(), from.length));
        if (ray.isEndless()) {
            return new Solution.Unbounded(ray.direction());
        }
        best.offer(ray.end(), Double.NEGATIVE_INFINITY);
        return unproven();
    }

    /** First with the whole numbers as they are. If that will not do, they are chosen afresh, well clear of the edges. */
    private void moveOffEdges(Solution.Found found, Cost cost) {
        double target = rewriting.programme().cost().at(found.point());
        withNarrowMargins(found.point(), cost, target);
        if (!best.reaches(target)
                && rewriting.hasStrictEdges()
                && search.solve(programmeWith(WIDE, cost), budget) instanceof Solution.Found clear) {
            withNarrowMargins(clear.point(), cost, target);
        }
    }

    private void withNarrowMargins(double[] wholeNumbers, Cost cost, double target) {
        for (Margins margins : NARROW) {
            if (best.reaches(target)) {
                return;
            }
            search.solve(programmeWith(margins, cost).withWholeNumbersOf(wholeNumbers), budget);
        }
    }

    private Programme programmeWith(Margins margins, Cost cost) {
        Programme inside = rewriting.with(margins);
        return new Programme(inside.columns(), inside.constraints(), cost, List.of());
    }
}
