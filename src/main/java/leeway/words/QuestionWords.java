package leeway.words;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import leeway.model.Variable;
import leeway.numeric.Residual;
import leeway.result.Level;
import leeway.result.OtherPlan;
import leeway.result.Outline;
import leeway.result.Plan;
import leeway.result.Results;
import leeway.result.RowResult;
import leeway.result.Run;
import leeway.result.Status;
import leeway.result.WhyNot;
import org.jspecify.annotations.Nullable;

/** Says how another plan differs from a run's own: what it gives up, and what goes in and out. */
public final class QuestionWords {
    private static final int MOST_NAMED = 8;

    private final Results results;
    private final Run run;
    private final Plan plan;
    private final Map<String, Integer> positions = new HashMap<>();

    /** The name of the only block of yes-or-no decisions, which goes without saying. */
    private final String understood;

    /** The run must have a plan. */
    public QuestionWords(Results results, Run run) {
        this.results = results;
        this.run = run;
        plan = Objects.requireNonNull(run.plan());
        List<Variable> variables = results.model().variables();
        variables.forEach(variable -> positions.put(variable.name(), positions.size()));
        List<Outline.Table> ofDecisions = results.outline().variableBlocks().stream()
                .filter(block -> variables.get(block.first()).isBinary())
                .toList();
        understood = ofDecisions.size() == 1 ? ofDecisions.get(0).name() + ": " : "";
    }

    /** As in "Adds P04, and drops P22 and P36. That lowers NPV by 35." */
    public String alternative(OtherPlan other) {
        return changes(other.plan()) + " That " + cost(other.plan()) + "."
                + (other.status() == Status.OPTIMAL || !results.model().hasWholeNumbers()
                        ? ""
                        : " A better one may exist.");
    }

    /** As in "NPV 4,683 with Risk 325". */
    public String pointOfFront(OtherPlan point) {
        return results.model().objectives().stream()
                .limit(2)
                .map(i -> point.plan().rows().get(i).name() + " "
                        + new LimitWords(results, point.plan(), i).valueWithEnds())
                .collect(Collectors.joining(" with ", "", point.status() == Status.OPTIMAL ? "" : ", the best found"));
    }

    private String changes(Plan other) {
        Map<String, Double> changes = new LinkedHashMap<>();
        for (int j = 0; j < plan.values().size(); j++) {
            if (Residual.differ(plan.values().get(j), other.values().get(j))) {
                changes.put(
                        results.model().variables().get(j).name(),
                        other.values().get(j));
            }
        }
        String clauses = joined(clauses(changes));
        return clauses.isEmpty() ? "" : Character.toUpperCase(clauses.charAt(0)) + clauses.substring(1) + ".";
    }

    /** The yes-or-no decisions that a plan takes. */
    public String taken(Plan other) {
        List<Variable> variables = results.model().variables();
        List<String> names = IntStream.range(0, variables.size())
                .filter(j -> variables.get(j).isBinary() && other.values().get(j) == 1)
                .mapToObj(j -> brief(variables.get(j).name()))
                .toList();
        return names.isEmpty() ? "None" : Words.list(names, "and", Integer.MAX_VALUE);
    }

    /** Whether the run's own plan says yes to it. */
    public boolean isTaken(WhyNot answer) {
        return plan.values().get(Objects.requireNonNull(positions.get(answer.variable()))) == 1;
    }

    /** As in "Adding P04 lowers NPV by 260, and drops P22 and P36." */
    public String whyNot(WhyNot answer) {
        String subject = (isTaken(answer) ? "Dropping " : "Adding ") + brief(answer.variable());
        if (answer.satisfaction() == null) {
            return subject + withoutAPlan(answer);
        }
        Map<String, Double> others = new LinkedHashMap<>(answer.changes());
        others.remove(answer.variable());
        List<String> clauses = new ArrayList<>(cost(answer.z(), answer.satisfaction(), answer.levels()));
        clauses.addAll(clauses(others));
        return subject + " " + joined(clauses)
                + (answer.status() == Status.OPTIMAL ? "." : ", in the best plan found.");
    }

    private String withoutAPlan(WhyNot answer) {
        if (answer.status() == Status.UNBOUNDED) {
            return " lets an objective improve without end.";
        } else if (answer.status() != Status.INFEASIBLE) {
            return " gave no plan, though one may exist.";
        }
        List<String> goals = answer.conflict() == null
                ? List.of()
                : answer.conflict().rows().stream()
                        .filter(results.derivedGoals()::contains)
                        .toList();
        if (!goals.isEmpty()) {
            return " would take " + Words.list(goals, "or") + " past the worst that its derived goal allows.";
        }
        String why = answer.conflict() == null ? "" : ConflictWords.sentence(results, answer.conflict());
        if (answer.conflict() != null && answer.conflict().rows().isEmpty()) {
            why = "It is frozen, or its own Minimum or Maximum forbids it.";
        }
        return (" leaves no plan. " + why).stripTrailing();
    }

    /** As in "lowers NPV by 35". */
    public String cost(Plan other) {
        return joined(cost(other.z() == null ? null : other.z().value(), other.satisfaction(), other.levels()));
    }

    private List<String> cost(@Nullable Double z, double satisfaction, List<Level> levels) {
        List<String> clauses = new ArrayList<>();
        if (run.threshold() == null) {
            lostSatisfaction(satisfaction, levels).ifPresent(clauses::add);
        }
        RowResult own = plan.z();
        if (own != null && z != null && Residual.differ(own.value(), z)) {
            Rounded change = LimitWords.z(results, Math.abs(z - own.value()));
            clauses.add((z < own.value() ? "lowers " : "raises ") + own.name() + " by " + change.asDifference());
        }
        if (clauses.isEmpty()) {
            clauses.add(own == null ? "is as good" : "leaves " + own.name() + " as it is");
        }
        return clauses;
    }

    /** With priorities, it is that of the first level that differs, since that level decides. */
    private Optional<String> lostSatisfaction(double satisfaction, List<Level> levels) {
        if (levels.size() < 2 || levels.size() != plan.levels().size()) {
            return fromTo("satisfaction", plan.satisfaction(), satisfaction);
        }
        for (int k = 0; k < levels.size(); k++) {
            Level own = plan.levels().get(k);
            Optional<String> change = fromTo(
                    RunWords.satisfactionOf(plan, own.priority()),
                    own.satisfaction(),
                    levels.get(k).satisfaction());
            if (change.isPresent()) {
                return change;
            }
        }
        return Optional.empty();
    }

    private static Optional<String> fromTo(String what, double before, double after) {
        Rounded from = Rounded.share(before).showing(after - before);
        Rounded to = Rounded.share(after).showing(after - before);
        return Residual.differ(before, after)
                ? Optional.of("takes " + what + " from " + from + " to " + to)
                : Optional.empty();
    }

    private List<String> clauses(Map<String, Double> changes) {
        List<String> added = new ArrayList<>();
        List<String> dropped = new ArrayList<>();
        List<String> moved = new ArrayList<>();
        changes.forEach((name, value) -> {
            int j = Objects.requireNonNull(positions.get(name));
            if (results.model().variables().get(j).isBinary()) {
                (value == 1 ? added : dropped).add(brief(name));
            } else {
                moved.add(name + " from " + Rounded.of(plan.values().get(j)) + " to " + Rounded.of(value));
            }
        });
        List<String> clauses = new ArrayList<>();
        addClause(clauses, "adds ", added);
        addClause(clauses, "drops ", dropped);
        addClause(clauses, "moves ", moved);
        return clauses;
    }

    private static void addClause(List<String> clauses, String verb, List<String> items) {
        if (!items.isEmpty()) {
            clauses.add(verb + Words.list(items, "and", MOST_NAMED));
        }
    }

    private static String joined(List<String> clauses) {
        int last = clauses.size() - 1;
        return last < 1
                ? String.join("", clauses)
                : String.join(", ", clauses.subList(0, last)) + ", and " + clauses.get(last);
    }

    private String brief(String name) {
        return name.startsWith(understood) ? name.substring(understood.length()) : name;
    }
}
