package leeway.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Random;
import java.util.function.BiPredicate;
import java.util.function.IntBinaryOperator;
import leeway.model.Engine;
import leeway.model.Model;
import leeway.model.Settings;
import leeway.result.Run;
import leeway.testing.Models;
import leeway.testing.Sheets;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Multiplying a row by a power of ten changes its units, and nothing else. */
class ScaledRowsTest {
    private static final String SEEDS = "leeway.testing.RandomModels#seeds";
    private static final int MOST = 6;

    /** In units in which all of its values are whole. */
    private record Kind(String formula, IntBinaryOperator value) {}

    private static final List<Kind> KINDS = List.of(
            new Kind("(3*B2+2*C2)", (x, y) -> 3 * x + 2 * y),
            new Kind("IF(B2>=3,2,40)", (x, y) -> x >= 3 ? 2 : 40),
            new Kind("MAX(2*B2,3*C2)", (x, y) -> Math.max(2 * x, 3 * y)),
            new Kind("B2*C2", (x, y) -> x * y),
            new Kind("(ABS(B2-C2)+IF(C2>2,7,0))", (x, y) -> Math.abs(x - y) + (y > 2 ? 7 : 0)));

    private static Run solve(String rows, String type, Engine engine) {
        Model model = Sheets.model("Name|x|y|Relation|Bound|Deviation|Formula\nValue\nMaximum|6|6\nType|" + type + "|"
                        + type + "\n" + rows)
                .readModel();
        return Models.threshold(model, Models.using(engine), 0.5);
    }

    @ParameterizedTest
    @MethodSource(SEEDS)
    void wholeNumbersReachTheBestOfAllPlansInAnyUnits(int seed) {
        Random random = new Random(seed * 7919L);
        int costOfX = random.nextInt(9) - 2;
        int costOfY = 1 + random.nextInt(7);
        StringBuilder rows = new StringBuilder("Z|" + costOfX + "|" + costOfY + "|max\n");
        BiPredicate<Integer, Integer> holds = (x, y) -> true;
        for (int i = 0; i < 2; i++) {
            Kind kind = KINDS.get(random.nextInt(KINDS.size()));
            int limit = 1 + random.nextInt(14);
            int deviation = 2 * random.nextInt(2);
            String unit = "E" + (random.nextInt(31) - 15);
            // Half of the rows have their limit inside the formula, and a Bound of 0.
            int inside = random.nextBoolean() ? limit : 0;
            rows.append("R" + i + "|||<=|" + (limit - inside) + unit + "|" + deviation + unit + "|=MAX(-99" + unit
                    + ",1" + unit + "*" + kind.formula() + "-" + inside + unit + ")\n");
            holds = holds.and((x, y) -> kind.value().applyAsInt(x, y) <= limit + deviation / 2);
        }
        Double best = null;
        for (int x = 0; x <= MOST; x++) {
            for (int y = 0; y <= MOST; y++) {
                double z = costOfX * x + costOfY * y;
                if (holds.test(x, y) && (best == null || z > best)) {
                    best = z;
                }
            }
        }
        assertThat(solve(rows.toString(), "integer", Engine.values()[seed % 3]).z())
                .as(rows.toString())
                .isEqualTo(best);
    }

    /** With 3x + 2y at most 12, the best of x + y is 6. With xy at most 12 it is 8. */
    @ParameterizedTest
    @MethodSource(SEEDS)
    void fractionsReachTheOptimumInAnyUnits(int seed) {
        String unit = "E" + (seed % 31 - 15);
        Engine engine = seed % 2 == 0 ? Engine.AUTO : Engine.ANNEAL;
        assertThat(solve("Z|1|1|max\nR|3" + unit + "|2" + unit + "|<=|12" + unit, "", engine)
                        .z())
                .isCloseTo(6, within(1e-6));
        assertThat(solve("Z|1|1|max\nR|||<=|12" + unit + "||=1" + unit + "*B2*C2", "", engine)
                        .z())
                .isCloseTo(8, within(1e-5));
    }

    @ParameterizedTest
    @EnumSource(Engine.class)
    void aTinyLimitOnAPlainVariableIsNotBroken(Engine engine) {
        assertThat(solve("Z|1|1|max\nLow|1||>=|4E-10\nHigh|1||<=|5E-11", "", engine)
                        .plan())
                .isNull();
    }

    /** Each comes to a little below 0, and not to 0. */
    @ParameterizedTest
    @ValueSource(strings = {"(0.3-0.1-0.2)*1", "(0.3-0.1-0.2)*1.1", "(1000.3-1000.1-0.2)*1"})
    void whatCancellingLeavesOfABoundIsNoLimit(String bound) {
        assertThat(solve("Z|1|1|max\nLeft|1||<=|=" + bound, "", Engine.AUTO).z())
                .isCloseTo(6, within(1e-9));
    }

    @Test
    void anOwnPlanThatBreaksATinyLimitIsSaidTo() {
        Model model = Sheets.model("Name|x|Relation|Bound\nZ|1|min\nTrace|1E-10|<=|5E-11\nValue|4")
                .readModel();
        assertThat(Study.unsolved(model, Settings.DEFAULTS).ownPlan().broken()).containsExactly("Trace");
    }
}
