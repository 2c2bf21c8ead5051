package leeway.workbook.layout;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import leeway.formula.Calculator;
import leeway.sheet.Address;
import leeway.sheet.Area;
import leeway.words.Words;
import leeway.workbook.entry.Field;
import leeway.workbook.entry.ValueCells;
import leeway.workbook.layout.Layout.Label;

/**
 * Cells for single members of blocks, which scenarios change. A member that shares its value with others has no cell of its own,
 * so the heading on the Scenarios sheet serves as one, and counts only in a scenario that gives it a value.
 */
final class MemberCells {
    private record Key(Label line, int member, Heading heading) {}

    private final Map<Key, Address> cells = new HashMap<>();

    /** Returns the member's cell, which is {@code spare} unless it has one already. */
    Address claim(BlockLine line, int member, Heading heading, Address spare) {
        return cells.computeIfAbsent(new Key(line.label(), member, heading), unused -> spare);
    }

    /** Where a member's value is read from. Empty if the sheet has no such column, and no scenario gives it one. */
    Optional<Field> field(
            BlockLine line, Map<Heading, ValueCells> sources, Heading heading, int member, Calculator calculator) {
        Address own = cells.isEmpty() ? null : cells.get(new Key(line.label(), member, heading));
        if (own != null) {
            // Reading it tells the scenarios that this line must be read again when they change it.
            calculator.readOrBlank(own);
            if (calculator.changes().cells().contains(own)) {
                ValueCells source = new ValueCells(own, Area.of(own), line.area(), calculator.book());
                return Optional.of(new Field(
                        own,
                        () -> "the " + heading + " of "
                                + Words.quoted(line.members().get(member)),
                        source));
            }
        }
        return Optional.ofNullable(sources.get(heading)).map(source -> line.field(source, heading, member));
    }
}
