"""What the Python peers share."""

import statistics
import time

# SuperLU's orderings. Which is quicker depends on the matrix, so a peer is given the better.
ORDERINGS = ("MMD_AT_PLUS_A", "COLAMD")


def timed(run, budget=0.5):
    """The median seconds of as many runs as fit the budget, and three entries of the answer."""
    times = []
    while sum(times) < budget:
        start = time.perf_counter()
        x = run()
        times.append(time.perf_counter() - start)
    return {"seconds": statistics.median(times), "x": [x[0], x[len(x) // 2], x[-1]]}


def quickest(runs):
    return min(runs, key=lambda run: run["seconds"])
