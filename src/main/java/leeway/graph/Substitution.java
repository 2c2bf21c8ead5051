package leeway.graph;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import leeway.graph.Affine.Terms;
import leeway.model.LeftSide;

/**
 * Copies formulas into another graph, with something else in the place of each variable. What becomes constant is
 * worked out, so a product of two variables is linear again once one of them is a number.
 */
public final class Substitution {
    private final Graph target;
    private final int width;
    private final IntFunction<Affine> replacements;
    private final Circuit circuit;
    private final Map<Integer, Affine> variables = new HashMap<>();
    private final List<Affine> steps = new ArrayList<>();

    /** The formulas have {@code width} variables. Only the replacements that they need are asked for. */
    public Substitution(Graph target, int width, IntFunction<Affine> replacements) {
        this.target = target;
        this.width = width;
        this.replacements = replacements;
        circuit = new Circuit(width);
    }

    /** With each fuzzy coefficient at its centre. */
    public Affine of(LeftSide left) {
        Terms terms = circuit.add(Terms.of(left), left.formula());
        while (steps.size() < circuit.steps().size()) {
            Graph.Step step = circuit.steps().get(steps.size());
            steps.add(target.within(step::origin, () -> copyOf(step)));
        }
        return sum(left.constant(), terms);
    }

    private Affine sum(double constant, Terms terms) {
        List<Affine> addends = new ArrayList<>(List.of(Affine.of(constant)));
        for (int k = 0; k < terms.slots().length; k++) {
            int slot = terms.slots()[k];
            Affine node = slot < width ? variables.computeIfAbsent(slot, replacements::apply) : steps.get(slot - width);
            addends.add(target.product(Affine.of(terms.weights()[k]), node));
        }
        return Affine.sum(addends);
    }

    private Affine copyOf(Graph.Step step) {
        List<Affine> arguments = new ArrayList<>();
        for (int k = 0; k < step.constants().length; k++) {
            arguments.add(sum(step.constants()[k], step.arguments()[k]));
        }
        if (arguments.stream().allMatch(Affine::isConstant)) {
            return Affine.of(step.valueOf(
                    arguments.stream().mapToDouble(Affine::constant).toArray()));
        }
        Affine first = arguments.get(0);
        if (step.meaning() == Meaning.Plain.PRODUCT && arguments.size() == 2) {
            return target.product(first, arguments.get(1));
        } else if (step.meaning() == Meaning.Plain.QUOTIENT && isDivisor(arguments.get(1))) {
            return first.over(arguments.get(1).constant());
        } else if (step.meaning() == Meaning.Plain.SELECT && first.isConstant()) {
            boolean isInRange = first.constant() >= 1 && first.constant() < arguments.size();
            return isInRange ? arguments.get((int) first.constant()) : Affine.of(Double.NaN);
        }
        return target.apply(step.operation(), step.meaning(), arguments);
    }

    private static boolean isDivisor(Affine value) {
        return value.isConstant() && Math.abs(value.constant()) > 0;
    }
}
