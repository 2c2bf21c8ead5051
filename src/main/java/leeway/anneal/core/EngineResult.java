package leeway.anneal.core;

import leeway.crisp.Solution;

/** What an engine found for a crisp programme, and how its search went. The stages are in the programme's cost. */
public record EngineResult(Solution solution, SearchStatistics statistics) {}
