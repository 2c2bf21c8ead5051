"""Made-up models of each kind that Leeway rewrites. Each is given twice: as an analyst's formulas, and by hand for HiGHS.

A maker returns the lines of the Model sheet, the rows of the sheet P that those point at, and a function that solves the
run at threshold 0.5 by hand. A roster is solved for max-min instead.
"""
import numpy
from openpyxl.utils import get_column_letter as letter
from scipy import optimize, sparse

INFINITY = numpy.inf


class ByHand:
    """A mixed-integer programme that is written a column and a row at a time."""

    def __init__(self):
        self.columns, self.rows = [], []

    def column(self, cost=0, high=INFINITY, whole=False):
        self.columns.append((cost, high, whole))
        return len(self.columns) - 1

    def binary(self, cost=0):
        return self.column(cost, 1, True)

    def row(self, terms, low=-INFINITY, high=INFINITY):
        self.rows.append((list(terms), low, high))

    def least(self):
        costs, highs, whole = zip(*self.columns)
        entries = [(weight, i, j) for i, (terms, _, _) in enumerate(self.rows) for j, weight in terms]
        weights, rows, columns = zip(*entries)
        matrix = sparse.csr_matrix((weights, (rows, columns)), shape=(len(self.rows), len(costs)))
        limits = optimize.LinearConstraint(matrix, [row[1] for row in self.rows], [row[2] for row in self.rows])
        return optimize.milp(costs, constraints=limits, integrality=whole, bounds=optimize.Bounds(0, highs),
                             options={"mip_rel_gap": 1e-7}).fun


def line(name, relation, cells, bound=None, deviation=None, kind=None, minimum=None, maximum=None):
    return [name, relation, cells, bound, deviation, kind, minimum, maximum]


def set_ups(random, count=40):
    margin, fee = random.integers(10, 40, count), random.integers(200, 900, count)
    hours, orders = random.integers(1, 5, count), random.integers(30, 90, count)
    sheet = [[0, orders[j], f"=IF(A{j + 1}>0,{fee[j]},0)-{margin[j]}*A{j + 1}", f"={hours[j]}*A{j + 1}+IF(A{j + 1}>0,8,0)"]
             for j in range(count)]
    lines = [line("Make", "decide", f"P!A1:A{count}"), line("Loss", "min", "=SUM(P!C:C)"),
             line("Orders", "<=", f"P!A1:A{count}", f"P!B1:B{count}"), line("Hours", "<=", "=SUM(P!D:D)", 2000, 200)]
    hand, used = ByHand(), []
    for j in range(count):
        made, set_up = hand.column(-margin[j]), hand.binary(fee[j])
        hand.row([(made, 1), (set_up, -orders[j])], high=0)
        used += [(made, hours[j]), (set_up, 8)]
    hand.row(used, high=2100)
    return lines, sheet, hand.least


def overtime(random, count=52):
    demand = numpy.cumsum(random.integers(60, 150, count))
    sheet = [[0, f"=SUM(A$1:A{t + 1})-{demand[t]}", f"=10*A{t + 1}+6*MAX(0,A{t + 1}-100)+IF(B{t + 1}>=0,0.5*B{t + 1},-14*B{t + 1})"]
             for t in range(count)]
    lines = [line("Make", "decide", f"P!A1:A{count}"), line("Cost", "min", "=SUM(P!C:C)"), line("Room", "<=", f"P!A1:A{count}", 120, 20)]
    hand, made = ByHand(), []
    for t in range(count):
        made += [(hand.column(10, 100), 1), (hand.column(16, 30), 1)]
        hand.row(made + [(hand.column(0.5), -1), (hand.column(14), 1)], demand[t], demand[t])
    return lines, sheet, hand.least


def discounts(random, count=20):
    price, room = random.integers(20, 30, count), random.integers(120, 300, count)
    tiers = [(0, 99, 0), (100, 199, 0.05), (200, 999, 0.12)]
    sheet = [[0, room[j], f"=A{j + 1}*{price[j]}*(1-LOOKUP(A{j + 1},{{0,100,200}},{{0,0.05,0.12}}))"] for j in range(count)]
    lines = [line("Buy", "decide", f"P!A1:A{count}", kind="integer", maximum=f"P!B1:B{count}"), line("Cost", "min", "=SUM(P!C:C)"),
             line("Need", ">=", "=SUM(P!A:A)", 2000, 100), line("Suppliers", ">=", f'=COUNTIF(P!A1:A{count},">=50")', 12)]
    hand, bought, large = ByHand(), [], []
    for j in range(count):
        picks, own = [], []
        for low, high, off in tiers:
            amount, pick = hand.column(price[j] * (1 - off), whole=True), hand.binary()
            hand.row([(amount, 1), (pick, -low)], low=0)
            hand.row([(amount, 1), (pick, -min(high, room[j]))], high=0)
            picks.append((pick, 1))
            own.append((amount, 1))
        hand.row(picks, high=1)
        large.append((hand.binary(), 1))
        hand.row(own + [(large[-1][0], -50)], low=0)
        bought += own
    hand.row(bought, low=1950)
    hand.row(large, low=12)
    return lines, sheet, hand.least


def lorries(random, count=10, depots=4):
    fare, demand = random.integers(100, 400, (count, depots)), random.integers(30, 110, count)
    supply = int(demand.sum() / depots * 1.1)
    sheet = [[0] * depots + [f"=SUM(A{i + 1}:D{i + 1})", demand[i], *fare[i]] for i in range(count)]
    lines = [line("Send", "decide", f"P!A1:D{count}"), line("Cost", "min", f"=SUMPRODUCT(ROUNDUP(P!A1:D{count}/24,0),P!G1:J{count})"),
             line("Demand", ">=", f"P!E1:E{count}", f"P!F1:F{count}", 6)]
    lines += [line(f"Depot {d}", "<=", f"=SUM(P!{letter(d + 1)}1:{letter(d + 1)}{count})", supply) for d in range(depots)]
    hand = ByHand()
    sent = numpy.array([[hand.column() for _ in range(depots)] for _ in range(count)])
    for (i, d), column in numpy.ndenumerate(sent):
        hand.row([(column, 1), (hand.column(fare[i, d], whole=True), -24)], high=0)
    for i in range(count):
        hand.row([(column, 1) for column in sent[i]], low=demand[i] - 3)
    for d in range(depots):
        hand.row([(column, 1) for column in sent[:, d]], high=supply)
    return lines, sheet, hand.least


def options(random, count=30):
    cost, worth = numpy.sort(random.integers(100, 900, (count, 5))), numpy.sort(random.integers(10, 90, (count, 5)))
    sheet = [[1, f"=INDEX(D{j + 1}:H{j + 1},A{j + 1})", f"=INDEX(I{j + 1}:M{j + 1},A{j + 1})", *cost[j], *worth[j]] for j in range(count)]
    lines = [line("Option", "decide", f"P!A1:A{count}", kind="integer", minimum=1, maximum=5), line("Cost", "min", "=SUM(P!B:B)"),
             line("Worth", ">=", "=SUM(P!C:C)", 1700, 100)]
    hand, total = ByHand(), []
    for j in range(count):
        picks = [hand.binary(one) for one in cost[j]]
        hand.row([(pick, 1) for pick in picks], 1, 1)
        total += zip(picks, worth[j])
    hand.row(total, low=1650)
    return lines, sheet, hand.least


def blend(random, count=30):
    price, protein, fibre = (random.integers(low, high, count) for low, high in [(100, 400), (5, 40), (2, 12)])
    sheet = [[0, price[j], protein[j], fibre[j]] for j in range(count)]
    tonnes = f"P!A1:A{count}"
    lines = [line("Tonnes", "decide", tonnes, maximum=30), line("Cost", "min", f"=SUMPRODUCT({tonnes},P!B1:B{count})"),
             line("Batch", ">=", f"=SUM({tonnes})", 200),
             line("Protein", ">=", f"=SUMPRODUCT({tonnes},P!C1:C{count})/SUM({tonnes})", 30, 4),
             line("Fibre", "<=", f"=SUMPRODUCT({tonnes},P!D1:D{count})/SUM({tonnes})", 5, 2)]
    hand = ByHand()
    columns = [hand.column(one, 30) for one in price]
    hand.row([(column, 1) for column in columns], low=200)
    hand.row(zip(columns, protein - 28), low=0)
    hand.row(zip(columns, fibre - 6), high=0)
    return lines, sheet, hand.least


def portfolio(random, count=40):
    """SciPy's HiGHS takes no quadratics, so SLSQP stands in for it."""
    loadings = random.normal(0, 6, (count, 5))
    covariance = (loadings @ loadings.T + numpy.diag(random.uniform(20, 90, count))).round(2)
    gain = random.uniform(3, 12, count).round(2)
    sheet = [[0, gain[j], *covariance[j]] for j in range(count)]
    shares = f"P!A1:A{count}"
    lines = [line("Share", "decide", shares), line("Variance", "min", f"=SUMPRODUCT(MMULT(P!C1:{letter(count + 2)}{count},{shares}),{shares})"),
             line("Invested", "equals", f"=SUM({shares})", 1), line("Return", ">=", f"=SUMPRODUCT({shares},P!B1:B{count})", 10, 2)]
    limits = [{"type": "eq", "fun": lambda x: x.sum() - 1}, {"type": "ineq", "fun": lambda x: gain @ x - 9}]
    return lines, sheet, lambda: optimize.minimize(lambda x: x @ covariance @ x, numpy.ones(count) / count, method="SLSQP", tol=1e-12,
                                                   bounds=[(0, 1)] * count, constraints=limits, options={"maxiter": 999}).fun


def roster(random, nurses, days):
    """More shifts are wanted than the nurses' contracts hold. By hand, the fewest limits are missed, and then pay is least."""
    pay, contract = random.integers(150, 260, (nurses, days)), days * 5 // 7
    cover = numpy.full(days, nurses * contract // days) + random.integers(0, 2, days)
    cover[0] += 1
    last = letter(days)
    sheet = [[0] * days + [f"=SUM(A{n + 1}:{last}{n + 1})", *pay[n]] for n in range(nurses)]
    sheet += [[f"=SUM({letter(d + 1)}1:{letter(d + 1)}{nurses})" for d in range(days)], list(cover)]
    works, total = f"P!A1:{last}{nurses}", letter(days + 1)
    lines = [line("Works", "decide", works, kind="binary"),
             line("Pay", "min", f"=SUMPRODUCT({works},P!{letter(days + 2)}1:{letter(2 * days + 1)}{nurses})", 100 * nurses * contract, 200 * nurses * contract),
             line("Cover", ">=", f"P!A{nurses + 1}:{last}{nurses + 1}", f"P!A{nurses + 2}:{last}{nurses + 2}", 1),
             line("Days", "equals", f"P!{total}1:{total}{nurses}", contract, 1)]
    hand, miss = ByHand(), 1_000_000
    shifts = numpy.array([[hand.binary(one) for one in row] for row in pay])
    for d in range(days):
        hand.row([(shift, 1) for shift in shifts[:, d]] + [(hand.binary(miss), 1)], low=cover[d])
    for row in shifts:
        hand.row([(shift, 1) for shift in row] + [(hand.binary(miss), 1), (hand.binary(miss), -1)], contract, contract)
    return lines, sheet, lambda: hand.least() % miss


AT_A_THRESHOLD = {"Set-up costs, 40 products": set_ups, "Overtime and backlog, 52 weeks": overtime, "Discounts, 20 suppliers": discounts,
                  "Whole lorries, 40 routes": lorries, "INDEX among options, 30 choices": options, "A blend's ratios, 30 feeds": blend,
                  "Variance, 40 assets": portfolio}
ROSTERS = {f"Roster, {nurses} nurses for {days} days": lambda random, size=(nurses, days): roster(random, *size)
           for nurses, days in [(10, 7), (25, 14), (60, 28)]}
