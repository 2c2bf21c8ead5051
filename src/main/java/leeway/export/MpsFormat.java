package leeway.export;

import java.util.ArrayList;
import java.util.List;
import leeway.crisp.Column;

/** Free MPS, which lists a programme column by column. Solvers disagree on how it says "maximise", so it always minimises. */
public final class MpsFormat {
    private final Listing listing;
    private final StringBuilder text = new StringBuilder();

    private MpsFormat(Listing listing) {
        this.listing = listing;
    }

    public static String of(NamedProgramme programme) {
        return new MpsFormat(new Listing(programme)).written();
    }

    private String written() {
        text.append(listing.comments("*"));
        if (listing.maximised) {
            text.append("* This file minimises, so its optimum is minus the best ")
                    .append(listing.objective)
                    .append(".\n");
        }
        text.append("NAME Leeway FREE\nROWS\n");
        line("N", listing.objective);
        listing.rows.forEach(row -> line(row.sense().inMps, row.name()));
        text.append("COLUMNS\n");
        writeColumns();
        text.append("RHS\n");
        listing.rows.forEach(row -> line("RHS", row.name(), Listing.number(row.limit())));
        text.append("BOUNDS\n");
        for (int j = 0; j < listing.programme.width(); j++) {
            writeLimits(listing.columns.get(j), listing.column(j));
        }
        return text.append("ENDATA\n").toString();
    }

    private void writeColumns() {
        List<List<String>> entries = new ArrayList<>();
        for (double cost : listing.programme.cost().weights()) {
            entries.add(new ArrayList<>(List.of(listing.objective + " " + Listing.number(cost))));
        }
        for (Listing.Row row : listing.rows) {
            for (int k = 0; k < row.terms().columns().length; k++) {
                entries.get(row.terms().columns()[k])
                        .add(row.name() + " " + Listing.number(row.terms().weights()[k]));
            }
        }
        for (int j = 0; j < entries.size(); j++) {
            boolean whole = listing.column(j).whole();
            if (whole) {
                line("MARKER", "'MARKER'", "'INTORG'");
            }
            for (String entry : entries.get(j)) {
                line(listing.columns.get(j), entry);
            }
            if (whole) {
                line("MARKER", "'MARKER'", "'INTEND'");
            }
        }
    }

    /** Both ends are always written, since readers differ in what they assume of a whole number. */
    private void writeLimits(String name, Column column) {
        if (column.isFixed()) {
            line("FX BOUND", name, Listing.number(column.low()));
        } else if (Double.isInfinite(column.low()) && Double.isInfinite(column.high())) {
            line("FR BOUND", name);
        } else {
            writeEnd(name, column.low(), "LO", "MI");
            writeEnd(name, column.high(), "UP", "PL");
        }
    }

    private void writeEnd(String name, double end, String ifFinite, String ifInfinite) {
        if (Double.isFinite(end)) {
            line(ifFinite, "BOUND", name, Listing.number(end));
        } else {
            line(ifInfinite, "BOUND", name);
        }
    }

    private void line(String... fields) {
        text.append(' ').append(String.join(" ", fields)).append('\n');
    }
}
