package leeway.chance;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;

/** Sorts sides into clusters whose worst trials are much the same, as they are when their numbers move together. */
final class FailingTogether {
    private static final double WORST_SHARE = 0.1;
    private static final double LEAST_OVERLAP = 0.8;

    private FailingTogether() {}

    /** Each side is in one cluster. */
    static List<List<Integer>> among(Overshoots tried, List<RiskCurve> curves) {
        List<List<Integer>> clusters = new ArrayList<>();
        List<BitSet> worstOfLeaders = new ArrayList<>();
        for (int rowSide = 0; rowSide < curves.size(); rowSide++) {
            BitSet worst = worstTrials(tried.bySide()[rowSide], curves.get(rowSide));
            int cluster = 0;
            while (cluster < clusters.size() && !areAlike(worst, worstOfLeaders.get(cluster))) {
                cluster++;
            }
            if (cluster == clusters.size()) {
                clusters.add(new ArrayList<>());
                worstOfLeaders.add(worst);
            }
            clusters.get(cluster).add(rowSide);
        }
        return clusters;
    }

    private static BitSet worstTrials(double[] overshoots, RiskCurve curve) {
        BitSet worst = new BitSet();
        if (curve.varies()) {
            double from = curve.roomFor(RiskCurve.riskOf(1 - WORST_SHARE));
            IntStream.range(0, overshoots.length)
                    .filter(trial -> overshoots[trial] > from)
                    .forEach(worst::set);
        }
        return worst;
    }

    private static boolean areAlike(BitSet one, BitSet other) {
        BitSet both = (BitSet) one.clone();
        both.and(other);
        return both.cardinality() > LEAST_OVERLAP * Math.max(one.cardinality(), other.cardinality());
    }
}
