"""Solves a shipping table at threshold 0.5 with HiGHS. Prints the freight and the seconds."""
import sys
import time

import numpy
from scipy.optimize import linprog
from scipy.sparse import eye, kron, vstack

prices = numpy.loadtxt(sys.argv[1])
plants, shops = prices.shape
matrix = vstack([kron(eye(plants), numpy.ones((1, shops))), -kron(numpy.ones((1, plants)), eye(shops))]).tocsr()
limits = [1.1 * 95 * shops / plants] * plants + [-100] * shops

began = time.perf_counter()
best = linprog(prices.ravel(), A_ub=matrix, b_ub=limits, method="highs")
print(best.fun, time.perf_counter() - began)
