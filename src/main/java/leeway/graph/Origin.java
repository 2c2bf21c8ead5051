package leeway.graph;

import leeway.model.Formula;

/** The cell and the function, or the operator, that a step was compiled from. */
public record Origin(String cell, String function) {
    /** That of a formula which was written in Java. */
    public static final Origin NONE = new Origin("", "");

    /** A formula that could not be compiled, and knows what stood in the way. */
    public interface Uncompiled extends Formula {
        Origin origin();
    }
}
