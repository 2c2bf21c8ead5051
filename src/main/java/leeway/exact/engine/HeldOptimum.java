package leeway.exact.engine;

import java.util.Arrays;
import java.util.Optional;
import leeway.crisp.Programme;

/** A linear programme that a child has solved and still holds, with its basis, and the thread that asked for it. */
record HeldOptimum(Programme programme, Precision precision, Basis basis, Thread thread) {
    static Optional<HeldOptimum> after(Wire.Request request, Wire.Reply reply) {
        Basis basis = reply.report().columns().isEmpty() ? reply.claim().basis() : request.basis();
        if (!basis.fits(request.programme())) {
            return Optional.empty();
        }
        return Optional.of(new HeldOptimum(request.programme(), request.precision(), basis, Thread.currentThread()));
    }

    /** Whether a request starts from this optimum and changes only limits, so that nothing need be loaded again. */
    boolean leadsTo(Wire.Request request) {
        return thread.equals(Thread.currentThread())
                && precision == request.precision()
                && Arrays.equals(basis.statuses(), request.basis().statuses())
                && programme.differsOnlyInLimitsFrom(request.programme());
    }
}
