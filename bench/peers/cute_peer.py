"""Times plain sparse Newton on SciPy for each large square system that it solves: cute_peer.py cute.json.gz.

Terms of one shape are evaluated together on arrays, and differentiated by complex steps. Reading the
equations and finding the pattern are not timed: they stand for code written by hand.
"""

import gzip
import json
import re
import sys
from collections import defaultdict

import numpy as np
from scipy import sparse
from scipy.sparse.linalg import splu

from timing import ORDERINGS, quickest, timed

LARGE = 300
MAX_STEPS = 50
STEP = 1e-100
OPERAND = re.compile(r"x(\d+)|(?<![\^\d.])(\d[\d.]*(?:e[-+]?\d+)?)")


def terms_of(equation):
    depth, terms = 0, [""]
    for piece in re.split(r"( [-+] )", equation):
        if depth == 0 and piece in (" + ", " - "):
            terms.append("")
        depth += piece.count("(") - piece.count(")")
        terms[-1] += piece
    return terms


def shape_of(term):
    """The term as Python in v[k] and c[k], with the unknowns and constants that those stand for."""
    unknowns, constants = [], []

    def slot(match):
        if match[2]:
            constants.append(float(match[2]))
            return f"c[{len(constants) - 1}]"
        if int(match[1]) - 1 not in unknowns:
            unknowns.append(int(match[1]) - 1)
        return f"v[{unknowns.index(int(match[1]) - 1)}]"

    return OPERAND.sub(slot, term).replace("^", "**"), unknowns, constants


class System:
    def __init__(self, equations):
        self.n = n = len(equations)
        groups = defaultdict(list)
        for row, equation in enumerate(equations):
            for shape, unknowns, constants in map(shape_of, terms_of(equation)):
                groups[shape].append((row, unknowns, constants))
        self.groups = []
        for shape, members in groups.items():
            rows, unknowns, constants = zip(*members)
            code = eval(f"lambda v, c: {shape}", {"sin": np.sin, "cos": np.cos, "exp": np.exp})
            self.groups.append((code, np.array(rows), np.array(unknowns, int).T.copy(), np.array(constants).T.copy()))
        self.rows = np.concatenate([rows for _, rows, _, _ in self.groups])
        keys = np.concatenate([(unknowns * n + rows).ravel() for _, rows, unknowns, _ in self.groups])
        entries, self.places = np.unique(keys, return_inverse=True)
        self.pattern = (entries % n, np.searchsorted(entries, n * np.arange(n + 1)))

    def residual(self, x):
        values = [code(x[unknowns], constants) for code, _, unknowns, constants in self.groups]
        return np.bincount(self.rows, np.concatenate(values), self.n)

    def jacobian(self, x):
        slopes = []
        for code, _, unknowns, constants in self.groups:
            v = list(x[unknowns])
            slopes += [code(v[:k] + [v[k] + 1j * STEP] + v[k + 1 :], constants).imag / STEP for k in range(len(v))]
        return sparse.csc_matrix((np.bincount(self.places, np.concatenate(slopes)), *self.pattern), (self.n, self.n))

    def newton(self, x, ordering):
        for _ in range(MAX_STEPS):
            f = self.residual(x)
            if np.abs(f).max() <= 1e-8:
                return x
            x = x - splu(self.jacobian(x), permc_spec=ordering).solve(f)
        raise RuntimeError("Newton's method did not converge.")


def main(path):
    with gzip.open(path) as file:
        problems = json.load(file)
    seconds = {}
    for problem in problems:
        start = np.array(problem["start"], float)
        if len(start) <= LARGE or len(start) != len(problem["equations"]) or not problem["hasRoot"]:
            continue
        system = System(problem["equations"])
        try:
            runs = [timed(lambda: system.newton(start, ordering), 0.1) for ordering in reversed(ORDERINGS)]
            seconds[problem["name"]] = quickest(runs)["seconds"]
        except RuntimeError:
            pass
    print(json.dumps(seconds))


np.seterr(all="ignore")
main(sys.argv[1])
