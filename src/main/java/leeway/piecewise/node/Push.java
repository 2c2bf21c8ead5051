package leeway.piecewise.node;

/**
 * The way in which the programme would like to move a node. A node that is only pushed down needs only rows that keep it
 * from falling below its true value. That is why MAX in a cost needs no binary.
 */
public enum Push {
    DOWN,
    UP,
    BOTH;

    boolean isDown() {
        return this != UP;
    }

    boolean isUp() {
        return this != DOWN;
    }

    Push and(Push other) {
        return this == other ? this : BOTH;
    }

    /** The push on a term of this weight, when this is the push on its sum. */
    Push through(double weight) {
        if (weight > 0 || this == BOTH) {
            return this;
        }
        return this == UP ? DOWN : UP;
    }
}
