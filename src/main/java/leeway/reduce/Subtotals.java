package leeway.reduce;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import leeway.graph.Affine.Terms;
import leeway.graph.Circuit;
import leeway.graph.Graph;
import leeway.graph.Meaning;
import leeway.graph.SubtotalCut;
import leeway.graph.Tape;
import leeway.model.Bound;
import leeway.model.Coefficient;
import leeway.model.Engine;
import leeway.model.LeftSide;
import leeway.model.Model;
import leeway.model.Relation;
import leeway.model.Row;
import leeway.model.Settings;
import leeway.model.Variable;
import leeway.runtime.Budget;

/**
 * A model whose long running totals are variables of their own, each defined by one hard row. Ten years of daily stock then
 * make a sparse linear programme. The added variables and rows follow the model's own, and no result shows them.
 *
 * @param widened the same as {@code original} if that has no subtotals
 */
public record Subtotals(Model original, Model widened) {
    private static final String NAME = "(subtotal) ";

    public static Subtotals none(Model model) {
        return new Subtotals(model, model);
    }

    /** Their rows would tie a Metropolis chain's hands, so a model gets none if it turns out that it must be annealed. */
    public static Subtotals whereTheyServe(Model model, Settings settings, Budget budget) {
        if (settings.engine() == Engine.ANNEAL) {
            return ifLinear(model);
        }
        Subtotals subtotals = of(model);
        Model widened = subtotals.widened();
        if (subtotals.count() == 0 || hasOnlyKinks(widened)) {
            return subtotals;
        }
        Problem loosest =
                Problem.ofRun(widened, settings, widened.firstObjective().isPresent() ? Double.valueOf(0) : null);
        Form form = Reduction.of(loosest).linearised(budget).form();
        return form.isProvable() || form.isUnfinished() ? subtotals : none(model);
    }

    /** The annealer's walk keeps to their rows by itself. */
    public static Subtotals ifLinear(Model model) {
        Subtotals subtotals = of(model);
        return Form.isLinearProgramme(subtotals.widened()) ? subtotals : none(model);
    }

    /** MAX, MIN and ABS can all but always be rewritten, so they need no trial. */
    private static boolean hasOnlyKinks(Model model) {
        Circuit circuit = new Circuit(model.variables().size());
        model.rows().forEach(row -> circuit.add(Terms.NONE, row.leftSide().formula()));
        Set<Meaning> kinks = Set.of(Meaning.Plain.GREATEST, Meaning.Plain.LEAST, Meaning.Plain.ABSOLUTE);
        return model.orderings().isEmpty() && circuit.steps().stream().allMatch(step -> kinks.contains(step.meaning()));
    }

    public static Subtotals of(Model model) {
        boolean isCompiled = model.rows().stream()
                .map(row -> row.leftSide().formula())
                .allMatch(formula -> formula == null || formula instanceof Tape);
        if (model.isLinear() || !isCompiled) {
            return none(model);
        }
        Circuit circuit = new Circuit(model.variables().size());
        List<Terms> ofFormulas = model.rows().stream()
                .map(row -> circuit.add(Terms.NONE, row.leftSide().formula()))
                .toList();
        SubtotalCut cut = new SubtotalCut(circuit);
        if (cut.definitions().isEmpty()) {
            return none(model);
        }
        List<Variable> variables = new ArrayList<>(model.variables());
        List<Row> rows = new ArrayList<>();
        for (Row row : model.rows()) {
            Graph.Part part = cut.part(ofFormulas.get(rows.size()));
            Terms more = new Terms(part.variables(), part.coefficients());
            // The range of a variable's cost is one of its whole coefficient, so an objective is written out.
            LeftSide left = joined(row.leftSide(), row.relation().isObjective() ? writtenOut(more, model, cut) : more);
            rows.add(new Row(
                    row.name(),
                    left.with(row.leftSide().constant(), part.formula()),
                    row.relation(),
                    row.bound(),
                    row.shape(),
                    row.threshold(),
                    row.weight(),
                    row.priority()));
        }
        for (Terms definition : cut.definitions()) {
            String name = NAME + (variables.size() - model.variables().size() + 1);
            Terms lessItself = definition.followedBy(new Terms(new int[] {variables.size()}, new double[] {-1}));
            rows.add(Row.of(
                    name, LeftSide.sparse(lessItself.slots(), lessItself.weights()), Relation.EQUAL, Bound.of(0, 0)));
            variables.add(new Variable(
                    name, Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY, isWhole(definition, variables), null));
        }
        return new Subtotals(model, new Model(variables, rows, model.orderings()));
    }

    /** In the model's own variables. */
    private static Terms writtenOut(Terms terms, Model model, SubtotalCut cut) {
        int own = model.variables().size();
        double[] weights = new double[own + cut.definitions().size()];
        terms.spread(1, weights);
        for (int j = weights.length - 1; j >= own; j--) {
            cut.definitions().get(j - own).spread(weights[j], weights);
        }
        return new Terms(IntStream.range(0, own).toArray(), weights);
    }

    private static LeftSide joined(LeftSide left, Terms more) {
        Map<Integer, Coefficient> sums = new TreeMap<>();
        for (int k = 0; k < left.termCount(); k++) {
            sums.put(left.variable(k), left.coefficient(k));
        }
        for (int k = 0; k < more.slots().length; k++) {
            Coefficient old = sums.getOrDefault(more.slots()[k], Coefficient.exactly(0));
            double by = more.weights()[k];
            sums.put(
                    more.slots()[k],
                    new Coefficient(old.low() + by, old.coreLow() + by, old.coreHigh() + by, old.high() + by));
        }
        if (left.isFuzzy()) {
            int last = Collections.max(sums.keySet());
            return LeftSide.of(IntStream.rangeClosed(0, last)
                    .mapToObj(j -> sums.getOrDefault(j, Coefficient.exactly(0)))
                    .toList());
        }
        return LeftSide.sparse(
                sums.keySet().stream().mapToInt(j -> j).toArray(),
                sums.values().stream().mapToDouble(Coefficient::centre).toArray());
    }

    private static boolean isWhole(Terms sum, List<Variable> variables) {
        return IntStream.range(0, sum.slots().length)
                .allMatch(
                        k -> variables.get(sum.slots()[k]).whole() && sum.weights()[k] == Math.rint(sum.weights()[k]));
    }

    public int count() {
        return widened.variables().size() - original.variables().size();
    }

    /** Whether a variable or a row of this name was added. */
    public boolean isAdded(String name) {
        return count() > 0 && name.startsWith(NAME);
    }

    /** The point with each subtotal added up afresh, so that the recheck is of the true totals. Further columns stay. */
    public double[] completed(double[] point) {
        if (count() == 0) {
            return point;
        }
        double[] values =
                Arrays.copyOf(point, Math.max(point.length, widened.variables().size()));
        for (int k = 0; k < count(); k++) {
            int subtotal = original.variables().size() + k;
            values[subtotal] = 0;
            values[subtotal] =
                    widened.rows().get(original.rows().size() + k).leftSide().valueAt(values);
        }
        return values;
    }

    /** The original, with the Bounds that its rows have in a widened model. */
    public Model withBoundsOf(Model wide) {
        List<Row> rows = IntStream.range(0, original.rows().size())
                .mapToObj(
                        i -> original.rows().get(i).withBound(wide.rows().get(i).bound()))
                .toList();
        return new Model(original.variables(), rows, original.orderings());
    }
}
