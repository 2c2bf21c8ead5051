package leeway.formula;

import java.util.Set;
import leeway.sheet.Address;

/** Refuses formulas that change by themselves. */
final class Volatility {
    private static final Set<String> FUNCTIONS = Set.of("RAND", "RANDBETWEEN", "RANDARRAY", "NOW", "TODAY");

    private Volatility() {}

    static void refuse(String function, Address cell) {
        if (FUNCTIONS.contains(function)) {
            throw new FormulaProblem(
                    cell,
                    "the formula uses " + function
                            + ", which changes by itself, so no plan would stay right. Replace it with a fixed value.");
        }
    }
}
