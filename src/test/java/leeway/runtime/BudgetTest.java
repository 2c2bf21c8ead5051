package leeway.runtime;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class BudgetTest {
    private static final double DAY = 86_400;

    @Test
    void aPartNeverOutlastsTheWholeAndNamesTheSettingThatEndsIt() {
        Budget whole = Budget.finishingWithin(DAY, new StopSignal());

        assertThat(whole.part(2 * DAY).secondsLeft()).isLessThanOrEqualTo(DAY);
        assertThat(whole.part(2 * DAY).share(0.5).limit()).isEqualTo(Cutoff.FINISH_WITHIN);
        assertThat(whole.part(DAY / 2).share(0.5).limit()).isEqualTo(Cutoff.TIME_LIMIT);
        assertThat(whole.turn(4).secondsLeft()).isBetween(DAY / 5, DAY / 4);
    }

    @Test
    void aPartThatIsCutShortTellsTheWholeUnlessItIsAside() {
        Budget whole = Budget.open();
        assertThat(whole.aside().part(0).isUp()).isTrue();
        assertThat(whole.cutoff()).isNull();
        assertThat(whole.part(0).isUp()).isTrue();
        assertThat(whole.cutoff()).isEqualTo(Cutoff.TIME_LIMIT);
    }

    @Test
    void theUsersStopEndsEvenTheGrace() {
        StopSignal stop = new StopSignal();
        Budget spent = Budget.finishingWithin(DAY, stop).part(0);
        stop.stop();

        assertThat(spent.withGrace().isUp()).isTrue();
        assertThat(spent.limit()).isEqualTo(Cutoff.STOP);
    }

    @Test
    void workThatATurnWasTooShortForMakesLaterTurnsLonger() {
        Budget whole = Budget.finishingWithin(DAY, new StopSignal());
        Budget wasted = whole.share(1);
        while (wasted.secondsSpent() < 4 * Caps.SHORTEST_TURN_SECONDS) {
            Thread.onSpinWait();
        }
        wasted.noteWasted();

        Budget next = whole.turn(1e9);
        assertThat(next.secondsLeft() + next.secondsSpent()).isGreaterThan(Caps.SHORTEST_TURN_SECONDS * 1.5);
    }
}
