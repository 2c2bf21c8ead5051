package leeway.anneal;

import leeway.crisp.Solution;

/** What a search found, and how it got there. */
public record Annealed(Solution solution, Trace trace) {}
