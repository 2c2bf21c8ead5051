package leeway.study;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import leeway.model.Engine;
import leeway.result.Status;
import leeway.study.search.LexicographicSolve;
import leeway.study.search.PortfolioResult;
import leeway.study.search.Structure;
import org.jspecify.annotations.Nullable;

/**
 * What may be claimed of one run, given the searches and the derived goals that it rests on.
 *
 * @param goals with nothing in them if the run rests on none
 * @param goalsCutShort whether the time limit stopped their derivation
 */
record Verdict(LexicographicSolve solve, DerivedGoals goals, boolean goalsCutShort) {
    /** Nothing is proven about a run that rests on goals that are not. */
    Status status() {
        Status own = solve.answer().status();
        if (own == Status.OPTIMAL && restsOnUnproven()) {
            return Status.FEASIBLE;
        }
        if (own == Status.INFEASIBLE && (restsOnUnproven() || isUnconfirmed())) {
            return Status.NOT_FOUND;
        }
        return own;
    }

    /** The run's own answer, or the one that left no plan to derive its goals from. */
    PortfolioResult decisive() {
        return Objects.requireNonNullElse(goals.failure(), solve.answer());
    }

    @Nullable
    Double gap() {
        return restsOnUnproven() ? null : solve.answer().gap();
    }

    boolean isCutShort() {
        return isOpen() && (solve.cutShort() || goalsCutShort);
    }

    private boolean isOpen() {
        return status() == Status.FEASIBLE || status() == Status.NOT_FOUND;
    }

    private boolean restsOnUnproven() {
        return (goals.failure() == null && !goals.proven()) || !solve.proven();
    }

    private boolean isUnconfirmed() {
        return solve.answer().isUnconfirmed()
                || solve.searches().stream().anyMatch(PortfolioResult::isUnconfirmed)
                || (goals.failure() == null && goals.searches().stream().anyMatch(PortfolioResult::isUnconfirmed));
    }

    List<String> notes(Engine setting) {
        PortfolioResult answer = solve.answer();
        List<String> notes = new ArrayList<>();
        if (isCutShort()) {
            notes.add("The time limit cut the search short. A longer one may find a better answer.");
        }
        if (solve.tiesCutShort()) {
            notes.add(
                    "Time ran out before the ties were all broken, so an equally good plan may meet some rows better.");
        }
        if (gap() != null && isUnconfirmed()) {
            notes.add((isOpen() ? "The gap" : "The proof")
                    + " rests on one search, because a second one, to confirm it, did not finish.");
        }
        if (isOpen()) {
            whyNoProof(setting).ifPresent(notes::add);
        }
        if (isOpen() && answer.values() != null && answer.engine() == Engine.ANNEAL) {
            notes.addAll(answer.statistics().notes());
        }
        return notes;
    }

    /** Empty only where the time limit is the whole reason. */
    private Optional<String> whyNoProof(Engine setting) {
        PortfolioResult answer = solve.answer();
        if (answer.withdrawn()) {
            return Optional.of("The exact engine's proof was withdrawn, because a rechecked plan beat it.");
        }
        String claim = answer.values() == null
                ? "It cannot be proven that there is no plan"
                : "The plan cannot be proven best";
        return obstacle(setting).map(why -> claim + ", because " + why + ".");
    }

    private Optional<String> obstacle(Engine setting) {
        Structure structure = Structure.of(solve.answer().problem());
        if (!structure.isProvable()) {
            return Optional.ofNullable(structure.obstacle());
        } else if (setting == Engine.ANNEAL) {
            return Optional.of("the Engine setting is anneal");
        } else if (restsOnUnproven()) {
            return Optional.of(
                    "the goals or the earlier priorities that it rests on come from plans that are not proven best");
        } else if (solve.answer().status() == Status.INFEASIBLE) {
            // Its own proof is sound, so it is open only because that of its goals is unconfirmed.
            return Optional.of("the proof of the derived goals rests on one search");
        } else if (isCutShort()) {
            // Another note tells of the time limit.
            return Optional.empty();
        } else if (!solve.answer().problem().model().isLinear()) {
            return Optional.of(
                    structure.hasSquares()
                            ? "the numbers in its quadratic are too delicate for the proof to close"
                            : "a plan exactly on the edge of a step, or one that divides by 0, seems better until its formulas are worked out");
        }
        return Optional.of(
                "the model is too large for the solver in Java, or its numbers differ too much in size for a proof to be checked");
    }
}
