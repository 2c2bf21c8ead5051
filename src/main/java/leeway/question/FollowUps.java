package leeway.question;

import java.util.List;
import leeway.model.Settings;
import leeway.result.FollowUp;
import leeway.runtime.Budget;
import leeway.solve.Progress;
import org.jspecify.annotations.Nullable;

/** The searches for the questions that the settings ask of one run. */
public final class FollowUps {
    private final @Nullable WhyNotSearch whyNot;
    private final @Nullable AlternativeSearch alternatives;
    private final boolean cutShort;

    /** Each kind of question has one Time limit, unless the round ends first. */
    public FollowUps(AskedRun run, Progress progress, Budget round) {
        Settings settings = run.portfolio().settings();
        Budget both = round.share(1);
        if (settings.whyNot()) {
            progress.begin("why not");
            whyNot = new WhyNotSearch(
                    run, both.turn(settings.alternatives() > 0 ? 2 : 1).part(settings.timeLimit()));
        } else {
            whyNot = null;
        }
        if (settings.alternatives() > 0) {
            progress.begin("alternatives");
            alternatives = AlternativeSearch.of(run, settings.alternatives(), both.part(settings.timeLimit()));
        } else {
            alternatives = null;
        }
        cutShort = both.cutoff() != null;
    }

    public static boolean areWanted(Settings settings) {
        return settings.whyNot() || settings.alternatives() > 0;
    }

    /** For the run as it ended, which one of these plans may have improved. */
    public FollowUp answersFor(AskedRun run) {
        return new FollowUp(
                alternatives == null ? List.of() : alternatives.alternativesTo(run),
                alternatives != null && alternatives.provesThereAreNoMore(run),
                whyNot == null ? List.of() : whyNot.answersFor(run),
                cutShort);
    }
}
