package leeway.desktop;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import java.util.stream.Stream;
import leeway.result.Plan;
import leeway.result.Results;
import leeway.result.Run;
import leeway.result.WorkbookException;
import leeway.runtime.Deadline;
import leeway.study.Study;
import leeway.workbook.ModelWorkbook;
import leeway.workbook.read.Reading;
import leeway.xlsx.file.Disk;
import leeway.xlsx.file.OutputNames;
import leeway.xlsx.file.SafeSave;
import leeway.xlsx.file.SaveTarget;
import leeway.xlsx.file.WorkbookFile;
import org.jspecify.annotations.Nullable;

/** One saved state of a workbook, kept with its study so that other thresholds are quick. */
final class SolvedWorkbook {
    private static final String STOPPED =
            "You stopped the search. Each plan is the best found by then, and is unproven unless its sentence says otherwise.";

    private final Path file;
    private final @Nullable String password;
    private final ModelWorkbook workbook;
    private final Study study;
    private final List<Results> cases = new ArrayList<>();
    private final AtomicReference<@Nullable Double> wish = new AtomicReference<>();
    private Screen.Answer answer;

    SolvedWorkbook(Path file, WorkbookFile content, Deadline stop, Consumer<String> progress) {
        this.file = file;
        password = content.password();
        workbook = new ModelWorkbook(content, null, settings -> settings);
        study = new Study(
                workbook.reading().base().model(),
                workbook.reading().base().source(),
                workbook.reading().base().settings(),
                progress);
        for (Reading.Case asked : workbook.reading().cases()) {
            Study own = asked.scenario() == null
                    ? study
                    : new Study(
                            asked.model(),
                            asked.source(),
                            asked.settings(),
                            step -> progress.accept(asked.scenario() + ": " + step));
            cases.add(own.watched(stop).solve(asked.scenario()).withOutline(asked.outline()));
        }
        if (stop.isStopped()) {
            workbook.warn(STOPPED);
        }
        answer = new Screen.Answer(file, cases.get(0), cases.get(0).runs().get(0), false, workbook.warnings(), null);
    }

    Screen.Answer answer() {
        return answer;
    }

    void warn(String warning) {
        workbook.warn(warning);
    }

    /** From any thread. */
    void wish(double threshold) {
        wish.set(threshold);
    }

    /** The answer at the threshold that was last wished for; empty if that has been given already. */
    Optional<Screen.Answer> wished(Deadline stop) {
        return Optional.ofNullable(wish.getAndSet(null)).map(threshold -> {
            answer = new Screen.Answer(
                    file,
                    answer.results(),
                    study.watched(stop).at(threshold),
                    true,
                    answer.warnings(),
                    answer.output());
            return answer;
        });
    }

    /** Adds the run in view to the solved copy, and puts its plan into the variables' own cells there. */
    Screen.Answer keep() {
        Results base = cases.get(0);
        Run kept = answer.shown();
        List<Results> all = new ArrayList<>(cases);
        all.set(
                0,
                new Results(
                        null,
                        base.model(),
                        base.settings(),
                        base.derivedGoals(),
                        Stream.concat(
                                        base.runs().stream()
                                                .filter(run -> !Objects.equals(run.threshold(), kept.threshold())),
                                        Stream.of(kept))
                                .toList(),
                        base.tradeOff(),
                        base.ownPlan(),
                        base.payOffs(),
                        base.outline()));
        return save(all, workbook.reading().base().variableCells().isEmpty() ? null : kept.plan());
    }

    Screen.Answer save() {
        return save(cases, null);
    }

    /** A copy that is open in Excel is left behind, where the command line would write a numbered one. */
    private Screen.Answer save(List<Results> all, @Nullable Plan written) {
        List<String> refusals = new ArrayList<>();
        List<String> aboutName = new ArrayList<>();
        Path output = null;
        try {
            byte[] solved = workbook.solved(all, written);
            SaveTarget target =
                    SaveTarget.sparing(OutputNames.suffixed(file, OutputNames.SOLVED), password, aboutName::add);
            output = SafeSave.write(target.withoutRenaming(), solved, file, Disk.SYSTEM);
        } catch (WorkbookException refusal) {
            refusal.errors().forEach(error -> refusals.add("The answer is only here. " + error));
        }
        List<String> warnings = Stream.of(refusals, workbook.warnings(), aboutName)
                .flatMap(List::stream)
                .toList();
        answer = new Screen.Answer(file, all.get(0), answer.shown(), answer.chosen(), warnings, output);
        return answer;
    }
}
