"""Times Newton's power flow on SciPy, with MATPOWER's sparse Jacobian: grid_peer.py GRID.json.gz."""

import gzip
import json
import sys

import numpy as np
from scipy import sparse
from scipy.sparse.linalg import splu

from timing import ORDERINGS, quickest, timed


def power_flow(data, ordering):
    kind, n = data["kind"], len(data["kind"])
    y = sparse.csr_matrix((data["G"] + 1j * data["B"], (data["from"] - 1, data["to"] - 1)), shape=(n, n))
    loads, free = np.flatnonzero(kind == 1), np.flatnonzero(kind != 3)
    size, angle = data["Vm"].astype(float), data["Va"].astype(float)
    while True:
        v = size * np.exp(1j * angle)
        current = y @ v
        mismatch = v * current.conj() - (data["P"] + 1j * data["Q"])
        f = np.concatenate([mismatch.real[free], mismatch.imag[loads]])
        if np.abs(f).max() < 1e-8:
            return np.concatenate([size, angle])
        # dS/d|V| and dS/dθ, as in Zimmerman's MATPOWER Technical Note 2.
        dv, di, unit = sparse.diags(v), sparse.diags(current), sparse.diags(v / size)
        by_size = (dv @ (y @ unit).conj() + di.conj() @ unit).tocsr()[:, loads]
        by_angle = (1j * dv @ (di - y @ dv).conj()).tocsr()[:, free]
        blocks = [[by_angle[free].real, by_size[free].real], [by_angle[loads].imag, by_size[loads].imag]]
        # A loose threshold keeps the pivots on the diagonal, where the ordering expects them.
        step = splu(sparse.bmat(blocks, format="csc"), permc_spec=ordering, diag_pivot_thresh=0.01).solve(f)
        angle[free] -= step[: len(free)]
        size[loads] -= step[len(free) :]


with gzip.open(sys.argv[1]) as file:
    grid = {name: np.array(values) for name, values in json.load(file)["params"].items()}
print(json.dumps(quickest(timed(lambda: power_flow(grid, ordering)) for ordering in ORDERINGS)))
