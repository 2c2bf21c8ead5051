package leeway.study;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import leeway.model.Model;
import leeway.model.Settings;
import leeway.question.FollowUps;
import leeway.question.FrontSearch;
import leeway.result.FollowUp;
import leeway.result.Front;
import leeway.runtime.Budget;
import leeway.solve.DerivedGoals;
import leeway.solve.Portfolio;
import org.jspecify.annotations.Nullable;

/** The questions that follow the plan of the unchanged model. Their answers are read off at the end, when no later plan can beat them. */
final class QuestionsUnderWay {
    private final Portfolio portfolio;
    private final Model typed;
    private final List<RunUnderWay> runs;
    private final Allowance ofFront;
    private Predicate<@Nullable Double> isWishedFor = threshold -> false;
    private @Nullable FrontSearch front;
    private @Nullable FollowUps followUps;

    QuestionsUnderWay(Portfolio portfolio, List<RunUnderWay> runs) {
        this.runs = runs;
        this.portfolio = portfolio;
        typed = portfolio.subtotals().widened();
        ofFront = new Allowance(portfolio.settings().timeLimit());
    }

    /** How many Time limits they may take. */
    int kinds() {
        Settings settings = portfolio.settings();
        return (int) Stream.of(FrontSearch.isWanted(typed, settings), settings.whyNot(), settings.alternatives() > 0)
                .filter(wanted -> wanted)
                .count();
    }

    /** Does nothing if the front is not wanted, or has been traced with these goals. */
    void traceFront(DerivedGoals goals, Budget turn) {
        boolean restsOnGoals = FrontSearch.restsOnGoals(typed);
        Model model = restsOnGoals ? goals.model() : typed;
        if (!FrontSearch.isWanted(typed, portfolio.settings()) || (restsOnGoals && goals.failure() != null)) {
            front = null;
        } else if (front == null || !front.isOf(model)) {
            portfolio.progress().begin("front");
            front = ofFront.spend(
                    turn, 1, budget -> FrontSearch.of(model, !restsOnGoals || goals.proven(), portfolio, budget));
        }
    }

    void feature(Predicate<@Nullable Double> test) {
        isWishedFor = test;
    }

    private Optional<RunUnderWay> featured() {
        return Stream.concat(runs.stream().filter(run -> isWishedFor.test(run.threshold())), runs.stream())
                .filter(RunUnderWay::hasPlan)
                .findFirst();
    }

    void ask(DerivedGoals goals, Budget round) {
        traceFront(goals, round.turn(Math.max(1, kinds())));
        if (FollowUps.areWanted(portfolio.settings())) {
            followUps = featured()
                    .map(run -> new FollowUps(run.asked(goals.model()), portfolio.progress(), round))
                    .orElse(null);
        }
    }

    Front front() {
        return front == null ? Front.NONE : front.front();
    }

    FollowUp answersFor(RunUnderWay run, Model withGoals) {
        boolean isAsked = featured().equals(Optional.of(run));
        return followUps != null && isAsked ? followUps.answersFor(run.asked(withGoals)) : FollowUp.NONE;
    }
}
