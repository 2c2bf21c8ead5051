package leeway.desktop;

import java.nio.file.Path;
import java.time.LocalTime;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import java.util.stream.Stream;
import leeway.job.JobOptions;
import leeway.job.WorkbookJob;
import leeway.model.Method;
import leeway.model.Settings;
import leeway.result.Results;
import leeway.result.Run;
import leeway.result.WorkbookException;
import leeway.runtime.StopSignal;
import leeway.words.RunWords;
import org.jspecify.annotations.Nullable;

/** One saved state of a workbook, with the answer that is on show. */
final class SolvedWorkbook {
    private final Path file;
    private final WorkbookJob job;
    private final List<Results> cases;
    private final AtomicReference<@Nullable Double> wish = new AtomicReference<>();
    private Screen.Answer answer;

    SolvedWorkbook(
            Path file, @Nullable String password, Set<Question> questions, StopSignal stop, Consumer<String> progress) {
        this.file = file;
        job = WorkbookJob.readToSolve(
                file,
                JobOptions.DEFAULTS
                        .withOutput(null, JobOptions.Naming.SPARING_UNLESS_LOCKED)
                        .withPassword(password)
                        .withSettings(settings -> Question.askAll(questions, settings))
                        .withProgress(progress)
                        .withStop(stop));
        cases = job.solve();
        Results base = cases.get(0);
        answer = new Screen.Answer(file, cases, base, job.featured(cases), false, job.warnings(), null);
    }

    Screen.Answer answer() {
        return answer;
    }

    void warn(String warning) {
        job.warn(warning);
    }

    /** From any thread. */
    void wish(double threshold) {
        wish.set(threshold);
    }

    /** The answer at the threshold that was last wished for; empty if that has been given already. */
    Optional<Screen.Answer> wished(StopSignal stop) {
        Double threshold = wish.getAndSet(null);
        if (threshold == null) {
            return Optional.empty();
        }
        Results unchanged = answer.cases().get(0);
        Run run = unchanged.runs().stream()
                .filter(made -> made.safety() == null && threshold.equals(made.threshold()))
                .findFirst()
                .orElseGet(() -> job.solveAt(threshold, stop));
        answer = answer.viewing(unchanged, run, true);
        return Optional.of(answer);
    }

    /** The answer with one of the runs that have been made in view. */
    Screen.Answer view(Results results, Run run) {
        answer = answer.viewing(results, run, false);
        return answer;
    }

    /** Adds the run in view to the solved copy, and puts its plan into the variables' own cells there. A scenario's plan is not for the model as it stands. */
    Screen.Answer keep() {
        if (answer.results().scenario() != null) {
            return answer;
        }
        Run kept = answer.shown();
        List<Results> all = new ArrayList<>(cases);
        all.set(0, withRun(cases.get(0), kept));
        return save(all, kept);
    }

    private static Results withRun(Results base, Run added) {
        if (base.runs().stream().anyMatch(run -> RunWords.areAlike(run, added))) {
            return base;
        }
        List<Run> runs = new ArrayList<>(base.runs());
        runs.add(added);
        runs.sort(Comparator.comparing(run -> run.safety() != null));
        // The solved copy lists the settings that would make these very runs.
        Settings settings = base.settings()
                .withMethod(runs.get(0).threshold() == null ? Method.BOTH : Method.THRESHOLD)
                .withThresholds(Stream.concat(base.runs().stream(), Stream.of(added))
                        .map(Run::threshold)
                        .filter(Objects::nonNull)
                        .toList());
        return new Results(
                null,
                base.model(),
                settings,
                base.derivedGoals(),
                runs,
                base.tradeOff(),
                base.ownPlan(),
                base.payOffs(),
                base.outline(),
                base.front());
    }

    Screen.Answer save() {
        return job.isWorthSaving(cases) ? save(cases, null) : answer;
    }

    /** An answer that cannot be saved is still shown. */
    private Screen.Answer save(List<Results> all, @Nullable Run written) {
        try {
            WorkbookJob.Saved saved = job.save(all, written);
            Screen.Copy copy = new Screen.Copy(saved.output(), LocalTime.now(ZoneId.systemDefault()));
            answer =
                    new Screen.Answer(file, all, all.get(0), answer.shown(), answer.bySlider(), saved.warnings(), copy);
        } catch (WorkbookException refusal) {
            List<String> warnings = new ArrayList<>();
            refusal.errors().forEach(error -> warnings.add("The answer is only here. " + error));
            warnings.addAll(job.warnings());
            // A copy that was saved before is still there, with the runs that it had.
            answer = new Screen.Answer(
                    file, answer.cases(), answer.results(), answer.shown(), answer.bySlider(), warnings, answer.copy());
        }
        return answer;
    }
}
