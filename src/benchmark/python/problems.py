"""Models that only a search can solve, each as Excel formulas of x1, x2 and so on. The constrained ones are from Liang and
others' CEC 2006 set; the data of the rest is made up."""
import dataclasses
import re
import typing

import numpy

RANDOM = numpy.random.default_rng(1)


@dataclasses.dataclass
class Problem:
    name: str
    optimum: typing.Optional[float]
    bounds: list
    terms: list  # The cost is their sum.
    cost: typing.Callable = None  # The same in NumPy, where that is quicker than the text.
    below: list = ()  # Each is at most 0.
    zero: list = ()
    table: numpy.ndarray = None  # The sheet D.
    ordering: bool = False


def function(text):
    code = re.sub(r"x(\d+)", lambda found: f"x[{int(found[1]) - 1}]", text).replace("^", "**").replace("PI()", "pi").lower()
    return eval("lambda x: " + code, vars(numpy))


def rugged(name, count, reach, text, cost):
    shift = RANDOM.uniform(-reach / 2, reach / 2, count).round(3)
    return Problem(name, 0, [(-reach, reach)] * count, text([f"(x{j + 1}-({s}))" for j, s in enumerate(shift)]), lambda x: cost(x - shift))


def tour(count):
    places = RANDOM.uniform(0, 1000, (count, 2))
    table = numpy.linalg.norm(places[:, None] - places, axis=2).round()
    return Problem(f"Tour of {count}", None, [(0, 1)] * count, [f"INDEX(Table,x{j + 1},x{(j + 1) % count + 1})" for j in range(count)],
                   lambda x: table[x, numpy.roll(x, -1)].sum(), table=table, ordering=True)


def assignment(side):
    count = side * side
    spots = numpy.array([divmod(k, side) for k in range(count)])
    table, flows = abs(spots[:, None] - spots).sum(axis=2), numpy.triu(RANDOM.integers(-4, 10, (count, count)).clip(0), 1)
    return Problem(f"Quadratic assignment of {count}", None, [(0, 1)] * count,
                   [f"{flows[a, b]}*INDEX(Table,x{a + 1},x{b + 1})" for a, b in zip(*flows.nonzero())],
                   lambda x: (flows * table[numpy.ix_(x, x)]).sum(), table=table, ordering=True)


def clusters(count, size):
    points = RANDOM.uniform(0, 1, (count, size)).round(2)
    distance = lambda point, c: "+".join(f"ABS(x{c * size + k + 1}-{point[k]})" for k in range(size))
    return Problem(f"{count} clusters in {size} dimensions", 0, [(0, 1)] * (count * size),
                   ["MIN(" + ",".join(distance(point, c) for c in range(count)) + ")" for point in points],
                   lambda x: abs(points[:, None] - x.reshape(count, size)).sum(axis=2).min(axis=1).sum())


ALL = [
    tour(60),
    assignment(4),
    rugged("Rastrigin, 30", 30, 5.12, lambda y: [f"{v}^2+10-10*COS(2*PI()*{v})" for v in y], lambda y: (y * y + 10 - 10 * numpy.cos(2 * numpy.pi * y)).sum()),
    rugged("Griewank, 10", 10, 600, lambda y: [f"{v}^2/4000" for v in y] + ["1-" + "*".join(f"COS({v}/SQRT({j + 1}))" for j, v in enumerate(y))],
           lambda y: 1 + y @ y / 4000 - numpy.cos(y / numpy.sqrt(numpy.arange(1, 11))).prod()),
    rugged("Rosenbrock, 100", 100, 5, lambda y: [f"100*({b}+1-({a}+1)^2)^2+{a}^2" for a, b in zip(y, y[1:])],
           lambda y: (100 * (y[1:] + 1 - (y[:-1] + 1) ** 2) ** 2 + y[:-1] ** 2).sum()),
    clusters(6, 4),
    Problem("g01", -15, [(0, 1)] * 9 + [(0, 100)] * 3 + [(0, 1)], ["5*(x1+x2+x3+x4)-5*(x1^2+x2^2+x3^2+x4^2)-(x5+x6+x7+x8+x9+x10+x11+x12+x13)"],
            below=["2*x1+2*x2+x10+x11-10", "2*x1+2*x3+x10+x12-10", "2*x2+2*x3+x11+x12-10", "x10-8*x1", "x11-8*x2", "x12-8*x3",
                   "x10-2*x4-x5", "x11-2*x6-x7", "x12-2*x8-x9"]),
    Problem("g06", -6961.8138756, [(13, 100), (0, 100)], ["(x1-10)^3+(x2-20)^3"], below=["100-(x1-5)^2-(x2-5)^2", "(x1-6)^2+(x2-5)^2-82.81"]),
    Problem("g07", 24.3062091, [(-10, 10)] * 10,
            ["x1^2+x2^2+x1*x2-14*x1-16*x2+(x3-10)^2+4*(x4-5)^2+(x5-3)^2+2*(x6-1)^2+5*x7^2+7*(x8-11)^2+2*(x9-10)^2+(x10-7)^2+45"],
            below=["4*x1+5*x2-3*x7+9*x8-105", "10*x1-8*x2-17*x7+2*x8", "2*x2-8*x1+5*x9-2*x10-12", "3*(x1-2)^2+4*(x2-3)^2+2*x3^2-7*x4-120",
                   "5*x1^2+8*x2+(x3-6)^2-2*x4-40", "x1^2+2*(x2-2)^2-2*x1*x2+14*x5-6*x6", "0.5*(x1-8)^2+2*(x2-4)^2+3*x5^2-x6-30",
                   "6*x2-3*x1+12*(x9-8)^2-7*x10"]),
    Problem("g10", 7049.2480205, [(100, 1e4), (1000, 1e4), (1000, 1e4)] + [(10, 1000)] * 5, ["x1+x2+x3"],
            below=["0.0025*(x4+x6)-1", "0.0025*(x5+x7-x4)-1", "0.01*(x8-x5)-1", "833.33252*x4+100*x1-x1*x6-83333.333",
                   "1250*x5+x2*x4-x2*x7-1250*x4", "1250000+x3*x5-x3*x8-2500*x5"]),
    Problem("g13", 0.0539498478, [(-2.3, 2.3)] * 2 + [(-3.2, 3.2)] * 3, ["EXP(x1*x2*x3*x4*x5)"],
            zero=["x1^2+x2^2+x3^2+x4^2+x5^2-10", "x2*x3-5*x4*x5", "x1^3+x2^3+1"]),
]
