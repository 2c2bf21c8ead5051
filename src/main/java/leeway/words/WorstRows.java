package leeway.words;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import leeway.model.Model;
import leeway.result.Outline;
import leeway.result.Plan;
import leeway.result.Results;

/** Puts a plan's rows in the order in which a reader should meet them. */
public final class WorstRows {
    /** Memberships that agree to one part in so many are a tie. */
    private static final double GRAIN = 1e6;

    /** {@code turn} is how many members of the row's own block are worse off. */
    private record Place(int row, boolean objective, long membership, int turn) {}

    private WorstRows() {}

    /**
     * The positions of all rows: the objectives, and then from the least met up. Among equals the blocks take turns,
     * so that a long one does not crowd the others out.
     */
    public static List<Integer> of(Results results, Plan plan) {
        int[] turns = turns(results.outline(), plan);
        List<Place> places = new ArrayList<>();
        for (int i = 0; i < turns.length; i++) {
            boolean objective = results.model().rows().get(i).relation().isObjective();
            places.add(new Place(i, objective, membership(plan, i), turns[i]));
        }
        places.sort(Comparator.comparing((Place place) -> !place.objective() || place.turn() > 0)
                .thenComparingLong(Place::membership)
                .thenComparingInt(Place::turn));
        return places.stream().map(Place::row).toList();
    }

    private static int[] turns(Outline outline, Plan plan) {
        int[] turns = new int[plan.rows().size()];
        for (Outline.Table block : outline.rowBlocks()) {
            List<Integer> members = IntStream.range(block.first(), block.first() + block.size())
                    .boxed()
                    .sorted(Comparator.comparingLong(i -> membership(plan, i)))
                    .toList();
            for (int turn = 0; turn < members.size(); turn++) {
                turns[members.get(turn)] = turn;
            }
        }
        return turns;
    }

    private static long membership(Plan plan, int row) {
        return Math.round(
                GRAIN * Objects.requireNonNullElse(plan.rows().get(row).countedMembership(), 1.0));
    }

    /** The lowest membership of any row but the first objective. */
    public static double leastBesideZ(Model model, Plan plan) {
        return leastOf(plan, i -> i != model.firstObjective().orElse(-1));
    }

    /** The highest threshold that a plan meets. */
    public static double thresholdMet(Model model, Plan plan) {
        return leastOf(
                plan,
                i -> i != model.firstObjective().orElse(-1)
                        && model.rows().get(i).threshold() == null);
    }

    private static double leastOf(Plan plan, IntPredicate counts) {
        return IntStream.range(0, plan.rows().size())
                .filter(counts)
                .mapToObj(i -> plan.rows().get(i).countedMembership())
                .filter(Objects::nonNull)
                .reduce(1.0, Math::min);
    }
}
