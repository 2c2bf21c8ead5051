package leeway.workbook.links;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import leeway.formula.FormulaText;
import leeway.formula.syntax.Syntax;
import leeway.sheet.Address;
import leeway.sheet.Area;
import leeway.sheet.Book;
import leeway.words.Words;

/** Points one formula at the new places of the figures that it reads. */
final class Repointing {
    /** What is to become of a formula. */
    sealed interface Outcome {}

    record Unchanged() implements Outcome {}

    record Rewritten(String formula) implements Outcome {}

    /** {@code why} follows the name of whatever holds the formula. */
    record Lost(String why) implements Outcome {}

    /** These read cells that they do not name. */
    private static final Pattern ROAMS = Pattern.compile("(?i)\\b(INDIRECT|OFFSET)\\(");

    private static final String MEND = " Point it at the right cells again, or use a name from the Figures sheet.";

    private final Book book;
    private final List<String> resultSheets;
    private final Moves moves;

    Repointing(Book book, List<String> resultSheets, Moves moves) {
        this.book = book;
        this.resultSheets = resultSheets;
        this.moves = moves;
    }

    static boolean mentions(String formula, String sheet) {
        String text = formula.toLowerCase(Locale.ROOT);
        String name = sheet.toLowerCase(Locale.ROOT);
        return text.contains(name + "!") || text.contains(name + "'!") || text.contains(name + ":");
    }

    Outcome of(String formula) {
        List<Syntax.Reference> references = FormulaText.references(formula).orElse(null);
        if (references == null
                || ROAMS.matcher(formula).find()
                || references.stream().anyMatch(Repointing::spansSheets)) {
            return unfollowed(formula);
        }
        boolean anyMoves = false;
        for (Syntax.Reference reference : references) {
            Area area = areaOf(reference).orElse(null);
            if (area != null && moves.follow(area).isEmpty()) {
                return new Lost(gone(area));
            }
            anyMoves |= !followed(reference).equals(reference);
        }
        if (!anyMoves) {
            return new Unchanged();
        }
        Optional<String> rewritten = FormulaText.changed(formula, this::followed);
        return rewritten.isPresent() ? new Rewritten(rewritten.get()) : unfollowed(formula);
    }

    /** The same, for a formula that Leeway cannot put back where it stands. */
    Outcome ofUnwritable(String formula) {
        Outcome outcome = of(formula);
        if (outcome instanceof Rewritten rewritten) {
            return new Lost("reads figures that have moved, and Leeway cannot change it. Make it "
                    + Words.quoted("=" + rewritten.formula()) + ".");
        }
        return outcome;
    }

    /** For a formula of which it is known only what sheets it names. */
    Outcome unfollowed(String formula) {
        for (String sheet : resultSheets) {
            if (mentions(formula, sheet) && moves.changes(sheet)) {
                return new Lost(
                        "reads the sheet " + Words.quoted(sheet)
                                + " in a way that Leeway cannot follow, and figures have moved there. Check it, or use a name from the Figures sheet.");
            }
        }
        return new Unchanged();
    }

    private String gone(Area area) {
        if (!area.isCell()) {
            return "points at " + area + ", whose figures no longer stand together in that order." + MEND;
        }
        Optional<Figure> was = moves.was(area.at(0, 0));
        if (was.isEmpty()) {
            return "points at " + area + ", which held no figure and now does." + MEND;
        }
        return "points at " + area + ", which showed " + was.get()
                + ". Leeway does not find that in the new results, so the cell now shows something else." + MEND;
    }

    private static boolean spansSheets(Syntax.Reference reference) {
        Syntax.Sheets sheets = reference.sheets();
        return sheets != null && !sheets.first().equals(sheets.last());
    }

    /** Empty unless the reference names a sheet of this workbook. */
    private Optional<Area> areaOf(Syntax.Reference cells) {
        Syntax.Sheets sheets = cells.sheets();
        if (sheets == null || sheets.link() != 0) {
            return Optional.empty();
        }
        return book.sheetCalled(sheets.first())
                .map(sheet -> Area.of(new Address(
                                sheet, cells.top().index(), cells.left().index()))
                        .spanning(Area.of(new Address(
                                sheet, cells.bottom().index(), cells.right().index()))));
    }

    private Syntax.Reference followed(Syntax.Reference cells) {
        Area from = areaOf(cells).orElse(null);
        Area to = from == null ? null : moves.follow(from).orElse(from);
        if (to == null || to.equals(from)) {
            return cells;
        }
        return new Syntax.Reference(
                new Syntax.Sheets(0, to.sheet(), to.sheet()),
                new Syntax.Line(to.firstRow(), cells.top().anchored()),
                new Syntax.Line(to.firstColumn(), cells.left().anchored()),
                new Syntax.Line(to.lastRow(), cells.bottom().anchored()),
                new Syntax.Line(to.lastColumn(), cells.right().anchored()));
    }
}
