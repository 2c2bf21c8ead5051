package leeway.anneal.chain;

import java.util.Arrays;
import java.util.random.RandomGenerator;
import leeway.anneal.invariant.IntStack;
import leeway.crisp.Column;

/**
 * An ordering seen as items in a row. Its variables may be the places and their values the items, or the other way
 * round; a model does not say which, so there is a sequence for each. It learns which items make good neighbours.
 */
final class Sequence {
    /** How a move picks its second place. */
    enum Partner {
        ANY,
        /** A few places away. */
        NEAR,
        /** That of an item which a kept move has lately put beside this one. */
        KNOWN
    }

    private static final int NEIGHBOURS = 12;
    private static final int NEAR_PLACES = 8;

    private final SearchState state;
    private final int[] columns;
    private final boolean variablesArePlaces;
    private final boolean isLimited;
    private final int[] memberOf;
    private final int[] items;
    private final int[] places;
    private final int[][] neighbours;

    Sequence(SearchState state, int[] columns, boolean variablesArePlaces) {
        this.state = state;
        this.columns = columns;
        this.variablesArePlaces = variablesArePlaces;
        Column[] limits = state.space().columns;
        isLimited = Arrays.stream(columns).anyMatch(j -> limits[j].low() > 1 || limits[j].high() < columns.length);
        memberOf = new int[limits.length];
        Arrays.fill(memberOf, -1);
        items = new int[columns.length];
        places = new int[columns.length];
        neighbours = new int[columns.length][Math.min(NEIGHBOURS, columns.length)];
        for (int k = 0; k < columns.length; k++) {
            int item = k;
            memberOf[columns[k]] = k;
            read(k);
            Arrays.setAll(neighbours[k], next -> (item + next + 1) % columns.length);
        }
    }

    private void read(int member) {
        int rank = (int) state.at(columns[member]) - 1;
        int place = variablesArePlaces ? member : rank;
        int item = variablesArePlaces ? rank : member;
        items[place] = item;
        places[item] = place;
    }

    int length() {
        return columns.length;
    }

    /** As it was before the move. */
    int itemAt(int place) {
        return items[place];
    }

    /** Puts items into a run of places, unless a Minimum or a Maximum keeps one from its place. */
    void rewrite(int first, int[] newItems, int count) {
        for (int k = 0; isLimited && k < count; k++) {
            if (!allows(first + k, newItems[k])) {
                return;
            }
        }
        for (int k = 0; k < count; k++) {
            int place = first + k;
            if (newItems[k] != items[place]) {
                state.put(columnOf(place, newItems[k]), valueOf(place, newItems[k]));
            }
        }
    }

    private boolean allows(int place, int item) {
        Column limits = state.space().columns[columnOf(place, item)];
        return valueOf(place, item) >= limits.low() && valueOf(place, item) <= limits.high();
    }

    private int columnOf(int place, int item) {
        return columns[variablesArePlaces ? place : item];
    }

    private int valueOf(int place, int item) {
        return 1 + (variablesArePlaces ? item : place);
    }

    int partnerOf(int place, Partner partner, RandomGenerator random) {
        int[] known = neighbours[items[place]];
        return switch (partner) {
            case ANY -> random.nextInt(items.length);
            case NEAR -> Math.floorMod(place + random.nextInt(-NEAR_PLACES, NEAR_PLACES + 1), items.length);
            case KNOWN -> places[known[random.nextInt(known.length)]];
        };
    }

    /** Takes in a move that is being kept. */
    void update() {
        IntStack moved = state.movedColumns();
        for (int k = 0; k < moved.size(); k++) {
            int member = memberOf[moved.get(k)];
            if (member >= 0) {
                read(member);
            }
        }
    }

    /** Notes that the item at a place has been put after the one before it. Each list keeps its latest at the front. */
    void noteJoin(int place) {
        if (place > 0 && place < items.length) {
            toFront(neighbours[items[place]], items[place - 1]);
            toFront(neighbours[items[place - 1]], items[place]);
        }
    }

    private static void toFront(int[] list, int item) {
        int end = 0;
        while (end < list.length - 1 && list[end] != item) {
            end++;
        }
        System.arraycopy(list, 0, list, 1, end);
        list[0] = item;
    }
}
