package leeway.runtime;

import org.jspecify.annotations.Nullable;

/** A stop button, for any thread. Work that is stopped ends with the best that it has. */
public final class StopSignal {
    private final @Nullable StopSignal parent;
    private volatile boolean stopped;

    public StopSignal() {
        this(null);
    }

    private StopSignal(@Nullable StopSignal parent) {
        this.parent = parent;
    }

    /** One that is stopped along with this one, and can also be stopped alone. */
    StopSignal child() {
        return new StopSignal(this);
    }

    public void stop() {
        stopped = true;
    }

    public boolean isStopped() {
        return stopped || (parent != null && parent.isStopped());
    }
}
