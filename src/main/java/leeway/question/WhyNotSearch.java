package leeway.question;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import leeway.advice.ConflictFinder;
import leeway.advice.Verdict;
import leeway.model.Side;
import leeway.model.Variable;
import leeway.numeric.Residual;
import leeway.result.Conflict;
import leeway.result.Plan;
import leeway.result.Status;
import leeway.result.WhyNot;
import leeway.runtime.Budget;
import leeway.solve.Answer;
import org.jspecify.annotations.Nullable;

/** Solves the run again for each binary variable, with that one held at its other value. */
final class WhyNotSearch {

    /** {@code values} is null if there is no plan. */
    private record Tried(
            Status status,
            double @Nullable [] values,
            @Nullable Conflict conflict) {}

    private static final Tried UNTRIED = new Tried(Status.NOT_FOUND, null, null);

    private final AskedRun asked;
    private final List<Integer> binaries;
    private final Map<Integer, Tried> tried = new HashMap<>();

    WhyNotSearch(AskedRun run, Budget budget) {
        asked = run;
        binaries = IntStream.range(0, run.variables().size())
                .filter(j -> run.variables().get(j).isBinary())
                .boxed()
                .toList();
        for (int k = 0; k < binaries.size() && !budget.isUp(); k++) {
            tried.put(binaries.get(k), flip(binaries.get(k), run.turn(budget, binaries.size() - k)));
        }
    }

    private Tried flip(int j, Budget budget) {
        Variable variable = asked.variables().get(j);
        double value = asked.plan()[j];
        if (!variable.allows(1 - value)) {
            Conflict.VariableLimit limit =
                    new Conflict.VariableLimit(variable.name(), value == 1 ? Side.LOWER : Side.UPPER, value);
            return new Tried(Status.INFEASIBLE, null, new Conflict(List.of(), List.of(limit), true));
        }
        Verdict verdict =
                asked.solve(asked.problem().model().withVariable(j, variable.between(1 - value, 1 - value)), budget);
        Answer answer = verdict.solve().answer();
        Conflict conflict =
                verdict.status() == Status.INFEASIBLE ? ConflictFinder.of(answer, asked.portfolio(), budget) : null;
        return new Tried(verdict.status(), answer.values(), conflict == null ? null : withoutBinaryLimits(conflict));
    }

    /** That a decision lies between 0 and 1 goes without saying. */
    private Conflict withoutBinaryLimits(Conflict conflict) {
        Set<String> open = binaries.stream()
                .map(asked.variables()::get)
                .filter(variable -> variable.minimum() < variable.maximum())
                .map(Variable::name)
                .collect(Collectors.toSet());
        List<Conflict.VariableLimit> others = conflict.limits().stream()
                .filter(limit -> !open.contains(limit.variable()))
                .toList();
        return new Conflict(conflict.rows(), others, conflict.smallest());
    }

    /** For the run as it ended. Where there is no proof, any known plan may take the place of a worse one. */
    List<WhyNot> answersFor(AskedRun run) {
        List<double[]> ranked = run.rankedWithKnown(tried.values().stream()
                .map(Tried::values)
                .filter(Objects::nonNull)
                .toList());
        IdentityHashMap<double[], Plan> described = new IdentityHashMap<>();
        List<WhyNot> answers = new ArrayList<>();
        for (int j : binaries) {
            Tried best = best(j, run, ranked);
            String name = run.variables().get(j).name();
            double[] values = best.values();
            if (values == null) {
                answers.add(new WhyNot(name, best.status(), null, null, List.of(), Map.of(), best.conflict()));
            } else {
                Plan plan = described.computeIfAbsent(values, run::described);
                Double z = plan.z() == null ? null : plan.z().value();
                answers.add(new WhyNot(
                        name, best.status(), z, plan.satisfaction(), plan.levels(), changes(run, values), null));
            }
        }
        return List.copyOf(answers);
    }

    private Tried best(int j, AskedRun run, List<double[]> ranked) {
        boolean isSameQuestion = run.problem().equals(asked.problem()) && run.plan()[j] == asked.plan()[j];
        Tried own = isSameQuestion ? tried.getOrDefault(j, UNTRIED) : UNTRIED;
        if (own.status() == Status.OPTIMAL || own.status() == Status.INFEASIBLE) {
            return own;
        }
        double[] known = ranked.stream()
                .filter(plan -> plan[j] != run.plan()[j])
                .findFirst()
                .orElse(null);
        boolean isBetter = known != null && (own.values() == null || run.beats(known, own.values()));
        return isBetter ? new Tried(Status.FEASIBLE, known, null) : own;
    }

    private static Map<String, Double> changes(AskedRun run, double[] values) {
        Map<String, Double> changes = new LinkedHashMap<>();
        for (int j = 0; j < run.variables().size(); j++) {
            if (Residual.differ(run.plan()[j], values[j])) {
                changes.put(run.variables().get(j).name(), values[j] + 0.0);
            }
        }
        return Collections.unmodifiableMap(changes);
    }
}
