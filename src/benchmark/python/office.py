"""LibreOffice's DEPS solver, in an office of its own."""
import contextlib
import subprocess
import sys
import tempfile
import time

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


@contextlib.contextmanager
def opened(url):
    """The office's context, and the document."""
    with tempfile.TemporaryDirectory() as profile:
        with subprocess.Popen(["soffice", "--headless", "--norestore", f"-env:UserInstallation=file://{profile}",
                               "--accept=pipe,name=leeway-benchmark;urp;"], stdout=subprocess.DEVNULL):
            context = connect()
            desktop = context.ServiceManager.createInstanceWithContext("com.sun.star.frame.Desktop", context)
            document = desktop.loadComponentFromURL(url, "_blank", 0, ())
            try:
                yield context, document
            finally:
                document.close(True)
                desktop.terminate()


def deps(context, document, objective, maximise, cells, bounds, **options):
    """The best values that DEPS finds for the cells, and its seconds."""
    solver = context.ServiceManager.createInstanceWithContext("com.sun.star.comp.Calc.NLPSolver.DEPSSolverImpl", context)
    solver.Document, solver.Objective, solver.Maximize = document, objective.CellAddress, maximise
    solver.Variables = tuple(cell.CellAddress for cell in cells)
    solver.Constraints = tuple(SolverConstraint(cell.CellAddress, side, float(limit)) for cell, ends in zip(cells, bounds)
                               for side, limit in zip((GREATER_EQUAL, LESS_EQUAL), ends))
    for name, value in dict(options, EnhancedSolverStatus=False).items():
        uno.invoke(solver, "setPropertyValue", (name, uno.Any("boolean" if isinstance(value, bool) else "long", value)))
    began = time.perf_counter()
    solver.solve()
    return solver.Solution, time.perf_counter() - began
