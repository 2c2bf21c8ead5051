package leeway.export;

import java.util.Arrays;
import java.util.stream.IntStream;
import leeway.crisp.Column;

/** The LP format of CPLEX, which reads like algebra. */
public final class LpFormat {
    private static final int LINE_LENGTH = 100;

    private final Listing listing;
    private final StringBuilder text = new StringBuilder();

    private LpFormat(Listing listing) {
        this.listing = listing;
    }

    public static String of(NamedProgramme programme) {
        return new LpFormat(new Listing(programme)).written();
    }

    private String written() {
        int width = listing.programme.width();
        text.append(listing.comments("\\")).append(listing.maximised ? "Maximize\n" : "Minimize\n");
        double[] gains = Arrays.stream(listing.programme.cost().weights())
                .map(cost -> listing.maximised ? -cost : cost)
                .toArray();
        sum(listing.objective, IntStream.range(0, width).toArray(), gains);
        text.append("\nSubject To\n");
        for (Listing.Row row : listing.rows) {
            sum(row.name(), row.terms().columns(), row.terms().weights());
            text.append(' ')
                    .append(row.sense().inLp)
                    .append(' ')
                    .append(Listing.number(row.limit()))
                    .append('\n');
        }
        text.append("Bounds\n");
        for (int j = 0; j < width; j++) {
            text.append(' ')
                    .append(limits(listing.columns.get(j), listing.column(j)))
                    .append('\n');
        }
        int[] whole =
                IntStream.range(0, width).filter(j -> listing.column(j).whole()).toArray();
        if (whole.length > 0) {
            text.append("General\n");
            Arrays.stream(whole)
                    .forEach(
                            j -> text.append(' ').append(listing.columns.get(j)).append('\n'));
        }
        return text.append("End\n").toString();
    }

    private void sum(String name, int[] columns, double[] weights) {
        int lineStart = text.length();
        text.append(' ').append(name).append(':');
        boolean anyTerm = false;
        for (int k = 0; k < columns.length; k++) {
            if (weights[k] == 0) {
                continue;
            }
            if (text.length() - lineStart > LINE_LENGTH) {
                lineStart = text.length();
                text.append("\n  ");
            }
            text.append(weights[k] < 0 ? " - " : " + ").append(Listing.number(Math.abs(weights[k])));
            text.append(' ').append(listing.columns.get(columns[k]));
            anyTerm = true;
        }
        if (!anyTerm) {
            text.append(" 0 ").append(listing.columns.get(0));
        }
    }

    private static String limits(String name, Column column) {
        if (column.isFixed()) {
            return name + " = " + Listing.number(column.low());
        } else if (Double.isFinite(column.high())) {
            String low = Double.isFinite(column.low()) ? Listing.number(column.low()) : "-inf";
            return low + " <= " + name + " <= " + Listing.number(column.high());
        }
        return Double.isFinite(column.low()) ? name + " >= " + Listing.number(column.low()) : name + " free";
    }
}
