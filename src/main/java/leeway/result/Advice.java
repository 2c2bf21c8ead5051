package leeway.result;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** What to do next about a run. */
public sealed interface Advice {
    /**
     * There is a plan.
     *
     * @param bottlenecks the rows that hold it back, the weightiest first
     * @param whyNoPrices a sentence, if prices do not apply
     * @param steps one for each line of the model whose loosening helps, the most helpful first
     */
    record Improve(
            List<String> bottlenecks,
            List<Price> prices,
            @Nullable String whyNoPrices,
            List<VariablePrice> variablePrices,
            List<Step> steps)
            implements Advice {
        public Improve(
                List<String> bottlenecks,
                List<Price> prices,
                @Nullable String whyNoPrices,
                List<VariablePrice> variablePrices) {
            this(bottlenecks, prices, whyNoPrices, variablePrices, List.of());
        }

        public Improve(List<String> bottlenecks, List<Price> prices, @Nullable String whyNoPrices) {
            this(bottlenecks, prices, whyNoPrices, List.of());
        }
    }

    /**
     * There is no plan.
     *
     * @param conflict null unless it is proven
     * @param changes together they give a plan
     * @param lowerThreshold the highest threshold that has a plan, if any has
     */
    record Mend(
            @Nullable Conflict conflict,
            List<Change> changes,
            @Nullable Double lowerThreshold) implements Advice {}

    /** The objective improves without end as these variables run away. */
    record Limit(List<String> runaway) implements Advice {}
}
