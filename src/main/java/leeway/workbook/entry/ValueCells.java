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
    private final Area block;
    private final Map<Address, Address> anchors = new HashMap<>();

    /** {@code typed} is the line's own cell, and {@code area} must {@link #fits fit} the {@code block}. */
    public ValueCells(Address typed, Area area, Area block, Book book) {
        this.block = block;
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
        Address cell = placeOf(member);
        return anchors.getOrDefault(cell, cell);
    }

    /** Whether a member shares its cell with no other. */
    public boolean isOnlyFor(int member) {
        return area.size() == block.size() && !anchors.containsKey(placeOf(member));
    }

    private Address placeOf(int member) {
        if (area.size() == block.size()) {
            return area.at(member / area.width(), member % area.width());
        }
        int row = area.height() == 1 ? 0 : member / block.width();
        int column = area.width() == 1 ? 0 : member % block.width();
        return area.at(row, column);
    }

    /** One cell; the block's own shape; a row for a column; or a value for each row, or for each column, of a grid. */
    public static boolean fits(Area values, Area block) {
        boolean turned = values.height() == block.width()
                && values.width() == block.height()
                && Math.min(block.height(), block.width()) == 1;
        boolean rowsFit = values.height() == 1 || values.height() == block.height();
        boolean columnsFit = values.width() == 1 || values.width() == block.width();
        return turned || (rowsFit && columnsFit);
    }
}
