package leeway.export;

import java.util.ArrayList;
import java.util.List;
import leeway.crisp.Column;
import leeway.crisp.Constraint;
import leeway.crisp.Programme;

/** A programme as both formats want it: with safe names, and with one relation for each row. */
final class Listing {
    /** How a row relates to its limit, in each format's spelling. */
    enum Sense {
        AT_MOST("<=", "L"),
        AT_LEAST(">=", "G"),
        EQUAL("=", "E");

        final String inLp;
        final String inMps;

        Sense(String inLp, String inMps) {
            this.inLp = inLp;
            this.inMps = inMps;
        }
    }

    record Row(String name, Constraint terms, Sense sense, double limit) {}

    private static final int LONGEST_REMARK = 200;

    final Programme programme;
    final boolean maximised;
    final String objective;
    final List<String> columns = new ArrayList<>();
    final List<Row> rows = new ArrayList<>();
    private final SafeNames names = new SafeNames();
    private final List<String> remarks;

    Listing(NamedProgramme named) {
        programme = named.programme();
        maximised = named.maximised();
        named.columns().forEach(name -> columns.add(names.of(name, "x")));
        objective = names.of(named.objective(), "r");
        for (int i = 0; i < programme.height(); i++) {
            add(named.rows().get(i), programme.constraints().get(i));
        }
        if (rows.isEmpty()) {
            // Some readers refuse a programme with no rows.
            add("always met", new Constraint(new int[0], new double[0], null, 0, 0));
        }
        remarks = new ArrayList<>(named.remarks());
        remarks.addAll(names.legend());
    }

    private void add(String name, Constraint row) {
        if (row.low() == row.high()) {
            rows.add(new Row(names.of(name, "r"), row, Sense.EQUAL, row.low()));
            return;
        }
        boolean twoSided = Double.isFinite(row.high() - row.low());
        if (Double.isFinite(row.low())) {
            rows.add(new Row(names.of(twoSided ? name + " low" : name, "r"), row, Sense.AT_LEAST, row.low()));
        }
        if (Double.isFinite(row.high())) {
            rows.add(new Row(names.of(twoSided ? name + " high" : name, "r"), row, Sense.AT_MOST, row.high()));
        }
    }

    /** Each on one short line, so that nothing in a name can end the comment. */
    String comments(String mark) {
        StringBuilder text = new StringBuilder();
        for (String remark : remarks) {
            String line = remark.replaceAll("[\\p{Cc}\\p{Zl}\\p{Zp}]", " ");
            text.append(mark)
                    .append(' ')
                    .append(line, 0, Math.min(LONGEST_REMARK, line.length()))
                    .append('\n');
        }
        return text.toString();
    }

    /** Solvers want the limits of a whole number to be whole. */
    Column column(int position) {
        Column column = programme.columns().get(position);
        return column.whole() ? column.between(Math.ceil(column.low()), Math.floor(column.high())) : column;
    }

    /** With every digit that it takes to read the same number back. */
    static String number(double value) {
        return Double.toString(value + 0.0).replaceFirst("\\.0$", "");
    }
}
