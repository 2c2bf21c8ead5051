package leeway.workbook.links;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import leeway.sheet.Address;
import leeway.sheet.Area;
import leeway.sheet.Book;
import leeway.sheet.page.Page;
import leeway.workbook.report.ResultSheet;

/** Where each figure of the result sheets was, and where it is about to be. */
final class Moves {
    /** A label may stand in thousands of cells, and any of them will do. */
    private static final int MOST_PLACES_TRIED = 50;

    /** What a member of a block is called after, if it has no label. */
    private static final Pattern PLACE = Pattern.compile("\\b(row \\d+|column [A-Z]{1,3})\\b");

    private final Map<String, Map<Address, Figure>> before = new HashMap<>();
    private final Map<Address, Figure> after = new HashMap<>();
    private final Map<Figure, List<Address>> places = new HashMap<>();
    private final Map<Area, Optional<Area>> followed = new HashMap<>();
    private final Set<Figure> unclear = new HashSet<>();
    private final Set<String> movedBlocks = new HashSet<>();

    Moves(Book book, List<Page> pages) {
        for (ResultSheet kind : ResultSheet.values()) {
            String name = kind.nameIn(book);
            if (kind.in(book).isPresent()) {
                before.put(name, noteDoubles(FigureReader.read(name, kind, SheetLine.of(book, name))));
            }
            pages.stream()
                    .filter(page -> page.name().equals(name))
                    .forEach(page -> noteDoubles(FigureReader.read(name, kind, SheetLine.of(page)))
                            .forEach(this::place));
        }
        List<Figure> earlier = before.values().stream()
                .flatMap(sheet -> sheet.values().stream())
                .toList();
        Map<String, Set<String>> placesAfter = placesByBlock(places.keySet());
        placesByBlock(earlier).forEach((block, named) -> {
            if (!named.equals(placesAfter.getOrDefault(block, named))) {
                movedBlocks.add(block);
            }
        });
    }

    /** Once the analyst's table has moved or grown, "Make: row 4" may be another variable than it was. */
    boolean isInDoubt(Figure figure) {
        return movedBlocks.contains(blockOf(figure))
                && PLACE.matcher(figure.what()).find();
    }

    private static Map<String, Set<String>> placesByBlock(Collection<Figure> figures) {
        Map<String, Set<String>> named = new HashMap<>();
        for (Figure figure : figures) {
            Matcher place = PLACE.matcher(figure.what());
            while (figure.kind() == Figure.Kind.VALUE && place.find()) {
                named.computeIfAbsent(blockOf(figure), unused -> new HashSet<>())
                        .add(place.group());
            }
        }
        return named;
    }

    private static String blockOf(Figure figure) {
        return figure.what().substring(0, figure.what().indexOf(": ") + 1);
    }

    /** Two figures of one sheet can be labelled alike, as when a variable is called Status. */
    private Map<Address, Figure> noteDoubles(Map<Address, Figure> ofSheet) {
        Set<Figure> seen = new HashSet<>();
        for (Figure figure : ofSheet.values()) {
            if (figure.kind() != Figure.Kind.LABEL && !seen.add(figure)) {
                unclear.add(figure);
            }
        }
        return ofSheet;
    }

    private void place(Address cell, Figure figure) {
        after.put(cell, figure);
        places.computeIfAbsent(figure, unused -> new ArrayList<>()).add(cell);
    }

    /** What a cell stood for. */
    Optional<Figure> was(Address cell) {
        return Optional.ofNullable(before.getOrDefault(cell.sheet(), Map.of()).get(cell));
    }

    /** Whether anything on a result sheet is about to stand elsewhere. */
    boolean changes(String sheet) {
        Area whole = new Area(sheet, 0, 0, Address.ROWS - 1, Address.COLUMNS - 1);
        return !follow(whole).equals(Optional.of(whole));
    }

    /** The cells that will show what these did, in the same order. Empty if no one range will. */
    Optional<Area> follow(Area area) {
        return before.containsKey(area.sheet()) ? followed.computeIfAbsent(area, this::search) : Optional.of(area);
    }

    private Optional<Area> search(Area area) {
        Map<Address, Figure> held = heldIn(area, Objects.requireNonNull(before.get(area.sheet())));
        if (held.values().stream().anyMatch(this::isInDoubt)) {
            return Optional.empty();
        } else if (holds(area, area, held)) {
            return Optional.of(area);
        } else if (held.isEmpty() || held.values().stream().anyMatch(unclear::contains)) {
            return Optional.empty();
        }
        // The figure with the fewest places leaves the fewest ranges to try.
        Map.Entry<Address, Figure> anchor = Collections.min(
                held.entrySet(),
                Comparator.comparingInt(one -> placesOf(one.getValue()).size()));
        Address from = anchor.getKey();
        return placesOf(anchor.getValue()).stream()
                .sorted(Comparator.comparing(place -> !place.sheet().equals(area.sheet())))
                .limit(MOST_PLACES_TRIED)
                .map(to -> shifted(area, to.sheet(), to.row() - from.row(), to.column() - from.column()))
                .filter(moved -> isOnASheet(moved) && holds(area, moved, held))
                .findFirst();
    }

    private List<Address> placesOf(Figure figure) {
        return places.getOrDefault(figure, List.of());
    }

    /** Remarks come and go, and count only in a range that holds nothing else. */
    private static Map<Address, Figure> heldIn(Area area, Map<Address, Figure> figures) {
        Map<Address, Figure> held = new LinkedHashMap<>();
        if (area.size() < figures.size()) {
            area.cells().stream().filter(figures::containsKey).forEach(cell -> held.put(cell, figures.get(cell)));
        } else {
            figures.keySet().stream().filter(area::contains).forEach(cell -> held.put(cell, figures.get(cell)));
        }
        if (!held.values().stream().allMatch(Moves::isRemark)) {
            held.values().removeIf(Moves::isRemark);
        }
        return held;
    }

    private static boolean isRemark(Figure figure) {
        return figure.kind() == Figure.Kind.REMARK;
    }

    /** Whether {@code moved} has each of the figures in its place, and no others. */
    private boolean holds(Area area, Area moved, Map<Address, Figure> held) {
        for (Map.Entry<Address, Figure> one : held.entrySet()) {
            Address cell = one.getKey();
            if (!one.getValue()
                    .equals(after.get(moved.at(cell.row() - area.firstRow(), cell.column() - area.firstColumn())))) {
                return false;
            }
        }
        return heldIn(moved, after).size() == held.size();
    }

    private static Area shifted(Area area, String sheet, int down, int across) {
        return new Area(
                sheet,
                area.firstRow() + down,
                area.firstColumn() + across,
                area.lastRow() + down,
                area.lastColumn() + across);
    }

    private static boolean isOnASheet(Area area) {
        return area.firstRow() >= 0
                && area.firstColumn() >= 0
                && area.lastRow() < Address.ROWS
                && area.lastColumn() < Address.COLUMNS;
    }
}
