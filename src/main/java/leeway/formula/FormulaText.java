package leeway.formula;

import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import leeway.formula.syntax.Parser;
import leeway.formula.syntax.Syntax;
import leeway.formula.value.Unsupported;
import leeway.sheet.Address;

/** Changes the references in a formula's text, and leaves every other letter as it is. */
public final class FormulaText {
    private FormulaText() {}

    /** Empty for a formula that cannot be parsed. */
    public static Optional<List<Syntax.Reference>> references(String formula) {
        try {
            return Optional.of(Parser.parse(formula).nodes().stream()
                    .filter(Syntax.Reference.class::isInstance)
                    .map(Syntax.Reference.class::cast)
                    .toList());
        } catch (Unsupported unreadable) {
            return Optional.empty();
        }
    }

    /** The formula as it reads once it is filled so far down and across. */
    public static Optional<String> filled(String formula, int down, int across) {
        return changed(
                formula,
                cells -> new Syntax.Reference(
                        cells.sheets(),
                        moved(cells.top(), down),
                        moved(cells.left(), across),
                        moved(cells.bottom(), down),
                        moved(cells.right(), across)));
    }

    private static Syntax.Line moved(Syntax.Line line, int by) {
        return line.anchored() ? line : new Syntax.Line(line.index() + by, false);
    }

    /** Empty unless the new text parses to just the references that were asked for. */
    public static Optional<String> changed(String formula, UnaryOperator<Syntax.Reference> change) {
        String text = Mentions.replace(formula, mention -> changedMention(mention, change));
        return references(formula)
                .map(old -> old.stream().map(change).toList())
                .filter(wanted -> references(text).equals(Optional.of(wanted)))
                .map(unused -> text);
    }

    private static String changedMention(String mention, UnaryOperator<Syntax.Reference> change) {
        List<Syntax.Reference> found = references(mention).orElse(List.of());
        if (found.size() != 1) {
            return mention;
        }
        Syntax.Reference wanted = change.apply(found.get(0));
        return wanted.equals(found.get(0)) ? mention : written(wanted);
    }

    private static String written(Syntax.Reference cells) {
        Syntax.Sheets sheets = cells.sheets();
        String prefix = sheets == null ? "" : Address.quoted(sheets.first()) + "!";
        if (cells.top().index() == 0 && cells.bottom().index() == Address.ROWS - 1) {
            return prefix + column(cells.left()) + ":" + column(cells.right());
        } else if (cells.left().index() == 0 && cells.right().index() == Address.COLUMNS - 1) {
            return prefix + row(cells.top()) + ":" + row(cells.bottom());
        }
        String first = column(cells.left()) + row(cells.top());
        String last = column(cells.right()) + row(cells.bottom());
        return prefix + first + (first.equals(last) ? "" : ":" + last);
    }

    private static String column(Syntax.Line line) {
        return (line.anchored() ? "$" : "") + Address.columnName(line.index());
    }

    private static String row(Syntax.Line line) {
        return (line.anchored() ? "$" : "") + (line.index() + 1);
    }
}
