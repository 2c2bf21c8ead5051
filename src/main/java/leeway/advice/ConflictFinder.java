package leeway.advice;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import leeway.crisp.Column;
import leeway.crisp.Constraint;
import leeway.crisp.Programme;
import leeway.crisp.Solution;
import leeway.exact.ExactSolver;
import leeway.graph.Tape;
import leeway.model.Model;
import leeway.model.Side;
import leeway.reduce.Formulation;
import leeway.reduce.Problem;
import leeway.reduce.Subtotals;
import leeway.result.Conflict;
import leeway.runtime.Budget;
import leeway.runtime.Caps;
import leeway.solve.Answer;
import leeway.solve.KnownPlans;
import leeway.solve.Policy;
import leeway.solve.Portfolio;
import org.jspecify.annotations.Nullable;

/** Whittles a model that has no plan down to rows and limits of which none can be spared: an irreducible infeasible set. */
public final class ConflictFinder {
    private record Limit(int column, Side side) {}

    private final Model model;
    private final Programme programme;
    private final List<Formulation.Origin> origins;
    private final ExactSolver solver;
    private final List<double[]> knownPlans;
    private final Subtotals subtotals;
    private final Budget budget;
    private final Set<Limit> dropped = new HashSet<>();
    private Set<Integer> rows = new TreeSet<>();
    private boolean smallest = true;

    /** A conflict among the linear rows alone is the plainer, so the formulas come in only if there is none. */
    public static @Nullable Conflict of(Answer answer, Portfolio portfolio, Budget budget) {
        Problem problem = answer.problem();
        Conflict linear = new ConflictFinder(problem, Formulation.linearFloors(problem), portfolio, budget).find();
        if (linear != null
                || problem.model().isLinear()
                || !Policy.mayProve(answer.history().form(), portfolio.settings())) {
            return linear;
        }
        return new ConflictFinder(problem, Formulation.floors(problem), portfolio, budget).find();
    }

    private ConflictFinder(Problem problem, Formulation floors, Portfolio portfolio, Budget budget) {
        model = problem.model();
        programme = floors.programme();
        origins = floors.origins();
        solver = portfolio.exactSolver();
        knownPlans = portfolio.known().atHand().stream()
                .map(KnownPlans.Known::values)
                .filter(model::allows)
                .toList();
        subtotals = portfolio.subtotals();
        this.budget = budget;
    }

    private @Nullable Conflict find() {
        if (programme.plainConflict().orElse(null) instanceof Solution.Infeasible plain) {
            return new Conflict(
                    List.of(model.rows()
                            .get(origins.get(plain.constraints().get(0)).row())
                            .name()),
                    List.of(),
                    true);
        } else if (!conflicts(origins.stream().map(Formulation.Origin::row).collect(Collectors.toSet()))) {
            return null;
        }
        dropWhatCanGo(List.copyOf(rows), some -> {
            Set<Integer> others = new TreeSet<>(rows);
            return !others.removeAll(Set.copyOf(some)) || (!others.isEmpty() && conflicts(others));
        });
        List<Limit> limits = constraintsOf(rows).stream()
                .flatMapToInt(k -> columnsOf(programme.constraints().get(k)))
                .distinct()
                .sorted()
                .boxed()
                .flatMap(j -> Arrays.stream(Side.values()).map(side -> new Limit(j, side)))
                .filter(limit -> Double.isFinite(valueOf(limit)))
                .toList();
        dropWhatCanGo(limits, some -> {
            dropped.addAll(some);
            boolean conflicts = conflicts(rows);
            if (!conflicts) {
                some.forEach(dropped::remove);
            }
            return conflicts;
        });
        return new Conflict(
                rows.stream()
                        .map(i -> model.rows().get(i).name())
                        .filter(row -> !subtotals.isAdded(row))
                        .toList(),
                limits.stream()
                        .filter(limit -> !dropped.contains(limit))
                        .map(limit -> new Conflict.VariableLimit(
                                model.variables().get(limit.column()).name(), limit.side(), valueOf(limit)))
                        .toList(),
                smallest);
    }

    private static IntStream columnsOf(Constraint row) {
        int[] ofFormula = row.formula() instanceof Tape tape ? tape.inputs() : new int[0];
        return IntStream.concat(Arrays.stream(row.columns()), Arrays.stream(ofFormula));
    }

    /** A deletion filter that tries many at once, and halves the group when they cannot all go. */
    private static <T> void dropWhatCanGo(List<T> candidates, Predicate<List<T>> drops) {
        if (!candidates.isEmpty() && !drops.test(candidates) && candidates.size() > 1) {
            dropWhatCanGo(candidates.subList(0, candidates.size() / 2), drops);
            dropWhatCanGo(candidates.subList(candidates.size() / 2, candidates.size()), drops);
        }
    }

    private double valueOf(Limit limit) {
        return limit.side() == Side.LOWER ? programme.low(limit.column()) : programme.high(limit.column());
    }

    private List<Integer> constraintsOf(Set<Integer> chosen) {
        return IntStream.range(0, origins.size())
                .filter(k -> chosen.contains(origins.get(k).row()))
                .boxed()
                .toList();
    }

    /** Tests these rows, and if they conflict keeps just the ones that the proof uses. */
    private boolean conflicts(Set<Integer> chosen) {
        if (budget.isUp()) {
            smallest = false;
            return false;
        }
        List<Integer> constraints = constraintsOf(chosen);
        Programme part = programme
                .withColumns(columnsWithKeptLimits())
                .withConstraints(
                        constraints.stream().map(programme.constraints()::get).toList());
        if (knownPlans.stream().anyMatch(part::holdsAt)) {
            return false;
        }
        Solution solution = solver.solve(part, null, budget.share(Caps.ONE_OF_SEVERAL));
        smallest &= !(solution instanceof Solution.NotFound);
        if (solution instanceof Solution.Infeasible proof) {
            rows = proof.constraints().stream()
                    .map(k -> origins.get(constraints.get(k)).row())
                    .collect(Collectors.toCollection(TreeSet::new));
        }
        return solution instanceof Solution.Infeasible;
    }

    private List<Column> columnsWithKeptLimits() {
        List<Column> columns = new ArrayList<>();
        for (int j = 0; j < programme.width(); j++) {
            double low = dropped.contains(new Limit(j, Side.LOWER)) ? Double.NEGATIVE_INFINITY : programme.low(j);
            double high = dropped.contains(new Limit(j, Side.UPPER)) ? Double.POSITIVE_INFINITY : programme.high(j);
            columns.add(programme.columns().get(j).between(low, high));
        }
        return columns;
    }
}
