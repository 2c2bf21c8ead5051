"""Solves a production table's max-min problem with LibreOffice's DEPS solver, at its default settings.

Prints the satisfaction of its plan and the seconds. DEPS needs a box, so each variable gets the tightest that the
rows imply.
"""
import subprocess
import sys
import tempfile
import time

import numpy
import uno
from com.sun.star.connection import NoConnectException
from com.sun.star.sheet import SolverConstraint
from com.sun.star.sheet.SolverConstraintOperator import GREATER_EQUAL, LESS_EQUAL


def connect():
    local = uno.getComponentContext()
    resolver = local.ServiceManager.createInstanceWithContext("com.sun.star.bridge.UnoUrlResolver", local)
    for _ in range(120):
        try:
            return resolver.resolve("uno:pipe,name=leeway-benchmark;urp;StarOffice.ComponentContext")
        except NoConnectException:
            time.sleep(0.5)
    sys.exit("LibreOffice did not start.")


def solve(context, document, table):
    height, width = table.shape[0], table.shape[1] - 2
    sheet = document.Sheets.getByIndex(0)
    sheet.getCellRangeByPosition(0, 1, width + 1, height).setDataArray(table.tolist())

    def name(first_column, first_row, last_column, last_row):
        return sheet.getCellRangeByPosition(first_column, first_row, last_column, last_row).AbsoluteName

    for row in range(1, height + 1):
        value = f"SUMPRODUCT({name(0, 0, width - 1, 0)};{name(0, row, width - 1, row)})"
        miss = f"{'-' if row == 1 else ''}({value}-{table[row - 1, -2]})"
        sheet.getCellByPosition(width + 2, row).Formula = f"=1-{miss}/{table[row - 1, -1]}"
    satisfaction = sheet.getCellByPosition(width + 2, 0)
    satisfaction.Formula = f"=MIN(1;{name(width + 2, 1, width + 2, height)})"

    cells = [sheet.getCellByPosition(j, 0) for j in range(width)]
    ceilings = 1 / (table[1:, :-2] / table[1:, -2:].sum(axis=1, keepdims=True)).max(axis=0)
    solver = context.ServiceManager.createInstanceWithContext("com.sun.star.comp.Calc.NLPSolver.DEPSSolverImpl", context)
    solver.Document, solver.Objective, solver.Maximize = document, satisfaction.CellAddress, True
    solver.Variables = tuple(cell.CellAddress for cell in cells)
    solver.Constraints = tuple(SolverConstraint(cell.CellAddress, side, limit) for cell, ceiling in zip(cells, ceilings)
                               for side, limit in [(GREATER_EQUAL, 0.0), (LESS_EQUAL, float(ceiling))])
    solver.setPropertyValue("EnhancedSolverStatus", False)
    began = time.perf_counter()
    solver.solve()
    seconds = time.perf_counter() - began
    for cell, value in zip(cells, solver.Solution):
        cell.Value = value
    print(satisfaction.Value, seconds)


with tempfile.TemporaryDirectory() as profile:
    with subprocess.Popen(["soffice", "--headless", "--norestore", f"-env:UserInstallation=file://{profile}",
                           "--accept=pipe,name=leeway-benchmark;urp;"], stdout=subprocess.DEVNULL):
        office = connect()
        desktop = office.ServiceManager.createInstanceWithContext("com.sun.star.frame.Desktop", office)
        workbook = desktop.loadComponentFromURL("private:factory/scalc", "_blank", 0, ())
        try:
            solve(office, workbook, numpy.loadtxt(sys.argv[1]))
        finally:
            workbook.close(True)
            desktop.terminate()
