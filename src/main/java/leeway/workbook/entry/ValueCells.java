package leeway.workbook.entry;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import leeway.sheet.Address;
import leeway.sheet.Area;
import leeway.sheet.Book;

/** The cells that hold a block's values in one column: the line's own cell, or those that it points to. */
public final class ValueCells {
    private final Address typed;
    private final Area area;
    private final Map<Address, Address> anchors = new HashMap<>();

    /** {@code typed} is the line's own cell. */
    public ValueCells(Address typed, Area area, Book book) {
        this.typed = typed;
        this.area = area;
        // A merged entry on the line itself is refused where it is not clear.
        List<Area> merges = area.equals(Area.of(typed))
                ? List.of()
                : book.view(area.sheet()).merges();
        for (Area merged : merges) {
            for (Address cell : merged.overlap(area).map(Area::cells).orElse(List.of())) {
                anchors.put(cell, merged.at(0, 0));
            }
        }
    }

    Address typed() {
        return typed;
    }

    public Area area() {
        return area;
    }

    /** Excel keeps the value of merged cells in the first of them, and it counts for each. */
    public Address cellOf(int member) {
        Address cell = area.isCell() ? area.at(0, 0) : area.at(member / area.width(), member % area.width());
        return anchors.getOrDefault(cell, cell);
    }
}
