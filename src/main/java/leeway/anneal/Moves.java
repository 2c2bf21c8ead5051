package leeway.anneal;

import java.util.Arrays;
import java.util.List;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import leeway.crisp.Column;
import leeway.crisp.Constraint;
import leeway.crisp.Programme;

/** Proposes a neighbour: a step, a step that others make up for, a stride like an earlier one, or a reordering. */
final class Moves {
    private static final int PARTNER_TRIES = 12;
    private static final int MOST_REPAIRS = 5;
    private static final int MEMORY = 32;

    private final Column[] columns;
    private final Constraint[] rows;
    private final Position position;
    private final RandomGenerator random;
    private final int[] movable;
    private final int[] fractional;
    private final int[][] orderingOf;
    private final double[] reach;
    /** Recent points. The differences between them are directions drawn from the chain's own covariance. */
    private final double[][] memory = new double[MEMORY][];

    private int remembered;
    private int steppedAlone = -1;

    Moves(Programme programme, Position position, double[] firstReach, RandomGenerator random) {
        columns = programme.columns().toArray(Column[]::new);
        rows = programme.constraints().toArray(Constraint[]::new);
        this.position = position;
        this.random = random;
        movable = IntStream.range(0, columns.length).filter(this::isMovable).toArray();
        fractional = Arrays.stream(movable).filter(j -> !columns[j].whole()).toArray();
        reach = firstReach.clone();
        orderingOf = new int[columns.length][0];
        for (List<Integer> group : programme.orderings()) {
            int[] members = group.stream().mapToInt(j -> j).toArray();
            group.forEach(j -> orderingOf[j] = members);
        }
    }

    private boolean isMovable(int column) {
        return !columns[column].follower() && !columns[column].isFixed();
    }

    void propose() {
        steppedAlone = -1;
        if (movable.length == 0) {
            return;
        }
        int column = movable[random.nextInt(movable.length)];
        int kind = random.nextInt(10);
        if (orderingOf[column].length > 0) {
            reorder(orderingOf[column], kind);
        } else if (kind >= 6 && !columns[column].whole() && remembered >= 4) {
            stride();
        } else if (kind < 3) {
            step(column);
            steppedAlone = column;
        } else {
            double step = step(column);
            if (kind % 2 == 0) {
                makeUpFor(column, step);
            }
            int repairs = kind == 4 ? 0 : 1 + random.nextInt(MOST_REPAIRS);
            while (repairs > 0 && repair()) {
                repairs--;
            }
        }
    }

    /** Tunes a column's reach so that about a third of its lone steps are accepted. */
    void learn(boolean accepted) {
        if (steppedAlone >= 0) {
            Column column = columns[steppedAlone];
            double tuned = Math.min(
                    Math.min(column.high() - column.low(), 1e15), reach[steppedAlone] * (accepted ? 1.2 : 0.91));
            reach[steppedAlone] = Math.max(column.whole() ? 1 : 1e-14, tuned);
        }
    }

    void remember() {
        if (fractional.length > 0) {
            memory[remembered++ % MEMORY] = position.point().clone();
        }
    }

    private double step(int column) {
        double value = position.point()[column];
        double size = reach[column] * random.nextDouble();
        if (random.nextInt(8) == 0) {
            size = Math.scalb(size, random.nextInt(8));
        }
        size = columns[column].whole() ? Math.floor(size) + 1 : size;
        boolean up = value <= columns[column].low() || (value < columns[column].high() && random.nextBoolean());
        return position.move(column, up ? value + size : value - size);
    }

    private void stride() {
        int known = Math.min(remembered, MEMORY);
        double[] from = memory[random.nextInt(known)];
        double[] to = memory[random.nextInt(known)];
        double share = Math.scalb(1 + random.nextDouble(), -random.nextInt(7));
        for (int j : fractional) {
            position.move(j, position.point()[j] + share * (to[j] - from[j]));
        }
    }

    /** Moves a partner so that one of the column's rows ends about where it began. */
    private void makeUpFor(int column, double step) {
        int[] touched = position.incidence().constraints()[column];
        if (touched.length > 0) {
            int k = random.nextInt(touched.length);
            shift(touched[k], -step * position.incidence().weights()[column][k], false);
        }
    }

    /** Mends one of the broken rows that this move has touched. */
    private boolean repair() {
        UndoLog touched = position.touchedRows();
        int offset = touched.size() == 0 ? 0 : random.nextInt(touched.size());
        for (int k = 0; k < touched.size(); k++) {
            int row = touched.entry((k + offset) % touched.size());
            double excess = position.excess(row);
            if (excess != 0) {
                return shift(row, -excess, rows[row].low() < rows[row].high());
            }
        }
        return false;
    }

    private boolean shift(int row, double change, boolean atLeast) {
        int[] members = rows[row].columns();
        for (int i = 0; i < PARTNER_TRIES && members.length > 0; i++) {
            int k = random.nextInt(members.length);
            int partner = members[k];
            double step = change / rows[row].weights()[k];
            if (!isMovable(partner)
                    || orderingOf[partner].length > 0
                    || position.movedColumns().isTouched(partner)
                    || !Double.isFinite(step)) {
                continue;
            }
            if (columns[partner].whole()) {
                double size =
                        atLeast ? Math.ceil(Math.abs(step) - 1e-9) : Math.floor(Math.abs(step) + random.nextDouble());
                step = Math.copySign(Math.max(1, size), step);
            }
            if (position.move(partner, position.point()[partner] + step) != 0) {
                return true;
            }
        }
        return false;
    }

    /** Swaps two ranks, reverses the stretch between them, or moves one past the stretch. */
    private void reorder(int[] group, int kind) {
        double first = 1 + random.nextInt(group.length);
        double second = 1 + random.nextInt(group.length);
        for (int member : group) {
            double rank = position.point()[member];
            if (rank < Math.min(first, second) || rank > Math.max(first, second)) {
                continue;
            }
            if (kind < 4) {
                position.move(member, rank == first ? second : rank + Math.signum(first - second));
            } else if (kind < 7 || rank == first || rank == second) {
                position.move(member, first + second - rank);
            }
        }
    }
}
