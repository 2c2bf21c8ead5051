package leeway.model;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * A fuzzy programme.
 *
 * @param orderings groups of variables, by position, that share out the numbers from 1 to the group's size
 */
public record Model(List<Variable> variables, List<Row> rows, List<List<Integer>> orderings) {
    public Model {
        variables = List.copyOf(variables);
        rows = List.copyOf(rows);
        orderings = orderings.stream().map(List::copyOf).toList();
        if (variables.isEmpty() || rows.isEmpty()) {
            throw new IllegalArgumentException("A model needs at least one variable and one row.");
        }
        for (Row row : rows) {
            LeftSide left = row.leftSide();
            if (left.termCount() > 0 && left.variable(left.termCount() - 1) >= variables.size()) {
                throw new IllegalArgumentException(
                        "\"" + row.name() + "\" has more coefficients than there are variables.");
            }
        }
        checkOrderings(variables, orderings);
    }

    public Model(List<Variable> variables, List<Row> rows) {
        this(variables, rows, List.of());
    }

    private static void checkOrderings(List<Variable> variables, List<List<Integer>> orderings) {
        Set<Integer> taken = new HashSet<>();
        for (List<Integer> group : orderings) {
            for (int j : group) {
                if (j < 0 || j >= variables.size() || !taken.add(j)) {
                    throw new IllegalArgumentException(
                            "Position " + j + " of an ordering is no variable's, or is used twice.");
                }
                Variable member = variables.get(j);
                if (!member.whole() || member.minimum() < 1 || member.maximum() > group.size()) {
                    throw new IllegalArgumentException("\"" + member.name()
                            + "\" is in an ordering, so it must be a whole number from 1 to " + group.size() + ".");
                }
            }
        }
    }

    /** The position of the first objective, whose value is Z. */
    public OptionalInt firstObjective() {
        for (int i = 0; i < rows.size(); i++) {
            if (rows.get(i).relation().isObjective()) {
                return OptionalInt.of(i);
            }
        }
        return OptionalInt.empty();
    }

    public Model withRow(int position, Row row) {
        List<Row> changed = new ArrayList<>(rows);
        changed.set(position, row);
        return new Model(variables, changed, orderings);
    }

    public boolean hasWholeNumbers() {
        return variables.stream().anyMatch(Variable::whole);
    }

    /** Whether no row is soft or has a fuzzy coefficient. */
    public boolean isCrisp() {
        return rows.stream().noneMatch(row -> row.isSoft() || row.leftSide().isFuzzy());
    }

    public boolean isLinear() {
        return rows.stream().allMatch(row -> row.leftSide().formula() == null);
    }

    /** Whether the values keep to the variables' own limits, types and orderings. */
    public boolean allows(double[] values) {
        for (int j = 0; j < variables.size(); j++) {
            if (!variables.get(j).allows(values[j])) {
                return false;
            }
        }
        for (List<Integer> group : orderings) {
            if (group.stream().mapToDouble(j -> values[j]).distinct().count() < group.size()) {
                return false;
            }
        }
        return true;
    }

    /** The positions of all objectives, in order. */
    public List<Integer> objectives() {
        return IntStream.range(0, rows.size())
                .filter(i -> rows.get(i).relation().isObjective())
                .boxed()
                .toList();
    }

    public Model withVariable(int position, Variable variable) {
        List<Variable> changed = new ArrayList<>(variables);
        changed.set(position, variable);
        return new Model(changed, rows, orderings);
    }

    public Model withRowAdded(Row row) {
        List<Row> more = new ArrayList<>(rows);
        more.add(row);
        return new Model(variables, more, orderings);
    }
}
