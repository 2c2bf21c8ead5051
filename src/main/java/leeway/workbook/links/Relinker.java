package leeway.workbook.links;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import leeway.formula.FormulaText;
import leeway.sheet.Address;
import leeway.sheet.Book;
import leeway.sheet.CellFormula;
import leeway.sheet.DefinedName;
import leeway.words.Words;
import leeway.xlsx.write.HiddenFormula;
import leeway.xlsx.write.Relinks;

/** Gathers the new texts of the links that can follow their figures, and warns of each that cannot. */
final class Relinker {
    private final Book book;
    private final Repointing repointing;
    private final boolean writable;
    private final Consumer<String> warn;
    private final Map<Address, String> cells = new HashMap<>();
    private final List<DefinedName> names = new ArrayList<>();
    private final Map<String, String> drawn = new HashMap<>();

    /** The formulas of an .xls workbook are not {@code writable}, since POI might not give back what it was given. */
    Relinker(Book book, Repointing repointing, boolean writable, Consumer<String> warn) {
        this.book = book;
        this.repointing = repointing;
        this.writable = writable;
        this.warn = warn;
    }

    Relinks relinks() {
        return new Relinks(cells, names, drawn);
    }

    private Repointing.Outcome outcome(String formula, boolean canBeWritten) {
        return writable && canBeWritten ? repointing.of(formula) : repointing.ofUnwritable(formula);
    }

    private Optional<String> newText(Repointing.Outcome outcome, String holder) {
        if (outcome.problem() != null) {
            warn.accept(holder + " " + outcome.problem());
        }
        return Optional.ofNullable(outcome.formula());
    }

    void cells(List<Address> linked) {
        Map<Address, List<Address>> byOrigin = new LinkedHashMap<>();
        for (Address cell : linked) {
            CellFormula formula = book.formula(cell);
            if (formula instanceof CellFormula.Ordinary ordinary) {
                byOrigin.computeIfAbsent(ordinary.origin(), unused -> new ArrayList<>())
                        .add(cell);
            } else if (formula instanceof CellFormula.Array array
                    && array.area().at(0, 0).equals(cell)) {
                newText(outcome(array.text(), true), holder(cell)).ifPresent(text -> cells.put(cell, text));
            }
        }
        byOrigin.forEach(this::filledTogether);
    }

    void warnOfRoundabout(Address cell, String formula) {
        newText(repointing.ofRoundabout(formula), holder(cell));
    }

    private static String holder(Address cell) {
        return cell + ": the formula";
    }

    /** A file stores one text for all the cells that it was filled into. If one changes, each needs its own. */
    private void filledTogether(Address origin, List<Address> group) {
        String stored = CellFormula.textOf(book.formula(group.get(0))).orElseThrow();
        Map<Address, String> texts = new LinkedHashMap<>();
        for (Address cell : group) {
            FormulaText.filled(stored, cell.row() - origin.row(), cell.column() - origin.column())
                    .ifPresent(text -> texts.put(cell, text));
        }
        if (texts.size() < group.size()) {
            group.forEach(cell -> newText(repointing.unfollowed(stored), holder(cell)));
            return;
        }
        Map<Address, String> changed = new HashMap<>();
        texts.forEach((cell, text) ->
                newText(outcome(text, true), holder(cell)).ifPresent(fresh -> changed.put(cell, fresh)));
        if (!changed.isEmpty()) {
            cells.putAll(texts);
            cells.putAll(changed);
        }
    }

    void name(DefinedName name) {
        Repointing.Outcome outcome =
                isAnchored(name.formula()) ? outcome(name.formula(), true) : repointing.unfollowed(name.formula());
        newText(outcome, "The name " + Words.quoted(name.name()))
                .ifPresent(text -> names.add(new DefinedName(name.name(), name.sheet(), text)));
    }

    /** Without dollar signs, a name or a rule points somewhere else for each cell that uses it. */
    private static boolean isAnchored(String formula) {
        return FormulaText.filled(formula, 1, 1).equals(Optional.of(formula));
    }

    void hidden(HiddenFormula found) {
        String holder =
                found.holder() + (found.sheet().isEmpty() ? "" : " on the sheet " + Words.quoted(found.sheet()));
        String formula = found.formula();
        if (formula.isEmpty()) {
            if (repointing.anyFigureMoves()) {
                warn.accept(
                        holder
                                + " may read the result sheets, where figures have moved. Leeway cannot look into it in an .xls workbook, so check it.");
            }
        } else if (found.holder() == HiddenFormula.Holder.RULE && !isAnchored(formula)) {
            newText(repointing.unfollowed(formula), holder);
        } else {
            newText(outcome(formula, found.holder().isDrawn()), holder).ifPresent(text -> drawn.put(formula, text));
        }
    }
}
