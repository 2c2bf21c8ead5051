package leeway.anneal.chain;

import java.util.random.RandomGenerator;

/** One way to propose a neighbour. Each belongs to one chain. */
interface Move {
    enum Outcome {
        UNDONE,
        /** It was kept, and left the energy as it was. */
        LEVEL,
        KEPT
    }

    /** Moves the state's columns. The chain then keeps or undoes that. */
    void propose(RandomGenerator random);

    /** Hears what became of its last proposal. */
    default void learn(Outcome outcome) {}
}
