"""Solves a production table's max-min problem with LibreOffice's DEPS solver, at its default settings.

Prints the satisfaction of its plan and the seconds. DEPS needs a box, so each variable gets the tightest that the
rows imply.
"""
import sys

import numpy

import office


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
    solution, seconds = office.deps(context, document, satisfaction, True, cells, [(0, top) for top in ceilings])
    for cell, value in zip(cells, solution):
        cell.Value = value
    print(satisfaction.Value, seconds)


with office.opened("private:factory/scalc") as (context, workbook):
    solve(context, workbook, numpy.loadtxt(sys.argv[1]))
