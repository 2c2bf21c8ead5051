package leeway.study;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import leeway.crisp.Column;
import leeway.crisp.Deadline;
import leeway.crisp.Programme;
import leeway.crisp.Solution;
import leeway.exact.ExactSolver;
import leeway.model.Model;
import leeway.model.Side;
import leeway.result.Conflict;
import leeway.study.search.Formulation;
import leeway.study.search.Question;
import org.jspecify.annotations.Nullable;

/** Whittles a model that has no plan down to rows and limits of which none can be spared (a deletion filter). */
final class ConflictFinder {
    private final Model model;
    private final Programme programme;
    private final List<Formulation.Origin> origins;
    private final ExactSolver solver;
    private final Deadline deadline;
    private final List<Column> columns;
    private Set<Integer> rows = new TreeSet<>();
    private boolean smallest = true;

    ConflictFinder(Question question, ExactSolver solver, Deadline deadline) {
        Formulation floors = Formulation.floors(question);
        model = question.model();
        programme = floors.programme();
        origins = floors.origins();
        columns = new ArrayList<>(programme.columns());
        this.solver = solver;
        this.deadline = deadline;
    }

    @Nullable
    Conflict find() {
        if (!conflicts(origins.stream().map(Formulation.Origin::row).collect(Collectors.toSet()))) {
            return null;
        }
        for (int row : List.copyOf(rows)) {
            Set<Integer> others = new TreeSet<>(rows);
            if (others.remove(row) && !others.isEmpty()) {
                conflicts(others);
            }
        }
        List<Conflict.VariableLimit> limits = new ArrayList<>();
        int[] involved = constraintsOf(rows).stream()
                .flatMapToInt(k -> Arrays.stream(programme.constraints().get(k).columns()))
                .distinct()
                .sorted()
                .toArray();
        for (int j : involved) {
            for (Side side : Side.values()) {
                double limit = side == Side.LOWER
                        ? columns.get(j).low()
                        : columns.get(j).high();
                if (Double.isFinite(limit) && !conflictsWithout(j, side)) {
                    limits.add(
                            new Conflict.VariableLimit(model.variables().get(j).name(), side, limit));
                }
            }
        }
        return new Conflict(rows.stream().map(i -> model.rows().get(i).name()).toList(), List.copyOf(limits), smallest);
    }

    private boolean conflictsWithout(int column, Side side) {
        Column kept = columns.get(column);
        columns.set(
                column,
                side == Side.LOWER
                        ? kept.between(Double.NEGATIVE_INFINITY, kept.high())
                        : kept.between(kept.low(), Double.POSITIVE_INFINITY));
        boolean conflicts = conflicts(rows);
        if (!conflicts) {
            columns.set(column, kept);
        }
        return conflicts;
    }

    private List<Integer> constraintsOf(Set<Integer> chosen) {
        return IntStream.range(0, origins.size())
                .filter(k -> chosen.contains(origins.get(k).row()))
                .boxed()
                .toList();
    }

    /** Tests these rows, and if they conflict keeps just the ones that the proof uses. */
    private boolean conflicts(Set<Integer> chosen) {
        if (deadline.isUp()) {
            smallest = false;
            return false;
        }
        List<Integer> constraints = constraintsOf(chosen);
        Programme part = programme
                .withColumns(List.copyOf(columns))
                .withConstraints(
                        constraints.stream().map(programme.constraints()::get).toList());
        Solution solution = solver.solve(part, null, deadline.share(0.25));
        smallest &= !(solution instanceof Solution.NotFound);
        if (solution instanceof Solution.Infeasible proof) {
            rows = proof.constraints().stream()
                    .map(k -> origins.get(constraints.get(k)).row())
                    .collect(Collectors.toCollection(TreeSet::new));
        }
        return solution instanceof Solution.Infeasible;
    }
}
