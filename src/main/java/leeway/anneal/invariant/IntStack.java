package leeway.anneal.invariant;

import java.util.Arrays;

/** A list of numbers that is filled and emptied millions of times a second. */
public final class IntStack {
    private int[] entries = new int[64];
    private int size;

    public void push(int entry) {
        if (size == entries.length) {
            entries = Arrays.copyOf(entries, 2 * size);
        }
        entries[size++] = entry;
    }

    public int get(int position) {
        return entries[position];
    }

    public int size() {
        return size;
    }

    public void clear() {
        size = 0;
    }
}
