package leeway.sheet;

import java.util.BitSet;
import java.util.List;
import java.util.Optional;

/**
 * How a sheet is laid out on screen, as far as that bears on what it means.
 *
 * @param hiddenColumns without those of a folded group, which shows its + button
 * @param filtered whether a filter is hiding rows
 */
public record SheetView(List<Area> merges, BitSet hiddenRows, BitSet hiddenColumns, boolean filtered) {
    public static SheetView plain() {
        return new SheetView(List.of(), new BitSet(), new BitSet(), false);
    }

    /** The first merged region that hides some cell of the area behind its own first cell. */
    public Optional<Area> mergeHidingPartOf(Area area) {
        return merges.stream()
                .filter(merged -> merged.overlap(area)
                        .filter(both -> !both.equals(Area.of(merged.at(0, 0))))
                        .isPresent())
                .findFirst();
    }
}
