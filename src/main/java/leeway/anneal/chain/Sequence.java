package leeway.anneal.chain;

import java.util.Arrays;
import java.util.random.RandomGenerator;
import leeway.crisp.Column;

/**
 * An ordering seen as items in a row. Its variables may be the places and their values the items, or the other way
 * round; a model does not say which, so there is a sequence for each. It learns which items have been neighbours.
 */
final class Sequence {
    private static final int NEIGHBOURS = 8;

    private final SearchState state;
    private final int[] columns;
    private final boolean variablesArePlaces;
    private final int[] memberOf;
    private final int[] holders;
    private final int[][] neighbours;

    Sequence(SearchState state, int[] columns, boolean variablesArePlaces) {
        this.state = state;
        this.columns = columns;
        this.variablesArePlaces = variablesArePlaces;
        memberOf = new int[state.dependencies().columns.length];
        Arrays.fill(memberOf, -1);
        holders = new int[columns.length];
        neighbours = new int[columns.length][NEIGHBOURS];
        for (int k = 0; k < columns.length; k++) {
            memberOf[columns[k]] = k;
            holders[rankOf(k)] = k;
        }
    }

    int length() {
        return columns.length;
    }

    private int rankOf(int member) {
        return (int) state.at(columns[member]) - 1;
    }

    int itemAt(int place) {
        return variablesArePlaces ? rankOf(place) : holders[place];
    }

    private int placeOf(int item) {
        return variablesArePlaces ? holders[item] : rankOf(item);
    }

    /** Read every item that a move needs before putting any. */
    void put(int place, int item) {
        state.move(columns[variablesArePlaces ? place : item], 1 + (variablesArePlaces ? item : place));
    }

    /** A Minimum or a Maximum may keep an item from a place. */
    boolean allows(int place, int item) {
        Column limits = state.dependencies().columns[columns[variablesArePlaces ? place : item]];
        int value = 1 + (variablesArePlaces ? item : place);
        return value >= limits.low() && value <= limits.high();
    }

    /** Puts items into a run of places, unless that would pass a variable's limits. */
    void rewrite(int first, int[] items, int count) {
        for (int k = 0; k < count; k++) {
            if (!allows(first + k, items[k])) {
                return;
            }
        }
        for (int k = 0; k < count; k++) {
            put(first + k, items[k]);
        }
    }

    /** Any place, or if {@code guided} that of an item which has lately stood beside the one at this place. */
    int partnerOf(int place, boolean guided, RandomGenerator random) {
        return guided ? placeOf(neighbours[itemAt(place)][random.nextInt(NEIGHBOURS)]) : random.nextInt(columns.length);
    }

    /** Takes in an accepted move. */
    void update() {
        UndoLog moved = state.movedColumns();
        for (int k = 0; k < moved.size(); k++) {
            int member = memberOf[moved.entry(k)];
            if (member >= 0) {
                holders[rankOf(member)] = member;
            }
        }
    }

    /** Notes who stands beside whom. Each list keeps its latest at the front. */
    void observe() {
        for (int place = 0; place < columns.length; place++) {
            int item = itemAt(place);
            int next = itemAt((place + 1) % columns.length);
            toFront(neighbours[item], next);
            toFront(neighbours[next], item);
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
