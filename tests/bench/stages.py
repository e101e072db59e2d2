"""Prints the milliseconds that solve_ivp needs for SIRS with stages, to be as accurate as a given table.

Usage: stages.py STAGES TABLE, where the table holds the states at t = 0, 1, ..., 200 as doubles.
"""

import sys
from time import perf_counter
from typing import Any

import numpy
from scipy.integrate import solve_ivp

BETA = 0.6
GAMMA = 0.2
RHO = 0.02
TIMES = numpy.arange(201.0)


def rates(_time: float, state: Any, pace: float) -> Any:
    """The state is S, every stage, then R."""
    passing = pace * state[1:-1]
    infections = BETA * state[0] * state[1:-1].sum()
    change = numpy.empty_like(state)
    change[0] = RHO * state[-1] - infections
    change[1] = infections
    change[2:] = passing
    change[1:-1] -= passing
    change[-1] -= RHO * state[-1]
    return change


def table(stages: int, method: str, tolerance: float) -> tuple[Any, float]:
    start = numpy.zeros(stages + 2)
    start[:2] = 0.99, 0.01
    began = perf_counter()
    found = solve_ivp(rates, (0, 200), start, method, TIMES, args=(stages * GAMMA,), rtol=tolerance,
                      atol=tolerance / 100)
    return found.y.T, 1000 * (perf_counter() - began)


def main() -> None:
    stages = int(sys.argv[1])
    truth, _ = table(stages, "DOP853", 1e-13)
    wanted = abs(numpy.fromfile(sys.argv[2]).reshape(truth.shape) - truth).max()
    results = []
    # LSODA's dense Jacobian takes it minutes with a thousand stages.
    for method in ["RK45", "DOP853"] + (["LSODA"] if stages <= 100 else []):
        tolerance = 1e-5
        while tolerance > 1e-13 and abs(table(stages, method, tolerance)[0] - truth).max() > wanted:
            tolerance /= 3
        results.append((min(table(stages, method, tolerance)[1] for _ in range(3)), method))
    time, method = min(results)
    print(f"{time:.1f} by {method}, at an error of {wanted:.0e}")


if __name__ == "__main__":
    main()
