"""SciPy's quadratic_assignment, from random starts for as long as there is time. It prints the best cost for each seed.

Takes a file of the flows above the distances, the number of seeds, and the seconds for each.
"""
import sys
import time

import numpy
from scipy.optimize import quadratic_assignment

flows, distances = numpy.split(numpy.loadtxt(sys.argv[1], delimiter="|"), 2)
for seed in range(int(sys.argv[2])):
    options = {"P0": "randomized", "rng": numpy.random.default_rng(seed)}
    end = time.perf_counter() + float(sys.argv[3])
    best = numpy.inf
    while time.perf_counter() < end:
        best = min(best, quadratic_assignment(flows, distances, options=options).fun)
    print(best)
