package leeway.formula.value;

import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Something that can be worked out for any one plan, but not with the variables left unknown. */
public final class NotCompilable extends RuntimeException {
    private static final long serialVersionUID = 1;

    private final @Nullable String cell;

    public NotCompilable(String what) {
        this(what, null);
    }

    private NotCompilable(@Nullable String what, @Nullable String cell) {
        super(what, null, false, false);
        this.cell = cell;
    }

    /** The first cell that it passes through is the one at fault. */
    public NotCompilable in(String passed) {
        return cell == null ? new NotCompilable(getMessage(), passed) : this;
    }

    public Optional<String> cell() {
        return Optional.ofNullable(cell);
    }
}
