package leeway.numeric;

/** A sum of products that carries its own rounding error along, as if in twice the precision (Ogita, Rump and Oishi, 2005). */
public final class ExactSum {
    private double sum;
    private double error;

    public ExactSum add(double term) {
        double next = sum + term;
        double taken = next - sum;
        error += (sum - (next - taken)) + (term - taken);
        sum = next;
        return this;
    }

    public ExactSum add(double weight, double value) {
        double product = weight * value;
        error += Math.fma(weight, value, -product);
        return add(product);
    }

    public double value() {
        return Double.isFinite(sum) ? sum + error : sum;
    }
}
