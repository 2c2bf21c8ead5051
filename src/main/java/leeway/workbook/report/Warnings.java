package leeway.workbook.report;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import leeway.sheet.page.Look;
import leeway.words.LikeWarnings;
import leeway.workbook.report.table.Landmarks;

/** The warnings of a solved workbook: the first few kinds on the Results sheet, and the rest a link away. */
public final class Warnings {
    private static final int MOST_KINDS = 5;

    private final List<LikeWarnings> kinds;
    private final List<String> aboutLinks;

    /** Each of those {@code aboutLinks} has a mend of its own, which the next solve cannot give again. */
    public Warnings(List<String> all, List<String> aboutLinks) {
        kinds = LikeWarnings.among(all);
        this.aboutLinks = aboutLinks;
    }

    int count() {
        return kinds.size();
    }

    void add(LinkedPages sheets) {
        if (kinds.isEmpty()) {
            return;
        }
        List<String> shown =
                kinds.stream().limit(MOST_KINDS).map(LikeWarnings::sentence).toList();
        sheets.results().section(Landmarks.WARNINGS);
        shown.forEach(warning -> sheets.results().paragraph(warning, Look.TEXT));
        Set<String> rest = new LinkedHashSet<>();
        for (LikeWarnings kind : kinds) {
            rest.add(kind.sentence());
            rest.addAll(kind.everyCell());
        }
        rest.addAll(aboutLinks);
        shown.forEach(rest::remove);
        if (!rest.isEmpty()) {
            sheets.continueElsewhere("The rest are", large -> {
                large.section(Landmarks.WARNINGS);
                rest.forEach(warning -> large.paragraph(warning, Look.TEXT));
            });
        }
    }
}
