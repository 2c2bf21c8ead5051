package leeway.anneal.core;

import java.util.ArrayList;
import java.util.List;
import leeway.result.Stage;

/** The record of a search, with one stage for each temperature. */
public final class Trace {

    /** How lively a chain was in one stage: its mean cost with penalties, and the share of its moves that it kept though they went uphill. */
    public record Heat(double temperature, double energy, double uphill) {}

    private final List<Stage> stages = new ArrayList<>();
    private final List<Heat> heats = new ArrayList<>();
    private double bestCost = Double.NaN;
    private long evaluations;

    public void add(double temperature, double cost, double bestOfStage, long accepted, long tried) {
        if (bestOfStage < bestCost || (Double.isNaN(bestCost) && Double.isFinite(bestOfStage))) {
            bestCost = bestOfStage;
        }
        evaluations += tried;
        stages.add(new Stage(temperature, cost, bestCost, (double) accepted / Math.max(1, tried), evaluations));
    }

    public void add(Heat heat) {
        heats.add(heat);
    }

    /** The share of its moves that it kept in its coldest stage; 0 if it had none. */
    double keptWhenFrozen() {
        int cooled = Math.min(heats.size(), stages.size());
        return cooled == 0 ? 0 : stages.get(cooled - 1).acceptance();
    }

    List<Heat> heats() {
        return heats;
    }

    /** Records the last step, at temperature 0, onto the point that is reported. */
    void finish(double cost) {
        add(0, cost, cost, 1, 1);
    }

    double bestCost() {
        return bestCost;
    }

    public List<Stage> stages() {
        return List.copyOf(stages);
    }
}
