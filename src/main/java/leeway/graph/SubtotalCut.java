package leeway.graph;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import leeway.graph.Affine.Terms;

/** Cuts a circuit at its subtotals. Each becomes a variable, after the circuit's own columns, and formulas read that in its place. */
public final class SubtotalCut {
    private final int[] slotOfNode;
    private final SharedSteps shared;
    private final List<Terms> definitions = new ArrayList<>();
    private final List<Graph.Step> steps = new ArrayList<>();

    public SubtotalCut(Circuit circuit) {
        int columns = circuit.size() - circuit.steps().size();
        int variables = columns
                + (int) circuit.steps().stream().filter(SubtotalCut::isSubtotal).count();
        shared = new SharedSteps(variables, steps);
        slotOfNode = IntStream.range(0, circuit.size()).toArray();
        for (Graph.Step step : circuit.steps()) {
            if (isSubtotal(step)) {
                slotOfNode[step.slot()] = columns + definitions.size();
                definitions.add(renumbered(step.arguments()[0]));
            } else {
                slotOfNode[step.slot()] = variables + steps.size();
                steps.add(step.renumbered(node -> slotOfNode[node]));
            }
        }
    }

    private static boolean isSubtotal(Graph.Step step) {
        return step.meaning() == Meaning.Plain.SUBTOTAL;
    }

    /** What each subtotal adds up: columns, and subtotals before it. */
    public List<Terms> definitions() {
        return definitions;
    }

    /** A sum of the circuit's nodes, as a row takes it. */
    public Graph.Part part(Terms ofNodes) {
        return shared.part(renumbered(ofNodes), 0);
    }

    private Terms renumbered(Terms ofNodes) {
        return ofNodes.renumbered(node -> slotOfNode[node]).sorted();
    }
}
