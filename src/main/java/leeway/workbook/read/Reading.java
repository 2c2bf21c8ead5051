package leeway.workbook.read;

import java.util.List;
import leeway.edit.ModelSource;
import leeway.model.Model;
import leeway.model.Settings;
import leeway.model.Uncertainty;
import leeway.result.Outline;
import leeway.sheet.Address;
import leeway.sheet.Content;
import leeway.workbook.display.PlanDisplay;
import org.jspecify.annotations.Nullable;

/**
 * What a workbook asks for.
 *
 * @param title what the analyst wrote above the model's header; empty if there is nothing
 * @param cases the unchanged model, then each scenario
 * @param writing null unless the Settings sheet has a value for Write plan
 */
public record Reading(
        String sheet,
        String title,
        List<Case> cases,
        @Nullable Writing writing) {
    /** The Write plan setting, its cell, and the other settings of that sheet before any flag overrides them. */
    public record Writing(WritePlan choice, Address cell, Settings withoutFlags) {}

    /** The unchanged model. */
    public Case base() {
        return cases.get(0);
    }

    /**
     * One model to solve.
     *
     * @param scenario null for the unchanged model
     * @param model with a stand-in for each settled row
     * @param variableCells the cell that each variable is; none if the sheet has no Value row
     */
    public record Case(
            @Nullable String scenario,
            Model model,
            ModelSource source,
            PlanDisplay display,
            Settings settings,
            List<Address> variableCells,
            Outline outline,
            @Nullable Swept swept) {
        public Uncertainty uncertainty() {
            return source.uncertainty();
        }

        public boolean isUncertain() {
            return uncertainty().drawsAnythingIn(model);
        }
    }

    /** One point of a sweep: the one or two headings that are swept, and their values here. */
    public record Swept(String name, List<String> headings, List<Content.Numeric> values) {}
}
