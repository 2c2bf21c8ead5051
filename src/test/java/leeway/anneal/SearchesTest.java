package leeway.anneal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import leeway.model.Engine;
import leeway.model.Model;
import leeway.model.Settings;
import leeway.result.Run;
import leeway.result.Status;
import leeway.study.Forecast;
import leeway.testing.Models;
import leeway.testing.Sheets;
import org.junit.jupiter.api.Test;

/** Small relatives of the models that only a search can take. No limit of time cuts in, so each is the same on any computer. */
class SearchesTest {
    private static final Settings ANNEALED = Models.using(Engine.ANNEAL).withTimeLimit(600);

    /** By trying all 40,320 orders: 102 km with a call 13 minutes late, and 115 km with none late. */
    @Test
    void theSampleWithTimeWindowsGetsItsBestRounds() {
        Model model =
                Sheets.open(Path.of("sample-workbooks", "time-windows.xlsx")).readModel();

        assertThat(Models.maxMin(model, ANNEALED).satisfaction()).isCloseTo(1 - 13 / 40.0, within(1e-9));
        assertThat(Models.threshold(model, ANNEALED, 0.5).z()).isEqualTo(102);
        assertThat(Models.threshold(model, ANNEALED, 1).z()).isEqualTo(115);
    }

    /** The rate is 28 below 100, and the circle wants x as near to 130 as it can get: y is then the root of 150² − 100². */
    @Test
    void anOptimumOnTheEdgeOfAnIfIsReachedAlongAnEquation() {
        Model model = Sheets.model("""
                        Name|x|y|Relation|Bound|Formula
                        Z|||min||=IF(B5<100,0,5000)+(B5-130)^2+C5
                        Circle|||=|22500|=B5^2+C5^2+SIN(C5)*0
                        Maximum|200|200
                        Value|10|10
                        """).readModel();

        Run run = Models.threshold(model, ANNEALED, 1);

        assertThat(run.z()).isCloseTo(900 + Math.sqrt(12_500), within(1e-3));
        assertThat(run.plan().values().get(0)).isLessThan(100);
    }

    /** The numbers from 1 to 24 make four teams of six, each with 75 points. */
    @Test
    void teamsAreMadeLevel() {
        Sheets sheets = Sheets.model("""
                        Name|Relation|Cells|Bound|Minimum|Maximum|Type
                        Team|decide|Plan!A1:A24||1|4|integer
                        Z|min|Plan!E1
                        Size|=|Plan!D1:D4|6
                        """)
                .sheet(
                        "Plan",
                        IntStream.rangeClosed(1, 24).mapToObj(k -> "1|" + k).collect(Collectors.joining("\n")))
                .set("Plan!E1", "=SUM(C1:C4)");
        for (int team = 1; team <= 4; team++) {
            sheets.set("Plan!C" + team, "=ABS(SUMIF(A1:A24,%d,B1:B24)-75)".formatted(team))
                    .set("Plan!D" + team, "=COUNTIF(A1:A24,%d)".formatted(team));
        }

        Run run = Models.threshold(sheets.readModel(), ANNEALED, 1);

        assertThat(run.z()).isZero();
        assertThat(run.search().cutShort()).isFalse();
    }

    /** Whichever engine is the quicker, the plan is the annealer's own, and having one is the proof. */
    @Test
    void whereAnyPlanWillDoTheSeedPicksIt() {
        int[] cents = new Random(1).ints(18, 1000, 90_000).toArray();
        int payment = Arrays.stream(cents).limit(7).sum();
        Model model = Sheets.model(
                        "Name|Relation|Cells|Bound|Type\nPaid|decide|Plan!A1:A18||binary\nSum|=|Plan!C1|" + payment)
                .sheet(
                        "Plan",
                        Arrays.stream(cents).mapToObj(amount -> "0|" + amount).collect(Collectors.joining("\n")))
                .set("Plan!C1", "=SUMPRODUCT(A1:A18,B1:B18)")
                .readModel();

        Run run = Models.maxMin(model, Settings.DEFAULTS.withTimeLimit(600));

        assertThat(run.status()).isEqualTo(Status.OPTIMAL);
        assertThat(run.engine()).isEqualTo(Engine.ANNEAL);
        assertThat(run.search().exact()).isNull();
        assertThat(run.search().cutShort()).isFalse();
        assertThat(run.plan().rows().get(0).value()).isEqualTo(payment);
    }

    @Test
    void explainNamesTheCellsThatAreWorkedOutSlowly() {
        Model model = Sheets.model(
                        "Name|x|y|Relation|Bound|Formula\nZ|||min||=Plan!A1+1\nCap|||<=|9|=Plan!A2\nValue|1|2")
                .sheet("Plan", "=VALUE(Model!B4&\"\")\n=MEDIAN(Model!B4:C4,3)")
                .readModel();

        assertThat(new Forecast(model, Settings.DEFAULTS).explanation())
                .anyMatch(line -> line.contains("a joining of texts slowly in Plan!A1"))
                .anyMatch(line -> line.contains("MEDIAN slowly in Plan!A2"));
    }
}
