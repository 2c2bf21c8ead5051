package leeway.workbook.links;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import leeway.sheet.Address;
import leeway.workbook.report.ResultSheet;
import leeway.workbook.report.table.Landmarks;

/**
 * Tells what each cell of a result sheet stands for from its titles, headings and labels, as a person would. So it
 * needs nothing hidden in the file, and reads the sheets of every release, even after a sort or an inserted row.
 */
final class FigureReader {
    private static final Pattern NUMBER = Pattern.compile("\\d[\\d,.]*");

    /** The first headings of the tables whose rows it takes two columns to tell apart. */
    private static final Set<List<String>> TWO_LABELS =
            Set.of(List.of("Run", "Row"), List.of("Run", "Step"), List.of("Put first", "At threshold"));

    /** Corners that say nothing about a table's figures. */
    private static final Set<String> PLAIN_CORNERS = Set.of("Run", "Variable");

    /** Headings of the Results sheet, and what the Memberships sheet calls the same things. */
    private static final Map<String, String> SAME_HEADINGS =
            Map.of(Landmarks.LIMIT, "Row", Landmarks.MET_TO, "Membership");

    private final String sheet;
    private final ResultSheet kind;
    private final Map<Address, Figure> figures = new LinkedHashMap<>();
    private String section = "";
    private String run = "";
    private List<String> headings = List.of();
    private String lastLabel = "";

    private FigureReader(String sheet, ResultSheet kind) {
        this.sheet = sheet;
        this.kind = kind;
    }

    static Map<Address, Figure> read(String sheet, ResultSheet kind, List<SheetLine> lines) {
        FigureReader reader = new FigureReader(sheet, kind);
        boolean afterBlank = false;
        boolean inWarnings = false;
        for (SheetLine line : lines) {
            // Warnings are no figures, and a warning about a link must not count as a move.
            if (afterBlank && line.isText()) {
                inWarnings = line.text(0).equals(Landmarks.WARNINGS);
            }
            if (!line.isBlank() && !inWarnings) {
                reader.read(line, afterBlank);
            }
            afterBlank = line.isBlank();
        }
        return reader.figures;
    }

    private void read(SheetLine line, boolean afterBlank) {
        if (line.isText() && afterBlank) {
            startSection(line);
        } else if (line.isText()) {
            put(line, 0, remark(run, line.text(0)));
        } else if (line.isAboutARun()) {
            put(line, 0, Figure.label(line.text(0)));
            put(
                    line,
                    1,
                    kind == ResultSheet.MEMBERSHIPS
                            ? remark(line.text(0), line.text(1))
                            : new Figure(Figure.Kind.VALUE, line.text(0), "the sentence"));
        } else if (headings.isEmpty()) {
            readHeadings(line);
        } else {
            readRow(line);
        }
    }

    private void startSection(SheetLine line) {
        String title = line.text(0);
        put(line, 0, Figure.label(title));
        String named =
                Landmarks.RUN.matcher(title).results().map(MatchResult::group).reduce("", (earlier, later) -> later);
        // The Comparison sheet has one row of headings, and a section for each run.
        if (kind == ResultSheet.COMPARISON) {
            run = named.isEmpty() ? run : named;
            return;
        }
        section = title;
        run = named;
        // The settings are the one table with no headings.
        headings = title.equals(Landmarks.SETTINGS) ? List.of("Setting", "Value") : List.of();
    }

    private void readHeadings(SheetLine line) {
        headings = line.texts().stream()
                .map(text -> SAME_HEADINGS.getOrDefault(text, text))
                .toList();
        for (int column = 0; column < headings.size(); column++) {
            put(line, column, Figure.label(headings.get(column)));
        }
    }

    private void readRow(SheetLine line) {
        int labelCount = TWO_LABELS.contains(headings.subList(0, Math.min(2, headings.size()))) ? 2 : 1;
        List<String> labels = new ArrayList<>();
        for (int column = 0; column < labelCount; column++) {
            labels.add(line.text(column));
            put(line, column, Figure.label(line.text(column)));
        }
        if (kind == ResultSheet.TRADE_OFF && line.text(2).equals(Landmarks.MAX_MIN_PLAN)) {
            labels = List.of("Max-min");
            put(line, 0, inTable(headings.get(0), labels, headings.get(0)));
        } else if (kind == ResultSheet.COMPARISON && line.text(0).equals(Landmarks.DIFFERENCE)) {
            labels = List.of(lastLabel, line.text(0));
        }
        lastLabel = line.text(0);
        for (int column = labelCount; column < headings.size(); column++) {
            put(line, column, inTable(headings.get(labelCount - 1), labels, headings.get(column)));
        }
    }

    /** A member of a block comes out under its full name, "Ship: North, Ash", in whatever shape its table has. */
    private Figure inTable(String corner, List<String> labels, String heading) {
        List<String> parts = new ArrayList<>(labels);
        parts.add(heading);
        Figure bare = value(parts);
        String table = kind == ResultSheet.SWEEPS ? section : corner;
        return PLAIN_CORNERS.contains(table) ? bare : new Figure(bare.kind(), bare.run(), table + ": " + bare.what());
    }

    /** The run may head a row or a column, and failing that it is the section's. */
    private Figure value(List<String> parts) {
        List<String> rest = new ArrayList<>(parts);
        String own = run;
        for (String part : parts) {
            if (own.isEmpty() && Landmarks.RUN.matcher(part).matches()) {
                own = part;
                rest.remove(part);
            }
        }
        return new Figure(Figure.Kind.VALUE, own, String.join(", ", rest));
    }

    /** A line is the same one as long as only its numbers change. */
    private static Figure remark(String ofRun, String text) {
        return new Figure(Figure.Kind.REMARK, ofRun, NUMBER.matcher(text).replaceAll("#"));
    }

    private void put(SheetLine line, int column, Figure figure) {
        if (!figure.what().isEmpty()) {
            figures.put(new Address(sheet, line.row(), column), figure);
        }
    }
}
