package leeway.workbook.solver;

import java.util.HashSet;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import leeway.words.Words;
import leeway.workbook.cells.Address;
import leeway.workbook.cells.Area;
import leeway.workbook.cells.Content;
import leeway.workbook.formula.Calculator;
import leeway.workbook.read.Keywords;

/** Names cells after the labels beside them, and never gives the same name twice. */
final class Labels {
    private static final int REACH = 12;
    private static final int LONGEST = 40;
    private static final Pattern WORDY = Pattern.compile("[\\p{L}\\p{N}]");

    private final Calculator calculator;
    private final Set<String> taken = new HashSet<>();

    /** {@code reserved} are names not to give. */
    Labels(Calculator calculator, Stream<?> reserved) {
        this.calculator = calculator;
        reserved.forEach(name -> taken.add(Keywords.nameKey(name.toString())));
    }

    String nameOf(Address cell, Area area) {
        String left = label(
                IntStream.rangeClosed(1, Math.min(REACH, area.firstColumn()))
                        .mapToObj(step -> new Address(cell.sheet(), cell.row(), area.firstColumn() - step)),
                area.height() > 1);
        String above = label(
                IntStream.rangeClosed(1, Math.min(REACH, area.firstRow()))
                        .mapToObj(step -> new Address(cell.sheet(), area.firstRow() - step, cell.column())),
                area.width() > 1);
        Stream<String> parts = area.isCell()
                ? Stream.of(left.isEmpty() ? above : left)
                : area.width() == 1 ? Stream.of(above, left) : Stream.of(left, above);
        // In a grid, "2: 2" is a place. In a list, a label said twice is noise.
        parts = area.width() > 1 && area.height() > 1 ? parts : parts.distinct();
        return unique(parts.filter(part -> !part.isEmpty()).collect(Collectors.joining(": ")), cell.cell());
    }

    /** {@code place} tells apart what would otherwise share a name. */
    String unique(String wanted, String place) {
        String placed = wanted.isEmpty() ? place : wanted + " (" + place + ")";
        return Stream.concat(
                        Stream.of(wanted, placed), Stream.iterate(2, n -> n + 1).map(n -> placed + " " + n))
                .filter(name -> !name.isEmpty() && taken.add(Keywords.nameKey(name)))
                .findFirst()
                .orElseThrow();
    }

    /** The nearest text or, along a list with no text beside it, the farthest number of its table. */
    private String label(Stream<Address> outwards, boolean alongList) {
        String number = "";
        for (Address cell : outwards.toList()) {
            Content content = calculator.mayVary(Area.of(cell)) ? Content.blank() : calculator.readOrBlank(cell);
            if (content instanceof Content.Blank && !number.isEmpty()) {
                break;
            } else if (content instanceof Content.Text text
                    && WORDY.matcher(text.text()).find()) {
                String label = Words.oneLine(text.text()).strip();
                return label.length() > LONGEST ? label.substring(0, LONGEST).strip() : label;
            } else if (alongList && content instanceof Content.Numeric) {
                number = content.asName(calculator.book().calculation().dates());
            }
        }
        return number;
    }
}
