package leeway.result;

import java.util.List;

/**
 * The plan in the analyst's Value row.
 *
 * @param broken the rows and variables whose hard limits it breaks
 */
public record OwnPlan(Plan plan, List<String> broken) {}
