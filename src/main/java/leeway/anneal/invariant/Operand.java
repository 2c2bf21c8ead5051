package leeway.anneal.invariant;

import java.util.List;

/** A constant plus two weighted nodes. A term that is not needed reads the node that is always 0. */
record Operand(double constant, double firstWeight, int first, double secondWeight, int second) {
    /** Copies that lie beside the node which is being made. Fetching scattered ones from memory takes longer than the arithmetic. */
    static Operand[] beside(List<Operand> operands) {
        Operand[] copies = new Operand[operands.size()];
        for (int k = 0; k < copies.length; k++) {
            copies[k] = operands.get(k).copy();
        }
        return copies;
    }

    Operand copy() {
        return new Operand(constant, firstWeight, first, secondWeight, second);
    }

    double valueIn(double[] values) {
        return constant + firstWeight * values[first] + secondWeight * values[second];
    }
}
