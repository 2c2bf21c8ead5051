"""Solves a production table's max-min problem with HiGHS. Prints the satisfaction and the seconds."""
import sys
import time

import numpy
from scipy.optimize import linprog
from scipy.sparse import csr_matrix

table = numpy.loadtxt(sys.argv[1])
table[0, :-1] *= -1  # The profit goal is a lower limit.
coefficients, bounds, deviations = table[:, :-2], table[:, -2], table[:, -1]
width = coefficients.shape[1]
matrix = csr_matrix(numpy.column_stack([coefficients, deviations]) / deviations[:, None])

began = time.perf_counter()
best = linprog([0] * width + [-1], A_ub=matrix, b_ub=bounds / deviations + 1,
               bounds=[(0, None)] * width + [(0, 1)], method="highs")
print(-best.fun, time.perf_counter() - began)
