package leeway.sheet;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import leeway.result.WorkbookException;

/** The errors and warnings met in reading a workbook, so that all of them can be told at once. */
public final class Findings {
    private final Set<String> errors = new LinkedHashSet<>();
    private final Set<String> warnings = new LinkedHashSet<>();
    private int errorCount;

    public void error(Address cell, String message) {
        error(cell + ": " + message);
    }

    public void error(String message) {
        errors.add(message);
        errorCount++;
    }

    public void warn(Address cell, String message) {
        warn(cell + ": " + message);
    }

    public void warn(String message) {
        warnings.add(message);
    }

    /** Rises with every error, even one that was met before. */
    public int errorCount() {
        return errorCount;
    }

    public List<String> errors() {
        return List.copyOf(errors);
    }

    public List<String> warnings() {
        return List.copyOf(warnings);
    }

    public WorkbookException refusal() {
        return new WorkbookException(WorkbookException.Reason.BAD_INPUT, errors(), warnings());
    }
}
