package leeway.exact.engine;

import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import leeway.crisp.Basis;
import leeway.crisp.Column;
import leeway.crisp.Constraint;
import leeway.crisp.Cost;
import leeway.crisp.Programme;
import org.jspecify.annotations.Nullable;

/** The messages between Leeway and its child process. Each starts with a mark, so that a stray line of the JVM's is passed over. */
final class Wire {
    private static final long MARK = 0x00_4C_65_65_77_61_79_FFL;

    private static final int COLUMN_BYTES = 2 * Double.BYTES + 2;
    private static final int RANGE_BYTES = 4 * Double.BYTES;
    private static final byte NO = 0;
    private static final byte YES = 1;

    enum Task {
        SOLVE,
        SEARCH,
        RESPOND
    }

    /** {@code start} is a point for a search, and {@code question} is what to respond to. */
    record Request(
            Task task,
            Programme programme,
            Basis basis,
            double[] start,
            Sensitivity.Question question,
            Precision precision,
            Strategy strategy) {}

    /** A request in the child. If it {@code goesOn}, the programme that is loaded needs only its new limits. */
    record Received(Request request, boolean goesOn, double seconds) {}

    /** A search sends several, of which the last is {@code complete}. */
    record Reply(boolean complete, Claim claim, Sensitivity.Report report) {
        static final Reply NONE = new Reply(false, Claim.NONE, Sensitivity.Report.NONE);

        static Reply of(Claim last) {
            return new Reply(true, last, Sensitivity.Report.NONE);
        }
    }

    private Wire() {}

    /** If the request {@code goesOn} from the last, it carries only the limits of its programme, and no basis. */
    static void write(DataOutputStream out, Request request, boolean goesOn, double seconds) throws IOException {
        out.writeLong(MARK);
        out.writeUTF(request.task().name());
        out.writeBoolean(goesOn);
        if (!goesOn) {
            write(out, request.programme());
        }
        for (Constraint row : request.programme().constraints()) {
            out.writeDouble(row.low());
            out.writeDouble(row.high());
        }
        write(out, goesOn ? Basis.NONE : request.basis());
        write(out, request.start());
        out.writeInt(request.question().shifts().size());
        for (Sensitivity.Shift shift : request.question().shifts()) {
            write(out, shift.constraints());
            write(out, shift.lowRates());
            write(out, shift.highRates());
            out.writeDouble(shift.nudge());
        }
        out.writeBoolean(request.question().ranges());
        out.writeDouble(request.question().kinkWork());
        out.writeUTF(request.precision().name());
        out.writeUTF(request.strategy().name());
        out.writeDouble(seconds);
        out.flush();
    }

    /** {@code last} is the programme of the request before. */
    static Received request(DataInputStream in, @Nullable Programme last) throws IOException {
        skipToMark(in);
        Task task = Task.valueOf(in.readUTF());
        boolean goesOn = in.readBoolean();
        Programme programme = goesOn ? Objects.requireNonNull(last) : programme(in);
        List<Constraint> rows = new ArrayList<>();
        for (Constraint row : programme.constraints()) {
            rows.add(row.between(in.readDouble(), in.readDouble()));
        }
        Request request = new Request(
                task,
                programme.withConstraints(rows),
                Basis.ofCodes(ints(in)),
                doubles(in),
                new Sensitivity.Question(
                        list(in, () -> new Sensitivity.Shift(ints(in), doubles(in), doubles(in), in.readDouble())),
                        in.readBoolean(),
                        in.readDouble()),
                Precision.valueOf(in.readUTF()),
                Strategy.valueOf(in.readUTF()));
        return new Received(request, goesOn, in.readDouble());
    }

    /** All but the limits of its constraints. */
    private static void write(DataOutputStream out, Programme programme) throws IOException {
        write(out, programme.columns());
        out.writeInt(programme.height());
        for (Constraint row : programme.constraints()) {
            write(out, row.columns());
            write(out, row.weights());
        }
        write(out, programme.cost().weights());
    }

    private static Programme programme(DataInputStream in) throws IOException {
        List<Column> columns = columns(in);
        List<Constraint> rows = list(in, () -> new Constraint(ints(in), doubles(in), null, 0, 0));
        return new Programme(columns, rows, Cost.linear(doubles(in)), List.of());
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
        writeRanges(out, reply.report().columns());
        out.writeBoolean(reply.report().whole());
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
        return new Reply(isFinal, claim, new Sensitivity.Report(responses, ranges(in), in.readBoolean()));
    }

    // There may be very many columns, so they and their ranges travel in one piece.

    private static void write(DataOutputStream out, List<Column> columns) throws IOException {
        ByteBuffer bytes = ByteBuffer.allocate(columns.size() * COLUMN_BYTES);
        for (Column column : columns) {
            bytes.putDouble(column.low()).putDouble(column.high());
            bytes.put(column.whole() ? YES : NO).put(column.auxiliary() ? YES : NO);
        }
        out.writeInt(columns.size());
        out.write(bytes.array());
    }

    private static List<Column> columns(DataInputStream in) throws IOException {
        ByteBuffer bytes = bytes(in, in.readInt() * COLUMN_BYTES);
        List<Column> columns = new ArrayList<>();
        while (bytes.hasRemaining()) {
            columns.add(new Column(bytes.getDouble(), bytes.getDouble(), bytes.get() == YES, bytes.get() == YES));
        }
        return columns;
    }

    private static void writeRanges(DataOutputStream out, List<Sensitivity.Ranged> columns) throws IOException {
        ByteBuffer bytes = ByteBuffer.allocate(columns.size() * RANGE_BYTES);
        for (Sensitivity.Ranged column : columns) {
            bytes.putDouble(column.value()).putDouble(column.reducedCost());
            bytes.putDouble(column.from()).putDouble(column.to());
        }
        out.writeInt(columns.size());
        out.write(bytes.array());
    }

    private static List<Sensitivity.Ranged> ranges(DataInputStream in) throws IOException {
        ByteBuffer bytes = bytes(in, in.readInt() * RANGE_BYTES);
        List<Sensitivity.Ranged> columns = new ArrayList<>();
        while (bytes.hasRemaining()) {
            columns.add(
                    new Sensitivity.Ranged(bytes.getDouble(), bytes.getDouble(), bytes.getDouble(), bytes.getDouble()));
        }
        return columns;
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
        write(out, basis.codes());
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
