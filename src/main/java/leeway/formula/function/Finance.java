package leeway.formula.function;

import static leeway.formula.call.Arguments.require;
import static leeway.formula.function.Mathematics.divided;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import leeway.formula.call.Arguments;
import leeway.formula.call.BlackBox;
import leeway.formula.call.Signature;
import leeway.formula.value.Numbers;
import leeway.formula.value.Scalar;
import leeway.formula.value.Scalar.ErrorCode;
import leeway.formula.value.Unsupported;
import leeway.graph.Affine;
import leeway.graph.Operation;

/** Loans, cash flows and depreciation. */
final class Finance {
    private static final double USUAL_GUESS = 0.1;

    /** A run of equal payments. {@code early} is 1 if they fall at the start of each period, and else 0. */
    private record Annuity(double rate, double periods, double early) {
        Annuity {
            early = early == 0 ? 0 : 1;
        }

        double growth() {
            return Math.pow(1 + rate, periods);
        }

        /** What payments of 1 come to at the end. */
        double accumulated() {
            if (rate == 0) {
                return periods;
            }
            return (1 + rate * early) * (rate > -1 ? Math.expm1(periods * Math.log1p(rate)) : growth() - 1) / rate;
        }

        double future(double payment, double present) {
            return -(present * growth() + payment * accumulated());
        }

        double payment(double present, double future) {
            return -(present * growth() + future) / accumulated();
        }

        double interest(double period, double present, double future) {
            require(period >= 1 && period < periods + 1);
            return period == 1 && early == 1
                    ? 0
                    : new Annuity(rate, period - 1, early).future(payment(present, future), present)
                            * rate
                            / (1 + rate * early);
        }
    }

    private Finance() {}

    static void define(Library library) {
        ofMoney(library, "FV", "vvv[vv", 2, x -> new Annuity(x[0], x[1], x[4]).future(x[2], x[3]));
        ofMoney(library, "PMT", "vvv[vv", 2, x -> new Annuity(x[0], x[1], x[4]).payment(x[2], x[3]));
        ofMoney(
                library,
                "PV",
                "vvv[vv",
                2,
                x -> (new Annuity(x[0], x[1], x[4]).future(x[2], 0) - x[3]) / Math.pow(1 + x[0], x[1]));
        ofMoney(library, "IPMT", "vvvv[vv", 3, x -> new Annuity(x[0], x[2], x[5]).interest(x[1], x[3], x[4]));
        ofMoney(
                library,
                "PPMT",
                "vvvv[vv",
                3,
                x -> new Annuity(x[0], x[2], x[5]).payment(x[3], x[4])
                        - new Annuity(x[0], x[2], x[5]).interest(x[1], x[3], x[4]));
        library.arithmetic("CUMIPMT", "vvvvvv", Finance::interestPaid);
        library.arithmetic(
                "CUMPRINC",
                "vvvvvv",
                x -> (Math.floor(x[4]) - Math.floor(x[3]) + 1) * new Annuity(x[0], x[1], x[5]).payment(x[2], 0)
                        - interestPaid(x));
        library.arithmetic("ISPMT", "vvvv", x -> x[3] * x[0] * (divided(x[1], x[2]) - 1));
        library.arithmetic(
                "NPER",
                "vvv[vv",
                x -> {
                    double perpetuity = x[1] * (1 + (x[4] == 0 ? 0 : x[0])) / x[0];
                    return x[0] == 0
                            ? -(x[2] + x[3]) / x[1]
                            : Math.log((perpetuity - x[3]) / (perpetuity + x[2])) / Math.log1p(x[0]);
                },
                0,
                0);
        library.arithmetic("RATE", "vvv[vvv", x -> annuityRate(x[0], x[1], x[2], x[3], x[4], x[5]), 0, 0, USUAL_GUESS);
        library.binary(
                "EFFECT",
                (rate, n) -> rate <= 0 || n < 1 ? Double.NaN : Math.pow(1 + rate / Math.floor(n), Math.floor(n)) - 1);
        library.binary(
                "NOMINAL",
                (rate, n) ->
                        rate <= 0 || n < 1 ? Double.NaN : Math.floor(n) * (Math.pow(1 + rate, 1 / Math.floor(n)) - 1));
        library.arithmetic("RRI", "vvv", x -> x[0] <= 0 ? Double.NaN : Math.pow(x[2] / x[1], 1 / x[0]) - 1);
        library.arithmetic(
                "PDURATION", "vvv", x -> x[0] <= 0 ? Double.NaN : (Math.log(x[2]) - Math.log(x[1])) / Math.log1p(x[0]));
        library.number(
                "FVSCHEDULE",
                "vr",
                in -> Arrays.stream(in.numbers(1)).reduce(in.number(0), (sum, rate) -> sum * (1 + rate)));
        cashFlows(library);
        depreciation(library);
    }

    private static void depreciation(Library library) {
        ofMoney(library, "SLN", "vvv", 0, x -> divided(x[0] - x[1], x[2]));
        library.arithmetic(
                "SYD",
                "vvvv",
                x -> x[3] <= 0 || x[3] > x[2]
                        ? Double.NaN
                        : (x[0] - x[1]) * (x[2] - x[3] + 1) * 2 / (x[2] * (x[2] + 1)));
        library.arithmetic("DDB", "vvvv[v", Finance::doubleDeclining, 2);
        library.arithmetic("DB", "vvvv[v", Finance::fixedDeclining, 12);
    }

    /** A function that is linear in two sums of money, at {@code money} and just after it. Its optional numbers are 0. */
    private static void ofMoney(Library library, String name, String signature, int money, Operation function) {
        int count = Signature.of(signature).parameters().size();
        library.compiled(name, signature, in -> {
            if (IntStream.range(0, count)
                            .anyMatch(k -> k != money
                                    && k != money + 1
                                    && !in.scalar(k).isFixed())
                    || !BlackBox.varies(in)) {
                return BlackBox.number(
                        in,
                        fixed -> Scalar.of(function.apply(IntStream.range(0, count)
                                .mapToDouble(fixed::number)
                                .toArray())));
            }
            double[] numbers = IntStream.range(0, count)
                    .mapToDouble(k -> k == money || k == money + 1 ? 0 : in.number(k))
                    .toArray();
            Affine sum = Affine.of(0);
            for (int k = money; k <= money + 1; k++) {
                double[] withOneUnit = numbers.clone();
                withOneUnit[k] = 1;
                sum = sum.plus(in.affine(k).times(function.apply(withOneUnit)));
            }
            return Scalar.of(sum);
        });
    }

    private static double interestPaid(double[] x) {
        require(x[0] > 0 && x[2] > 0 && x[3] >= 1 && x[3] <= x[4] && x[4] <= x[1] && (x[5] == 0 || x[5] == 1));
        return IntStream.rangeClosed((int) x[3], (int) x[4])
                .mapToDouble(period -> new Annuity(x[0], x[1], x[5]).interest(period, x[2], 0))
                .sum();
    }

    private static void cashFlows(Library library) {
        library.compiled(
                "NPV", "v*r", in -> discounted(in, in.from(1), fixed -> fixed.from(1), fixed -> period -> period + 1));
        library.compiled(
                "XNPV",
                "vaa",
                in -> discounted(
                        in,
                        in.with(List.of(in.get(1))),
                        fixed -> fixed.with(List.of(fixed.get(1))),
                        fixed -> years(fixed, 1)));
        library.number(
                "IRR",
                "a[v",
                in -> internalRate(in.numbers(0), period -> period, in.has(1) ? in.number(1) : USUAL_GUESS));
        library.number(
                "XIRR",
                "aa[v",
                in -> internalRate(in.numbers(0), years(in, 0), in.has(2) ? in.number(2) : USUAL_GUESS));
        library.number("MIRR", "avv", in -> {
            double[] flows = in.numbers(0);
            double gains = presentValue(
                    Arrays.stream(flows).map(flow -> Math.max(0, flow)).toArray(),
                    period -> period - flows.length + 1,
                    in.number(2));
            double costs = -presentValue(
                    Arrays.stream(flows).map(flow -> Math.min(0, flow)).toArray(), period -> period, in.number(1));
            require(gains > 0, ErrorCode.DIVISION);
            return Math.pow(divided(gains, costs), 1.0 / (flows.length - 1)) - 1;
        });
    }

    private static IntToDoubleFunction years(Arguments in, int flows) {
        double[] days = in.numbers(flows + 1);
        require(days.length == in.table(flows).size());
        if (in.with(List.of(in.get(flows))).flattened().stream()
                        .filter(Scalar::isNumber)
                        .count()
                != days.length) {
            throw new Unsupported("it has dated cash flows that are not numbers");
        }
        require(Arrays.stream(days).allMatch(day -> Math.floor(day) >= Math.floor(days[0])));
        return period -> (Math.floor(days[period]) - Math.floor(days[0])) / 365;
    }

    /** Linear in the flows, where the rate is fixed. */
    private static Scalar discounted(
            Arguments in,
            Arguments flows,
            UnaryOperator<Arguments> flowsOf,
            Function<Arguments, IntToDoubleFunction> timing) {
        if (!in.scalar(0).isFixed() || flows.flattened().stream().anyMatch(Totals::isDoubtful)) {
            return BlackBox.number(in, fixed -> discounted(fixed, flowsOf.apply(fixed), flowsOf, timing));
        }
        double growth = 1 + in.number(0);
        List<Affine> amounts = flows.flattened().stream()
                .filter(flow -> flow.isNumber() || flow instanceof ErrorCode)
                .map(in.algebra()::number)
                .toList();
        IntToDoubleFunction time = timing.apply(in);
        require(growth != 0, ErrorCode.DIVISION);
        return Scalar.of(Affine.sum(IntStream.range(0, amounts.size())
                .mapToObj(k -> amounts.get(k).over(Math.pow(growth, time.applyAsDouble(k))))
                .toList()));
    }

    private static double presentValue(double[] flows, IntToDoubleFunction time, double rate) {
        return IntStream.range(0, flows.length)
                .mapToDouble(k -> flows[k] / Math.pow(1 + rate, time.applyAsDouble(k)))
                .sum();
    }

    private static double internalRate(double[] flows, IntToDoubleFunction time, double guess) {
        require(Arrays.stream(flows).anyMatch(flow -> flow > 0)
                && Arrays.stream(flows).anyMatch(flow -> flow < 0));
        return RateOfReturn.find(rate -> presentValue(flows, time, rate), guess);
    }

    private static double annuityRate(
            double periods, double payment, double present, double future, double early, double guess) {
        boolean anyIn = payment > 0 || present > 0 || future > 0;
        boolean anyOut = payment < 0 || present < 0 || future < 0;
        require(periods > 0 && anyIn && anyOut);
        return RateOfReturn.find(rate -> new Annuity(rate, periods, early).future(payment, present) - future, guess);
    }

    private static double doubleDeclining(double[] x) {
        require(x[0] >= 0 && x[1] >= 0 && x[3] > 0 && x[3] <= x[2] && x[4] > 0);
        double kept = Math.max(0, 1 - x[4] / x[2]);
        double before = x[0] * Math.pow(kept, Math.max(0, x[3] - 1));
        return Math.max(0, before - Math.max(x[1], before * kept));
    }

    private static double fixedDeclining(double[] x) {
        double months = Math.floor(x[4]);
        require(x[0] > 0 && x[1] >= 0 && x[2] > 0 && x[3] > 0 && x[3] <= x[2] + 1 && months >= 1 && months <= 12);
        double rate = Numbers.rounded(1 - Math.pow(x[1] / x[0], 1 / x[2]), 3, Numbers::nearest);
        double first = x[0] * rate * months / 12;
        if (x[3] < 2) {
            return first;
        }
        return (x[0] - first)
                * Math.pow(1 - rate, Math.floor(x[3]) - 2)
                * rate
                * (Math.floor(x[3]) > x[2] ? (12 - months) / 12 : 1);
    }
}
