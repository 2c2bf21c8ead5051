package leeway.desktop;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Locale;
import leeway.model.Model;
import leeway.model.Settings;
import leeway.result.Outline;
import leeway.result.Plan;
import leeway.result.Results;
import leeway.study.Study;
import leeway.testing.Sheets;
import org.junit.jupiter.api.Test;

class PlanGridTest {
    @Test
    void aCopiedGridKeepsItsShapeItsDigitsAndItsTexts() {
        Model model = Sheets.fleet().readModel();
        Outline outline = new Outline(
                List.of(),
                List.of(new Outline.Table("Ship", 0, List.of("=North", "South"), List.of("Ash", "Elm\tRoad"))),
                List.of());
        Results results = Study.unsolved(model, Settings.DEFAULTS).withOutline(outline);
        Plan plan = new Plan(List.of(1234.5678, 0.0, 3.0, -4.25), 1, List.of(), null);
        assertThat(PlanGrid.of(results, plan).asText(Locale.GERMANY))
                .isEqualTo("Ship\tAsh\tElm Road\n'=North\t1234,5678\t0\nSouth\t3\t-4,25\n");
    }
}
