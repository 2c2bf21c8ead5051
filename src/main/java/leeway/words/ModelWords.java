package leeway.words;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import leeway.model.Bound;
import leeway.model.Coefficient;
import leeway.model.LeftSide;
import leeway.model.Relation;
import leeway.model.Row;
import leeway.model.Shape;
import leeway.model.Side;
import leeway.model.UncertainNumber;
import leeway.model.Variable;

/** Says what a model asks for. */
public final class ModelWords {
    private ModelWords() {}

    /** As in "at least 1,400; down to 1,300 at a push". */
    public static String asks(Row row) {
        Bound bound = row.bound();
        String aim = switch (row.relation()) {
            case MINIMISE -> "as low as possible";
            case MAXIMISE -> "as high as possible";
            case AT_MOST, AT_LEAST, EQUAL -> "";
        };
        List<String> parts = new ArrayList<>();
        String beforeTarget = aim.isEmpty() ? "" : aim + ", ideally ";
        parts.add(bound == null ? aim : beforeTarget + target(row.relation(), bound));
        if (bound != null && bound.deviation() + bound.deviationAbove() > 0) {
            parts.add(stretch(row.relation(), bound) + " at a push");
        }
        if (row.leftSide().isFuzzy()) {
            parts.add("some coefficients are uncertain");
        } else if (bound != null && !row.isSoft()) {
            parts.add("no leeway");
        }
        if (row.threshold() != null) {
            parts.add("met to at least " + Words.percent(row.threshold()));
        }
        if (row.shape() != Shape.LINEAR) {
            parts.add(row.shape() + " shape");
        }
        if (row.weight() != 1) {
            parts.add("weight " + Words.exact(row.weight()));
        }
        if (row.priority() != null) {
            parts.add("priority " + row.priority());
        }
        return String.join("; ", parts);
    }

    private static String target(Relation relation, Bound bound) {
        String value = bound.estimate() == null ? Words.exact(bound.low()) : coefficient(bound.estimate());
        if (relation == Relation.EQUAL) {
            return bound.low() < bound.high()
                    ? "from " + Words.exact(bound.low()) + " to " + Words.exact(bound.high())
                    : "exactly " + value;
        }
        return (relation.sides().get(0) == Side.UPPER ? "at most " : "at least ") + value;
    }

    private static String stretch(Relation relation, Bound bound) {
        Side side = relation.sides().get(0);
        if (bound.deviation() != bound.deviationAbove()) {
            return Words.exact(bound.deviation()) + " below or " + Words.exact(bound.deviationAbove()) + " above";
        }
        if (relation == Relation.EQUAL) {
            return "give or take " + Words.exact(bound.deviation());
        }
        return (side == Side.UPPER ? "up to " : "down to ") + Words.exact(bound.limit(side, 1));
    }

    /** As in "2 x1 + (8; 10; 13) x2". */
    public static String sum(LeftSide left, List<Variable> variables) {
        List<String> terms = new ArrayList<>();
        for (int k = 0; k < left.termCount(); k++) {
            String factor = coefficient(left.coefficient(k));
            terms.add((factor.equals("1") ? "" : factor + " ")
                    + variables.get(left.variable(k)).name());
        }
        if (left.formula() != null) {
            terms.add("a formula of the variables");
        }
        if (left.constant() != 0 || terms.isEmpty()) {
            terms.add(Words.exact(left.constant()));
        }
        return terms.get(0)
                + terms.stream()
                        .skip(1)
                        .map(term -> term.startsWith("-") ? " - " + term.substring(1) : " + " + term)
                        .collect(Collectors.joining());
    }

    private static String coefficient(Coefficient coefficient) {
        if (!coefficient.isFuzzy()) {
            return Words.exact(coefficient.centre());
        }
        String core = Words.exact(coefficient.coreLow())
                + (coefficient.coreLow() < coefficient.coreHigh() ? " to " + Words.exact(coefficient.coreHigh()) : "");
        return "(about " + core + ", between " + Words.exact(coefficient.low()) + " and "
                + Words.exact(coefficient.high()) + ")";
    }

    /** As in "a whole number from 0 up". */
    public static String range(Variable variable) {
        String kind = variable.whole() ? "a whole number" : "any number";
        boolean capped = Double.isFinite(variable.maximum());
        if (Double.isInfinite(variable.minimum())) {
            return kind + (capped ? " up to " + Words.exact(variable.maximum()) : ", even below 0");
        }
        return kind + " from " + Words.exact(variable.minimum())
                + (capped ? " to " + Words.exact(variable.maximum()) : " up");
    }

    /** As in "Demand: (about 160, between 139 and 190)". */
    public static String uncertain(UncertainNumber number) {
        return number.name() + ": " + coefficient(number.range())
                + (number.group() == null ? "" : ", with " + number.group());
    }
}
