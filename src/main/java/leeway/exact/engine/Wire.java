package leeway.exact.engine;

import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import leeway.crisp.Column;
import leeway.crisp.Constraint;
import leeway.crisp.Cost;
import leeway.crisp.Programme;

/** The messages between Leeway and its child process. Each starts with a mark, so that a stray line of the JVM's is passed over. */
final class Wire {
    private static final long MARK = 0x00_4C_65_65_77_61_79_FFL;

    enum Task {
        SOLVE,
        SEARCH,
        RESPOND,
        /** Respond, and range the costs too. */
        RANGE
    }

    /** {@code start} is a point for a search, and {@code shifts} are what to respond to. */
    record Request(
            Task task,
            Programme programme,
            Basis basis,
            double[] start,
            List<Sensitivity.Shift> shifts,
            Precision precision,
            Strategy strategy,
            double seconds) {}

    /** A search sends several, of which the last is {@code complete}. */
    record Reply(boolean complete, Claim claim, Sensitivity.Report report) {}

    private Wire() {}

    static void write(DataOutputStream out, Request request) throws IOException {
        Programme programme = request.programme();
        out.writeLong(MARK);
        out.writeUTF(request.task().name());
        out.writeInt(programme.width());
        for (Column column : programme.columns()) {
            out.writeDouble(column.low());
            out.writeDouble(column.high());
            out.writeBoolean(column.whole());
            out.writeBoolean(column.auxiliary());
        }
        out.writeInt(programme.height());
        for (Constraint row : programme.constraints()) {
            write(out, row.columns());
            write(out, row.weights());
            out.writeDouble(row.low());
            out.writeDouble(row.high());
        }
        write(out, programme.cost().weights());
        write(out, request.basis());
        write(out, request.start());
        out.writeInt(request.shifts().size());
        for (Sensitivity.Shift shift : request.shifts()) {
            write(out, shift.constraints());
            write(out, shift.lowRates());
            write(out, shift.highRates());
            out.writeDouble(shift.nudge());
        }
        out.writeUTF(request.precision().name());
        out.writeUTF(request.strategy().name());
        out.writeDouble(request.seconds());
        out.flush();
    }

    static Request request(DataInputStream in) throws IOException {
        skipToMark(in);
        Task task = Task.valueOf(in.readUTF());
        List<Column> columns =
                list(in, () -> new Column(in.readDouble(), in.readDouble(), in.readBoolean(), in.readBoolean()));
        List<Constraint> rows =
                list(in, () -> new Constraint(ints(in), doubles(in), null, in.readDouble(), in.readDouble()));
        return new Request(
                task,
                new Programme(columns, rows, Cost.linear(doubles(in)), List.of()),
                Basis.ofCodes(ints(in)),
                doubles(in),
                list(in, () -> new Sensitivity.Shift(ints(in), doubles(in), doubles(in), in.readDouble())),
                Precision.valueOf(in.readUTF()),
                Strategy.valueOf(in.readUTF()),
                in.readDouble());
    }

    static void write(DataOutputStream out, Reply reply) throws IOException {
        out.writeLong(MARK);
        out.writeBoolean(reply.complete());
        out.writeUTF(reply.claim().verdict().name());
        write(out, reply.claim().point());
        write(out, reply.claim().duals());
        write(out, reply.claim().basis());
        out.writeDouble(reply.claim().bound());
        out.writeInt(reply.report().responses().size());
        for (Sensitivity.Response response : reply.report().responses()) {
            out.writeDouble(response.rate());
            out.writeDouble(response.from());
            out.writeDouble(response.to());
        }
        out.writeInt(reply.report().columns().size());
        for (CostRanging.Ranged column : reply.report().columns()) {
            out.writeDouble(column.value());
            out.writeDouble(column.reducedCost());
            out.writeDouble(column.from());
            out.writeDouble(column.to());
        }
        out.flush();
    }

    static Reply reply(DataInputStream in) throws IOException {
        skipToMark(in);
        boolean isFinal = in.readBoolean();
        Claim claim = new Claim(
                Claim.Verdict.valueOf(in.readUTF()),
                doubles(in),
                doubles(in),
                Basis.ofCodes(ints(in)),
                in.readDouble());
        List<Sensitivity.Response> responses =
                list(in, () -> new Sensitivity.Response(in.readDouble(), in.readDouble(), in.readDouble()));
        List<CostRanging.Ranged> columns = list(
                in, () -> new CostRanging.Ranged(in.readDouble(), in.readDouble(), in.readDouble(), in.readDouble()));
        return new Reply(isFinal, claim, new Sensitivity.Report(responses, columns));
    }

    private static void skipToMark(DataInputStream in) throws IOException {
        long last = 0;
        while (last != MARK) {
            last = last << Byte.SIZE | in.readUnsignedByte();
        }
    }

    @FunctionalInterface
    private interface Item<T> {
        T read() throws IOException;
    }

    private static <T> List<T> list(DataInputStream in, Item<T> item) throws IOException {
        List<T> items = new ArrayList<>();
        for (int left = in.readInt(); left > 0; left--) {
            items.add(item.read());
        }
        return items;
    }

    private static void write(DataOutputStream out, Basis basis) throws IOException {
        write(out, basis.codes(0, basis.statuses().length));
    }

    private static void write(DataOutputStream out, int[] numbers) throws IOException {
        ByteBuffer bytes = ByteBuffer.allocate(numbers.length * Integer.BYTES);
        bytes.asIntBuffer().put(numbers);
        out.writeInt(numbers.length);
        out.write(bytes.array());
    }

    private static void write(DataOutputStream out, double[] numbers) throws IOException {
        ByteBuffer bytes = ByteBuffer.allocate(numbers.length * Double.BYTES);
        bytes.asDoubleBuffer().put(numbers);
        out.writeInt(numbers.length);
        out.write(bytes.array());
    }

    private static int[] ints(DataInputStream in) throws IOException {
        int[] numbers = new int[in.readInt()];
        bytes(in, numbers.length * Integer.BYTES).asIntBuffer().get(numbers);
        return numbers;
    }

    private static double[] doubles(DataInputStream in) throws IOException {
        double[] numbers = new double[in.readInt()];
        bytes(in, numbers.length * Double.BYTES).asDoubleBuffer().get(numbers);
        return numbers;
    }

    private static ByteBuffer bytes(DataInputStream in, int count) throws IOException {
        byte[] bytes = new byte[count];
        in.readFully(bytes);
        return ByteBuffer.wrap(bytes);
    }
}
