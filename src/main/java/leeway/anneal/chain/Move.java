package leeway.anneal.chain;

import java.util.random.RandomGenerator;

/** One way to propose a neighbour. Each belongs to one chain. */
interface Move {
    /** Moves the state's columns. The chain then keeps or undoes that. */
    void propose(RandomGenerator random);

    /** Hears what became of its last proposal, while the state still shows which columns moved. */
    default void learn(boolean accepted) {}
}
