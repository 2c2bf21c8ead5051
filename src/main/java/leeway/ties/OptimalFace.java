package leeway.ties;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import leeway.crisp.Programme;
import leeway.crisp.Solution;
import leeway.model.Bound;
import leeway.model.Model;
import leeway.model.Relation;
import leeway.model.Row;
import leeway.model.Variable;
import leeway.reduce.Form;
import leeway.reduce.Formulation;
import leeway.reduce.Reduction;
import leeway.solve.Solver;

/**
 * All the optima of a linear programme. By complementary slackness, they are its plans in which whatever has a price stays on
 * its limit. Holding the objective instead would leave a sliver in which rounding loses every plan.
 *
 * @param constantRows those whose memberships are the same at every optimum, or else the rows that have a dual
 */
record OptimalFace(double[] plan, Set<Integer> pinnedVariables, Set<Integer> pinnedRows, Set<Integer> constantRows) {
    static OptimalFace unknown(double[] plan) {
        return new OptimalFace(plan, Set.of(), Set.of(), Set.of());
    }

    /** As far as it is known from the exact engine's optimum of a problem. */
    static OptimalFace of(Reduction reduction, Solution.Found optimum, Solver solver) {
        Model model = reduction.problem().model();
        Formulation formulation = reduction.formulation();
        Solution.Vertex vertex = optimum.vertex();
        int width = model.variables().size();
        if (formulation == null) {
            return unknown(optimum.point());
        }
        Programme programme = formulation.programme();
        boolean isPlain = Form.isLinearProgramme(model)
                && model.rows().stream().noneMatch(row -> row.leftSide().isFuzzy());
        if (!isPlain || !vertex.basis().fits(programme)) {
            // Only a dual of a constraint that follows the shortfall says that its row cannot gain.
            Stream<Integer> blocked = vertex.priced().stream()
                    .filter(k -> programme.constraints().get(k).reads(width));
            return new OptimalFace(optimum.point(), Set.of(), Set.of(), formulation.rowsOf(blocked));
        }
        Stream<Integer> pinned = IntStream.range(0, programme.height())
                .filter(k -> vertex.pins(programme.width() + k))
                .boxed();
        return new OptimalFace(
                optimum.point(),
                IntStream.range(0, width).filter(vertex::pins).boxed().collect(Collectors.toSet()),
                formulation.rowsOf(pinned),
                formulation.rowsOf(solver.constantAtOptima(programme, vertex).stream()));
    }

    /** The same face, from another of its plans. */
    OptimalFace from(double[] other) {
        return new OptimalFace(other, pinnedVariables, pinnedRows, constantRows);
    }

    /** The same bounds, with only the face's plans left. A pinned row becomes a hard equation. */
    MembershipBounds restricting(MembershipBounds bounds) {
        List<Variable> variables = new ArrayList<>(bounds.model().variables());
        pinnedVariables.forEach(j -> variables.set(j, variables.get(j).between(plan[j], plan[j])));
        List<Row> rows = new ArrayList<>(bounds.model().rows());
        for (int i : pinnedRows) {
            Row row = rows.get(i);
            Bound bound = Objects.requireNonNull(row.bound());
            boolean isPinnedAlready = !row.isSoft() && row.relation() == Relation.EQUAL && bound.low() == bound.high();
            if (!isPinnedAlready) {
                rows.set(
                        i,
                        Row.of(
                                row.name(),
                                row.leftSide(),
                                Relation.EQUAL,
                                Bound.of(row.leftSide().valueAt(plan), 0)));
            }
        }
        return new MembershipBounds(
                new Model(variables, rows, bounds.model().orderings()), bounds.outlook(), bounds.least());
    }
}
