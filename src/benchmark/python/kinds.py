"""Leeway beside SciPy's two global optimisers and LibreOffice's DEPS, each with the same time limit, over ten seeds.

Takes the jar and a folder to work in. The peers know neither orderings nor limits, so they rank random keys and pay a
penalty; a plan of theirs counts if it keeps every limit to 1e-4.
"""
import json
import pathlib
import re
import subprocess
import sys
import time

import numpy
import openpyxl
from openpyxl.utils import get_column_letter as letter
from scipy import optimize

import office
from problems import ALL, function

SECONDS, SEEDS, PENALTY, SLACK = 1.0, 10, 1e5, 1e-4


class TimeIsUp(Exception):
    pass


def workbook(problem, file):
    count, book = len(problem.bounds), openpyxl.Workbook()
    table = "" if problem.table is None else f"D!$A$1:${letter(count)}${count}"
    formula = lambda text: "=" + re.sub(r"x(\d+)", lambda found: f"Model!{letter(int(found[1]) + 1)}2", text).replace("Table", table)
    blank, model = [None] * count, book.active
    model.title = "Model"
    model.append(["Name", *(f"v{j}" for j in range(count)), "Relation", "Bound", "Formula"])
    model.append(["Value", *(j + 1 if problem.ordering else low for j, (low, _) in enumerate(problem.bounds))])
    model.append(["Z", *blank, "min", None, "=SUM(T!A:A)"])
    for k, (relation, text) in enumerate([("<=", text) for text in problem.below] + [("equals", text) for text in problem.zero]):
        model.append([f"g{k}", *blank, relation, 0, formula(text)])
    for row in [["Type"] + ["all different"] * count] if problem.ordering else zip(["Minimum", "Maximum"], *problem.bounds):
        model.append(row)
    sheets = {"T": [[formula(term)] for term in problem.terms], "D": [] if problem.table is None else problem.table.tolist(),
              "Settings": [["Setting", "Value"], ["Seed", 1]], "Scenarios": [["Scenario", "Settings!B2"]] + [[f"s{s}", s] for s in range(2, SEEDS + 1)]}
    for name, rows in sheets.items():
        sheet = book.create_sheet(name)
        for row in rows:
            sheet.append(row)
    book.save(file)


def judge(problem):
    """A function that gives a point's cost and how far it breaks the limits."""
    cost, below, zero = problem.cost or function("+".join(problem.terms)), list(map(function, problem.below)), list(map(function, problem.zero))
    return lambda x: (cost(x.argsort().argsort() if problem.ordering else x), sum(max(0, g(x)) for g in below) + sum(abs(h(x)) for h in zero))


def by_leeway(file):
    line = subprocess.run(["java", "-jar", sys.argv[1], file, "--json", "--method", "threshold", "--time-limit", str(SECONDS)], capture_output=True).stdout
    return [numpy.inf if run["z"] is None else run["z"] for run in json.loads(line)["runs"]]


def by_scipy(problem, search, seed):
    score, best, end = judge(problem), [numpy.inf], time.perf_counter() + SECONDS

    def penalised(x):
        if time.perf_counter() > end:
            raise TimeIsUp
        cost, broken = score(x)
        best[0] = min(best[0], cost if broken <= SLACK else numpy.inf)
        return cost + PENALTY * broken

    try:
        for again in range(1000):
            search(penalised, problem.bounds, seed=1000 * seed + again)
    except TimeIsUp:
        pass
    return best[0]


def by_deps(problem, file):
    count, score = len(problem.bounds), judge(problem)
    with office.opened(file.resolve().as_uri()) as (context, document):
        sheet = document.Sheets.getByName("Model")
        cells = [sheet.getCellByPosition(j + 1, 40 if problem.ordering else 1) for j in range(count)]
        for j in range(count if problem.ordering else 0):
            key = f"{letter(j + 2)}41"
            sheet.getCellByPosition(j + 1, 1).Formula = f"=RANK({key};B41:{letter(count + 1)}41;1)+COUNTIF(B41:{key};{key})-1"
        column, objective = letter(count + 4), sheet.getCellByPosition(0, 41)
        broken = [f"MAX(0;{column}{4 + k})" if k < len(problem.below) else f"ABS({column}{4 + k})" for k in range(len(problem.below) + len(problem.zero))]
        objective.Formula = f"={column}3+{PENALTY}*({'+'.join(broken + ['0'])})"
        # DEPS has no clock and no seed, so its cycles are fitted to the time.
        run = lambda cycles: office.deps(context, document, objective, False, cells, problem.bounds, LearningCycles=cycles, StagnationLimit=cycles)
        run(3)
        cycles = max(1, round(5 * SECONDS / run(5)[1]))
        return [cost if miss <= SLACK else numpy.inf for cost, miss in (score(numpy.array(run(cycles)[0])) for _ in range(SEEDS))]


print("| Model | Best known | Leeway | dual_annealing | differential_evolution | DEPS |\n|---|--:|--:|--:|--:|--:|")
for problem in ALL:
    file = pathlib.Path(sys.argv[2], "kind.xlsx")
    workbook(problem, file)
    found = [by_leeway(file), *([by_scipy(problem, search, seed) for seed in range(SEEDS)]
                                for search in (optimize.dual_annealing, optimize.differential_evolution)), by_deps(problem, file)]
    best = min(map(min, found)) if problem.optimum is None else problem.optimum
    misses = [numpy.sort(numpy.maximum(0, numpy.array(costs) - best)) / max(1, abs(best)) for costs in found]
    print(f"| {problem.name} | {best:.8g} | " + " | ".join(f"{m[SEEDS // 2]:.1g}; {m[-1]:.1g}" for m in misses).replace("inf", "none") + " |", flush=True)
