package leeway.anneal.invariant;

import java.util.List;
import leeway.graph.Operation;
import leeway.graph.Operations;

/** The commonest steps, each written out for speed, and {@link Called} for all others. */
final class Invariants {
    private Invariants() {}

    static final class Called extends Invariant {
        private final Operation operation;
        private final Operand[] operands;

        Called(Operation operation, List<Operand> operands) {
            super(1 + (operation.cost() + operands.size()) / 4);
            this.operation = operation;
            this.operands = Operand.beside(operands);
        }

        @Override
        double valueIn(double[] values) {
            double[] arguments = new double[operands.length];
            for (int k = 0; k < arguments.length; k++) {
                arguments[k] = operands[k].valueIn(values);
            }
            return finite(operation.apply(arguments));
        }

        @Override
        int[] inputs() {
            return inputsOf(operands);
        }
    }

    /** A sum so short that it is quicker to add up again than to keep running. */
    static final class ShortSum extends Invariant {
        static final int MOST_TERMS = 4;

        private final Operand front;
        private final Operand back;

        ShortSum(Operand front, Operand back) {
            this.front = front.copy();
            this.back = back.copy();
        }

        @Override
        double valueIn(double[] values) {
            return front.valueIn(values) + back.valueIn(values);
        }

        @Override
        int[] inputs() {
            return inputsOf(front, back);
        }
    }

    static final class Multiplied extends Invariant {
        private final Operand left;
        private final Operand right;

        Multiplied(Operand left, Operand right) {
            this.left = left.copy();
            this.right = right.copy();
        }

        @Override
        double valueIn(double[] values) {
            return finite(left.valueIn(values) * right.valueIn(values));
        }

        @Override
        int[] inputs() {
            return inputsOf(left, right);
        }
    }

    static final class Compared extends Invariant {
        /** Numbers that are nearer than this share may be equal to Excel, which only the step itself can tell. */
        static final double NEAR = 1e-12;

        private final Operation operation;
        private final int left;
        private final int right;
        private final double below;
        private final double equal;
        private final double above;

        Compared(Operation operation, int left, int right) {
            this.operation = operation;
            this.left = left;
            this.right = right;
            below = operation.apply(new double[] {0, 1});
            equal = operation.apply(new double[] {0, 0});
            above = operation.apply(new double[] {1, 0});
        }

        @Override
        double valueIn(double[] values) {
            double one = values[left];
            double other = values[right];
            if (Math.abs(one - other) > NEAR * Math.abs(one)) {
                return one < other ? below : above;
            }
            return one == other ? equal : operation.apply(new double[] {one, other});
        }

        @Override
        int[] inputs() {
            return new int[] {left, right};
        }
    }

    /** As {@link Operations#SELECT}. It reads only the option that is taken. */
    static final class Chosen extends Invariant {
        private final Operand[] operands;

        Chosen(List<Operand> operands) {
            this.operands = Operand.beside(operands);
        }

        @Override
        double valueIn(double[] values) {
            double position = operands[0].valueIn(values);
            return position >= 1 && position < operands.length
                    ? finite(operands[(int) position].valueIn(values))
                    : Double.NaN;
        }

        @Override
        int[] inputs() {
            return inputsOf(operands);
        }
    }

    /** INDEX in a table of fixed numbers. */
    static final class GridCell extends Invariant {
        private final Operations.GridPlace place;
        private final Operations.Listed cells;
        private final int row;
        private final int column;
        private final double[] numbers;
        private final int height;
        private final int width;

        GridCell(Operations.GridPlace place, Operations.Listed cells, int row, int column) {
            this.place = place;
            this.cells = cells;
            this.row = row;
            this.column = column;
            numbers = cells.numbers();
            width = place.width();
            height = numbers.length / width;
        }

        @Override
        double valueIn(double[] values) {
            double down = values[row];
            double across = values[column];
            int r = (int) down;
            int c = (int) across;
            if (r == down && c == across && r >= 1 && r <= height && c >= 1 && c <= width) {
                return numbers[(r - 1) * width + c - 1];
            }
            return cells.apply(new double[] {place.apply(new double[] {down, across})});
        }

        @Override
        int[] inputs() {
            return new int[] {row, column};
        }
    }
}
