"""Each kind of rewritten model: annealed alone, proven, and written by hand for HiGHS. Takes the jar and a folder to work in."""
import json
import pathlib
import statistics
import subprocess
import sys
import time

import numpy
import openpyxl

from piecewise import AT_A_THRESHOLD, ROSTERS

TIME_LIMIT, REPEATS, AGREES = 10, 3, 1e-5


def save(lines, rows, file):
    book = openpyxl.Workbook()
    book.active.title = "Model"
    for line in [["Name", "Relation", "Cells", "Bound", "Deviation", "Type", "Minimum", "Maximum"], *lines]:
        book.active.append(line)
    sheet = book.create_sheet("P")
    for row in rows:
        sheet.append(row)
    book.save(file)


def by_leeway(jar, file, method, engine):
    command = ["java", "-jar", jar, file, "--json", "--method", method, "--engine", engine, "--time-limit", str(TIME_LIMIT)]
    return json.loads(subprocess.run(command, capture_output=True, text=True).stdout)["runs"][0]


def timed(solve):
    began = time.perf_counter()
    return solve(), time.perf_counter() - began


def main(jar, folder):
    print("| Model | Annealed: seconds | Miss in Z | Proven: seconds | By hand: seconds |\n|---|--:|--:|--:|--:|")
    for name, make in {**AT_A_THRESHOLD, **ROSTERS}.items():
        lines, rows, by_hand = make(numpy.random.default_rng(1))
        file, method = str(pathlib.Path(folder, "proof.xlsx")), "max-min" if name in ROSTERS else "threshold"
        save(lines, rows, file)
        optima, hand_seconds = zip(*(timed(by_hand) for _ in range(REPEATS)))
        proven = [by_leeway(jar, file, method, "auto") for _ in range(REPEATS)]
        miss = lambda run: abs(run["z"] - optima[0]) / abs(optima[0])
        if any(run["status"] != "optimal" or miss(run) > AGREES for run in proven):
            sys.exit(f"{name}: Leeway gives {proven[0]['status']} {proven[0]['z']}, and the model by hand {optima[0]}")
        annealed = by_leeway(jar, file, method, "anneal")
        print(f"| {name} | {annealed['seconds']:.1f} | {'no plan' if annealed['z'] is None else format(miss(annealed), '.1g')}"
              f" | {statistics.median(run['seconds'] for run in proven):.1f} | {statistics.median(hand_seconds):.2f} |", flush=True)


if __name__ == "__main__":
    main(*sys.argv[1:])
