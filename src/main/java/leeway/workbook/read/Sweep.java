package leeway.workbook.read;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import leeway.sheet.Address;
import leeway.sheet.Content;
import leeway.workbook.entry.CellReader;
import leeway.workbook.entry.Field;
import leeway.workbook.entry.Keywords;
import leeway.workbook.entry.Notation;

/**
 * A run of values for one cell, typed as {@code 1350..1450 by 50}.
 *
 * @param step positive
 */
record Sweep(Address target, String heading, BigDecimal from, BigDecimal to, BigDecimal step, boolean percent) {
    /** Of all the sweeps of a workbook together. */
    static final int MOST_SCENARIOS = 1000;

    private static final Pattern BY = Pattern.compile("(?is)(.*\\d.*(?:\\.\\.|…| to ).*\\d\\W*)\\bby\\b(.*)");

    /** Empty if the cell holds anything else. */
    static Optional<Sweep> in(CellReader cells, Address cell, Address target, String heading) {
        Matcher typed = BY.matcher(cells.content(cell) instanceof Content.Text text ? Keywords.tidy(text.text()) : "");
        if (!typed.matches()) {
            return Optional.empty();
        }
        Field field = new Field(cell, () -> "the sweep");
        Notation range = cells.settled(field, typed.group(1).strip())
                .filter(found -> found.form() == Notation.Form.RANGE)
                .orElse(null);
        Notation by = cells.settled(field, typed.group(2).strip())
                .filter(found -> found.form() == Notation.Form.NUMBER && found.value(0) != 0)
                .orElse(null);
        if (range == null || by == null || (by.value(0) < 0 && range.value(0) < range.value(1))) {
            throw field.bad(
                    cells.content(cell).describe(),
                    "Type the first value, the last, and a step above 0, as in 1350..1450 by 50.");
        } else if (range.last().percent() != by.last().percent()
                || (range.numbers().get(0).percent() != by.last().percent() && range.value(0) != 0)) {
            throw field.bad(cells.content(cell).describe(), "Give all three numbers a percent sign, or none of them.");
        }
        return Optional.of(new Sweep(
                target,
                heading,
                decimal(range.value(0)),
                decimal(range.value(1)),
                decimal(by.value(0)).abs(),
                by.last().percent()));
    }

    private static BigDecimal decimal(double value) {
        return new BigDecimal(value, new MathContext(15));
    }

    double count() {
        return to.subtract(from).abs().divideToIntegralValue(step).doubleValue() + 1;
    }

    List<Content.Numeric> values() {
        return IntStream.range(0, (int) count())
                .mapToObj(k -> new Content.Numeric(
                        from.add(step.multiply(BigDecimal.valueOf(to.compareTo(from) < 0 ? -k : k)))
                                .doubleValue(),
                        percent ? Content.Display.PERCENT : Content.Display.PLAIN))
                .toList();
    }

    /** As it stands in a scenario's name. */
    static String label(Content.Numeric value) {
        return value.display() == Content.Display.PERCENT
                ? BigDecimal.valueOf(value.value())
                                .movePointRight(2)
                                .stripTrailingZeros()
                                .toPlainString() + "%"
                : value.asName();
    }
}
