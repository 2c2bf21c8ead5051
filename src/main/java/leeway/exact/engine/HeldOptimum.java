package leeway.exact.engine;

import java.util.Arrays;
import java.util.Optional;
import leeway.crisp.Basis;
import leeway.crisp.Programme;

/** A linear programme that a child has solved and still holds, with its basis, and the thread that asked for it. */
record HeldOptimum(Programme programme, Precision precision, Basis basis, Thread thread) {
    /** Empty after anything but a solve that ends at an optimum. Ranging, for one, pivots on from the basis. */
    static Optional<HeldOptimum> after(Wire.Request request, Wire.Reply reply) {
        Basis basis = reply.claim().basis();
        if (!basis.fits(request.programme())) {
            return Optional.empty();
        }
        return Optional.of(new HeldOptimum(request.programme(), request.precision(), basis, Thread.currentThread()));
    }

    /**
     * Whether a solve starts from this optimum and changes only limits, so that nothing need be loaded again. Prices are
     * always read from a fresh load, so that they depend on the basis alone.
     */
    boolean leadsTo(Wire.Request request) {
        return request.task() == Wire.Task.SOLVE
                && thread.equals(Thread.currentThread())
                && precision == request.precision()
                && Arrays.equals(basis.statuses(), request.basis().statuses())
                && programme.differsOnlyInLimitsFrom(request.programme());
    }
}
