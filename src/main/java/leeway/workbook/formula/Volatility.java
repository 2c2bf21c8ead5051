package leeway.workbook.formula;

import java.util.HashSet;
import java.util.Set;
import leeway.workbook.cells.Address;
import org.apache.poi.ss.formula.EvaluationName;
import org.apache.poi.ss.formula.ptg.Ptg;

/** Refuses formulas that change by themselves. */
final class Volatility {
    private static final Set<String> FUNCTIONS = Set.of("RAND", "RANDBETWEEN", "RANDARRAY", "NOW", "TODAY");

    private Volatility() {}

    static void refuse(Parser parser, Address cell) {
        refuse(parser, cell, parser.tokens(cell), new HashSet<>());
    }

    private static void refuse(Parser parser, Address cell, Ptg[] tokens, Set<String> namesSeen) {
        for (Ptg token : tokens) {
            String function = parser.functionName(token);
            if (FUNCTIONS.contains(function)) {
                throw new FormulaProblem(
                        cell,
                        "the formula uses " + function
                                + ", which changes by itself, so no plan would stay right. Replace it with a fixed value.");
            }
            EvaluationName name = parser.name(token, cell);
            if (name != null && name.hasFormula() && namesSeen.add(name.getNameText())) {
                refuse(parser, cell, name.getNameDefinition(), namesSeen);
            }
        }
    }
}
