package leeway.job;

import java.util.List;
import leeway.runtime.Background;
import leeway.runtime.Installation;
import leeway.sheet.page.Entry;
import leeway.workbook.report.SummaryPage;

/** Most of a small workbook's time goes into loading classes. Those that save it can be loaded while it is being solved. */
public final class Rehearsal {
    private Rehearsal() {}

    /** Writes a page into memory, on another core, and throws it away, with any failure. */
    public static void start() {
        // The bundle has its classes ready-made.
        if (!Installation.isBundle() && Runtime.getRuntime().availableProcessors() > 1) {
            new Background<>(() -> SummaryPage.workbook("", List.of("Rehearsal"), List.of(List.of(Entry.number(0.5)))));
        }
    }
}
