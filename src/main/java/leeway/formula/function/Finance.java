package leeway.formula.function;

import static leeway.formula.call.Arguments.require;
import static leeway.formula.call.NumberFormulas.formula;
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
        ofMoney(
                library,
                "FV(rate, nper, pmt, [pv = 0], [type = 0])",
                "pmt",
                formula((rate, nper, pmt, pv, type) -> new Annuity(rate, nper, type).future(pmt, pv)));
        ofMoney(
                library,
                "PMT(rate, nper, pv, [fv = 0], [type = 0])",
                "pv",
                formula((rate, nper, pv, fv, type) -> new Annuity(rate, nper, type).payment(pv, fv)));
        ofMoney(
                library,
                "PV(rate, nper, pmt, [fv = 0], [type = 0])",
                "pmt",
                formula((rate, nper, pmt, fv, type) ->
                        (new Annuity(rate, nper, type).future(pmt, 0) - fv) / Math.pow(1 + rate, nper)));
        ofMoney(
                library,
                "IPMT(rate, per, nper, pv, [fv = 0], [type = 0])",
                "pv",
                formula((rate, per, nper, pv, fv, type) -> new Annuity(rate, nper, type).interest(per, pv, fv)));
        ofMoney(
                library,
                "PPMT(rate, per, nper, pv, [fv = 0], [type = 0])",
                "pv",
                formula((rate, per, nper, pv, fv, type) -> new Annuity(rate, nper, type).payment(pv, fv)
                        - new Annuity(rate, nper, type).interest(per, pv, fv)));
        library.arithmetic("CUMIPMT(rate, nper, pv, start_period, end_period, type)", formula(Finance::interestPaid));
        library.arithmetic(
                "CUMPRINC(rate, nper, pv, start_period, end_period, type)",
                formula((rate, nper, pv, startPeriod, endPeriod, type) ->
                        (Math.floor(endPeriod) - Math.floor(startPeriod) + 1)
                                        * new Annuity(rate, nper, type).payment(pv, 0)
                                - interestPaid(rate, nper, pv, startPeriod, endPeriod, type)));
        library.arithmetic(
                "ISPMT(rate, per, nper, pv)", formula((rate, per, nper, pv) -> pv * rate * (divided(per, nper) - 1)));
        library.arithmetic("NPER(rate, pmt, pv, [fv = 0], [type = 0])", formula((rate, pmt, pv, fv, type) -> {
            double perpetuity = pmt * (1 + (type == 0 ? 0 : rate)) / rate;
            return rate == 0 ? -(pv + fv) / pmt : Math.log((perpetuity - fv) / (perpetuity + pv)) / Math.log1p(rate);
        }));
        library.arithmetic("RATE(nper, pmt, pv, [fv = 0], [type = 0], [guess = 0.1])", formula(Finance::annuityRate));
        library.binary(
                "EFFECT(nominal_rate, npery)",
                (rate, n) -> rate <= 0 || n < 1 ? Double.NaN : Math.pow(1 + rate / Math.floor(n), Math.floor(n)) - 1);
        library.binary(
                "NOMINAL(effect_rate, npery)",
                (rate, n) ->
                        rate <= 0 || n < 1 ? Double.NaN : Math.floor(n) * (Math.pow(1 + rate, 1 / Math.floor(n)) - 1));
        library.arithmetic(
                "RRI(nper, pv, fv)",
                formula((nper, pv, fv) -> nper <= 0 ? Double.NaN : Math.pow(fv / pv, 1 / nper) - 1));
        library.arithmetic(
                "PDURATION(rate, pv, fv)",
                formula((rate, pv, fv) -> rate <= 0 ? Double.NaN : (Math.log(fv) - Math.log(pv)) / Math.log1p(rate)));
        library.number(
                "FVSCHEDULE(principal, schedule as range)",
                in -> Arrays.stream(in.numbers("schedule"))
                        .reduce(in.number("principal"), (sum, rate) -> sum * (1 + rate)));
        cashFlows(library);
        depreciation(library);
    }

    private static void depreciation(Library library) {
        ofMoney(
                library,
                "SLN(cost, salvage, life)",
                "cost",
                formula((cost, salvage, life) -> divided(cost - salvage, life)));
        library.arithmetic(
                "SYD(cost, salvage, life, per)",
                formula((cost, salvage, life, per) -> per <= 0 || per > life
                        ? Double.NaN
                        : (cost - salvage) * (life - per + 1) * 2 / (life * (life + 1))));
        library.arithmetic("DDB(cost, salvage, life, period, [factor = 2])", formula(Finance::doubleDeclining));
        library.arithmetic("DB(cost, salvage, life, period, [month = 12])", formula(Finance::fixedDeclining));
    }

    /** A function that is linear in two sums of money, {@code firstSum} and the one after it. Its optional numbers are 0. */
    private static void ofMoney(Library library, String declaration, String firstSum, Operation function) {
        Signature signature = Signature.of(declaration);
        int count = signature.parameters().size();
        int money = signature.positionOf(firstSum);
        library.compiled(declaration, in -> {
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

    private static double interestPaid(
            double rate, double nper, double pv, double startPeriod, double endPeriod, double type) {
        require(rate > 0
                && pv > 0
                && startPeriod >= 1
                && startPeriod <= endPeriod
                && endPeriod <= nper
                && (type == 0 || type == 1));
        return IntStream.rangeClosed((int) startPeriod, (int) endPeriod)
                .mapToDouble(period -> new Annuity(rate, nper, type).interest(period, pv, 0))
                .sum();
    }

    private static void cashFlows(Library library) {
        library.compiled(
                "NPV(rate, values... as range)",
                in -> discounted(in, in.from(1), fixed -> fixed.from(1), fixed -> period -> period + 1));
        library.compiled(
                "XNPV(rate, values as array, dates as array)",
                in -> discounted(
                        in,
                        in.with(List.of(in.get("values"))),
                        fixed -> fixed.with(List.of(fixed.get(1))),
                        fixed -> years(fixed)));
        library.number(
                "IRR(values as array, [guess])",
                in -> internalRate(
                        in.numbers("values"), period -> period, in.has("guess") ? in.number("guess") : USUAL_GUESS));
        library.number(
                "XIRR(values as array, dates as array, [guess])",
                in -> internalRate(
                        in.numbers("values"), years(in), in.has("guess") ? in.number("guess") : USUAL_GUESS));
        library.number("MIRR(values as array, finance_rate, reinvest_rate)", in -> {
            double[] flows = in.numbers("values");
            double gains = presentValue(
                    Arrays.stream(flows).map(flow -> Math.max(0, flow)).toArray(),
                    period -> period - flows.length + 1,
                    in.number("reinvest_rate"));
            double costs = -presentValue(
                    Arrays.stream(flows).map(flow -> Math.min(0, flow)).toArray(),
                    period -> period,
                    in.number("finance_rate"));
            require(gains > 0, ErrorCode.DIVISION);
            return Math.pow(divided(gains, costs), 1.0 / (flows.length - 1)) - 1;
        });
    }

    private static IntToDoubleFunction years(Arguments in) {
        double[] days = in.numbers("dates");
        require(days.length == in.table("values").size());
        if (in.with(List.of(in.get("values"))).flattened().stream()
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
        if (!in.scalar("rate").isFixed() || flows.flattened().stream().anyMatch(Totals::isDoubtful)) {
            return BlackBox.number(in, fixed -> discounted(fixed, flowsOf.apply(fixed), flowsOf, timing));
        }
        double growth = 1 + in.number("rate");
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

    private static double doubleDeclining(double cost, double salvage, double life, double period, double factor) {
        require(cost >= 0 && salvage >= 0 && period > 0 && period <= life && factor > 0);
        double kept = Math.max(0, 1 - factor / life);
        double before = cost * Math.pow(kept, Math.max(0, period - 1));
        return Math.max(0, before - Math.max(salvage, before * kept));
    }

    private static double fixedDeclining(double cost, double salvage, double life, double period, double month) {
        double months = Math.floor(month);
        require(cost > 0
                && salvage >= 0
                && life > 0
                && period > 0
                && period <= life + 1
                && months >= 1
                && months <= 12);
        double rate = Numbers.rounded(1 - Math.pow(salvage / cost, 1 / life), 3, Numbers::nearest);
        double first = cost * rate * months / 12;
        if (period < 2) {
            return first;
        }
        return (cost - first)
                * Math.pow(1 - rate, Math.floor(period) - 2)
                * rate
                * (Math.floor(period) > life ? (12 - months) / 12 : 1);
    }
}
