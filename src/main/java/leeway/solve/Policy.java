package leeway.solve;

import java.util.List;
import java.util.Optional;
import leeway.model.Engine;
import leeway.model.Model;
import leeway.model.Row;
import leeway.model.Schedule;
import leeway.model.Settings;
import leeway.reduce.Form;
import leeway.result.Status;
import leeway.runtime.Caps;

/**
 * How any model is solved: by which engines, in what order, and with what share of the time. It only decides, and
 * {@code check --explain} prints what it says. Every share is of the time that is then left, so what one piece of work does
 * not use passes on.
 *
 * <p>A <b>workbook</b> is solved in rounds: some plan for every run, then the best plans and their proofs, then the
 * run for a Confidence, the trade-off, a review against all plans that are known, the questions, advice and the trials. Only Finish within limits a round. The derived
 * goals, each run, the trade-off, each kind of question and the trials also have one Time limit each.
 *
 * <p>A <b>run</b> searches, then breaks its ties, and then gives advice.
 *
 * <p>A <b>search</b> first rewrites the problem's formulas, which settles its {@link Form}. It then follows {@link #phases}.
 * The exact engine takes a small programme in Java and any other to HiGHS, at the sizes in {@link Caps}. The annealer walks a
 * linear programme, and cools Metropolis chains on anything else.
 *
 * <p><b>Ties</b> go to the engine that {@link #provesTies} picks. A <b>price</b> is offered only with a proof, so it is
 * tried by the exact engine alone, as are the <b>steps</b> and <b>questions</b> of a proven run.
 * A <b>conflict</b> is a proof too. A <b>mend</b> is sought by the exact engine where it
 * {@link #mayProve}, and otherwise by light annealing.
 */
public final class Policy {
    /** Of a Time limit, for a trial rewriting before the rounds: to see whether subtotals serve, or whether the Engine exact can be honoured. */
    public static final double LOOKING_AHEAD = 0.25;

    // The rounds of a workbook.
    public static final double FIRST_PLANS = 0.3;

    /** A first plan that took less than this share of its time is easy to find again. No search starts from it, so a seed gives what it gives without a deadline. */
    static final double EASY_FIRST_PLAN = 0.25;

    public static final double BEFORE_TRIALS = 0.9;
    public static final double CONFIDENCE = 0.8;
    public static final double TRADE_OFF = 0.6;
    public static final double REVIEW = 0.5;
    public static final double QUESTIONS = 0.7;

    /** The first page is about the unchanged model, so it gets this much of a round, however many scenarios there are. */
    public static final double UNCHANGED_MODEL = 0.25;

    /** Of what a run has left. Advice is welcome, but is not worth as long a wait as the plan. */
    public static final double ADVICE = 0.5;

    /** Of a Time limit, for the steps of one run. A model may have thousands of lines, and each takes a solve. */
    private static final double PROVEN_STEPS = 0.15;

    /** Annealing would take all that it is given. */
    private static final double UNPROVEN_STEPS = 0.05;

    /** Goals that were cut short may be derived again, and what rests on them must then be searched again. */
    private static final double BEFORE_GOALS_ARE_FINAL = 0.75;

    /** Of a search. Until then, the exact engine keeps its core whatever the annealer finds. */
    static final double EXACT_ENGINES_TURN = 0.4;

    /** Starting HiGHS and finding a first plan take about so long. */
    private static final double EXACT_ENGINES_LEAST_SECONDS = 3;

    /** After that it gives the core back if the annealer is ahead of it, and the gap is still this wide. */
    static final double HOPELESS_GAP = 0.05;

    /** It gets the core again if the annealing ends with at least this share of the time spent still to go. */
    static final double WORTH_ANOTHER_PROOF = 0.25;

    /** What an answer is for, from the most work to the least. */
    public enum Purpose {
        RUN,
        GOAL,
        /** One of many plans that are shown together, as on a front. */
        POINT,
        ADVICE,
        /** Any plan will do. */
        FIRST_PLAN;

        /** Without a plan, annealing for these goes on while there is time. A goal or a piece of advice can do without. */
        boolean needsAPlan() {
            return this == RUN || this == FIRST_PLAN;
        }

        /** Goals may come to be runs. */
        boolean showsItsPlan() {
            return this == RUN || this == GOAL || this == POINT;
        }

        boolean isOneOfMany() {
            return this == POINT || this == ADVICE;
        }
    }

    public enum Work {
        /** Looks for a row that is false by itself. */
        CHECK_EACH_ROW,
        /** Asks the exact engine whether the linear rows alone leave no plan. */
        CHECK_LINEAR_ROWS,
        PROVE,
        ANNEAL,
        ANNEAL_LIGHTLY,
        ANNEAL_BRIEFLY,
        /** If it finds one, the exact engine has nothing left to do. */
        ANNEAL_FOR_ANY_PLAN,
        ANNEAL_AS_PUBLISHED
    }

    public enum Timing {
        /** After the phases before it, unless one of those has given a proof. */
        IN_TURN,
        /** On a second core, to its end. It shows how near annealing comes to the proof. */
        BESIDE,
        /** On a second core. It counts only if there is no proof, so the answer never depends on which was the quicker. */
        BESIDE_UNTIL_PROVEN,
        /** On the exact engine's core, if that gives it back without a proof. */
        IN_PLACE_OF_PROOF;

        Optional<Phase> in(List<Phase> phases) {
            return phases.stream().filter(phase -> phase.timing() == this).findFirst();
        }
    }

    public record Phase(Work work, Timing timing, double share) {}

    private Policy() {}

    public static List<Phase> phases(Form form, Settings settings, Purpose purpose) {
        Work usual = purpose.isOneOfMany() ? Work.ANNEAL_LIGHTLY : Work.ANNEAL;
        Phase anneal = inTurn(annealing(settings, purpose, usual), 1);
        if (settings.engine() == Engine.ANNEAL) {
            return List.of(inTurn(Work.CHECK_EACH_ROW, 1), anneal);
        } else if (!form.isProvable()) {
            return List.of(inTurn(Work.CHECK_LINEAR_ROWS, 0.1), anneal);
        } else if (settings.engine() == Engine.EXACT) {
            return List.of(inTurn(Work.PROVE, 1));
        } else if (purpose == Purpose.FIRST_PLAN) {
            return List.of(inTurn(Work.PROVE, 0.5), anneal);
        }
        boolean showsAnnealing = purpose == Purpose.RUN && !isTooLargeToAnneal(form);
        if (form.isLinearProgramme()) {
            // The proof all but always ends. Annealing is there in case it does not.
            Phase prove = inTurn(Work.PROVE, isTooLargeToAnneal(form) ? 1 : 0.8);
            Phase shown = new Phase(annealing(settings, purpose, Work.ANNEAL_BRIEFLY), Timing.BESIDE, 1);
            return showsAnnealing ? List.of(prove, anneal, shown) : List.of(prove, anneal);
        }
        // Each engine finds plans that the other misses.
        Phase prove = inTurn(Work.PROVE, 1);
        Phase rival = new Phase(Work.ANNEAL, Timing.BESIDE_UNTIL_PROVEN, 1);
        Phase heir = new Phase(Work.ANNEAL, Timing.IN_PLACE_OF_PROOF, 1);
        Phase shown = new Phase(annealing(settings, purpose, briefAnnealing(form)), Timing.BESIDE, 0.2);
        return showsAnnealing ? List.of(prove, shown, rival, heir) : List.of(prove, rival, heir);
    }

    private static Work briefAnnealing(Form form) {
        if (form.anyPlanWillDo()) {
            return Work.ANNEAL_FOR_ANY_PLAN;
        }
        return form.hasFormulas() ? Work.ANNEAL_BRIEFLY : Work.ANNEAL_LIGHTLY;
    }

    private static Phase inTurn(Work work, double share) {
        return new Phase(work, Timing.IN_TURN, share);
    }

    private static Work annealing(Settings settings, Purpose purpose, Work otherwise) {
        return isPublished(settings, purpose) ? Work.ANNEAL_AS_PUBLISHED : otherwise;
    }

    static double exactEnginesSeconds(double secondsOfSearch) {
        return Math.max(EXACT_ENGINES_LEAST_SECONDS, EXACT_ENGINES_TURN * secondsOfSearch);
    }

    /** The paper's schedule is there to show what it finds by itself. No other plan takes its place, and its ties stay. */
    static boolean isPublished(Settings settings, Purpose purpose) {
        return purpose == Purpose.RUN && settings.schedule() == Schedule.PAPER;
    }

    /** Whether {@code auto} leaves annealing out of a run that the exact engine proves. */
    public static boolean isTooLargeToAnneal(Form form) {
        return form.entries() > (form.isLinearProgramme() ? Caps.SHOWN_LINEAR_ENTRIES : Caps.SHOWN_OTHER_ENTRIES);
    }

    /** Whether the exact engine is allowed to answer, and able to. */
    public static boolean mayProve(Form form, Settings settings) {
        return settings.engine() != Engine.ANNEAL && form.isProvable();
    }

    /** Whether a second search, to confirm a proof, can run beside the first. Under auto, the annealer has a core too. */
    static boolean hasSpareCore(Settings settings, int cores) {
        return cores > (settings.engine() == Engine.AUTO ? 2 : 1);
    }

    /** Tangents cannot close in on the sliver that is left of a quadratic once its optimum is held. */
    public static boolean provesTies(Form form, Settings settings) {
        return mayProve(form, settings) && (!form.hasSquares() || settings.engine() == Engine.EXACT);
    }

    /** Of a search. The annealer needs no rewriting, so it is left time. Alone, it wants one only to word a run's note. */
    public static double forRewriting(Settings settings, Purpose purpose) {
        return switch (settings.engine()) {
            case EXACT -> 1;
            case AUTO -> 0.5;
            case ANNEAL -> purpose == Purpose.RUN ? 0.1 : 0;
        };
    }

    /** Of a run. A search of unknown length leaves something for the ties. */
    public static double beforeTies(Model model) {
        return Form.isLinearProgramme(model) || model.isCrisp() ? 1 : 0.9;
    }

    public static double secondsForSteps(Status ofRun, Settings settings) {
        return settings.timeLimit() * (ofRun == Status.OPTIMAL ? PROVEN_STEPS : UNPROVEN_STEPS);
    }

    /** Of a run or the trade-off, given the goals that it rests on. */
    public static double restingOn(DerivedGoals goals) {
        return goals.cutoff() == null ? 1 : BEFORE_GOALS_ARE_FINAL;
    }

    /** The round of best plans. With nothing soft, little follows it, unless there is a Confidence to search for. */
    public static double forBestPlans(Model model, Settings settings) {
        if (settings.confidence() != null) {
            return Caps.ONE_OF_SEVERAL;
        }
        return model.isCrisp() ? 0.95 : 0.75;
    }

    /** With nothing soft and one objective that has no goal, the goal, both methods and the trade-off are all one problem. */
    public static boolean solvesOnce(Model model, Settings settings) {
        List<Row> objectives = model.rows().stream()
                .filter(row -> row.relation().isObjective())
                .toList();
        return model.isCrisp()
                && objectives.size() == 1
                && objectives.get(0).bound() == null
                && !isPublished(settings, Purpose.RUN);
    }
}
