package leeway.xlsx.load;

import java.util.concurrent.CancellationException;
import leeway.result.WorkbookException;

/** What the analyst is told about a file that cannot be read. */
public final class Damage {
    public static final String SAVE_AS = "In Excel, choose File > Save As > Excel Workbook (*.xlsx).";

    private Damage() {}

    public static RuntimeException refusal(Exception cause) {
        if (cause instanceof WorkbookException || cause instanceof CancellationException) {
            return (RuntimeException) cause;
        }
        WorkbookException refusal = new WorkbookException(
                "The file is damaged, incomplete or not a workbook. Fetch it again or, if Excel can open it: "
                        + SAVE_AS);
        refusal.initCause(cause);
        return refusal;
    }
}
