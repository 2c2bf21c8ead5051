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
import org.jspecify.annotations.Nullable;

/** Points one formula at the new places of the figures that it reads. */
final class Repointing {
    /**
     * What is to become of a formula.
     *
     * @param formula its new text; null if it stays as it is
     * @param problem follows the name of whatever holds the formula; null if all of it keeps its meaning
     */
    record Outcome(@Nullable String formula, @Nullable String problem) {
        static final Outcome UNCHANGED = new Outcome(null, null);
    }

    /** These read cells that they do not name. */
    private static final Pattern ROAMS = Pattern.compile("(?i)\\b(INDIRECT|OFFSET)\\(");

    private static final String MEND = " Point it at the right cells again, or use a name from the Figures sheet.";

    private static final String CHECK = " Check it, or use a name from the Figures sheet.";

    private final Book book;
    private final List<String> resultSheets;
    private final Moves moves;

    Repointing(Book book, List<String> resultSheets, Moves moves) {
        this.book = book;
        this.resultSheets = resultSheets;
        this.moves = moves;
    }

    /** Whether the text names this very sheet, and not one whose name ends alike. */
    static boolean mentions(String formula, String sheet) {
        String text = formula.toLowerCase(Locale.ROOT);
        String name = sheet.toLowerCase(Locale.ROOT);
        for (int at = text.indexOf(name); at >= 0; at = text.indexOf(name, at + 1)) {
            char before = at == 0 ? '=' : text.charAt(at - 1);
            int end = at + name.length();
            boolean quoted = (before == '\'' || before == ':') && text.startsWith("'!", end);
            boolean startsWord = !Character.isLetterOrDigit(before) && "_.]".indexOf(before) < 0;
            if (quoted || (startsWord && (text.startsWith("!", end) || text.startsWith(":", end)))) {
                return true;
            }
        }
        return false;
    }

    /** Each reference that can follow its figure does so, even if another cannot. */
    Outcome of(String formula) {
        List<Syntax.Reference> references = FormulaText.references(formula).orElse(null);
        if (references == null
                || ROAMS.matcher(formula).find()
                || references.stream().anyMatch(Repointing::spansSheets)) {
            return unfollowed(formula);
        }
        List<String> lost = references.stream()
                .flatMap(reference -> areaOf(reference).stream())
                .filter(area -> moves.follow(area).isEmpty())
                .distinct()
                .map(this::gone)
                .toList();
        String problem = lost.isEmpty() ? null : String.join(" It also ", lost) + MEND;
        if (references.stream().allMatch(reference -> followed(reference).equals(reference))) {
            return new Outcome(null, problem);
        }
        Optional<String> rewritten = FormulaText.changed(formula, this::followed);
        return rewritten.isPresent() ? new Outcome(rewritten.get(), problem) : unfollowed(formula);
    }

    /** The same, for a formula that Leeway cannot put back where it stands. */
    Outcome ofUnwritable(String formula) {
        Outcome outcome = of(formula);
        if (outcome.formula() == null) {
            return outcome;
        }
        String moved = "reads figures that have moved, and Leeway cannot change it. Make it \"="
                + Words.oneLine(outcome.formula()) + "\".";
        return new Outcome(null, outcome.problem() == null ? moved : moved + " It also " + outcome.problem());
    }

    /** For a formula of which it is known only what sheets it names. */
    Outcome unfollowed(String formula) {
        for (String sheet : resultSheets) {
            if (mentions(formula, sheet) && moves.changes(sheet)) {
                return new Outcome(
                        null,
                        "reads the sheet " + Words.quoted(sheet)
                                + " in a way that Leeway cannot follow, and figures have moved there." + CHECK);
            }
        }
        return Outcome.UNCHANGED;
    }

    /** For a formula that reaches the result sheets without naming one. */
    Outcome ofRoundabout(String formula) {
        if (ROAMS.matcher(formula).find() && anyFigureMoves()) {
            return new Outcome(
                    null,
                    "may read the result sheets in a way that Leeway cannot follow, and figures have moved there."
                            + CHECK);
        }
        return Outcome.UNCHANGED;
    }

    boolean anyFigureMoves() {
        return resultSheets.stream().anyMatch(moves::changes);
    }

    private String gone(Area area) {
        if (!area.isCell()) {
            return "points at " + area + ", whose figures no longer stand together in that order.";
        }
        Optional<Figure> was = moves.was(area.at(0, 0));
        if (was.isEmpty()) {
            return "points at " + area + ", which held no figure and now does.";
        } else if (moves.isInDoubt(was.get())) {
            return "points at " + area + ", which showed " + was.get()
                    + ". A table of yours has moved or grown, so it may now show another.";
        }
        return "points at " + area + ", which showed " + was.get() + " and no longer does.";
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
